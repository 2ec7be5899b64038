package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Oil;

/**
 * Where a design is poor, or leaves the model. The thresholds are rules of thumb, not the paper's.
 */
final class Limits {
  static final double FILM_OVER_ROUGHNESS = 3;

  /** The least film where the roughness is not known, in m. */
  private static final double PLAIN_LEAST_FILM = 3e-6;

  private static final double LAMINAR_FILM = 1000;
  private static final double LAMINAR_TUBE = 2000;
  private static final double SHARP_ORIFICE = 100;
  private static final double TUBE_BORES = 20;
  private static final double DEPTH_OVER_FILM = 10;
  private static final double WARM = 20;
  private static final double HIGH_PRESSURE = 2e7;
  private static final double HIGH_RATIO = 0.9;

  private final Operation point;
  private final Pad pad;
  private final Oil oil;
  private final List<Finding> findings = new ArrayList<>();

  private Limits(Operation point, Oil oil) {
    this.point = point;
    this.pad = point.gap().pad();
    this.oil = oil;
  }

  static List<Finding> of(Operation point, Oil oil, double stiffness, double peak) {
    Limits limits = new Limits(point, oil);
    limits.film();
    limits.support(stiffness);
    limits.motion();
    limits.oil(peak);
    limits.recess();
    limits.restrictor();
    return limits.findings;
  }

  /** The film below which a warning is given, in m. */
  static double safeFilm(Pad pad) {
    return pad.roughness() > 0 ? FILM_OVER_ROUGHNESS * pad.roughness() : PLAIN_LEAST_FILM;
  }

  static Finding starved(Operation point) {
    return Finding.error(
        "starved",
        point.feed().parameter(),
        "In reverse at %s the bed drags more oil out of the recess than the feed delivers, and the pad carries nothing. Feed more oil, or reduce the speed or the tilt."
            .formatted(Kind.SPEED.text(-point.speed())));
  }

  private void film() {
    double film = point.film().thinnest();
    if (film < safeFilm(pad)) {
      warn(
          "thin-film",
          point.feed().parameter(),
          "Film %s is below %s (%s). Feed more oil, enlarge the pad or reduce the load.",
          Kind.FILM.text(film),
          pad.roughness() > 0 ? "3 × Ra" : "the limit for an unknown roughness",
          Kind.FILM.text(safeFilm(pad)));
    }
    if (point.gap().maxFilm() > pad.thickestFilm()) {
      warn(
          "thick-film",
          pad.round() ? "recessDiameter" : "recessWidth",
          "The film reaches %s, over a tenth of the narrowest land (%s), so it is no thin film. Widen the lands, or reduce the film or the tilt.",
          Kind.FILM.text(point.gap().maxFilm()),
          Kind.FILM.text(pad.thickestFilm()));
    }
  }

  private void support(double stiffness) {
    if (point.feed() instanceof Feed.Direct && point.gap().tilt() == 0) {
      warn(
          "no-stiffness",
          "recessPressure",
          "At a fixed recess pressure a parallel pad has no stiffness. Feed it through a capillary or an orifice, or with a constant flow.");
    } else if (stiffness < 0) {
      warn(
          "unstable",
          "speed",
          "The stiffness is %s: the load falls as the film thins, so the film collapses. Reduce the reverse speed or the tilt, or restrict the feed more.",
          Kind.STIFFNESS.text(stiffness));
    }
    double ratio = point.recessPressure() / point.feed().supply();
    if (point.feed() instanceof Feed.Restricted && ratio > HIGH_RATIO && !point.isSelfActing()) {
      warn(
          "low-reserve",
          "supplyPressure",
          "The recess is at %s of the supply pressure, above 90 %%, so the feed has little reserve for more load. Raise the supply pressure or enlarge the pad.",
          Kind.SHARE.text(ratio));
    }
  }

  private void motion() {
    if (point.isSelfActing()) {
      warn(
          "check-valve",
          "speed",
          "Above the second critical speed, %s, the wedge raises the recess to %s and the supply stops. The results need a check valve in the feed and a flooded bed. Provide both, or raise the supply's pressure.",
          Kind.SPEED.text(point.secondCriticalSpeed()),
          Kind.OIL_PRESSURE.text(point.recessPressure()));
    } else if (Math.min(point.state().totals().thinSide(), point.state().totals().thickSide())
        < 0) {
      findings.add(
          Finding.info(
              "draws-oil",
              "speed",
              "At this speed the leading edge draws oil in. Keep the bed flooded, or it draws air."));
    }
    if (point.state().cavitated()) {
      warn(
          "cavitation",
          "speed",
          "In reverse at %s the film widens along the motion and ruptures; the cavity is taken at ambient pressure. Reduce the tilt or the speed, or raise the recess pressure.",
          Kind.SPEED.text(-point.speed()));
    }
  }

