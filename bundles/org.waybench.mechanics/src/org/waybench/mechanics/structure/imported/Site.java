package org.waybench.mechanics.structure.imported;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * A node that can carry something, because it has all three translations.
 *
 * @param turns whether it has all three rotations too
 */
public record Site(long id, Vector3D at, boolean turns) {
  /** Those of a model, by rising number. */
  static List<Site> of(FeModel model) {
    Set<Dof> dofs = new HashSet<>(model.dofs());
    return model.nodes().stream()
        .filter(node -> dofs.containsAll(new Site(node.id(), node.at(), false).dofs()))
        .map(
            node ->
                new Site(
                    node.id(),
                    node.at(),
                    dofs.containsAll(new Site(node.id(), node.at(), true).dofs())))
        .sorted(Comparator.comparingLong(Site::id))
        .toList();
  }

  /** Its degrees of freedom. */
  public List<Dof> dofs() {
    return IntStream.rangeClosed(1, turns ? 6 : 3).mapToObj(each -> new Dof(id, each)).toList();
  }

  static Vector3D centre(List<Site> sites) {
    Vector3D sum = sites.stream().map(Site::at).reduce(Vector3D.ZERO, Vector3D::add);
    return sum.scalarMultiply(1.0 / sites.size());
  }

  /** The diagonal of the box around the nodes, in m. */
  static double extent(List<Site> sites) {
    double[] sides = new double[3];
    for (int axis = 0; axis < sides.length; axis++) {
      Vector3D direction = Link.AXES.get(axis);
      var range =
          sites.stream().mapToDouble(site -> site.at().dotProduct(direction)).summaryStatistics();
      sides[axis] = range.getMax() - range.getMin();
    }
    return Dense.norm(sides);
  }
}
