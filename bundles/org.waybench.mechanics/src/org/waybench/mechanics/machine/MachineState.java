package org.waybench.mechanics.machine;

import java.util.List;
import java.util.StringJoiner;
import org.waybench.mechanics.Axis;

/**
 * A moment of a machine.
 *
 * @param time on the clock that all axes share, in s
 * @param own for each stage its motion and its own loads, without those from other axes
 */
public record MachineState(String id, String name, double time, List<Axis.State> own) {
  /** A machine that stands still without process forces, at positions in m. */
  public static MachineState atRest(Machine machine, double[] positions) {
    Axis.State[] own = new Axis.State[positions.length];
    for (int i = 0; i < own.length; i++) {
      String id = machine.stages().get(i).axis().id();
      own[i] =
          new Axis.State(id + Axis.State.AT_REST, id, "At rest", 0, positions[i], 0, 0, List.of());
    }
    return new MachineState(machine.id() + Axis.State.AT_REST, "At rest", 0, List.of(own));
  }

  /** The machine with each stage in a state of its own. It is named after these. */
  static MachineState of(Machine machine, double time, List<Axis.State> own) {
    StringJoiner id = new StringJoiner("/", machine.id() + "/", "/" + time);
    StringJoiner name = new StringJoiner("; ");
    for (int i = 0; i < own.size(); i++) {
      String axis = own.size() == 1 ? "" : machine.stages().get(i).axis().name() + ": ";
      id.add(own.get(i).id());
      name.add(axis + own.get(i).name());
    }
    return new MachineState(id.toString(), name.toString(), time, own);
  }

  public double[] positions() {
    return own.stream().mapToDouble(Axis.State::position).toArray();
  }
}