  private void oil(double peak) {
    if (point.reynoldsNumber(oil) > LAMINAR_FILM) {
      warn(
          "turbulent",
          "speed",
          "The film's Reynolds number is %s, above 1000, so the flow may not be laminar and the results do not hold. Use a thicker oil, a thinner film or a lower speed.",
          Kind.NUMBER.text(point.reynoldsNumber(oil)));
    }
    if (point.temperatureRise(oil) > WARM) {
      warn(
          "hot-oil",
          "speed",
          "The oil warms by %s, more than %s, so its viscosity is not uniform. Give a lubricant with inletTemperature for a heat balance, or use a thinner oil, a thicker film or a lower pressure.",
          Kind.TEMPERATURE_CHANGE.text(point.temperatureRise(oil)),
          Kind.TEMPERATURE_CHANGE.text(WARM));
    }
    if (peak > HIGH_PRESSURE) {
      warn(
          "high-pressure",
          pad.round() ? "outerDiameter" : "width",
          "The pressure reaches %s. Above %s the surfaces yield and the oil thickens, which the model ignores. Enlarge the pad or reduce the load.",
          Kind.OIL_PRESSURE.text(peak),
          Kind.OIL_PRESSURE.text(HIGH_PRESSURE));
    }
  }

  private void recess() {
    double depth = pad.recessDepth();
    if (Double.isInfinite(depth)) {
      return;
    }
    double least = DEPTH_OVER_FILM * point.gap().at(pad.width() / 2);
    if (depth < least) {
      warn(
          "shallow-recess",
          "recessDepth",
          "The recess is %s deep, less than ten films (%s), so its pressure is not uniform. Deepen it.",
          Kind.LENGTH.text(depth),
          Kind.LENGTH.text(least));
    }
    double reynolds = oil.density() * Math.abs(point.speed()) * depth / oil.viscosity();
    if (reynolds > LAMINAR_FILM) {
      warn(
          "turbulent-recess",
          "recessDepth",
          "The Reynolds number in the recess is %s, above 1000, so the friction is higher than shown. Make the recess shallower.",
          Kind.NUMBER.text(reynolds));
    }
  }

  private void restrictor() {
    if (point.feed() instanceof Feed.Capillary tube && !Double.isNaN(tube.bore())) {
      double reynolds = reynolds(tube.bore());
      if (reynolds > LAMINAR_TUBE) {
        warn(
            "turbulent-capillary",
            "capillaryDiameter",
            "The capillary's Reynolds number is %s, above 2000, so it passes less than shown. Use a wider and longer one.",
            Kind.NUMBER.text(reynolds));
      }
      // The flow develops over about 0.06 Re bores, which should be a small part of the tube.
      double least = tube.bore() * Math.max(TUBE_BORES, 0.3 * reynolds);
      if (tube.length() < least) {
        warn(
            "short-capillary",
            "capillaryLength",
            "The capillary is %s long, less than the %s that make its entry loss small, so it passes less than shown. Use a wider and longer one.",
            Kind.LENGTH.text(tube.length()),
            Kind.LENGTH.text(least));
      }
    }
    if (point.feed() instanceof Feed.Orifice orifice
        && point.flow() > 0
        && reynolds(orifice.bore()) < SHARP_ORIFICE) {
      warn(
          "viscous-orifice",
          "dischargeCoefficient",
          "The orifice's Reynolds number is %s, below 100, where its discharge coefficient is not constant. Measure it, or use a capillary.",
          Kind.NUMBER.text(reynolds(orifice.bore())));
    }
  }

  private double reynolds(double bore) {
    return 4 * oil.density() * point.greatestFeedFlow() / (Math.PI * bore * oil.viscosity());
  }

  private void warn(String code, String parameter, String format, Object... values) {
    findings.add(Finding.warning(code, parameter, format.formatted(values)));
  }
}
