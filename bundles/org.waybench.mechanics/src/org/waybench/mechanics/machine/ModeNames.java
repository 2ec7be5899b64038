package org.waybench.mechanics.machine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.engine.support.RollingSupport;
import org.waybench.mechanics.LinearAxis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;
import org.waybench.mechanics.dynamics.DampedMode;

/**
 * Names a mode after the part that holds most of its strain energy, and after the motion of that
 * part's carriage.
 */
final class ModeNames {
  /** For each rigid coordinate. */
  private static final List<String> MOTIONS = List.of("sideways", "bounce", "roll", "pitch", "yaw");

  /** A carriage with less than this share of the kinetic energy in any rigid motion only bends. */
  private static final double RIGID_SHARE = 0.1;

  private enum Kind {
    BEARINGS,
    TABLE,
    BED,
    DRIVE
  }

  private record Part(int stage, Kind kind, double energy) {}

  private final MachineModel model;
  private final double[][] mass;

  ModeNames(MachineModel model, double[][] mass) {
    this.model = model;
    this.mass = mass;
  }

  String of(DampedMode mode) {
    if (mode.frequency() == 0) {
      return ofFree(mode.real());
    }
    List<Part> parts =
        IntStream.range(0, model.stages().size())
            .boxed()
            .flatMap(stage -> parts(stage, mode))
            .sorted(Comparator.comparingDouble(Part::energy).reversed())
            .toList();
    Part most = parts.getFirst();
    Part second = parts.get(1);
    String motion = most.kind() == Kind.DRIVE ? "along the travel" : motion(most, mode);
    boolean mostly = most.energy() >= parts.stream().mapToDouble(Part::energy).sum() / 2;
    return "%s%s, %s"
        .formatted(
            axis(most.stage()), motion, mostly ? "mostly the " + word(most) : both(most, second));
  }

  private String both(Part first, Part second) {
    return first.stage() == second.stage()
        ? "the %s and the %s".formatted(word(first), word(second))
        : "the %s of %s and the %s of %s"
            .formatted(
                word(first),
                model.axis(first.stage()).name(),
                word(second),
                model.axis(second.stage()).name());
  }

  private String ofFree(double[] motion) {
    int largest = Vibration.largest(motion);
    int stage = 0;
    while (largest >= model.range(stage).to()) {
      stage++;
    }
    return axis(stage) + MOTIONS.get(largest - model.range(stage).from()) + ", free";
  }

  private String axis(int stage) {
    return model.stages().size() == 1 ? "" : model.axis(stage).name() + ": ";
  }

  private Stream<Part> parts(int stage, DampedMode mode) {
    LinearAxis axis = model.stages().get(stage);
    MachineModel.Range range = model.range(stage);
    double[][] own = axis.structure().stiffness();
    int firstOfBed = Structure.RIGID_MOTIONS + axis.structure().tableCoordinates();
    double[] energies = new double[Kind.values().length];
    for (double[] shape : List.of(mode.real(), mode.imaginary())) {
      double[] q = Arrays.copyOfRange(shape, range.from(), range.drive());
      for (int i = 0; i < q.length; i++) {
        double inStructure = q[i] * Dense.dot(q, own[i]);
        energies[(i < firstOfBed ? Kind.TABLE : Kind.BED).ordinal()] += inStructure;
        energies[Kind.BEARINGS.ordinal()] += q[i] * Dense.dot(q, axis.stiffness()[i]) - inStructure;
      }
      if (Double.isFinite(axis.driveStiffness())) {
        energies[Kind.DRIVE.ordinal()] += axis.driveStiffness() * Math.pow(shape[range.drive()], 2);
      }
    }
    return Stream.of(Kind.values()).map(kind -> new Part(stage, kind, energies[kind.ordinal()]));
  }

  /** The rigid motion whose inertial force strains the bearings most. */
  private String motion(Part part, DampedMode mode) {
    double[] real = Dense.times(mass, mode.real());
    double[] imaginary = Dense.times(mass, mode.imaginary());
    double kinetic = Dense.dot(real, mode.real()) + Dense.dot(imaginary, mode.imaginary());
    double[][] stiffness = model.stages().get(part.stage()).stiffness();
    double[] strains = new double[Structure.RIGID_MOTIONS];
    boolean rigid = part.kind() == Kind.BEARINGS;
    for (int i = 0; i < strains.length; i++) {
      int index = model.range(part.stage()).from() + i;
      double square = real[index] * real[index] + imaginary[index] * imaginary[index];
      strains[i] = stiffness[i][i] > 0 ? square / stiffness[i][i] : 0;
      rigid |= square > RIGID_SHARE * kinetic * mass[index][index];
    }
    return rigid ? MOTIONS.get(Vibration.largest(strains)) : "bending";
  }

  private String word(Part part) {
    return switch (part.kind()) {
      case TABLE -> "table";
      case BED -> "bed";
      case DRIVE -> "drive";
      case BEARINGS ->
          model.axis(part.stage()).mounts().stream()
                  .allMatch(mount -> mount.support() instanceof RollingSupport)
              ? "blocks"
              : "bearings";
    };
  }
}
