package org.waybench.mechanics.structure.plate;

import java.util.List;

/**
 * All that the condensing depends on. Forces, weights and the bearings' laws are no part of it.
 *
 * @param feet each once
 * @param bodies the patches under the masses that get coordinates of their own
 */
record PlateLayout(Plate plate, List<Patch> feet, Patch seat, Patch drive, List<Patch> bodies) {
  PlateLayout withSeatAt(double x) {
    return new PlateLayout(plate, feet, seat.atX(x), drive, bodies);
  }
}
