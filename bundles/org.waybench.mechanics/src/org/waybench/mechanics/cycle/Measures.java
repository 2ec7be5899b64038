package org.waybench.mechanics.cycle;

import java.util.Arrays;
import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.StateResults;

/**
 * The numbers of a solved state that decide where a {@link Passage} needs samples. None is
 * negative, and one that the state does not give is NaN.
 *
 * @param summed those whose integral must be right: the carriage's, then two for each mount
 * @param peaked those whose greatest value must be found: the carriage's, then each mount's load
 */
public record Measures(StateResults shown, double[] summed, double[] peaked) {
  /** The lowest of these is the worst, so their reciprocals are measured. */
  private static final List<Output> LOWEST =
      List.of(
          AxisOutputs.STIFFNESS_X,
          AxisOutputs.STIFFNESS_Y,
          AxisOutputs.STIFFNESS_Z,
          AxisOutputs.frequency(1));

  private static final int OF_CARRIAGE = LOWEST.size() + 1;

  /** No result sums the carriage's measures. Their course only has to show where they peak. */
  private static final double CARRIAGE_LEEWAY = 10;

  /** In m. A smaller deflection is rounding. */
  private static final double LEAST_DEFLECTION = 1e-12;

  /** Less than this share of the greatest damage to a bearing may be rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  public static Measures of(Axis axis, StateResults shown) {
    int mounts = axis.mounts().size();
    double[] peaked = new double[OF_CARRIAGE + mounts];
    Arrays.fill(peaked, Double.NaN);
    for (int i = 0; i < LOWEST.size(); i++) {
      peaked[i] = 1 / shown.results().si(LOWEST.get(i).name());
    }
    peaked[LOWEST.size()] =
        Math.max(LEAST_DEFLECTION, shown.results().si(AxisOutputs.TOOL_DEFLECTION.name()));
    double[] summed = Arrays.copyOf(peaked, OF_CARRIAGE + 2 * mounts);
    Arrays.fill(summed, OF_CARRIAGE, summed.length, Double.NaN);
    for (int i = 0; i < shown.bearings().size(); i++) {
      Results bearing = shown.bearings().get(i);
      double load = Cycle.load(bearing);
      peaked[OF_CARRIAGE + i] = load;
      summed[OF_CARRIAGE + 2 * i] = Math.pow(load, axis.mounts().get(i).support().lifeExponent());
      summed[OF_CARRIAGE + 2 * i + 1] = 1 / bearing.si(AxisOutputs.LIFE_DISTANCE.name());
    }
    return new Measures(shown, summed, peaked);
  }

  /** With a weight on what is summed for the mounts, such as the speed if places are times. */
  public Measures withDamageTimes(double weight) {
    double[] weighted = summed.clone();
    for (int i = OF_CARRIAGE; i < weighted.length; i++) {
      weighted[i] *= weight;
    }
    return new Measures(shown, weighted, peaked);
  }

  /** For each integral of {@link #summed}, the size against which its error is judged. */
  static double[] scales(double[] integrals) {
    double[] greatest = new double[2];
    for (int i = OF_CARRIAGE; i < integrals.length; i++) {
      if (integrals[i] > greatest[i % 2]) {
        greatest[i % 2] = integrals[i];
      }
    }
    double[] scales = new double[integrals.length];
    Arrays.setAll(
        scales,
        i ->
            i < OF_CARRIAGE
                ? CARRIAGE_LEEWAY * integrals[i]
                : Math.max(integrals[i], NEGLIGIBLE * greatest[i % 2]));
    return scales;
  }
}
