package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.cycle.FeltTrace;
import org.waybench.mechanics.cycle.Trace;

/**
 * One recording of several axes, and what each axis feels of it. Only the stacking of the machine
 * counts, so that its bearings, masses and dimensions can change afterwards.
 */
public final class MachineTrace {
  private static final List<Vector3D> UNITS =
      List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

  private final Machine machine;
  private final SortedMap<Integer, Trace> traces;
  private final double[][] process;
  private final double[] zero;

  /**
   * Takes the simultaneous traces of some stages.
   *
   * @param traces by stage. Each has the same loads: the process force, in the machine's frame.
   */
  public MachineTrace(Machine machine, Map<Integer, Trace> traces) {
    this.machine = machine;
    this.traces = new TreeMap<>(traces);
    process = trace(this.traces.firstKey()).loads();
    zero = new double[machine.stages().size()];
  }

  /** The stage that stores the process force. If it can be, its frame is the machine's. */
  public int holder() {
    return traces.keySet().stream()
        .filter(stage -> frame(stage).at(Vector3D.ZERO).equals(Pose.IDENTITY))
        .findFirst()
        .orElse(traces.firstKey());
  }

  /** The most samples that the machine can be solved at. Each axis adds three moments of rest. */
  public int room() {
    int mounts = machine.stages().stream().mapToInt(stage -> stage.axis().mounts().size()).sum();
    return MachineCycle.MAX_BEARING_STATES / mounts - 3 * machine.stages().size();
  }

  /** For each recorded stage, in their order. */
  public List<FeltTrace> felt() {
    return traces.keySet().stream().map(this::felt).toList();
  }

  private FeltTrace felt(int stage) {
    List<Trace> chain =
        traces.keySet().stream()
            .filter(each -> each == stage || isStacked(stage, each))
            .map(this::trace)
            .toList();
    List<double[]> loads = new ArrayList<>();
    List<double[]> places = new ArrayList<>(List.of(trace(stage).position()));
    chain.forEach(each -> loads.add(each.acceleration()));
    loads.addAll(List.of(process).subList(0, 3));
    loads.addAll(moments(stage));
    for (int other : traces.keySet()) {
      Trace moved = trace(other);
      if (machine.carries(stage, other)) {
        // The weight and the inertia of a carried mass act on a lever that moves.
        loads.add(moved.position());
        chain.stream()
            .filter(each -> each != moved)
            .forEach(each -> loads.add(FeltTrace.onLever(moved.position(), each.acceleration())));
      } else if (other != stage) {
        // A constant force at the tool, or one that is fixed to the bed, moves with any axis.
        places.add(moved.position());
      }
    }
    return new FeltTrace(stored(stage), loads, places);
  }

  private boolean isStacked(int one, int other) {
    return machine.carries(one, other) || machine.carries(other, one);
  }

  /** The process moment, with what the force adds as the tool moves over a stage's carriage. */
  private List<double[]> moments(int stage) {
    double[][] moments = Arrays.copyOfRange(process, 3, 6);
    for (int other : traces.keySet()) {
      double[] moved = zero.clone();
      moved[other] = 1;
      Vector3D shift = lever(stage, moved).subtract(lever(stage, zero));
      for (int c = 0; c < 3 && shift.getNorm() > 1e-9; c++) {
        double[] product = FeltTrace.onLever(trace(other).position(), process[c]);
        double[] turn = shift.crossProduct(UNITS.get(c)).toArray();
        Arrays.setAll(moments, k -> plus(moments[k], turn[k], product));
      }
    }
    return List.of(moments);
  }

  private Vector3D lever(int stage, double[] positions) {
    return machine.tool(positions).subtract(machine.carriage(stage, positions).origin());
  }

  private Trace stored(int stage) {
    double[][] loads = new double[process.length][0];
    if (stage == holder()) {
      for (int c = 0; c < process.length; c++) {
        double[] parts = frame(stage).inward(UNITS.get(c % 3)).toArray();
        for (int k = 0; k < 3; k++) {
          int into = c - c % 3 + k;
          loads[into] = plus(loads[into], parts[k], process[c]);
        }
      }
    }
    Trace own = trace(stage);
    return new Trace(
        own.duration(), own.position(), own.speed(), own.acceleration(), loads, own.time());
  }

  /** A sum plus a multiple of a column. An empty array stands for zeros. */
  private static double[] plus(double[] sum, double factor, double[] column) {
    if (Math.abs(factor) < 1e-12 || column.length == 0) {
      return sum;
    }
    if (sum.length == 0 && factor == 1) {
      return column;
    }
    double[] result = new double[column.length];
    Arrays.setAll(result, i -> (sum.length == 0 ? 0 : sum[i]) + factor * column[i]);
    return result;
  }

  private Pose frame(int stage) {
    return machine.carriage(stage, zero);
  }

  private Trace trace(int stage) {
    return Objects.requireNonNull(traces.get(stage));
  }
}
