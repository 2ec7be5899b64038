package org.waybench.type.pad.internal;

/**
 * A parallel film, scaled exactly from another under the same pad. Its pressure depends on neither
 * the film nor the speed, and the flow that the pressure drives goes with the cube of the film.
 */
record ParallelFilm(Gap gap, PadFilm model) implements PadFilm {
  @Override
  public Totals perPressure() {
    double ratio = gap.minFilm() / model.gap().minFilm();
    return model.perPressure().scaled(1, ratio * ratio * ratio);
  }

  @Override
  public Totals perSpeed() {
    double dragged = gap.pad().length() * gap.minFilm() / 2;
    return new Totals(0, 0, dragged, -dragged, 0);
  }

  @Override
  public FilmState at(double recessPressure, double speed) {
    return new FilmState(
        full(recessPressure, speed),
        false,
        model.at(recessPressure, 0).pressure(),
        () -> recessPressure);
  }
}
