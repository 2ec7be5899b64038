package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.LinearAxis;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.statics.StateSolver;

/**
 * Linearises a machine at one moment after another, by the elastic method. A stage whose position
 * and loads repeat is solved once. It belongs to one thread.
 */
public final class Lineariser {
  /** So many entries of stiffness matrices are kept at most. */
  private static final int KEPT_ENTRIES = 2_000_000;

  /** All that decides a stage's equilibrium. */
  private record Key(
      int stage,
      double position,
      double speed,
      double acceleration,
      Vector3D bedAcceleration,
      List<Axis.Load> weights,
      List<Axis.Load> loads) {}

  private final Machine machine;
  private final List<StateSolver.Run> runs;
  private final Map<Key, Optional<LinearAxis>> known = new HashMap<>();
  private int entries;

  public Lineariser(Machine machine) {
    this.machine = machine;
    runs =
        machine.stages().stream()
            .map(stage -> MachineStatics.withStates(stage.axis(), stage.axis().states()))
            .map(axis -> StateSolver.of(axis, LoadSharing.ELASTIC).newRun())
            .toList();
  }

  /** The linear model, unless a stage has no equilibrium. */
  public Optional<MachineModel> at(MachineState moment) {
    MachineLoads loads = new MachineLoads(machine, moment);
    List<LinearAxis> stages = new ArrayList<>();
    for (int stage = 0; stage < runs.size(); stage++) {
      Optional<LinearAxis> linear = solve(stage, loads.on(stage));
      if (linear.isEmpty()) {
        return Optional.empty();
      }
      stages.add(linear.get());
    }
    return Optional.of(new MachineModel(machine, moment.positions(), stages));
  }

  private Optional<LinearAxis> solve(int stage, Axis.State state) {
    Axis axis = machine.stages().get(stage).axis();
    if (entries > KEPT_ENTRIES) {
      known.clear();
      entries = 0;
    }
    Key key =
        new Key(
            stage,
            state.position(),
            state.speed(),
            state.acceleration(),
            state.bedAcceleration(),
            state.carriedWeights(),
            state.loads().stream()
                .filter(load -> load.force().getNorm1() + load.moment().getNorm1() > 0)
                .toList());
    return known.computeIfAbsent(
        key,
        unknown -> {
          entries += axis.structure().size() * axis.structure().size();
          return runs.get(stage).solve(state).elastic().map(each -> each.linearised().model());
        });
  }
}
