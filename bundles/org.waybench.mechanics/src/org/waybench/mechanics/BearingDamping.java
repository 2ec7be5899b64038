package org.waybench.mechanics;

/**
 * What the bearings of an axis dissipate about an equilibrium, in its structure's coordinates.
 *
 * @param viscous in N s/m
 * @param lossy each contact's stiffness times its loss factor, in N/m
 */
public record BearingDamping(double[][] viscous, double[][] lossy) {}
