package org.waybench.mechanics.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.waybench.mechanics.BearingDamping;
import org.waybench.mechanics.LinearAxis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.dynamics.DampedMode;
import org.waybench.mechanics.dynamics.DampedSystem;
import org.waybench.mechanics.dynamics.DynamicOutputs;
import org.waybench.mechanics.dynamics.LeastStiffness;

/**
 * How a machine of one axis or more vibrates about an equilibrium: its damped modes, and its
 * response at the tool. A direction is 0 for x, 1 for y and 2 for z. Directions are the machine's
 * or, with one axis, the carriage's, as for the static stiffness. Threads may share it.
 */
public final class Vibration {
  /** The damping ratio of table, bed and drive where the design gives none. It is assumed. */
  public static final double ASSUMED_RATIO = 0.02;

  /**
   * A mode of undamped bearings gets a trace of the assumed damping, because it strains the drive
   * or the table a little. Below this ratio it counts as undamped.
   */
  private static final double TRACE = 1e-4;

  /** A peak with a lower damping ratio is too narrow for its height to be computed. */
  private static final double UNDAMPED = 1e-6;

  private final MachineModel model;
  private final double[][] mass;
  private final DampedSystem system;

  public Vibration(MachineModel model) {
    this.model = model;
    mass = model.mass();
    double[][] viscous = new double[model.size()][model.size()];
    double[][] lossy = new double[model.size()][model.size()];
    for (int stage = 0; stage < model.stages().size(); stage++) {
      addDamping(stage, viscous, lossy);
    }
    system = new DampedSystem(model.compliance(), mass, viscous, lossy, toolRows());
  }

  /** At a moment, such as {@link MachineState#atRest}. Empty if there is no equilibrium. */
  public static Optional<Vibration> at(Machine machine, MachineState moment) {
    return new Lineariser(machine).at(moment).map(Vibration::new);
  }

  private void addDamping(int stage, double[][] viscous, double[][] lossy) {
    LinearAxis axis = model.stages().get(stage);
    MachineModel.Range range = model.range(stage);
    double given = model.machine().stages().get(stage).structuralDamping();
    double ratio = Double.isNaN(given) ? ASSUMED_RATIO : given;
    double[][] damped = Double.isNaN(given) ? axis.structure().stiffness() : axis.stiffness();
    BearingDamping bearings = axis.damping().get();
    for (int i = 0; i < damped.length; i++) {
      for (int j = 0; j < damped.length; j++) {
        viscous[range.from() + i][range.from() + j] = bearings.viscous()[i][j];
        lossy[range.from() + i][range.from() + j] =
            ratio * damped[i][j] + bearings.lossy()[i][j] / 2;
      }
    }
    if (Double.isFinite(axis.driveStiffness())) {
      lossy[range.drive()][range.drive()] = ratio * axis.driveStiffness();
    }
  }

  private double[][] toolRows() {
    double[][] rows = Arrays.copyOf(model.toolRows(), 3);
    return model.stages().size() > 1
        ? rows
        : MachineModel.AXES.stream()
            .map(axis -> model.frame(0).outward(axis).toArray())
            .map(direction -> Dense.combination(direction, rows, model.size()))
            .toArray(double[][]::new);
  }

  public MachineModel model() {
    return model;
  }

  /** The lowest six modes, rising. There are none without mass. */
  public List<Mode> modes() {
    ModeNames names = new ModeNames(model, mass);
    return system.modes(DynamicOutputs.MODES).stream()
        .map(mode -> shown(mode, names.of(mode)))
        .toList();
  }

  /** Turns the complex shape so that its real part is as large as it can be. */
  private static Mode shown(DampedMode mode, String name) {
    double[] a = mode.real();
    double[] b = mode.imaginary();
    double angle = Math.atan2(2 * Dense.dot(a, b), Dense.dot(a, a) - Dense.dot(b, b)) / 2;
    double[] shape = Dense.add(Dense.scaled(Math.cos(angle), a), Math.sin(angle), b);
    double[] quadrature = Dense.add(Dense.scaled(Math.cos(angle), b), -Math.sin(angle), a);
    double scale = 1 / shape[largest(shape)];
    return new Mode(
        mode.frequency(),
        mode.dampingRatio(),
        name,
        Dense.scaled(scale, shape),
        Dense.scaled(scale, quadrature));
  }

  /** The index of the entry with the largest magnitude. */
  static int largest(double[] vector) {
    return IntStream.range(0, vector.length)
        .reduce((i, j) -> Math.abs(vector[j]) > Math.abs(vector[i]) ? j : i)
        .orElseThrow();
  }

  /**
   * The symmetric 3 × 3 receptance at the tool in m/N, at a frequency in Hz. A displacement that
   * lags has a negative phase. Use only the directions that {@link #isKnown} accepts.
   */
  public Complex[][] receptance(double frequency) {
    return system.receptance(frequency);
  }

  /** False if a force along the direction loads a rigid drive. The rest would look too stiff. */
  public boolean isKnown(int direction) {
    int count = model.stages().size();
    return IntStream.range(0, count)
        .filter(stage -> Double.isInfinite(model.stages().get(stage).driveStiffness()))
        .noneMatch(
            stage -> count == 1 ? direction == 0 : model.machine().travelsAlong(stage, direction));
  }

  /** The least over all frequencies, if the direction {@link #isKnown}. */
  public Optional<LeastStiffness> leastStiffness(int direction) {
    return isKnown(direction)
        ? Optional.of(system.leastStiffness(direction, assumesDamping() ? TRACE : UNDAMPED))
        : Optional.empty();
  }

  /** Whether a table, a bed or a drive has the {@link #ASSUMED_RATIO}. */
  public boolean assumesDamping() {
    return IntStream.range(0, model.stages().size())
        .filter(stage -> Double.isNaN(model.machine().stages().get(stage).structuralDamping()))
        .mapToObj(model.stages()::get)
        .anyMatch(
            axis ->
                Double.isFinite(axis.driveStiffness())
                    || axis.structure().size() > Structure.RIGID_MOTIONS);
  }
}
