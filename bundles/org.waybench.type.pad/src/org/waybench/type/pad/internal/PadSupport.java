package org.waybench.type.pad.internal;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Rollup;
import org.waybench.engine.support.Support;

/** A pad under a carriage: one contact, on a parallel film of the design film less the approach. */
final class PadSupport implements Support {
  private final Running running;
  private final Feed.Compensated feed;
  private final double designFilm;
  private final DoubleFunction<PadFilm> films;
  private final Gap gap;
  private final LandContact lands;
  private final double effectiveArea;
  private final double conductancePerCube;

  /** The area in m² is that of the lands which touch at the centre. */
  PadSupport(Running running, Feed.Compensated feed, double designFilm, double landArea) {
    lands = new LandContact(designFilm, landArea);
    this.running = running;
    this.feed = feed;
    this.designFilm = designFilm;
    films = running.films();
    PadFilm design = films.apply(designFilm);
    gap = design.gap();
    effectiveArea = design.perPressure().load();
    conductancePerCube =
        design.perPressure().flow() / gap.pad().recesses() / Math.pow(designFilm, 3);
  }

  /** The film at no approach. */
  PadFilm design() {
    return films.apply(designFilm);
  }

  @Override
  public Footprint footprint() {
    return new Footprint(gap.pad().width(), gap.pad().length(), false);
  }

  @Override
  public boolean hasDiscFace() {
    return gap.pad().round();
  }

  @Override
  public List<Contact> contacts(double speed) {
    return List.of(new Contact.Flat(0, 0, 0, 0, 1, new FilmLaw(speed)));
  }

  @Override
  public Map<Output, Rollup> rollups() {
    return Map.of(
        Outputs.RECESS_PRESSURE,
        Rollup.GREATEST,
        Outputs.PRESSURE_RATIO,
        Rollup.GREATEST,
        Outputs.FLOW,
        Rollup.GREATEST,
        Outputs.FLOW_THIN_SIDE,
        Rollup.GREATEST,
        Outputs.FLOW_THICK_SIDE,
        Rollup.GREATEST,
        Outputs.SIDE_LEAKAGE,
        Rollup.GREATEST,
        Outputs.TEMPERATURE_RISE,
        Rollup.GREATEST,
        Outputs.REYNOLDS_NUMBER,
        Rollup.GREATEST,
        Outputs.FIRST_CRITICAL_SPEED,
        Rollup.LEAST,
        Outputs.SECOND_CRITICAL_SPEED,
        Rollup.LEAST);
  }

  @Override
  public Results results(Loading loading) {
    Loading.State state = loading.contacts().getFirst();
    double approach = state.approach();
    if (lands.sinkage(approach) > 0) {
      String message =
          "The pad touches the bed: its load of %s closes the design film of %s. Enlarge the pad, or raise %s."
              .formatted(
                  Kind.FORCE.text(state.force()), Kind.FILM.text(designFilm), feed.parameter());
      return Results.builder()
          .addAll(
              Analysis.failed(
                  state.force(), 0, Finding.error("overload", feed.parameter(), message)))
          .put(Outputs.STIFFNESS, slope(approach))
          .put(
              Outputs.FRICTION_FORCE,
              new FilmLaw(loading.speed()).friction(approach, state.force()))
          .build();
    }
    Operation point = Operation.of(films.apply(film(approach)), feed, loading.speed());
    return Analysis.values(point, running.oil(), slope(approach)).build();
  }

  private double film(double approach) {
    return Math.max(designFilm - approach, Pad.LEAST_FILM);
  }

  private double pressure(double film) {
    return feed.pressure(conductancePerCube * film * film * film, 0);
  }

  private double filmStiffness(double film) {
    double pressure = pressure(film);
    return 3 * effectiveArea * pressure * Math.max(feed.response(pressure), 0) / film;
  }

  private double slope(double approach) {
    return filmStiffness(film(approach)) + lands.stiffness(approach);
  }

  /** The speed changes the friction alone, since a parallel film has no wedge. */
  private final class FilmLaw implements Contact.Law {
    private final double speed;

    FilmLaw(double speed) {
      this.speed = Math.abs(speed);
    }

    @Override
    public double force(double approach) {
      double film = film(approach);
      double sinkage = lands.sinkage(approach);
      double oil = effectiveArea * pressure(film);
      return sinkage == 0 ? oil : oil + filmStiffness(film) * sinkage + lands.force(approach);
    }

    @Override
    public double stiffness(double approach) {
      return slope(approach);
    }

    @Override
    public double damping(double approach) {
      return PadDamping.of(films.apply(film(approach)), feed);
    }

    @Override
    public double friction(double approach, double force) {
      return gap.withFilm(film(approach)).shear(speed, 0)
          + lands.friction(approach, lands.force(approach));
    }
  }
}
