package org.waybench.mechanics.structure.imported;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.algebra.Spectrum;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * How a point moves with the nodes that it hangs on. Every link follows a rigid motion exactly.
 *
 * @param weights for each degree of freedom, the point's three displacements and three rotations
 *     when it moves by one
 */
record Link(Vector3D at, Map<Dof, double[]> weights) {
  static final int MOTIONS = 6;
  static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** Nodes lie on one line if their least moment of inertia is below this share of the greatest. */
  private static final double ON_A_LINE = 1e-3;

  /** The mean motion of nodes that have rotations, each with a rigid lever to their centre. */
  static Link ofTurning(List<Site> sites) {
    Link sum = new Link(Site.centre(sites), Map.of());
    for (Site site : sites) {
      Map<Dof, double[]> own = new LinkedHashMap<>();
      for (Dof dof : site.dofs()) {
        double[] unit = new double[MOTIONS];
        unit[dof.component() - 1] = 1.0 / sites.size();
        own.put(dof, unit);
      }
      sum = sum.plus(new Link(site.at(), own).movedTo(sum.at()), UnaryOperator.identity());
    }
    return sum;
  }

  /**
   * The mean displacement of a patch, with the rotation that fits the displacements of the nodes
   * around by least squares: θ = J⁻¹ Σ r × u. If they lie on a line, nothing turns about it.
   */
  static Link ofPatch(List<Site> patch, List<Site> around) {
    Map<Dof, double[]> weights = new LinkedHashMap<>();
    Vector3D centre = Site.centre(around);
    Spectrum inertia = inertia(around);
    for (Site site : around) {
      for (int axis = 0; axis < AXES.size(); axis++) {
        double[] moment = site.at().subtract(centre).crossProduct(AXES.get(axis)).toArray();
        double[] turn = new double[3];
        for (int i = 0; i < turn.length; i++) {
          if (inertia.values()[i] > ON_A_LINE * inertia.values()[0]) {
            double[] about = inertia.vectors()[i];
            Dense.add(turn, Dense.dot(about, moment) / inertia.values()[i], about);
          }
        }
        double[] shift = new double[3];
        shift[axis] = patch.contains(site) ? 1.0 / patch.size() : 0;
        weights.put(new Dof(site.id(), axis + 1), Dense.joined(shift, turn));
      }
    }
    return new Link(Site.centre(patch), weights);
  }

  /** Whether the nodes' displacements give a rotation about every axis. */
  static boolean spanAPlane(List<Site> sites) {
    double[] moments = inertia(sites).values();
    return moments[2] > ON_A_LINE * moments[0];
  }

  private static Spectrum inertia(List<Site> sites) {
    Vector3D centre = Site.centre(sites);
    double[][] inertia = new double[3][3];
    for (Site site : sites) {
      for (Vector3D axis : AXES) {
        Dense.addSquare(inertia, 1, site.at().subtract(centre).crossProduct(axis).toArray());
      }
    }
    return Spectrum.of(inertia);
  }

  /** The link of a point on a rigid lever from this one. */
  Link movedTo(Vector3D point) {
    Vector3D lever = point.subtract(at);
    return new Link(point, Map.of())
        .plus(
            this,
            motion ->
                Dense.add(
                    motion.clone(),
                    1,
                    new Vector3D(motion[3], motion[4], motion[5]).crossProduct(lever).toArray()));
  }

  /** Adds a linear function of another link's motion. */
  Link plus(Link other, UnaryOperator<double[]> share) {
    Map<Dof, double[]> sum = new LinkedHashMap<>(weights);
    other.weights.forEach(
        (dof, motion) -> sum.merge(dof, share.apply(motion), (a, b) -> Dense.add(a.clone(), 1, b)));
    return new Link(at, sum);
  }

  Stream<Long> nodes() {
    return weights.keySet().stream().map(Dof::node).distinct();
  }
}
