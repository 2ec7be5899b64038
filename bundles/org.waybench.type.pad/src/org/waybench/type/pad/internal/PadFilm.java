package org.waybench.type.pad.internal;

/**
 * The oil in one gap. While the film is full, all is linear in the recess pressure and the speed.
 */
interface PadFilm {
  Gap gap();

  /** The full film at rest, with 1 Pa in the recess. */
  Totals perPressure();

  /** The full film at 1 m/s, with no pressure in the recess. */
  Totals perSpeed();

  /** The film, ruptured where it would fall below ambient pressure. */
  FilmState at(double recessPressure, double speed);

  /** The totals of the full film. */
  default Totals full(double recessPressure, double speed) {
    return perPressure()
        .scaled(recessPressure, recessPressure)
        .plus(perSpeed().scaled(speed, speed));
  }
}
