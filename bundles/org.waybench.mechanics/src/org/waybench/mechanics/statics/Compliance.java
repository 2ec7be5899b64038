package org.waybench.mechanics.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.structure.Frame;

/** How a carriage in balance yields to small further loads, and how it vibrates. */
final class Compliance implements SolvedState.Linearised {
  /** A motion with less than this share of the greatest stiffness is free. */
  private static final double FREE = 1e-10;

  /** A share of a direction that is only rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final List<Vector3D> AXES =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  private final Axis axis;
  private final Frame frame;
  private final List<Contacts.Touch> touches;
  private final List<double[]> free = new ArrayList<>();

  /** The stiff motions, each scaled so that the compliance is the sum of their squares. */
  private final List<double[]> modes = new ArrayList<>();

  Compliance(Axis axis, Frame frame, List<Contacts.Touch> touches) {
    this.axis = axis;
    this.frame = frame;
    this.touches = touches;
    RealMatrix stiffness = new Array2DRowRealMatrix(Contacts.stiffness(touches), false);
    Spectrum spectrum = Spectrum.of(stiffness);
    for (int i = 0; i < Frame.SIZE; i++) {
      double value = spectrum.values()[i];
      if (value > FREE * spectrum.values()[0]) {
        modes.add(Frame.add(new double[Frame.SIZE], 1 / Math.sqrt(value), spectrum.vectors()[i]));
      } else {
        free.add(spectrum.vectors()[i]);
      }
    }
  }

  /** Unit motions that meet no stiffness. */
  List<double[]> freeMotions() {
    return free;
  }

  /**
   * Force per displacement at the tool point along a unit direction, with the carriage free to
   * turn.
   */
  double stiffnessAtTool(Vector3D direction) {
    double[] force = frame.force(axis.tool(), direction);
    if (free.stream().anyMatch(motion -> Math.abs(Frame.dot(motion, force)) > NEGLIGIBLE)) {
      return 0;
    }
    return 1
        / (Frame.dot(force, response(force))
            + direction.getX() * direction.getX() / axis.driveStiffness());
  }

  /** The change of the coordinates under a generalised force, leaving out the free motions. */
  double[] response(double[] force) {
    double[] change = new double[Frame.SIZE];
    modes.forEach(mode -> Frame.add(change, Frame.dot(mode, force), mode));
    return change;
  }

  @Override
  public double[][] stiffnessMatrix() {
    double[][] matrix = new double[6][6];
    double[][] across = Contacts.stiffness(touches);
    double[][] coordinates = new double[6][];
    double[] atDrive = new double[6];
    for (int i = 0; i < 6; i++) {
      Vector3D turn = i < 3 ? Vector3D.ZERO : AXES.get(i - 3);
      Vector3D shift = i < 3 ? AXES.get(i) : Vector3D.ZERO;
      Vector3D atCentre = shift.add(turn.crossProduct(frame.centre().subtract(axis.tool())));
      double length = frame.length();
      coordinates[i] =
          new double[] {
            atCentre.getY(),
            atCentre.getZ(),
            turn.getX() * length,
            turn.getY() * length,
            turn.getZ() * length
          };
      atDrive[i] = shift.add(turn.crossProduct(axis.drive().subtract(axis.tool()))).getX();
    }
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        for (int k = 0; k < Frame.SIZE; k++) {
          matrix[i][j] += coordinates[i][k] * Frame.dot(across[k], coordinates[j]);
        }
      }
    }
    if (Double.isFinite(axis.driveStiffness())) {
      Frame.addSquare(matrix, axis.driveStiffness(), atDrive);
    }
    return withoutRounding(matrix);
  }

  @Override
  public double lowestFrequency() {
    double[] all = frequencies();
    return all.length > 0 ? all[0] : Double.NaN;
  }

  @Override
  public double[] frequencies() {
    if (axis.bodies().isEmpty()) {
      return new double[0];
    }
    // With the drive point's travel as a sixth coordinate, the stiffness is block diagonal.
    List<double[]> shapes = new ArrayList<>();
    modes.forEach(mode -> shapes.add(Arrays.copyOf(mode, 6)));
    shapes.add(new double[] {0, 0, 0, 0, 0, 1 / Math.sqrt(axis.driveStiffness())});
    RealMatrix mass = mass();
    for (double[] motion : free) {
      // A free motion takes up no inertial force, which lightens the others.
      RealVector momentum = mass.operate(new ArrayRealVector(Arrays.copyOf(motion, 6), false));
      double inertia = Frame.dot(motion, momentum.toArray());
      if (inertia > FREE * mass.getTrace()) {
        mass = mass.subtract(momentum.outerProduct(momentum).scalarMultiply(1 / inertia));
      }
    }
    RealMatrix basis = new Array2DRowRealMatrix(shapes.toArray(double[][]::new), false);
    double[] periods = Spectrum.of(basis.multiply(mass).multiply(basis.transpose())).values();
    return DoubleStream.concat(
            free.stream().mapToDouble(motion -> 0),
            Arrays.stream(periods)
                .filter(each -> each > FREE * periods[0])
                .map(each -> 1 / (2 * Math.PI * Math.sqrt(each))))
        .toArray();
  }

  private RealMatrix mass() {
    double[][] mass = new double[6][6];
    for (Axis.Body body : axis.bodies()) {
      for (Vector3D direction : AXES) {
        double[] shift = Arrays.copyOf(frame.force(body.at(), direction), 6);
        shift[5] = direction.getX();
        Frame.addSquare(mass, body.mass(), shift);
        double along = body.size().dotProduct(direction);
        Frame.addSquare(
            mass,
            body.mass() * (body.size().getNormSq() - along * along) / 12,
            Arrays.copyOf(frame.moment(direction), 6));
      }
    }
    return new Array2DRowRealMatrix(mass, false);
  }

  private static double[][] withoutRounding(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        if (Math.abs(matrix[i][j]) <= FREE * Math.sqrt(Math.abs(matrix[i][i] * matrix[j][j]))) {
          matrix[i][j] = 0;
        }
      }
    }
    return matrix;
  }
}
