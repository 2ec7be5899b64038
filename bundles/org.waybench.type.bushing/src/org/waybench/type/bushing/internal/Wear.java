package org.waybench.type.bushing.internal;

import java.util.OptionalDouble;
import org.waybench.core.units.Kind;

/**
 * The wear of a bushing under one contact: equations 4 to 7 of Chernets et al., with the
 * corrections that docs/polymer-bushing.md lists.
 */
record Wear(Bushing bushing, WearLaw law, Arc arc) {
  /** In D alone, the wear counts as a number of millimetres. */
  private static final double MILLIMETRE = 1e-3;

  /** The state at a depth of wear. */
  sealed interface State {}

  /** The half angle α0h, the peak pressure in Pa, and the distance in m that leads there. */
  record Worn(double halfAngle, double maxPressure, double distance) implements State {}

  /** The model does not reach that depth: why, and which parameter to look at. */
  record Ended(String reason, String parameter) implements State {}

  /** τ = f p(0), in Pa. */
  double stress() {
    return bushing.friction() * arc.maxPressure();
  }

  boolean wears() {
    return law.rate(stress()) > 0;
  }

  /** h′: the shaft's wear over the bushing's. The bushing must wear. */
  double shaftShare() {
    double shaft = bushing.pair().shaftWear().map(each -> each.rate(stress())).orElse(0.0);
    return shaft / law.rate(stress()) * bushing.length() / bushing.shaftLength();
  }

  /**
   * The distance in m to the allowed wear if the pressure never fell; infinite if nothing wears.
   */
  double conservativeLife() {
    return bushing.allowedWear() / law.rate(stress());
  }

  /** The paper's life in m: infinite if nothing wears, and empty if the model ends before it. */
  OptionalDouble life() {
    if (!wears()) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    return at(bushing.allowedWear()) instanceof Worn worn
        ? OptionalDouble.of(worn.distance())
        : OptionalDouble.empty();
  }

  /** The state at a depth of wear in m. The bushing must wear. */
  State at(double depth) {
    OptionalDouble indicator = bushing.pair().indicator();
    if (indicator.isEmpty()) {
      return new Ended(bushing.pair().name() + " has no wear-rate indicator Ch", "bushingMaterial");
    }
    if (arc.isFull()) {
      return new Ended("the contact already spans half the shaft", "radialClearance");
    }
    double share = shaftShare();
    if (share >= 1) {
      return new Ended(
          "the shaft wears %s times as fast as the bushing".formatted(Kind.NUMBER.text(share)),
          "shaftMaterial");
    }
    return bedded(depth, indicator.getAsDouble() * depth * (1 - share));
  }

  /** The state once wear has taken Ch h (1 − h′) off the clearance. */
  private State bedded(double depth, double bedding) {
    double clearance = arc.clearance();
    if (bedding >= clearance) {
      return new Ended(
          "bedding in takes %s, and the radial clearance is only %s"
              .formatted(Kind.FILM.text(bedding), Kind.FILM.text(clearance)),
          "allowedWear");
    }
    double angle = wornHalfAngle(bedding);
    double fall = pressureFall(bedding, angle);
    if (angle >= Arc.WIDEST || fall >= arc.maxPressure()) {
      return new Ended(
          "bedding in takes %s of a radial clearance of %s, and %s"
              .formatted(
                  Kind.FILM.text(bedding),
                  Kind.FILM.text(clearance),
                  angle >= Arc.WIDEST
                      ? "the contact would span half the shaft"
                      : "the pressure would fall to zero"),
          "allowedWear");
    }
    double relief = bedding / MILLIMETRE * bushing.friction() * fall;
    double excess = stress() - law.threshold();
    if (relief >= excess) {
      return new Ended(
          "the friction stress of %s would fall to the wear threshold of %s"
              .formatted(Kind.PRESSURE.text(stress()), Kind.PRESSURE.text(law.threshold())),
          "load");
    }
    return new Worn(
        angle, arc.maxPressure() - fall, depth / law.rate(stress()) * gain(relief / excess));
  }

  /** Equation 6 over equation 2, with E0 at its initial value. */
  private double wornHalfAngle(double bedding) {
    double sine = Math.sin(arc.halfAngle() / 4) / Math.sqrt(1 - bedding / arc.clearance());
    return 4 * Math.asin(Math.min(sine, 1));
  }

  /** p(0, h): equation 5 over equation 3. */
  private double pressureFall(double bedding, double wornAngle) {
    return arc.maxPressure()
        * bedding
        / arc.clearance()
        * Math.tan(wornAngle / 2)
        / Math.tan(arc.halfAngle() / 2);
  }

  /** Equation 7 over the life at constant pressure, for D / (τ − τ0) from 0 to below 1. */
  private double gain(double relief) {
    if (relief == 0) {
      return 1;
    }
    double log = -Math.log1p(-relief);
    double power = law.exponent() - 1;
    return (power == 0 ? log : Math.expm1(power * log) / power) / relief;
  }
}
