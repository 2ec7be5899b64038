package org.waybench.mechanics.structure.imported;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;

/**
 * The matrices of a table or a bed as a design keeps them, in SI units.
 *
 * @param sites all nodes of the FE model that can carry something, also the condensed ones
 * @param model the kept nodes, then the modes with those nodes held
 * @param weights for a bed with mass, the loads of an acceleration of 1 m/s² along x, y and z
 * @param bedBody for a bed with mass, that of the whole model as a rigid body
 */
public record Condensed(
    List<Site> sites, FeModel model, List<double[]> weights, Optional<Axis.Body> bedBody) {
  /** The name of a bed's body. */
  public static final String BED = "Imported bed";

  /** A table's mass in kg, or 0 if it is not given. */
  public double mass() {
    double[] lift = Stiffness.rigidMotions(model, Vector3D.ZERO).get(2);
    return model.mass().map(mass -> Dense.dot(lift, Dense.times(mass, lift))).orElse(0.0);
  }
}
