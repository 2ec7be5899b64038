package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LinearAxis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.BlockCompliance;
import org.waybench.mechanics.algebra.Compliance;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.dynamics.NaturalFrequencies;

/**
 * A machine of one stage or more, linearised about an equilibrium. It is immutable.
 *
 * <p>The coordinates are those of each stage's {@link Structure}, followed by the stretch of its
 * drive. They are measured from the stage's carrier. So the stiffness has one block for each stage,
 * and only the mass couples the stages. Points and directions are in the machine's frame.
 */
public final class MachineModel {
  /** Along x, y and z, then about them. */
  public static final int MOTIONS = 6;

  static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  /** The coordinates of a stage, from the first to before the last bound. */
  public record Range(int from, int to) {
    /** The index of the drive's stretch. */
    public int drive() {
      return to - 1;
    }
  }

  private final Machine machine;
  private final double[] positions;
  private final List<LinearAxis> stages;
  private final List<Pose> frames;
  private final List<Range> ranges = new ArrayList<>();
  private final BlockCompliance compliance;

  /** The machine at positions in m, from the linearised state of each stage. */
  public MachineModel(Machine machine, double[] positions, List<LinearAxis> stages) {
    this.machine = machine;
    this.positions = positions.clone();
    this.stages = List.copyOf(stages);
    frames =
        IntStream.range(0, stages.size()).mapToObj(i -> machine.carriage(i, positions)).toList();
    List<BlockCompliance.Block> blocks = new ArrayList<>();
    for (LinearAxis stage : stages) {
      int from = ranges.isEmpty() ? 0 : ranges.getLast().to();
      int size = stage.mass().length;
      ranges.add(new Range(from, from + size));
      blocks.add(
          new BlockCompliance.Block(
              Compliance.of(stage.stiffness()), stage.driveStiffness(), size));
    }
    compliance = new BlockCompliance(List.copyOf(blocks));
  }

  /** The machine at a moment, if every stage has an equilibrium by the elastic method. */
  public static Optional<MachineModel> of(Machine machine, SolvedMoment moment) {
    List<LinearAxis> stages =
        moment.stages().stream()
            .flatMap(stage -> stage.elastic().stream())
            .map(elastic -> elastic.linearised().model())
            .toList();
    return stages.size() < moment.stages().size()
        ? Optional.empty()
        : Optional.of(new MachineModel(machine, moment.state().positions(), stages));
  }

  public Machine machine() {
    return machine;
  }

  public double[] positions() {
    return positions.clone();
  }

  public List<LinearAxis> stages() {
    return stages;
  }

  /** The frame of a stage's carriage. */
  public Pose frame(int stage) {
    return frames.get(stage);
  }

  /** The number of coordinates. */
  public int size() {
    return ranges.getLast().to();
  }

  public Range range(int stage) {
    return ranges.get(stage);
  }

  /** The inverse of the {@link #stiffness}. It also allows rigid drives and free motions. */
  public BlockCompliance compliance() {
    return compliance;
  }

  /** K in N/m. A rigid drive has an infinite entry on the diagonal. */
  public double[][] stiffness() {
    double[][] stiffness = new double[size()][size()];
    for (int stage = 0; stage < stages.size(); stage++) {
      Range range = range(stage);
      double[][] own = stages.get(stage).stiffness();
      for (int i = 0; i < own.length; i++) {
        System.arraycopy(own[i], 0, stiffness[range.from() + i], range.from(), own.length);
      }
      stiffness[range.drive()][range.drive()] = stages.get(stage).driveStiffness();
    }
    return stiffness;
  }

  /** M in kg. Each call assembles it. */
  public double[][] mass() {
    return MachineMass.of(this);
  }

  public NaturalFrequencies vibration() {
    return new NaturalFrequencies(compliance, mass());
  }

  /** The lowest six natural frequencies in Hz, rising. */
  public double[] frequencies() {
    return vibration().all();
  }

  /** The first of the {@link #frequencies}, or NaN if there is none. */
  public double lowestFrequency() {
    return vibration().lowest();
  }

  /** The change of the coordinates from rest under the weight alone. */
  public double[] deflection() {
    return stages.stream().map(LinearAxis::deflection).reduce(new double[0], Dense::joined);
  }

  /** The rows for the six motions of the tool, against the workpiece or else the ground. */
  public double[][] toolRows() {
    Vector3D tool = machine.tool(positions);
    double[][] rows = rows(machine.top(false), tool);
    double[][] workpiece = rows(machine.top(true), tool);
    for (int i = 0; i < MOTIONS; i++) {
      Dense.add(rows[i], -1, workpiece[i]);
    }
    return rows;
  }

  /** The rows for the six motions of a point of a stage's carriage, against the ground. */
  public double[][] rows(int stage, Vector3D point) {
    if (stage == Machine.GROUND) {
      return new double[MOTIONS][size()];
    }
    double[][] rows = baseRows(stage, point);
    Structure structure = stages.get(stage).structure();
    Pose frame = frame(stage);
    Range range = range(stage);
    Vector3D at = frame.inwardPoint(point);
    for (int i = 0; i < AXES.size(); i++) {
      Vector3D direction = frame.inward(AXES.get(i));
      double[] shift = structure.row(at, direction);
      double[] turn = structure.rotationRow(at, direction);
      System.arraycopy(shift, 0, rows[i], range.from(), shift.length);
      System.arraycopy(turn, 0, rows[i + 3], range.from(), turn.length);
      rows[i][range.drive()] = direction.getX();
    }
    return rows;
  }

  /**
   * The same for a point that is rigidly joined to a stage's base. The base is where the carrier's
   * table holds the stage, at the stage's origin.
   */
  public double[][] baseRows(int stage, Vector3D point) {
    Vector3D origin = machine.bed(stage, positions).origin();
    double[][] rows = rows(machine.stages().get(stage).carrier(), origin);
    Vector3D arm = point.subtract(origin);
    for (int i = 0; i < AXES.size(); i++) {
      double[] moment = arm.crossProduct(AXES.get(i)).toArray();
      for (int j = 0; j < moment.length; j++) {
        Dense.add(rows[i], moment[j], rows[j + 3]);
      }
    }
    return rows;
  }

  Axis axis(int stage) {
    return machine.stages().get(stage).axis();
  }
}
