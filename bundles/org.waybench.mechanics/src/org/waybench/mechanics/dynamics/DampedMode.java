package org.waybench.mechanics.dynamics;

/**
 * A mode with the eigenvalues s = ω (−ζ ± √(ζ² − 1)).
 *
 * @param frequency ω / 2π in Hz; zero for a free motion
 * @param dampingRatio ζ; above 1 the mode creeps back and does not swing. NaN for a free motion.
 * @param real with the imaginary part, the shape. It has any scale.
 */
public record DampedMode(
    double frequency, double dampingRatio, double[] real, double[] imaginary) {}
