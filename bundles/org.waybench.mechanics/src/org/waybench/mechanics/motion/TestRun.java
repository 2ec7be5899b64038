package org.waybench.mechanics.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.SolvedState;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineLoads;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.MachineStatics;
import org.waybench.mechanics.machine.Pose;
import org.waybench.mechanics.statics.StateSolver;

/**
 * One axis of a machine as it is measured: it stops at each position, under the weights and the
 * constant forces. The other axes stand in the middle of their strokes.
 */
public final class TestRun {
  private final Machine machine;
  private final int stage;
  private final double[] middles;

  public TestRun(Machine machine, int stage) {
    this.machine = machine;
    this.stage = stage;
    middles =
        machine.stages().stream()
            .map(TestRun::stroke)
            .mapToDouble(stroke -> Axis.rounded((stroke.from() + stroke.to()) / 2))
            .toArray();
  }

  /** The positions of a stage's cycle, and of its travel in the working area. */
  public static Axis.Stroke stroke(Machine.Stage stage) {
    Axis.Stroke cycle = Axis.Stroke.of(stage.axis().states());
    return new Axis.Stroke(
        Math.min(cycle.from(), stage.travel().from()), Math.max(cycle.to(), stage.travel().to()));
  }

  public Axis.Stroke stroke() {
    return stroke(machine.stages().get(stage));
  }

  public Axis axis() {
    return machine.stages().get(stage).axis();
  }

  public boolean isStacked() {
    return middles.length > 1;
  }

  /** The frame of the axis's bed. Its directions are the same at every position. */
  public Pose frame() {
    return machine.bed(stage, middles);
  }

  /** Whether moving the axis can change any sag, or any lever arm of the tool. */
  boolean varies() {
    return machine.dependsOnPosition(stage);
  }

  /**
   * For a position, the {@link MotionError}s of the tool against the workpiece, or nothing if an
   * axis has no equilibrium. The function belongs to one thread.
   */
  DoubleFunction<Optional<double[]>> errors(Supplier<MachineStatics> statics) {
    if (isStacked()) {
      MachineStatics all = statics.get();
      return position -> summed(all.solve(moment(position)));
    }
    StateSolver.Run run = StateSolver.of(axis(), LoadSharing.ELASTIC).newRun();
    return position -> summed(List.of(run.solve(state(position))));
  }

  /** The equilibrium of this axis alone at a position, on other guideways. */
  public SolvedState solveOn(List<Axis.Mounted> mounts, double position) {
    Axis.State state = state(position);
    Axis own = isStacked() ? MachineStatics.withStates(axis(), List.of(state)) : axis();
    return StateSolver.of(own.on(mounts, List.of(state)), LoadSharing.ELASTIC)
        .newRun()
        .solve(state);
  }

  private MachineState moment(double position) {
    double[] positions = middles.clone();
    positions[stage] = position;
    return MachineState.atRest(machine, positions);
  }

  private Axis.State state(double position) {
    MachineState moment = moment(position);
    return isStacked() ? new MachineLoads(machine, moment).on(stage) : moment.own().getFirst();
  }

  private Optional<double[]> summed(List<SolvedState> stages) {
    Vector3D displacement = Vector3D.ZERO;
    Vector3D rotation = Vector3D.ZERO;
    Pose frame = frame();
    for (int i = 0; i < stages.size(); i++) {
      if (stages.get(i).elastic().isEmpty()) {
        return Optional.empty();
      }
      SolvedState.Elastic elastic = stages.get(i).elastic().orElseThrow();
      Pose from = machine.bed(i, middles);
      double sign = machine.stages().get(i).underWorkpiece() ? -1 : 1;
      displacement = displacement.add(sign, frame.inward(from.outward(elastic.toolDisplacement())));
      rotation = rotation.add(sign, frame.inward(from.outward(elastic.rotation())));
    }
    return Optional.of(MotionError.of(displacement, rotation));
  }
}
