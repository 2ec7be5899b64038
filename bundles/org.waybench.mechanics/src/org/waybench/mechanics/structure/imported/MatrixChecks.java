package org.waybench.mechanics.structure.imported;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/** Checks that matrices are those of an elastic body. See docs/fe-method.md. */
final class MatrixChecks {
  /** What rounding may do to an entry, as a share of the root of its two diagonal entries. */
  private static final double ROUNDING = 1e-4;

  /** With a unit diagonal, a lower eigenvalue is zero even in a matrix with all its digits. */
  private static final double SINGULAR = 1e-12;

  private static final int FEWEST_DIGITS = 6;
  private static final int MOST_DIGITS = 13;
  private static final int STEPS = 8;

  /**
   * Assumed bounds for the stiffness of a typical node over the nodes' extent, in Pa. A steel table
   * has about 10¹⁰, and a wrong prefix of the force unit makes a factor of 1000.
   */
  private static final double[] MODULUS = {3e7, 3e12};

  /** The same for the mass over the cube of the extent, in kg/m³. A steel table has about 500. */
  private static final double[] DENSITY = {1, 5e4};

  private final FeModel model;
  private final List<Finding> findings = new ArrayList<>();

  MatrixChecks(FeModel model) {
    this.model = model;
  }

  /**
   * The model without nodes that have no degree of freedom, and without the rotations and modal
   * coordinates that have no entries.
   */
  static FeModel tidied(FeModel model) {
    int size = model.dofs().size();
    if (size > FeModel.MAX_DOFS) {
      throw new InputException(
          "the matrix has %s degrees of freedom, and the limit is %s. Keep fewer nodes in the FE program."
              .formatted(size, FeModel.MAX_DOFS));
    }
    int[] kept =
        IntStream.range(0, size)
            .filter(
                i ->
                    !(model.dofs().get(i).isModal() || model.dofs().get(i).isRotation())
                        || Dense.norm(model.stiffness()[i]) != 0)
            .toArray();
    List<Dof> dofs = IntStream.of(kept).mapToObj(model.dofs()::get).toList();
    Map<Long, FeModel.Node> given = new HashMap<>();
    model.nodes().forEach(node -> given.put(node.id(), node));
    List<FeModel.Node> nodes = new ArrayList<>();
    for (long id : dofs.stream().filter(dof -> !dof.isModal()).map(Dof::node).distinct().toList()) {
      FeModel.Node node = given.get(id);
      if (node == null || !Double.isFinite(node.at().getNormSq())) {
        throw new InputException("node " + id + " of the matrix has no position.");
      }
      nodes.add(node);
    }
    if (nodes.isEmpty()) {
      throw new InputException("the matrix has no node with a position.");
    }
    UnaryOperator<double[][]> cut =
        matrix -> kept.length == size ? matrix : Condensing.part(matrix, kept, kept);
    return new FeModel(
        nodes,
        dofs,
        cut.apply(model.stiffness()),
        model
            .mass()
            .filter(mass -> Stream.of(mass).anyMatch(row -> Dense.norm(row) != 0))
            .map(cut));
  }

  /** The warnings of {@link #checked}. */
  List<Finding> findings() {
    return findings;
  }

  /**
   * The stiffness, if all checks pass.
   *
   * @throws InputException otherwise
   */
  Stiffness checked(boolean free) {
    requireSymmetric("stiffness", model.stiffness());
    for (int i = 0; i < model.dofs().size(); i++) {
      if (model.stiffness()[i][i] == 0) {
        throw new InputException(
            "the stiffness matrix is not definite: its diagonal is zero at %s. The node is not joined to the structure in that direction, or the file is incomplete."
                .formatted(name(i)));
      }
    }
    RigidMotionCheck motions = new RigidMotionCheck(model);
    if (free) {
      motions.requireFree();
    } else {
      motions.requireHeld();
      motions.doubtOfHeld().ifPresent(findings::add);
    }
    Stiffness stiffness = Stiffness.of(model, free);
    if (free && stiffness.rigid().size() < Link.MOTIONS) {
      throw new InputException(
          "the table's nodes show only %s of the six rigid-body motions. Keep all six components of a node, or the translations of three nodes that are not on one line."
              .formatted(stiffness.rigid().size()));
    }
    requireDefinite(stiffness, free);
    model.mass().ifPresent(mass -> checkMass(mass, free));
    checkMagnitude();
    return stiffness;
  }

