package org.waybench.type.spring.internal;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.StandardOutputs;
import org.waybench.core.units.Kind;

/** The results of a linear spring. */
final class Outputs {
  static final Output LOAD =
      StandardOutputs.LOAD.minor().describedAs("The force normal to the guideway.");
  static final Output DEFLECTION =
      StandardOutputs.DEFLECTION.describedAs("The travel towards the guideway.");
  static final Output LATERAL_DEFLECTION =
      Output.of(
          "lateralDeflection", "Lateral deflection", Kind.FILM, "The travel across the guideway.");
  static final Output STIFFNESS =
      StandardOutputs.STIFFNESS.describedAs("The radial stiffness, as given.");
  static final Output LATERAL_STIFFNESS =
      given("lateralStiffness", "Lateral stiffness", Kind.STIFFNESS);
  static final Output ROLL_STIFFNESS =
      given("rollStiffness", "Roll stiffness", Kind.ANGULAR_STIFFNESS);
  static final Output PITCH_STIFFNESS =
      given("pitchStiffness", "Pitch stiffness", Kind.ANGULAR_STIFFNESS);
  static final Output YAW_STIFFNESS =
      given("yawStiffness", "Yaw stiffness", Kind.ANGULAR_STIFFNESS);
  static final Output DAMPING = given("damping", "Radial damping", Kind.DAMPING);
  static final Output LATERAL_DAMPING = given("lateralDamping", "Lateral damping", Kind.DAMPING);
  static final Output FRICTION_FORCE =
      StandardOutputs.FRICTION_FORCE.minor().describedAs("The drag, in motion.");
  static final Output POWER_LOSS = StandardOutputs.POWER_LOSS.minor();

  static final List<Output> ALL =
      List.of(
          LOAD,
          DEFLECTION,
          LATERAL_DEFLECTION,
          STIFFNESS,
          LATERAL_STIFFNESS,
          ROLL_STIFFNESS,
          PITCH_STIFFNESS,
          YAW_STIFFNESS,
          DAMPING,
          LATERAL_DAMPING,
          FRICTION_FORCE,
          POWER_LOSS);

  private Outputs() {}

  private static Output given(String name, String label, Kind kind) {
    return Output.of(name, label, kind, "As given. It is the same at every load.");
  }
}
