package org.waybench.mechanics;

import java.util.function.Supplier;

/**
 * An axis linearised about an equilibrium. The arrays are shared, and must not be changed.
 *
 * @param structure at the carriage's position
 * @param stiffness of structure and bearings, without the drive
 * @param driveStiffness in N/m; infinite for a rigid drive
 * @param mass as {@link Structure#mass} gives it
 * @param deflection the change of the coordinates from rest under the weight alone, and as the last
 *     entry that of the drive's stretch
 * @param damping assembles that of the bearings when it is asked
 */
public record LinearAxis(
    Structure structure,
    double[][] stiffness,
    double driveStiffness,
    double[][] mass,
    double[] deflection,
    Supplier<BearingDamping> damping) {}
