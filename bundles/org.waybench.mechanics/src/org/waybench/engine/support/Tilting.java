package org.waybench.engine.support;

/**
 * What the tilt of a flat film adds to a bearing's contacts. The film pushes along the bearing's z.
 * Its forces need no potential: a wedge lifts, but a change of the film gives no matching moment.
 *
 * <p>A pose is the approach δ at the bearing's centre in m, and its slopes ∂δ/∂x and ∂δ/∂y. The
 * forces that belong to it are ∫ p dA, ∫ p x dA and ∫ p y dA, less those of the contacts.
 *
 * @since 1.1
 */
public interface Tilting {
  /** The three added forces. They must be continuous, and defined for every pose. */
  double[] forces(double speed, double[] pose);

  /** The derivative of each added force (a row) by each part of the pose (a column). */
  double[][] slopes(double speed, double[] pose);

  /** The damping that is added to that of the contacts, by the rates of the pose. Symmetric. */
  double[][] damping(double speed, double[] pose);
}
