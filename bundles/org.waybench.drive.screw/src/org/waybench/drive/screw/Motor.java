package org.waybench.drive.screw;

/**
 * The motor, and what lies between it and the nut.
 *
 * @param efficiency of the screw, when the motor drives the load
 * @param inertia of the rotor
 * @param ratio turns of the motor for one turn of the screw
 */
public record Motor(double efficiency, double inertia, double ratio) {}
