package org.waybench.drive.screw;

import java.util.List;

/** The methods behind a screw's results, for the report. */
public final class ScrewMethods {
  /** A few sentences each, with their references. */
  public static final List<String> ALL =
      List.of(
          "The screw carries the axis's drive force in each state, with the guides' friction. The formulas are those of THK (General Catalog, pp. A-677 to A-746) and HIWIN (S99TE20-1610, pp. 21 to 38).",
          "Life: (Ca / F)³ million revolutions. F is the cubic mean over the travel, for each direction of load by itself, times the load factor. A single nut adds its preload to F. A double nut has a load and a life for each half, and the two lives are combined.",
          "Buckling load and critical speed are those of a steel bar of the root diameter over the free length, without a safety factor. The findings apply the makers' margins.",
          "Stiffness: shaft, nut, support bearings and brackets in series, at the nut's place. The nut has 0.8 of the catalogue's stiffness, scaled with the cube root of its preload or, with play, of its load.",
          "Motor: the torques of load, preload and inertia are added in each state. The peak torque includes the breakaway at each start and reversal. The rms torque is taken over the cycle's time, with its stops. The control loop is not modelled.");

  private ScrewMethods() {}
}
