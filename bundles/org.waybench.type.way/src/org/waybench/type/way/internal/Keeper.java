package org.waybench.type.way.internal;

/** What holds the keeper pads against the rail. */
enum Keeper {
  GIB,
  SPRING,
  RAIL,
  NONE,
  /** The flanks of a dovetail, which are mounts of their own. */
  DOVETAIL;

  /** The rate in N/m of a keeper rail as a cantilever of this length: 3 E I / overhang³. */
  static double railRate(double modulus, double length, double thickness, double overhang) {
    return modulus * length * Math.pow(thickness / overhang, 3) / 4;
  }
}
