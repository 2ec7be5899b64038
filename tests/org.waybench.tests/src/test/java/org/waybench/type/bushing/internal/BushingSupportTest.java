package org.waybench.type.bushing.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.waybench.Supports;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

class BushingSupportTest {
  private static final double CLEARANCE = 50e-6;
  private final Support support = support("");

  @Property(seed = "3", tries = 100)
  void anEvenApproachReturnsTheLoadAndItsResults(
      @ForAll @IntRange(min = 100, max = 300_000) int load) {
    Results alone = Bushings.solve("load=" + load + "N");
    Results mounted =
        support.results(Supports.displaced(support, 1, x -> CLEARANCE + alone.si("deflection")));
    for (String name :
        List.of(
            "load",
            "maxPressure",
            "contactHalfAngle",
            "frictionForce",
            "conservativeLifeDistance")) {
      assertNear(alone.si(name), mounted.si(name), 1e-9);
    }
    assertEquals(alone.has("full-contact"), mounted.has("full-contact"));
  }

  @Test
  void theShaftSinksByTheGapAtTheEdgeOfTheContact() {
    Results results = Bushings.solve("");
    assertNear(
        CLEARANCE * (1 - Math.cos(results.si("contactHalfAngle"))),
        results.si("deflection"),
        1e-12);
  }

  @Property(seed = "4", tries = 100)
  void stiffnessIsTheSlope(@ForAll @IntRange(max = 1000) int microns) {
    double approach = (microns + 0.5) * 1e-6;
    for (Contact contact : support.contacts(0)) {
      Contact.Law law = contact.law();
      assertNear(
          (law.force(approach + 1e-8) - law.force(approach - 1e-8)) / 2e-8,
          law.stiffness(approach),
          1e-8);
      assertEquals(approach > CLEARANCE, law.force(approach) > 0);
    }
  }

  @Test
  void tiltGivesTheMomentOfAnElasticBedAndLoadsOneEnd() {
    Loading tilted = Supports.displaced(support, 1, x -> CLEARANCE + 1e-6 + 1e-5 * x);
    assertNear(Bushings.solve("").si("stiffness") * 1e-5 * 0.1 * 0.1 / 12, tilted.pitch(), 1e-9);
    double outermost = 0.05 * 0.906179845938664;
    Loading even = Supports.displaced(support, 1, x -> CLEARANCE + 1e-6 + 1e-5 * outermost);
    assertNear(
        support.results(even).si("maxPressure"), support.results(tilted).si("maxPressure"), 1e-9);
  }

  @Test
  void theConservativeLifeStandsInWhereTheWearModelEnds() {
    Support tight = support("radialClearance=10um");
    Results results = tight.results(Supports.displaced(tight, 1, x -> 12e-6));
    assertTrue(results.has("wear-model-ends") && results.si("lifeDistance") > 0);
    assertEquals(results.si("conservativeLifeDistance"), results.si("lifeDistance"));
  }

  private static Support support(String changes) {
    return Bushings.type().solver().support(Bushings.inputs(changes).without("load")).orElseThrow();
  }
}
