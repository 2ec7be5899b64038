package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * Checks an FE model and condenses it to the nodes that are used, by Craig and Bampton's method.
 *
 * @param warnings those about the matrices; the match has its own
 */
public record Condensing(Condensed condensed, List<Finding> warnings) {
  /** A model with no more degrees of freedom keeps all nodes, so that points may move to them. */
  private static final int SMALL = 120;

  private static final int MODES = 20;

  /**
   * Condenses a table, which is free, or a bed.
   *
   * @throws InputException if a check fails, or a mount has no node
   */
  public static Condensing of(FeModel given, boolean table, UsedPoints points) {
    FeModel model = MatrixChecks.tidied(given);
    MatrixChecks checks = new MatrixChecks(model);
    Stiffness stiffness = checks.checked(table);
    List<Site> sites = Site.of(model);
    Match match = table ? Match.ofTable(sites, points) : Match.ofBed(sites, points);
    List<Site> kept = kept(sites, match.users().keySet());
    List<Dof> dofs = new ArrayList<>(kept.stream().flatMap(site -> site.dofs().stream()).toList());
    int[] outer = dofs.stream().mapToInt(model.dofs()::indexOf).toArray();
    Shapes shapes = new Shapes(stiffness.matrix(), outer);
    model.mass().ifPresent(shapes::addModes);
    for (int mode = 1; dofs.size() < shapes.all.size(); mode++) {
      dofs.add(new Dof(mode, Dof.MODAL));
    }
    FeModel small =
        new FeModel(
            kept.stream().map(site -> new FeModel.Node(site.id(), site.at())).toList(),
            List.copyOf(dofs),
            shapes.stiffness(),
            model.mass().map(shapes::projected));
    List<double[]> weights = new ArrayList<>();
    if (!table && model.mass().isPresent()) {
      for (double[] shift : Stiffness.rigidMotions(model, Vector3D.ZERO).subList(0, 3)) {
        double[] load = Factor.times(model.mass().get(), shift);
        weights.add(shapes.all.stream().mapToDouble(shape -> Dense.dot(shape, load)).toArray());
      }
    }
    return new Condensing(
        new Condensed(
            sites,
            small,
            List.copyOf(weights),
            table ? Optional.empty() : RigidMass.of(Condensed.BED, model)),
        List.copyOf(checks.findings()));
  }

  /** A table with a single node would have no stiffness, so the farthest node joins it. */
  private static List<Site> kept(List<Site> sites, Set<Long> used) {
    if (sites.stream().mapToInt(site -> site.dofs().size()).sum() <= SMALL) {
      return sites;
    }
    List<Site> kept = new ArrayList<>(sites.stream().filter(s -> used.contains(s.id())).toList());
    if (kept.size() == 1) {
      Vector3D only = kept.getFirst().at();
      kept.add(Sites.nearest(sites, site -> -site.at().distance(only), 0).getFirst());
    }
    return sites.stream().filter(kept::contains).toList();
  }

  static double[][] part(double[][] matrix, int[] rows, int[] columns) {
    return IntStream.of(rows).mapToObj(i -> part(matrix[i], columns)).toArray(double[][]::new);
  }

  private static double[] part(double[] vector, int[] indices) {
    return IntStream.of(indices).mapToDouble(i -> vector[i]).toArray();
  }

  /** The whole model's displacements for a unit of each coordinate that is kept. */
  private static final class Shapes {
    private final double[][] stiffness;
    private final int[] outer;
    private final int[] inner;
    private final Factor factor;
    private final List<double[]> all = new ArrayList<>();

    /** L⁻¹ times the inner forces of each outer displacement. */
    private final List<double[]> couplings = new ArrayList<>();

    Shapes(double[][] stiffness, int[] outer) {
      this.stiffness = stiffness;
      this.outer = outer;
      Set<Integer> kept = IntStream.of(outer).boxed().collect(Collectors.toSet());
      int[] rest = IntStream.range(0, stiffness.length).filter(i -> !kept.contains(i)).toArray();
      inner = rest;
      factor = new Factor(rest.length, (i, j) -> stiffness[rest[i]][rest[j]]);
      if (!factor.isDefinite()) {
        throw new InputException(
            "the nodes that are used do not hold the rest of the structure. Keep nodes with rotations, or nodes that are not on one line.");
      }
      for (int index : outer) {
        double[] coupling = factor.forward(part(stiffness[index], inner));
        couplings.add(coupling);
        double[] shape = spread(Dense.scaled(-1, coupling));
        shape[index] = 1;
        all.add(shape);
      }
    }

    private double[] spread(double[] z) {
      double[] displacements = factor.back(z);
      double[] shape = new double[stiffness.length];
      for (int i = 0; i < inner.length; i++) {
        shape[inner[i]] = displacements[i];
      }
      return shape;
    }

    void addModes(double[][] mass) {
      UnaryOperator<double[]> inertia =
          z -> factor.forward(part(Factor.times(mass, spread(z)), inner));
      for (double[] mode : Modes.leading(inertia, inner.length, MODES)) {
        all.add(spread(Dense.scaled(Math.sqrt(Basis.STIFFNESS), mode)));
      }
    }

    double[][] stiffness() {
      double[][] small = new double[all.size()][all.size()];
      for (int i = 0; i < outer.length; i++) {
        for (int j = 0; j <= i; j++) {
          small[i][j] =
              stiffness[outer[i]][outer[j]]
                  - Factor.dot(couplings.get(i), couplings.get(j), inner.length);
          small[j][i] = small[i][j];
        }
      }
      for (int i = outer.length; i < small.length; i++) {
        small[i][i] = Basis.STIFFNESS;
      }
      return small;
    }

    double[][] projected(double[][] mass) {
      double[][] small = new double[all.size()][all.size()];
      for (int i = 0; i < small.length; i++) {
        double[] momentum = Factor.times(mass, all.get(i));
        for (int j = 0; j <= i; j++) {
          small[i][j] = Factor.dot(momentum, all.get(j), momentum.length);
          small[j][i] = small[i][j];
        }
      }
      return small;
    }
  }
}
