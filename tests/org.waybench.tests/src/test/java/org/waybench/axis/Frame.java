package org.waybench.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.waybench.Fixtures;
import org.waybench.engine.Engine;
import org.waybench.engine.fe.FeFiles;
import org.waybench.engine.structure.StructureImport;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.mechanics.structure.imported.FeModel;

/** A small FE program for tests: frames of square steel bars, by Euler's theory, in SI units. */
final class Frame {
  static final double SIDE = 0.06;
  static final double EA = 210e9 * SIDE * SIDE;
  static final double EI = EA * SIDE * SIDE / 12;
  static final double GJ = 210e9 / 2.6 * 0.1406 * Math.pow(SIDE, 4);
  static final double MASS_PER_LENGTH = 7850 * SIDE * SIDE;

  /** Their numbers are their indices plus one. */
  final List<Vector3D> places;

  final double[][] stiffness;
  final double[][] mass;

  Frame(List<Vector3D> places) {
    this.places = new ArrayList<>(places);
    stiffness = new double[6 * places.size()][6 * places.size()];
    mass = new double[stiffness.length][stiffness.length];
  }

  /** Bars in a grid of 600 by 400 mm about the origin. */
  static Frame grid(int alongX, int alongY) {
    return grid(alongX, alongY, 0.6);
  }

  /** The same with another length in m. */
  static Frame grid(int alongX, int alongY, double length) {
    List<Vector3D> places = new ArrayList<>();
    for (int i = 0; i < alongX * alongY; i++) {
      places.add(
          new Vector3D(
              length * (i % alongX) / (alongX - 1) - length / 2,
              0.4 * (i / alongX) / (alongY - 1) - 0.2,
              0));
    }
    Frame frame = new Frame(places);
    for (int i = 0; i < places.size(); i++) {
      if (i % alongX > 0) {
        frame.bar(i - 1, i);
      }
      if (i >= alongX) {
        frame.bar(i - alongX, i);
      }
    }
    return frame;
  }

  /** A bar along x about the origin. */
  static Frame line(double length, int elements) {
    Frame frame =
        new Frame(
            IntStream.rangeClosed(0, elements)
                .mapToObj(i -> new Vector3D(length * i / elements - length / 2, 0, 0))
                .toList());
    IntStream.range(0, elements).forEach(i -> frame.bar(i, i + 1));
    return frame;
  }

  /** The row of the first component of the node at a place. */
  int row(double x, double y) {
    return 6
        * IntStream.range(0, places.size())
            .filter(i -> places.get(i).distance(new Vector3D(x, y, 0)) < 1e-9)
            .findFirst()
            .orElseThrow();
  }

  /** Adds springs to the ground at some components, from 1, of a node. */
  Frame ground(double x, double y, double spring, int... components) {
    for (int component : components) {
      int row = row(x, y) + component - 1;
      stiffness[row][row] += spring;
    }
    return this;
  }

  /** Adds a bar that lies along x or y, with its mass lumped at the ends. */
  private void bar(int from, int to) {
    double length = places.get(from).distance(places.get(to));
    int along = places.get(from).getY() == places.get(to).getY() ? 0 : 1;
    int a = 6 * from;
    int b = 6 * to;
    add(EA / length, new int[] {a + along, b + along}, 1, -1);
    add(GJ / length, new int[] {a + 3 + along, b + 3 + along}, 1, -1);
    double sign = along == 0 ? 1 : -1;
    bend(a, b, 1 - along, 5, sign, length);
    bend(a, b, 2, 4 - along, -sign, length);
    for (int i = 0; i < 6; i++) {
      double share = MASS_PER_LENGTH * length / 2 * (i < 3 ? 1 : 1e-6);
      mass[a + i][a + i] += share;
      mass[b + i][b + i] += share;
    }
  }

  /** The energies of a constant moment and of one that changes sign in the middle. */
  private void bend(int a, int b, int shift, int turn, double sign, double length) {
    int[] rows = {a + shift, a + turn, b + shift, b + turn};
    add(EI / length, rows, 0, 1, 0, -1);
    add(3 * EI / length, rows, 2 / length, sign, -2 / length, sign);
  }

  private void add(double factor, int[] rows, double... strain) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        stiffness[rows[i]][rows[j]] += factor * strain[i] * strain[j];
      }
    }
  }

  Frame moved(UnaryOperator<Vector3D> change) {
    places.replaceAll(change);
    return this;
  }

  double[][] compliance() {
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(stiffness)).getData();
  }

  /** The stiffness, condensed to some rows. */
  FeModel condensed(IntPredicate keeps) {
    int[] kept = IntStream.range(0, stiffness.length).filter(keeps).toArray();
    int[] rest = IntStream.range(0, stiffness.length).filter(keeps.negate()).toArray();
    RealMatrix all = MatrixUtils.createRealMatrix(stiffness);
    RealMatrix relief =
        all.getSubMatrix(kept, rest)
            .multiply(MatrixUtils.inverse(all.getSubMatrix(rest, rest)))
            .multiply(all.getSubMatrix(rest, kept));
    return model(
        IntStream.of(kept),
        all.getSubMatrix(kept, kept).subtract(relief).getData(),
        Optional.empty());
  }

  private FeModel model(IntStream rows, double[][] matrix, Optional<double[][]> inertia) {
    return new FeModel(
        IntStream.range(0, places.size())
            .mapToObj(i -> new FeModel.Node(i + 1, places.get(i)))
            .toList(),
        rows.mapToObj(i -> new FeModel.Dof(i / 6 + 1, i % 6 + 1)).toList(),
        matrix,
        inertia);
  }

  /** Imports the frame into a rig's carriage. */
  StructureImport into(Rig rig, StructurePart part, boolean withMass) {
    FeModel model =
        model(
            IntStream.range(0, stiffness.length),
            stiffness,
            Optional.of(mass).filter(each -> withMass));
    return into(rig, part, model);
  }

  static StructureImport into(Rig rig, StructurePart part, FeModel model) {
    StructureImport done =
        StructureImport.of(
            new Engine(Fixtures.CATALOGUE),
            rig.assembly.getCarriage(),
            part,
            new FeFiles.Content(model, "frame.pch", "0".repeat(64), List.of()));
    rig.assembly.getCarriage().eSet(part.attribute(), done.text());
    return done;
  }
}
