package org.waybench.type.way.internal;

import org.waybench.engine.Inputs;
import org.waybench.engine.Oil;
import org.waybench.materials.MaterialProperty;

/**
 * What the pads may bear, in SI. A limit that is not known is NaN.
 *
 * @param fast the pressure limit from {@code cuttingSpeed} on
 */
record Limits(
    double atRest,
    double moving,
    double fast,
    double cuttingSpeed,
    double pv,
    double speed,
    double allowableLoad) {

  static Limits of(Inputs inputs) {
    boolean oiled = Oil.isGiven(inputs);
    double pv = property(inputs, MaterialProperty.PV_LIMIT);
    double speed = property(inputs, MaterialProperty.SPEED_LIMIT);
    if (oiled) {
      pv = either(property(inputs, MaterialProperty.PV_LIMIT_OILED), pv);
      speed = either(property(inputs, MaterialProperty.SPEED_LIMIT_OILED), speed);
    }
    double atRest = property(inputs, MaterialProperty.STATIC_PRESSURE_LIMIT);
    double moving = property(inputs, MaterialProperty.MOVING_PRESSURE_LIMIT);
    return new Limits(
        inputs.number("pressureLimit", either(atRest, moving)),
        inputs.number("pressureLimit", either(moving, atRest)),
        inputs.has("pressureLimit")
            ? Double.NaN
            : property(inputs, MaterialProperty.FAST_PRESSURE_LIMIT),
        inputs.number("cuttingSpeed"),
        inputs.number("pvLimit", pv),
        speed,
        inputs.number("allowableLoad", Double.NaN));
  }

  /** The pressure limit at rest or in motion. */
  double pressure(double slidingSpeed) {
    return slidingSpeed == 0 ? atRest : moving;
  }

  private static double property(Inputs inputs, MaterialProperty property) {
    return inputs.has("padMaterial")
        ? inputs.material("padMaterial").find(property).orElse(Double.NaN)
        : Double.NaN;
  }

  private static double either(double first, double second) {
    return Double.isNaN(first) ? second : first;
  }
}
