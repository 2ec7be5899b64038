package org.waybench.mechanics.cycle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;

/** Turns a condensed trace into the states that are solved. */
public final class TraceStates {
  private static final int TIME_DECIMALS = 6;

  private TraceStates() {}

  /** Whether a state with this id is a sample of a trace. */
  public static boolean isSample(String stateId) {
    return stateId.contains(Axis.State.OF_TRACE);
  }

  /**
   * The samples, each named by its time in the recording, then the rest if the axis ever stops.
   *
   * @param tool where the recorded forces act
   * @param offset what is added to each recorded position, in m
   */
  public static List<Axis.State> of(
      CondensedTrace trace, String cycleId, String carriageId, Axis.Point tool, double offset) {
    List<Axis.State> states = new ArrayList<>();
    for (Sample sample : trace.states()) {
      double[] loads = sample.loads();
      Vector3D force = new Vector3D(loads[0], loads[1], loads[2]);
      Vector3D moment = new Vector3D(loads[3], loads[4], loads[5]);
      states.add(
          new Axis.State(
              cycleId + Axis.State.OF_TRACE + (states.size() + 1),
              cycleId,
              name(sample.time()),
              sample.duration(),
              offset + sample.position(),
              sample.speed(),
              sample.acceleration(),
              List.of(new Axis.Load("Process", force, moment, tool, true))));
    }
    DoubleSummaryStatistics speeds =
        states.stream().mapToDouble(Axis.State::speed).summaryStatistics();
    if (speeds.getMin() <= 0 && speeds.getMax() >= 0) {
      double position =
          states.stream()
              .min(Comparator.comparingDouble(state -> Math.abs(state.speed())))
              .orElseThrow()
              .position();
      states.add(
          new Axis.State(
              carriageId + Axis.State.AT_REST,
              carriageId,
              "At rest",
              0,
              position,
              0,
              0,
              List.of()));
    }
    return states;
  }

  private static String name(double time) {
    BigDecimal rounded = BigDecimal.valueOf(time).setScale(TIME_DECIMALS, RoundingMode.HALF_EVEN);
    return "At " + rounded.stripTrailingZeros().toPlainString() + " s";
  }
}
