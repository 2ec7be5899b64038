package org.waybench.type.spring.internal;

import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;

/** A bearing's stiffnesses in N/m and N m/rad, its damping in N s/m and its drag in N. */
record Spring(
    double radial,
    double lateral,
    double roll,
    double pitch,
    double yaw,
    double radialDamping,
    double lateralDamping,
    double drag) {
  static Spring of(Inputs inputs) {
    return new Spring(
        inputs.number("radialStiffness"),
        inputs.number("lateralStiffness"),
        inputs.number("rollStiffness"),
        inputs.number("pitchStiffness"),
        inputs.number("yawStiffness"),
        inputs.number("radialDamping"),
        inputs.number("lateralDamping"),
        inputs.number("drag"));
  }

  Results under(double load, double lateralLoad, double speed) {
    double friction = speed == 0 ? 0 : drag;
    return Results.builder()
        .put(Outputs.LOAD, load)
        .put(Outputs.DEFLECTION, load / radial)
        .put(Outputs.LATERAL_DEFLECTION, lateralLoad / lateral)
        .put(Outputs.STIFFNESS, radial)
        .put(Outputs.LATERAL_STIFFNESS, lateral)
        .put(Outputs.ROLL_STIFFNESS, roll)
        .put(Outputs.PITCH_STIFFNESS, pitch)
        .put(Outputs.YAW_STIFFNESS, yaw)
        .put(Outputs.DAMPING, radialDamping)
        .put(Outputs.LATERAL_DAMPING, lateralDamping)
        .put(Outputs.FRICTION_FORCE, friction)
        .put(Outputs.POWER_LOSS, friction * Math.abs(speed))
        .build();
  }
}
