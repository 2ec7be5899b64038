package org.waybench.mechanics.dynamics;

/**
 * The least dynamic stiffness along one direction.
 *
 * @param stiffness force per amplitude in N/m; NaN if an undamped mode has an infinite amplitude
 * @param frequency in Hz, at which it occurs; zero if the static stiffness is the least
 */
public record LeastStiffness(double stiffness, double frequency) {
  public boolean isUndamped() {
    return Double.isNaN(stiffness);
  }
}
