package org.waybench.type.way.internal;

import org.waybench.engine.support.Stiction;

/**
 * The fall of friction of one pad set.
 *
 * @param dampingRatio of the carriage on its drive, without the drag of the oil
 */
record WayStiction(Way way, double dampingRatio) implements Stiction {
  @Override
  public double fall(double friction, double speed) {
    Friction law = way.friction();
    double dry = friction - dragRate() * Math.abs(speed);
    return dry > 0 ? dry * (law.atRest() - law.sliding()) / law.coefficient(speed) : 0;
  }

  @Override
  public double dragRate() {
    return way.dragRate();
  }

  @Override
  public double stickSlipSpeed(double mass, double stiffness, double fall, double dragRate) {
    double damping = 2 * dampingRatio * Math.sqrt(stiffness * mass) + dragRate;
    return new StickSlip(mass, stiffness, damping).speed(fall, way.friction().stribeckSpeed());
  }
}
