package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Contact;

/** The type linear-spring against Hooke's law. */
class LinearSpringTest {
  private static final String[] SPRING = {
    "radialStiffness=800 N/µm",
    "lateralStiffness=500 N/µm",
    "rollStiffness=200 N m/mrad",
    "pitchStiffness=300 N m/mrad",
    "yawStiffness=400 N m/mrad",
    "radialDamping=7000 N s/m",
    "lateralDamping=3000 N s/m",
    "drag=12 N"
  };

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -1, 20})
  void eachLoadMovesOnlyItsOwnSpring(double scale) {
    Rig rig = new Rig();
    rig.mount(rig.bearing("linear-spring", SPRING))
        .phase(
            "startSpeed=1 m/s",
            "forceZ=" + 800 * scale + " N",
            "forceY=" + 1000 * scale + " N",
            "momentX=" + 6 * scale + " N m",
            "momentY=" + 12 * scale + " N m",
            "momentZ=" + 20 * scale + " N m");
    Results moving = rig.solve().phases().getFirst().outcome().results();
    Map.of(
            "toolDisplacementZ",
            1e-6,
            "toolDisplacementY",
            2e-6,
            "roll",
            3e-5,
            "pitch",
            4e-5,
            "yaw",
            5e-5)
        .forEach((name, unit) -> assertEquals(scale * unit, moving.si(name), 1e-14, name));
    assertEquals(800e6, moving.si("stiffnessZ"), 1);
    assertEquals(500e6, moving.si("stiffnessY"), 1);
    assertEquals(12, moving.si("driveForce"), 1e-9);
  }

  @Test
  void aLoadCaseGivesLoadOverStiffness() {
    Results results = type().solver().solve(inputs());
    assertEquals(-5e-6, results.si("deflection"), 1e-18);
    assertEquals(2e-6, results.si("lateralDeflection"), 1e-18);
    assertEquals(6, results.si("powerLoss"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-6, -1e-6})
  void theDampingResistsNoRotation(double approach) {
    double[] sums = new double[3];
    for (Contact contact : type().solver().support(inputs()).orElseThrow().contacts(0)) {
      Contact.Flat flat = (Contact.Flat) contact;
      double damping = flat.law().damping(approach);
      sums[0] += damping * flat.normalZ() * flat.normalZ();
      sums[1] += damping * flat.normalY() * flat.normalY();
      sums[2] += damping * Math.hypot(flat.x(), flat.y());
    }
    assertEquals(7000, sums[0]);
    assertEquals(3000, sums[1]);
    assertEquals(0, sums[2]);
  }

  private static BearingType type() {
    return Fixtures.CATALOGUE.type("linear-spring");
  }

  private static Inputs inputs() {
    Map<String, String> texts = Fixtures.texts(SPRING);
    texts.putAll(Fixtures.texts("load=-4 kN", "lateralLoad=1 kN", "speed=-0.5 m/s"));
    return Inputs.of(type().parameters(), texts, Fixtures.CATALOGUE.libraries()::get);
  }
}
