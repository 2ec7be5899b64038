package org.waybench.mechanics.structure.plate;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The plate condensed for evenly spaced places of its seat along x. Between them it is interpolated
 * by a cubic through the four nearest. The places depend on the table alone, not on the stroke.
 *
 * @param first the x of the first place
 * @param step from one place to the next
 */
record SeatPath(List<CondensedPlate> plates, double first, double step) {
  private static final int STENCIL = 4;
  private static final int MOST_STEPS = 24;

  /** Neighbouring plates with their weights. */
  record Blend(List<CondensedPlate> plates, double[] weights) {}

  /** For a seat that stays where the layout has it. */
  static SeatPath fixed(PlateLayout layout) {
    return new SeatPath(CondensedPlates.of(List.of(layout)), layout.seat().centre().getX(), 1);
  }

  /** For a seat whose centre moves between two values of x, as far as the table reaches. */
  static SeatPath between(PlateLayout layout, double from, double to) {
    Plate plate = layout.plate();
    double free = plate.length() - layout.seat().length();
    if (free < Patch.SAME_PLACE) {
      return fixed(layout);
    }
    double wanted = Math.min(plate.length(), plate.width()) / 8;
    int steps = 2 * Math.clamp(Math.round(free / wanted / 2), STENCIL / 2, MOST_STEPS / 2);
    double step = free / steps;
    int low = start((from + free / 2) / step, steps + 1);
    int high = start((to + free / 2) / step, steps + 1) + STENCIL;
    return new SeatPath(
        CondensedPlates.of(
            IntStream.range(low, high)
                .mapToObj(i -> layout.withSeatAt(i * step - free / 2))
                .toList()),
        low * step - free / 2,
        step);
  }

  Blend at(double x) {
    if (plates.size() == 1) {
      return new Blend(plates, new double[] {1});
    }
    double place = Math.clamp((x - first) / step, 0, plates.size() - 1.0);
    int start = start(place, plates.size());
    double[] weights = new double[STENCIL];
    for (int i = 0; i < STENCIL; i++) {
      weights[i] = 1;
      for (int j = 0; j < STENCIL; j++) {
        weights[i] *= j == i ? 1 : (place - start - j) / (i - j);
      }
    }
    return new Blend(plates.subList(start, start + STENCIL), weights);
  }

  private static int start(double place, int count) {
    return Math.clamp((long) Math.floor(place) - 1, 0, count - STENCIL);
  }
}
