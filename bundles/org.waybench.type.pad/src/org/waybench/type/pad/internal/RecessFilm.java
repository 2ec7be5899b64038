package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.List;

/**
 * What the full film of a pad gives at one film and two tilts. All of it is linear in the pressure
 * of each recess and in the speed. The film is h = centre + pitch · x + roll · y, with x and y from
 * the pad's centre. A positive speed drags oil towards −x.
 *
 * @param perPressure for each recess, the film at rest with 1 Pa in that recess and 0 in the others
 * @param perSpeed the film at 1 m/s with no pressure in any recess
 */
record RecessFilm(List<Effect> perPressure, Effect perSpeed) {
  /** Sweeps over the recesses end when no pressure changes by this share. */
  private static final double TOLERANCE = 1e-15;

  private static final int MOST_SWEEPS = 20_000;

  /**
   * The load, the moments and the flows.
   *
   * @param pitchMoment ∫ p x dA, in N m
   * @param rollMoment ∫ p y dA, in N m
   * @param flows out of each recess, in m³/s
   */
  record Effect(Totals totals, double pitchMoment, double rollMoment, double[] flows) {
    /** The load and its two moments. */
    double[] forces() {
      return new double[] {totals.load(), pitchMoment, rollMoment};
    }

    Effect scaled(double loadFactor, double flowFactor) {
      return new Effect(
          totals.scaled(loadFactor, flowFactor),
          pitchMoment * loadFactor,
          rollMoment * loadFactor,
          Arrays.stream(flows).map(flow -> flow * flowFactor).toArray());
    }

    Effect plus(Effect other) {
      double[] sum = new double[flows.length];
      Arrays.setAll(sum, i -> flows[i] + other.flows[i]);
      return new Effect(
          totals.plus(other.totals),
          pitchMoment + other.pitchMoment,
          rollMoment + other.rollMoment,
          sum);
    }
  }

  int recesses() {
    return perPressure.size();
  }

  /** With the film and both tilts multiplied by a factor. This is exact. */
  RecessFilm scaled(double factor) {
    return new RecessFilm(
        perPressure.stream().map(each -> each.scaled(1, factor * factor * factor)).toList(),
        perSpeed.scaled(1 / (factor * factor), factor));
  }

  /** The effect of these recess pressures at this speed. */
  Effect at(double[] pressures, double speed) {
    Effect sum = perSpeed.scaled(speed, speed);
    for (int i = 0; i < pressures.length; i++) {
      sum = sum.plus(perPressure.get(i).scaled(pressures[i], pressures[i]));
    }
    return sum;
  }

  /** The flow out of recess i per Pa in recess j, in m³/(Pa s). Negative between two recesses. */
  double conductance(int i, int j) {
    return perPressure.get(j).flows()[i];
  }

  /**
   * The pressures with a feed of this kind for each recess, by Gauss and Seidel's method. A recess
   * whose feed falls short has none.
   */
  double[] pressures(Feed feed, double speed) {
    double[] pressures = new double[recesses()];
    double whole = perPressure.stream().mapToDouble(each -> each.totals().flow()).sum();
    Arrays.fill(pressures, feed.pressure(whole / recesses(), 0));
    boolean moving = true;
    for (int sweep = 0; moving && sweep < MOST_SWEEPS; sweep++) {
      moving = false;
      for (int i = 0; i < pressures.length; i++) {
        double inflow = -speed * perSpeed.flows()[i];
        for (int j = 0; j < pressures.length; j++) {
          inflow -= j == i ? 0 : conductance(i, j) * pressures[j];
        }
        double next = Math.max(feed.pressure(conductance(i, i), inflow), 0);
        moving |= Math.abs(next - pressures[i]) > TOLERANCE * next;
        pressures[i] = next;
      }
    }
    return pressures;
  }
}
