package org.waybench.mechanics.structure.imported;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.algebra.Dense;

/** Whether the rigid motions that the node positions give need no force, and if they do, why. */
final class RigidMotionCheck {
  /** Of the forces that cancel in a translation, this share may be left. Six digits leave less. */
  private static final double TRANSLATION = 2e-5;

  /** The same for a rotation, where the rounding of the positions adds to it. */
  private static final double ROTATION = 5e-4;

  /** The same for one row of a held matrix, where a far support may add to it. */
  private static final double ROTATION_OF_ROW = 0.01;

  /** So many nodes with the greatest forces are tried as swapped pairs. */
  private static final int SUSPECTS = 10;

  private static final List<String> MOTIONS =
      List.of("along x", "along y", "along z", "about x", "about y", "about z");

  private static final Map<Double, String> UNITS =
      Map.of(
          1e3,
          "in m, and were read as mm, or the matrix is in mm, and was read as m",
          1e-3,
          "in mm, and were read as m, or the matrix is in m, and was read as mm",
          10.0,
          "in cm, and were read as mm",
          25.4,
          "in inches, and were read as mm",
          1 / 25.4,
          "in mm, and were read as inches");

  /** The forces that a motion leaves, as shares of the greatest sum of those that should cancel. */
  private record Misfit(int motion, double[] shares) {
    int row() {
      return MatrixChecks.greatest(shares);
    }

    double share() {
      return Math.abs(shares[row()]);
    }
  }

  private final FeModel model;
  private final double[] scale;

  RigidMotionCheck(FeModel model) {
    this.model = model;
    scale = Stiffness.scale(model);
  }

  void requireFree() {
    Misfit shift = worst(model.nodes(), 0);
    if (shift.share() > TRANSLATION) {
      throw new InputException(
          "the table's matrix is not free: %s. The FE model probably has supports or springs to the ground, or an entry is wrong or missing. Remove all supports, since the bearings hold the table. A held structure can be imported as the bed."
              .formatted(words(shift)));
    }
    Misfit turn = worst(model.nodes(), 3);
    if (turn.share() > ROTATION) {
      throw new InputException(
          "the node positions do not fit the table's matrix, which lacks a rigid-body motion: %s. %s"
              .formatted(words(turn), cause(turn)));
    }
  }

  void requireHeld() {
    List<double[]> motions = Stiffness.rigidMotions(model, Stiffness.centre(model));
    List<String> free =
        IntStream.range(0, 3)
            .filter(i -> Dense.norm(motions.get(i)) > 0)
            .filter(i -> misfit(i, motions.get(i)).share() < TRANSLATION)
            .mapToObj(MOTIONS::get)
            .toList();
    if (!free.isEmpty()) {
      throw new InputException(
          "the bed's matrix is free: it moves as a rigid body %s without force. Add the bed's supports or feet in the FE model. A free structure can be imported as the carriage's table."
              .formatted(String.join(", ", free)));
    }
  }

  /**
   * A row that feels no support in any translation should feel none in a rotation. So a bed's
   * positions can be checked at nodes that only other kept nodes hold.
   */
  Optional<Finding> doubtOfHeld() {
    List<double[]> motions = motions(model.nodes());
    return IntStream.range(0, scale.length)
        .filter(row -> !model.dofs().get(row).isModal() && !model.dofs().get(row).isRotation())
        .filter(row -> unbalanced(row, motions.subList(0, 3)) < TRANSLATION)
        .filter(row -> unbalanced(row, motions.subList(3, Link.MOTIONS)) > ROTATION_OF_ROW)
        .mapToObj(
            row ->
                Finding.warning(
                    "fe-bed-positions",
                    "",
                    "The node positions may not fit the bed's matrix: %s feels no support, yet a rigid rotation strains it. Unless a spring holds a rotation there, check the length unit, and that no nodes near it are swapped."
                        .formatted(MatrixChecks.name(model.dofs().get(row)))))
        .findFirst();
  }

  /** The greatest force that the motions leave in a row, as a share of those that should cancel. */
  private double unbalanced(int row, List<double[]> motions) {
    double left = 0;
    double greatest = Double.MIN_NORMAL;
    for (double[] motion : motions) {
      double[] forces = Stiffness.times(model.stiffness()[row], motion);
      left = Math.max(left, Math.abs(DoubleStream.of(forces).sum()));
      greatest = Math.max(greatest, DoubleStream.of(forces).map(Math::abs).sum());
    }
    return left / greatest;
  }

  private String words(Misfit misfit) {
    return "in a rigid motion %s, %s of the inner forces do not cancel at %s"
        .formatted(
            MOTIONS.get(misfit.motion()),
            Kind.SHARE.text(misfit.share()),
            MatrixChecks.name(model.dofs().get(misfit.row())));
  }

