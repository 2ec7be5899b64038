package org.waybench.type.slideway.internal;

import java.util.function.ToDoubleFunction;
import org.waybench.numerics.Axis;

/** Holmdahl's solution: each strip along the axis is a plane pad, and the strips are summed. */
final class StripFilm implements SectionFilm {
  /** The step of the central difference for the stiffness, as a share of the thinnest film. */
  private static final double STEP = 1e-4;

  private final Section section;
  private final Axis angles;
  private final Strip[] strips;
  private final double load;
  private final double stiffness;

  StripFilm(Section section, boolean rough) {
    this.section = section;
    angles = SectionGrid.stripAngles(section, rough);
    strips = new Strip[angles.size()];
    // A uniform pressure carries nothing. Taking one out keeps the digits of a nearly centred film.
    double uniform = Strip.of(section, 0, 0).load();
    double force = 0;
    double slope = 0;
    for (int j = 0; j < strips.length; j++) {
      double cos = Math.cos(angles.position(j));
      double step = STEP * section.thinnest(cos);
      strips[j] = Strip.of(section, cos, 0);
      force += angles.weight(j) * cos * (strips[j].load() - uniform);
      double rise = Strip.of(section, cos, -step).load() - Strip.of(section, cos, step).load();
      slope += angles.weight(j) * cos * cos * rise / (2 * step);
    }
    boolean plain = section.land() == 0 && section.tilt() == 0;
    load = plain ? closedForm(section.eccentricity(), section.depth()) / 4 : force;
    stiffness = slope;
  }

  /**
   * Holmdahl's load number W0(ε, κ) of a taper without land or tilt, for |ε| ≤ 1 and κ > 0. His
   * differences of roots are multiplied out, so no digits are lost at small ε or κ.
   */
  static double closedForm(double eccentricity, double depth) {
    double e2 = eccentricity * eccentricity;
    double middle = 1 + depth / 2;
    double deep = Math.sqrt((1 + depth) * (1 + depth) - e2);
    double shallow = Math.sqrt(1 - e2);
    double mean = Math.sqrt(middle * middle - e2);
    double ends = deep + shallow;
    double divisor = mean * ends * (2 * mean + ends) * (1 + depth - e2 + deep * shallow);
    return 48 * Math.PI * depth * eccentricity * middle / divisor;
  }

  @Override
  public double load() {
    return load;
  }

  @Override
  public double stiffness() {
    return stiffness;
  }

  @Override
  public double friction() {
    return integral(Strip::friction);
  }

  @Override
  public double flow() {
    return integral(Strip::peakFilm) / 2;
  }

  @Override
  public double maxPressure() {
    double max = 0;
    for (Strip strip : strips) {
      max = Math.max(max, strip.maxPressure());
    }
    return max;
  }

  @Override
  public double pressure(double x, double angle) {
    return Strip.of(section, Math.cos(angle), 0).pressure(x);
  }

  @Override
  public double cavitatedShare() {
    return integral(Strip::cavity) / (Math.PI * section.length());
  }

  private double integral(ToDoubleFunction<Strip> value) {
    double sum = 0;
    for (int j = 0; j < strips.length; j++) {
      sum += angles.weight(j) * value.applyAsDouble(strips[j]);
    }
    return sum;
  }
}
