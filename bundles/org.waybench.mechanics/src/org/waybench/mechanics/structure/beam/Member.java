package org.waybench.mechanics.structure.beam;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A beam's bending in one plane, by Timoshenko's equations for the shear force V, the moment M, the
 * section's rotation ψ and the displacement w under a load p:
 *
 * <pre>V′ = −p,   M′ = −V,   ψ′ = M / EI,   w′ = ψ + V / GAs</pre>
 *
 * Torsion has the same equations without M and ψ.
 *
 * @param bending 1 / EI; zero for torsion
 * @param shear 1 / GAs
 * @param mass per length
 * @param rotaryInertia per length
 */
record Member(
    double span, Ends ends, double bending, double shear, double mass, double rotaryInertia) {
  /** Six points integrate the strain energy under a cubic load exactly. */
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6);

  /**
   * A deflection at the points of integration, weighted so that the dot product of two is an
   * integral over the span.
   *
   * @param strain its square is twice the strain energy
   * @param motion its square is the generalised mass
   */
  record Shape(double[] strain, double[] motion) {}

  /** The four unknowns at one place. */
  private record State(double force, double moment, double rotation, double displacement) {
    static final State ZERO = new State(0, 0, 0, 0);
  }

  /**
   * The exact deflection under a load.
   *
   * @param breaks rising from 0 to the span, with both ends of the load among them
   */
  Shape deflection(LineLoad load, double[] breaks) {
    State state = State.ZERO;
    for (int i = 1; i < breaks.length; i++) {
      state = advance(state, load.on(breaks[i - 1]), breaks[i] - breaks[i - 1]);
    }
    state = start(state);
    int count = 2 * RULE.getNumberOfPoints() * (breaks.length - 1);
    Shape shape = new Shape(new double[count], new double[count]);
    int at = 0;
    for (int i = 1; i < breaks.length; i++) {
      double[] local = load.on(breaks[i - 1]);
      double length = breaks[i] - breaks[i - 1];
      for (int point = 0; point < RULE.getNumberOfPoints(); point++, at += 2) {
        State there = advance(state, local, length * (1 + RULE.getPoint(point)) / 2);
        double weight = length * RULE.getWeight(point) / 2;
        shape.strain[at] = there.moment * Math.sqrt(weight * bending);
        shape.strain[at + 1] = there.force * Math.sqrt(weight * shear);
        shape.motion[at] = there.displacement * Math.sqrt(weight * mass);
        shape.motion[at + 1] = there.rotation * Math.sqrt(weight * rotaryInertia);
      }
      state = advance(state, local, length);
    }
    return shape;
  }

  /** The exact displacement under a load, at a distance x from the member's start. */
  double displacement(LineLoad load, double x) {
    return advanceTo(start(advanceTo(State.ZERO, load, span)), load, x).displacement;
  }

  private State advanceTo(State atStart, LineLoad load, double x) {
    State state = atStart;
    double at = 0;
    for (double next : new double[] {Math.min(load.from(), x), Math.min(load.to(), x), x}) {
      state = advance(state, load.on(at), next - at);
      at = next;
    }
    return state;
  }

  /** The state at a distance t further on, under a load with these coefficients of powers of t. */
  private State advance(State from, double[] load, double t) {
    double once = 0;
    double twice = 0;
    double thrice = 0;
    double fourTimes = 0;
    double power = t;
    for (int n = 0; n < load.length; n++, power *= t) {
      double integral = load[n] * power / (n + 1);
      once += integral;
      integral *= t / (n + 2);
      twice += integral;
      integral *= t / (n + 3);
      thrice += integral;
      fourTimes += integral * t / (n + 4);
    }
    return new State(
        from.force - once,
        from.moment - from.force * t + twice,
        from.rotation + bending * (t * (from.moment - from.force * t / 2) + thrice),
        from.displacement
            + from.rotation * t
            + bending * (t * t * (from.moment / 2 - from.force * t / 6) + fourTimes)
            + shear * (from.force * t - twice));
  }

  /** The state at x = 0 that meets the supports, from the state at the far end after a zero one. */
  private State start(State end) {
    if (ends == Ends.CANTILEVER) {
      return new State(-end.force, -end.moment - end.force * span, 0, 0);
    }
    if (bending == 0) {
      return new State(-end.displacement / (shear * span), 0, 0, 0);
    }
    double cube = bending * span * span * span;
    if (ends == Ends.SIMPLE) {
      double force = end.moment / span;
      return new State(force, 0, -(end.displacement + force * (shear * span - cube / 6)) / span, 0);
    }
    double force = (end.rotation * span / 2 - end.displacement) / (cube / 12 + shear * span);
    return new State(force, force * span / 2 - end.rotation / (bending * span), 0, 0);
  }
}
