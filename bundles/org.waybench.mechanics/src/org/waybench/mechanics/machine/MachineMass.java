package org.waybench.mechanics.machine;

import static org.waybench.mechanics.machine.MachineModel.AXES;
import static org.waybench.mechanics.machine.MachineModel.MOTIONS;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/**
 * Assembles a machine's mass matrix from the kinetic energy. A carriage moves by its own
 * coordinates, and as a rigid body with its base.
 */
final class MachineMass {
  private final MachineModel model;
  private final double[][] mass;

  private MachineMass(MachineModel model) {
    this.model = model;
    mass = new double[model.size()][model.size()];
  }

  static double[][] of(MachineModel model) {
    MachineMass sum = new MachineMass(model);
    for (int stage = 0; stage < model.stages().size(); stage++) {
      double[][] own = model.stages().get(stage).mass();
      int from = model.range(stage).from();
      for (int i = 0; i < own.length; i++) {
        for (int j = 0; j < own.length; j++) {
          sum.mass[from + i][from + j] += own[i][j];
        }
      }
      if (model.machine().stages().get(stage).carrier() != Machine.GROUND) {
        sum.addCarriage(stage);
        sum.addBed(stage);
        sum.addCounterweight(stage);
      }
    }
    return sum.mass;
  }

  /** With the base's motion B q in the stage's own coordinates, adds Bᵀ M + M B + Bᵀ M B. */
  private void addCarriage(int stage) {
    double[][] own = model.stages().get(stage).mass();
    double[][] base = baseMotion(stage);
    int[] rigid = {
      Structure.Y, Structure.Z, Structure.ROLL, Structure.PITCH, Structure.YAW, own.length - 1
    };
    for (int i = 0; i < MOTIONS; i++) {
      double[] momentum = placed(stage, own[rigid[i]]);
      for (int j = 0; j < MOTIONS; j++) {
        Dense.add(momentum, own[rigid[i]][rigid[j]] / 2, base[j]);
      }
      addBothWays(base[i], momentum);
    }
  }

  /** The rows for the five rigid coordinates and the stretch that move a carriage with its base. */
  private double[][] baseMotion(int stage) {
    Structure structure = model.stages().get(stage).structure();
    Axis.Mounted mount = model.axis(stage).mounts().getFirst();
    double[][] motion = inOwnFrame(stage, mount.at());
    double[][] base = new double[MOTIONS][];
    for (int i = 0; i < AXES.size(); i++) {
      base[Structure.ROLL + i] = Dense.scaled(structure.length(), motion[i + 3]);
    }
    int[] shifts = {MOTIONS - 1, Structure.Y, Structure.Z};
    for (int i = 0; i < AXES.size(); i++) {
      double[] row = structure.mountRow(mount, AXES.get(i));
      base[shifts[i]] = motion[i];
      for (int turn = Structure.ROLL; turn <= Structure.YAW; turn++) {
        Dense.add(motion[i], -row[turn], base[turn]);
      }
    }
    return base;
  }

  /** Adds a carried bed as rigid bodies on its base, and couples its bending with their motion. */
  private void addBed(int stage) {
    Structure structure = model.stages().get(stage).structure();
    Vector3D toCarriage = new Vector3D(-model.positions()[stage], 0, 0);
    Vector3D moment = Vector3D.ZERO;
    double total = 0;
    for (Axis.Body body : structure.bedBodies()) {
      double[][] motion = inOwnFrame(stage, body.at().add(toCarriage));
      for (int i = 0; i < AXES.size(); i++) {
        Dense.addSquare(mass, body.mass(), motion[i]);
        Dense.addSquare(mass, body.inertia(AXES.get(i)), motion[i + 3]);
      }
      moment = moment.add(body.mass(), body.at());
      total += body.mass();
    }
    if (total > 0) {
      Vector3D centre = moment.scalarMultiply(1 / total);
      double[][] motion = inOwnFrame(stage, centre.add(toCarriage));
      for (int i = 0; i < AXES.size(); i++) {
        addBothWays(motion[i], placed(stage, structure.bedWeight(AXES.get(i))));
        addBothWays(motion[i + 3], placed(stage, structure.bedTurningInertia(AXES.get(i), centre)));
      }
    }
  }

  /** A counterweight vibrates with the base, as a point mass where it hangs. */
  private void addCounterweight(int stage) {
    double position = model.positions()[stage];
    model
        .axis(stage)
        .counterbalance()
        .counterweight(position)
        .ifPresent(
            body -> {
              double[][] motion = inOwnFrame(stage, body.at().subtract(position, Vector3D.PLUS_I));
              for (int i = 0; i < AXES.size(); i++) {
                Dense.addSquare(mass, body.mass(), motion[i]);
              }
            });
  }

  /** The rows for the base's six motions at a point, both in the frame of the stage's carriage. */
  private double[][] inOwnFrame(int stage, Vector3D at) {
    Pose frame = model.frame(stage);
    double[][] rows = model.baseRows(stage, frame.outwardPoint(at));
    double[][] own = new double[MOTIONS][mass.length];
    for (int i = 0; i < AXES.size(); i++) {
      double[] direction = frame.outward(AXES.get(i)).toArray();
      for (int j = 0; j < direction.length; j++) {
        Dense.add(own[i], direction[j], rows[j]);
        Dense.add(own[i + 3], direction[j], rows[j + 3]);
      }
    }
    return own;
  }

  /** A stage's vector among the coordinates of the machine. */
  private double[] placed(int stage, double[] own) {
    return Arrays.copyOf(Dense.joined(new double[model.range(stage).from()], own), mass.length);
  }

  /** Adds a bᵀ + b aᵀ. */
  private void addBothWays(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        Dense.add(mass[i], a[i], b);
      }
      if (b[i] != 0) {
        Dense.add(mass[i], b[i], a);
      }
    }
  }
}