  /** The worst of three motions from the first on, with the nodes at the given places. */
  private Misfit worst(List<FeModel.Node> nodes, int first) {
    List<double[]> motions = motions(nodes);
    return IntStream.range(first, first + 3)
        .mapToObj(i -> misfit(i, motions.get(i)))
        .max(Comparator.comparingDouble(Misfit::share))
        .orElseThrow();
  }

  private List<double[]> motions(List<FeModel.Node> nodes) {
    FeModel placed = new FeModel(nodes, model.dofs(), model.stiffness(), Optional.empty());
    return Stiffness.rigidMotions(placed, Stiffness.centre(placed));
  }

  private Misfit misfit(int index, double[] motion) {
    double[] left = new double[motion.length];
    double greatest = Double.MIN_NORMAL;
    for (int i = 0; i < left.length; i++) {
      double[] row = model.stiffness()[i];
      double sum = 0;
      double magnitude = 0;
      for (int j = 0; j < row.length; j++) {
        sum += row[j] * motion[j];
        magnitude += Math.abs(row[j] * motion[j]);
      }
      left[i] = sum / scale[i];
      greatest = Math.max(greatest, magnitude / scale[i]);
    }
    return new Misfit(index, Dense.scaled(1 / greatest, left));
  }

  private boolean fits(List<FeModel.Node> nodes) {
    return worst(nodes, 3).share() <= ROTATION;
  }

  private List<FeModel.Node> moved(UnaryOperator<Vector3D> change) {
    return model.nodes().stream()
        .map(node -> new FeModel.Node(node.id(), change.apply(node.at())))
        .toList();
  }

  private String cause(Misfit turn) {
    return wrongUnit(turn.motion())
        .or(this::wrongAxes)
        .or(this::swappedPair)
        .orElse(
            "Check the positions near that node, their length unit, and that they are in the matrix's coordinate system. Give them with at least five digits.");
  }

  /** The forces are a + s b, if the positions are multiplied by s. */
  private Optional<String> wrongUnit(int motion) {
    double[] a = force(motions(moved(at -> Vector3D.ZERO)).get(motion));
    double[] b = Dense.add(force(motions(model.nodes()).get(motion)), -1, a);
    double factor = -Dense.dot(a, b) / Dense.dot(b, b);
    if (!(factor > 0) || !fits(moved(at -> at.scalarMultiply(factor)))) {
      return Optional.empty();
    }
    String likely =
        UNITS.entrySet().stream()
            .filter(unit -> Math.abs(unit.getKey() / factor - 1) < 0.01)
            .map(unit -> " For example, they are " + unit.getValue() + ".")
            .findFirst()
            .orElse("");
    return Optional.of(
        "They would fit if they were multiplied by %s, so the length unit of the positions or of the matrix is wrong.%s"
            .formatted(Kind.NUMBER.text(factor), likely));
  }

  private double[] force(double[] motion) {
    return Stiffness.over(Dense.times(model.stiffness(), motion), scale);
  }

  private Optional<String> wrongAxes() {
    for (int i = 0; i < 3; i++) {
      Vector3D axis = Link.AXES.get(i);
      Vector3D between = axis.subtract(Link.AXES.get((i + 1) % 3)).normalize();
      if (fits(mirrored(axis))) {
        return Optional.of("They would fit if %s had the other sign.".formatted("xyz".charAt(i)));
      }
      if (fits(mirrored(between))) {
        return Optional.of(
            "They would fit if the columns %s and %s were swapped."
                .formatted("xyz".charAt(i), "yzx".charAt(i)));
      }
    }
    return Optional.empty();
  }

  private List<FeModel.Node> mirrored(Vector3D normal) {
    return moved(at -> at.subtract(2 * at.dotProduct(normal), normal));
  }

  private Optional<String> swappedPair() {
    Map<Long, Double> forces = new HashMap<>();
    List<double[]> motions = motions(model.nodes());
    for (double[] motion : motions.subList(3, Link.MOTIONS)) {
      double[] force = force(motion);
      for (int i = 0; i < force.length; i++) {
        forces.merge(model.dofs().get(i).node(), force[i] * force[i], Double::sum);
      }
    }
    List<FeModel.Node> nodes = new ArrayList<>(model.nodes());
    nodes.sort(Comparator.comparingDouble(node -> -forces.getOrDefault(node.id(), 0.0)));
    for (int i = 1; i < Math.min(SUSPECTS, nodes.size()); i++) {
      for (int j = 0; j < i; j++) {
        FeModel.Node a = nodes.get(i);
        FeModel.Node b = nodes.get(j);
        List<FeModel.Node> swapped = new ArrayList<>(nodes);
        swapped.set(i, new FeModel.Node(a.id(), b.at()));
        swapped.set(j, new FeModel.Node(b.id(), a.at()));
        if (fits(swapped)) {
          return Optional.of(
              "They would fit if the positions of nodes %s and %s were swapped."
                  .formatted(Math.min(a.id(), b.id()), Math.max(a.id(), b.id())));
        }
      }
    }
    return Optional.empty();
  }
}