  private void requireSymmetric(String what, double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      if (!Double.isFinite(Dense.norm(matrix[i]))) {
        throw new InputException(
            "the %s matrix has an entry at %s that is too large or not a number."
                .formatted(what, name(i)));
      }
      if (matrix[i][i] < 0) {
        throw new InputException(
            "the %s matrix is not definite: its diagonal is negative at %s (%s in SI units). A sign is wrong, or this is another matrix."
                .formatted(what, name(i), Kind.NUMBER.text(matrix[i][i])));
      }
      for (int j = 0; j < i; j++) {
        double difference = Math.abs(matrix[i][j] - matrix[j][i]);
        double diagonal = Math.sqrt(matrix[i][i]) * Math.sqrt(matrix[j][j]);
        if (difference > ROUNDING * diagonal) {
          throw new InputException(
              "the %s matrix is not symmetric: the two entries between %s and %s are %s and %s in SI units. The FE model probably has friction or follower loads, or a triangle is incomplete. Export the matrix of a linear elastic model."
                  .formatted(
                      what,
                      name(j),
                      name(i),
                      Kind.NUMBER.text(matrix[j][i], UnitSystem.values()[0], FEWEST_DIGITS),
                      Kind.NUMBER.text(matrix[i][j], UnitSystem.values()[0], FEWEST_DIGITS)));
        }
      }
    }
  }

  private void requireDefinite(Stiffness stiffness, boolean free) {
    Factor factor = stiffness.held(0);
    boolean definite = factor.isDefinite();
    if (!definite) {
      factor = stiffness.held(ROUNDING);
    }
    if (!factor.isDefinite()) {
      throw new InputException(
          "the stiffness matrix is not definite: a deformation that involves %s has a negative stiffness of more than %s of the diagonal. An entry is wrong, or the FE model is preloaded beyond buckling."
              .formatted(name(factor.failedRow()), Kind.SHARE.text(ROUNDING)));
    }
    double[] scale = stiffness.scale();
    double[] shape = new Random(1).doubles(scale.length, -1, 1).toArray();
    double least = 1;
    for (int step = 0; step < STEPS; step++) {
      shape = Stiffness.times(factor.back(factor.forward(Stiffness.times(shape, scale))), scale);
      least = 1 / Dense.norm(shape);
      shape = Dense.scaled(least, shape);
    }
    double noise = noise(Stiffness.over(shape, scale));
    if (!definite || least < Math.max(SINGULAR, 3 * noise)) {
      throw new InputException(
          "the %s is a mechanism: %s it has a motion without stiffness, which is greatest at %s. A part is loose or hinged%s, or the matrix has too few digits for so many nodes."
              .formatted(
                  free ? "table" : "bed",
                  free ? "besides the six rigid-body motions" : "although it should be held,",
                  name(greatest(shape)),
                  free ? "" : ", a support is missing"));
    }
    if (noise > 0.01 * least) {
      findings.add(
          Finding.warning(
              "fe-few-digits",
              "",
              "The rounding of the matrix may change the stiffness of its softest deformation by %s. Export it with more digits, or with fewer nodes."
                  .formatted(Kind.SHARE.text(noise / least))));
    }
  }

  /** What the rounding of the entries typically adds to uᵀ K u. */
  private double noise(double[] shape) {
    int digits = 0;
    double squares = 0;
    for (int i = 0; i < shape.length; i++) {
      double[] row = model.stiffness()[i];
      digits = Math.max(digits, digits(row[i]));
      for (int j = 0; j < row.length; j++) {
        double term = shape[i] * row[j] * shape[j];
        squares += term * term;
      }
    }
    // Still fewer digits are round numbers, which are exact.
    return digits < FEWEST_DIGITS ? 0 : Math.pow(10, -digits) * Math.sqrt(2 * squares);
  }

  private static int digits(double value) {
    return new BigDecimal(value, new MathContext(MOST_DIGITS)).stripTrailingZeros().precision();
  }

  private void checkMass(double[][] mass, boolean free) {
    requireSymmetric("mass", mass);
    Factor factor =
        new Factor(
            mass.length,
            (i, j) -> i == j ? mass[i][i] * (1 + ROUNDING) + Double.MIN_NORMAL : mass[i][j]);
    if (!factor.isDefinite()) {
      throw new InputException(
          "the mass matrix is not definite: a motion that involves %s has a negative mass. An entry is wrong, or this is another matrix."
              .formatted(name(factor.failedRow())));
    }
    double[] moved =
        Stiffness.rigidMotions(model, Vector3D.ZERO).stream()
            .limit(3)
            .mapToDouble(motion -> Dense.dot(motion, Factor.times(mass, motion)))
            .sorted()
            .toArray();
    if (free && !(moved[0] > 0.99 * moved[2])) {
      throw new InputException(
          "the table's mass depends on the direction: it is between %s and %s. The mass matrix is incomplete, or belongs to other degrees of freedom."
              .formatted(Kind.MASS.text(moved[0]), Kind.MASS.text(moved[2])));
    }
    double extent = Site.extent(Site.of(model));
    warnOutside(DENSITY, moved[2] / Math.pow(extent, 3), "mass", Kind.MASS.text(moved[2]), "mass");
  }

  /** The median leaves out the very stiff springs that may stand for supports. */
  private void checkMagnitude() {
    Map<Long, Double> ofNodes = new HashMap<>();
    for (int i = 0; i < model.dofs().size(); i++) {
      Dof dof = model.dofs().get(i);
      if (!dof.isModal() && !dof.isRotation()) {
        ofNodes.merge(dof.node(), model.stiffness()[i][i], Math::max);
      }
    }
    double median =
        ofNodes.values().stream().sorted().skip(ofNodes.size() / 2).findFirst().orElse(0.0);
    warnOutside(
        MODULUS,
        median / Site.extent(Site.of(model)),
        "stiffness",
        Kind.STIFFNESS.text(median) + " at a typical node",
        "force");
  }

  private void warnOutside(double[] range, double value, String what, String text, String unit) {
    if (Double.isFinite(value) && (value < range[0] || value > range[1])) {
      findings.add(
          Finding.warning(
              "fe-implausible-" + what,
              "",
              "The imported %s, %s, is unusually %s for a structure whose nodes span %s. Check the units of %s and length."
                  .formatted(
                      what,
                      text,
                      value < range[0] ? "low" : "high",
                      Kind.LENGTH.text(Site.extent(Site.of(model))),
                      unit)));
    }
  }

  /** The index of the entry with the greatest magnitude. */
  static int greatest(double[] vector) {
    return IntStream.range(0, vector.length)
        .reduce(0, (a, b) -> Math.abs(vector[b]) > Math.abs(vector[a]) ? b : a);
  }

  private String name(int row) {
    return name(model.dofs().get(row));
  }

  static String name(Dof dof) {
    return dof.isModal()
        ? "modal coordinate " + dof.node()
        : "node %s (component %s)".formatted(dof.node(), dof.component());
  }
}
