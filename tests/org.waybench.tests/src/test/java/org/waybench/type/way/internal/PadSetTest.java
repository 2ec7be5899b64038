package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

/** The force-displacement law of one pad set. */
class PadSetTest {
  @Test
  void oneMountIsAQuarterOfFourSets() {
    Results whole = Ways.solve("speed=0.1m/s viscosity=80cP", 1500, 10);
    Support support = support("viscosity=80cP");
    Loading loading = moved(support, 0.1, whole.si("deflection"), whole.si("tilt"), 0);
    Results mount = support.results(loading);
    assertNear(10.0 / 4, loading.pitch(), 1e-9);
    for (String name : List.of("load", "stiffness", "frictionForce", "powerLoss")) {
      assertNear(whole.si(name) / 4, mount.si(name), 1e-9);
    }
    for (String name : List.of("deflection", "contactPressure", "maxPressure", "pv")) {
      assertNear(whole.si(name), mount.si(name), 1e-9);
    }
  }

  @Test
  void resistsRollAndFindsTheCornerPressure() {
    Support support = support(Ways.LINEAR);
    Loading loading = moved(support, 0, 0, 2e-6, 1e-5);
    assertNear(2 * 1e11 * 0.08 * Math.pow(0.04, 3) / 12 * 1e-5, -loading.roll(), 1e-9);
    assertNear(
        78125 + 1e11 * (0.04 * 2e-6 + 0.02 * 1e-5),
        support.results(loading).si("maxPressure"),
        1e-9);
  }

  @Test
  void withNoKeeperItLiftsInPartAndThenAltogether() {
    Support support = support(Ways.OPEN);
    Results half = support.results(moved(support, 0, 0, 1e-4, 0));
    assertNear(0.5, half.si("contactShare"), 1e-9);
    assertTrue(half.has("partial-contact"));
    Loading lifted = moved(support, 0, -1e-6, 0, 0);
    assertEquals(0, lifted.radial());
    assertTrue(support.results(lifted).has("no-contact"));
  }

  @Test
  void reportsItsLimits() {
    Support support = support("padMaterial=cast-iron");
    assertTrue(support.results(moved(support, 0.1, 5e-6, 0, 0)).has("pressure-limit"));
  }

  @Test
  void constantFrictionIsExact() {
    for (String given :
        List.of("friction=0.25 viscosity=80cP", "staticFriction=0.25 slidingFriction=0.25")) {
      Support support = support(given);
      for (double speed : new double[] {0, 1e-3, -2}) {
        assertEquals(0, support.drag(speed));
        support
            .contacts(speed)
            .forEach(each -> assertEquals(0.25 * 123.4, each.law().friction(1e-6, 123.4)));
      }
    }
  }

  private static Support support(String changes) {
    return Ways.type().solver().support(Ways.inputs(changes)).orElseThrow();
  }

  private static Loading moved(
      Support support, double speed, double down, double alongX, double alongY) {
    List<Loading.State> states = new ArrayList<>();
    double radial = 0;
    double roll = 0;
    double pitch = 0;
    double friction = support.drag(speed);
    for (Contact contact : support.contacts(speed)) {
      Contact.Flat flat = (Contact.Flat) contact;
      double approach = flat.normalZ() * (down + alongX * flat.x() + alongY * flat.y());
      double force = flat.law().force(approach);
      states.add(new Loading.State(approach, force));
      radial += flat.normalZ() * force;
      roll -= flat.normalZ() * force * flat.y();
      pitch += flat.normalZ() * force * flat.x();
      friction += flat.law().friction(approach, force);
    }
    return new Loading(speed, radial, 0, roll, pitch, 0, friction, states);
  }
}
