package org.waybench.type.slideway.internal;

/**
 * The solved film of one section, in the units of {@link Section}. Pressures are in ηvL/c², so the
 * paper's W0 is four times {@link #load}.
 */
interface SectionFilm {
  /** ∫∫ p cos θ dx dθ over half the circumference. */
  double load();

  /** The derivative of the load by the eccentricity. */
  double stiffness();

  /** The drag on the bushing, ∫∫ (1/h + (h/2) ∂p/∂x) dx dθ over half the circumference. */
  double friction();

  /** The oil that enters at the deep end, ∫ (h/2 − (h³/12) ∂p/∂x) dθ over half of it. */
  double flow();

  double maxPressure();

  /** The pressure at x and at an angle from 0 to π. */
  double pressure(double x, double angle);

  /** The share of the area where the film has ruptured. */
  double cavitatedShare();
}
