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
  public double landDamping() {
    double ratio = model.gap().minFilm() / gap.minFilm();
    return model.landDamping() * ratio * ratio * ratio;
  }

  @Override
  public FilmState fed(Feed feed, double speed) {
    double recessPressure = fullPressure(feed, speed);
    return new FilmState(
        recessPressure,
        full(recessPressure, speed),
        false,
        model.fed(new Feed.Direct(recessPressure), 0).pressure(),
        () -> recessPressure);
  }
}
