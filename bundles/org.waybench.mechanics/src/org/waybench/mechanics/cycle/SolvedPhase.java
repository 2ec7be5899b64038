package org.waybench.mechanics.cycle;

import java.util.List;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;

/**
 * One of an axis's states, with the samples in which it was solved.
 *
 * @param samples in the order in which the carriage passes them; one if the position does not
 *     matter
 */
public record SolvedPhase(Axis.State state, List<CycleState> samples) {
  /** Loads that differ by less than this share count as equal. */
  private static final double SAME_LOAD = 1e-6;

  /**
   * The first sample that fails, or else the one with the largest load on a bearing. Among equal
   * loads, the greatest deflection decides.
   */
  public CycleState worst() {
    return samples.stream().reduce(SolvedPhase::worse).orElseThrow();
  }

  private static CycleState worse(CycleState first, CycleState later) {
    if (!first.holds() || !later.holds()) {
      return first.holds() ? later : first;
    }
    double load = load(first);
    double rise = load(later) - load;
    if (Math.abs(rise) > SAME_LOAD * load) {
      return rise > 0 ? later : first;
    }
    return Extreme.exceeds(deflection(later), deflection(first)) ? later : first;
  }

  private static double load(CycleState sample) {
    return sample.bearings().stream().mapToDouble(Cycle::load).max().orElseThrow();
  }

  private static double deflection(CycleState sample) {
    return sample.results().si(AxisOutputs.TOOL_DEFLECTION.name());
  }
}
