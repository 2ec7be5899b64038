package org.waybench.mechanics.machine;

/**
 * A damped mode of a machine.
 *
 * @param frequency in Hz: the magnitude of the eigenvalue over 2π. Zero for a free motion.
 * @param dampingRatio above 1 if the mode creeps back and does not swing; NaN for a free motion
 * @param name such as "pitch, mostly the blocks"
 * @param shape in the coordinates of the {@link MachineModel}, at the moment of the largest motion.
 *     Its largest entry is 1.
 * @param quadrature the shape a quarter of a period earlier. It is zero if all moves in phase.
 */
public record Mode(
    double frequency, double dampingRatio, String name, double[] shape, double[] quadrature) {}
