package org.waybench.type.ball.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

class BallSupportTest {
  private static final Support SUPPORT = support("sealDrag=5N rollMomentRating=400N·m");

  private static Support support(String changes) {
    return Designs.solver().support(Designs.inputs(changes).without("load")).orElseThrow();
  }

  /** The loading when the block is moved down and aside, and turned about x and y. */
  private static Loading moved(
      Support support, double down, double aside, double roll, double pitch) {
    List<Loading.State> states = new ArrayList<>();
    double[] sums = new double[4];

    for (Contact contact : support.contacts(1)) {
      Contact.Flat at = (Contact.Flat) contact;
      double approach =
          (down - roll * at.y() + pitch * at.x()) * at.normalZ() - aside * at.normalY();
      double force = at.law().force(approach);
      states.add(new Loading.State(approach, force));
      sums[0] += force * at.normalZ();
      sums[1] -= force * at.normalY();
      sums[2] -= force * at.normalZ() * at.y();
      sums[3] += force * at.normalZ() * at.x();
    }
    double friction =
        support.drag(1) + Arrays.stream(support.friction(support.contacts(1), states)).sum();
    return new Loading(1, sums[0], sums[1], sums[2], sums[3], 0, friction, states);
  }

  @Property(tries = 100, seed = "4")
  void radialLoadGivesTheSingleBlocksResults(
      @ForAll @IntRange(min = -30000, max = 30000) int load) {
    Results single =
        Designs.solver().solve(Designs.inputs("sealDrag=5N load=" + load + "N").quick());
    Loading loading = moved(SUPPORT, single.si("deflection"), 0, 0, 0);
    assertEquals(load, loading.radial(), 1e-6);
    Results mounted = SUPPORT.results(loading);
    for (String name : List.of("equivalentLoad", "lifeDistance", "staticSafety", "maxPressure")) {
      assertNear(single.si(name), mounted.si(name), 1e-9);
    }
    assertNear(single.si("frictionForce"), loading.friction(), 0.01);
    assertEquals(single.has("lift-off"), mounted.has("lift-off"));
  }

  @Property(tries = 50, seed = "5")
  void stiffnessIsTheSlope(@ForAll @IntRange(min = -50, max = 500) int micrometres) {
    Contact.Law law = SUPPORT.contacts(1).getFirst().law();
    double at = micrometres * 1e-6;
    assertNear((law.force(at + 1e-10) - law.force(at - 1e-10)) / 2e-10, law.stiffness(at), 1e-6);
  }

  @Test
  void momentsMeetTheSingleBlocksStiffnessAndCostLife() {
    Results single = Designs.solve("");
    assertEquals(48, SUPPORT.contacts(1).size());
    assertNear(single.si("rollStiffness"), moved(SUPPORT, 0, 0, 1e-8, 0).roll() / 1e-8, 1e-6);
    assertNear(single.si("pitchStiffness"), moved(SUPPORT, 0, 0, 0, 1e-8).pitch() / 1e-8, 1e-6);
    Results pitched = SUPPORT.results(moved(SUPPORT, 0, 0, 0, 4e-4));
    assertTrue(pitched.si("lifeDistance") < 0.5 * single.si("lifeDistance"));
    assertTrue(pitched.has("lift-off") && !pitched.has("assumed-rail-width"));
    Loading rolled = moved(SUPPORT, 0, 0, 3e-4, 0);
    assertNear(400 / rolled.roll(), SUPPORT.results(rolled).si("momentSafety"), 1e-12);
    assertTrue(SUPPORT.results(rolled).has("assumed-rail-width"));
  }

  @Test
  void sideLoadCountsLikeRadialLoadAt45DegreesAndRubsOnFourPoints() {
    Support loose = support("preload=0");
    Loading loading = moved(loose, 0, 1e-5, 0, 0);
    assertNear(loading.lateral(), loose.results(loading).si("equivalentLoad"), 1e-12);
    // Half the balls are pressed equally on all four points, as they are in a preloaded block at no
    // load.
    double preload = loading.lateral();
    assertNear(
        Designs.solve("sealDrag=0 load=0 preload=" + preload + "N").si("frictionForce") / 2,
        loading.friction() - loose.drag(1),
        0.01);
  }

  @Test
  void frictionTableHoldsThroughTheTransitionAndLiftOff() {
    Inputs inputs = Designs.inputs("sealDrag=5N").quick();
    for (int load = 5000; load < 13000; load += 20) {
      Results single = Designs.solver().solve(inputs.with("load", load));
      Loading loading = moved(SUPPORT, single.si("deflection"), 0, 0, 0);
      assertNear(single.si("frictionForce"), loading.friction(), 0.01);
    }
  }

  @Test
  void ratingsAloneGiveNoContacts() {
    Support rated = support(Designs.NO_BALLS + Designs.NO_RATINGS + "part=thk-hsr35la");
    assertTrue(rated.contacts(1).isEmpty());
    assertEquals(50.2e3, rated.rating().orElseThrow().dynamicRating());
    assertTrue(support(Designs.NO_RATINGS).rating().isEmpty());
    assertThrows(InputException.class, () -> support(Designs.NO_BALLS + "staticRating="));
  }
}
