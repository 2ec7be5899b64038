package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * A condensed table or bed, factored for use. It is thread-safe.
 *
 * <p>With K = L Lᵀ, a deformation u is written as z = Lᵀ u. Then its strain energy is z · z / 2,
 * and the deformation under a load f is L⁻¹ f. A <em>shape</em> is z followed by the mass matrix
 * times z, so that sums of shapes need no further product with that matrix.
 */
public final class Flexibility {
  /** So many of the lowest modes join the static shapes. */
  private static final int MODES = 12;

  /** A mass that differs from the table's by less than this share may be the table again. */
  private static final double SAME_MASS = 0.3;

  private static final Pattern TABLE_NAME = Pattern.compile("(?i)table|carriage|slide|saddle");

  private final Condensed condensed;
  private final Stiffness stiffness;
  private final Factor factor;
  private final Map<Dof, Integer> indices = new HashMap<>();
  private final Map<Dof, double[]> unitShapes = new ConcurrentHashMap<>();
  private final List<double[]> modes;
  private final List<double[]> weights;
  private final double[][] rigidMass = new double[Link.MOTIONS][Link.MOTIONS];

  /**
   * Factors a table, which is free, or a bed.
   *
   * @throws InputException if the stiffness is not definite
   */
  public Flexibility(Condensed condensed, boolean table) {
    this.condensed = condensed;
    FeModel model = condensed.model();
    model.dofs().forEach(dof -> indices.put(dof, indices.size()));
    stiffness = Stiffness.of(model, table);
    factor = stiffness.held(0);
    if (!factor.isDefinite()) {
      throw new InputException(
          "the stored stiffness matrix is not definite. Import the FE model again, with fewer nodes.");
    }
    List<double[]> loads = new ArrayList<>(condensed.weights());
    if (table && model.mass().isPresent()) {
      double[][] motions = Stiffness.rigidMotions(model, Vector3D.ZERO).toArray(double[][]::new);
      for (int i = 0; i < motions.length; i++) {
        loads.add(Factor.times(model.mass().get(), motions[i]));
        rigidMass[i] = Dense.times(motions, loads.getLast());
      }
    }
    weights = loads.stream().map(load -> shape(under(load))).toList();
    modes = Modes.leading(this::inertia, size(), MODES).stream().map(this::shape).toList();
  }

  public List<Site> sites() {
    return condensed.sites();
  }

  Optional<Axis.Body> bedBody() {
    return condensed.bedBody();
  }

  /** The length of z. */
  int size() {
    return indices.size();
  }

  List<double[]> modes() {
    return modes;
  }

  /** The shapes under the inertia of a table's six rigid motions, or of a bed's translations. */
  List<double[]> weights() {
    return weights;
  }

  /** A table's mass matrix for the rigid motions of the origin. */
  double[][] rigidMass() {
    return rigidMass;
  }

  /** What a designer should know about a table's own mass beside the carriage's masses. */
  public List<Finding> massFindings(List<Axis.Body> bodies) {
    double own = rigidMass[2][2];
    if (!(own > 0)) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Finding.info(
            "fe-table-mass",
            "",
            "The imported table has a mass of %s, which adds to the carriage's masses."
                .formatted(Kind.MASS.text(own))));
    for (Axis.Body each : bodies) {
      if (Math.abs(each.mass() / own - 1) < SAME_MASS
          || TABLE_NAME.matcher(each.name()).matches()) {
        findings.add(
            Finding.warning(
                "fe-mass-twice",
                "",
                "The mass \"%s\" has %s, and the imported table has %s of its own. If both are the table, it is counted twice: remove that mass."
                    .formatted(each.name(), Kind.MASS.text(each.mass()), Kind.MASS.text(own))));
      }
    }
    return findings;
  }

  /** Makes sure that no node which the match needs was condensed. */
  public void requireNodes(Match match, String part) {
    match
        .users()
        .forEach(
            (node, user) -> {
              if (!indices.containsKey(new Dof(node, 1))) {
                throw new InputException(
                    "%s now needs node %s of the %s, which was not in use at the import and is not stored. Import the FE model again."
                        .formatted(user, node, part));
              }
            });
  }

  /** The shapes under a unit force along, and a unit couple about, each axis. */
  double[][] shapes(Link link) {
    double[][] shapes = new double[Link.MOTIONS][2 * size()];
    link.weights()
        .forEach(
            (dof, weights) -> {
              for (int i = 0; i < shapes.length; i++) {
                if (weights[i] != 0) {
                  Dense.add(shapes[i], weights[i], unitShapes.computeIfAbsent(dof, this::unit));
                }
              }
            });
    return shapes;
  }

  /** The compliance at a link along, and about, each axis. */
  double[] compliances(Link link) {
    return Stream.of(shapes(link)).mapToDouble(each -> Factor.dot(each, each, size())).toArray();
  }

  /** The same with all other nodes held. */
  double[] localCompliances(Link link) {
    double[] sums = new double[Link.MOTIONS];
    link.weights()
        .forEach(
            (dof, weights) -> {
              double scale = stiffness.scale()[index(dof)];
              Dense.add(sums, 1 / (scale * scale), Stiffness.times(weights, weights));
            });
    return sums;
  }

  private int index(Dof dof) {
    return Objects.requireNonNull(indices.get(dof));
  }

  private double[] unit(Dof dof) {
    double[] load = new double[size()];
    load[index(dof)] = 1;
    return shape(under(load));
  }

  private double[] under(double[] load) {
    return factor.forward(stiffness.balanced(load));
  }

  private double[] shape(double[] z) {
    return Dense.joined(z, inertia(z));
  }

  private double[] inertia(double[] z) {
    return condensed
        .model()
        .mass()
        .map(mass -> under(Factor.times(mass, stiffness.elastic(factor.back(z)))))
        .orElseGet(() -> new double[z.length]);
  }
}
