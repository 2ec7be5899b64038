package org.waybench.mechanics.statics;

import java.util.List;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.Structure;

/**
 * One state by the elastic method, with the tangent stiffness of each mount.
 *
 * @param matrices 5 × 5 in SI, about the mount's centre and in its own frame, indexed by {@link
 *     Structure#Y} to {@link Structure#YAW}. Empty if there is no equilibrium.
 * @param uncoupledError how much the stiffness at the tool point along y or z changes, as a share
 *     of itself, if only the diagonals of the matrices are kept
 */
public record MountStiffness(SolvedState solved, List<double[][]> matrices, double uncoupledError) {
  /** Solves the state. Every bearing must have contacts. */
  public static MountStiffness of(Axis axis, Axis.State state) {
    return new ElasticMethod(axis).mountStiffness(state);
  }
}
