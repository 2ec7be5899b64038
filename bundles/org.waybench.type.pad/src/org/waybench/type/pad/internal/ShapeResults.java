package org.waybench.type.pad.internal;

import java.util.Arrays;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;

/** The moment and the tilt stiffnesses of a round or divided pad, and its recesses' pressures. */
final class ShapeResults {
  static final Output TILT_STIFFNESS =
      Output.of(
          "tiltStiffness",
          "Tilt stiffness",
          Kind.ANGULAR_STIFFNESS,
          "Of a round pad or one with several recesses, against a tilt along the travel, with the film at the centre held.");
  static final Output ROLL_STIFFNESS =
      Output.of(
          "crossTiltStiffness",
          "Tilt stiffness across",
          Kind.ANGULAR_STIFFNESS,
          "Of a pad with several recesses, against a tilt across the travel. Needs the recess length.");
  static final Output MOMENT =
      Output.of(
          "tiltMoment",
          "Tilt moment",
          Kind.MOMENT,
          "Of a round pad or one with several recesses, about its centre. Positive if it opens the thin edge.");
  static final Output LEAST_PRESSURE =
      Output.of(
          "leastRecessPressure",
          "Least recess pressure",
          Kind.OIL_PRESSURE,
          "Of a pad with several recesses. The result recessPressure is the highest.");

  /** A small tilt changes the film at the pad's edge by this share of the thinnest film. */
  private static final double STEP = 1e-5;

  private ShapeResults() {}

  /** Empty for a rectangle with one recess. */
  static Results of(Operation point, int level) {
    Results.Builder results = Results.builder();
    Gap gap = point.gap();
    if (gap.pad().isPlainRectangle()) {
      return results.build();
    }
    double step = 2 * STEP * gap.minFilm() / gap.pad().width();
    Gap tilted = new Gap(gap.pad(), gap.minFilm() * (1 - STEP), gap.tilt() + step, gap.viscosity());
    double moment = moment(point);
    PadFilm next =
        gap.pad().round() ? new TiltedRoundFilm(tilted, level) : DividedFilm.of(tilted, level);
    results.put(MOMENT, moment).put(TILT_STIFFNESS, (moment(next, point) - moment) / step);
    if (gap.pad().recesses() > 1 && gap.pad().leaksSideways()) {
      double roll = 2 * STEP * gap.minFilm() / gap.pad().length();
      results.put(
          ROLL_STIFFNESS,
          -effect(new RecessGrid(gap, roll, level).coefficients(), point).rollMoment() / roll);
    }
    return results.addAll(ofRecesses(point)).build();
  }

  /** The least recess pressure, and the findings of single recesses. Empty for one recess. */
  static Results ofRecesses(Operation point) {
    Results.Builder results = Results.builder();
    if (point.film() instanceof DividedFilm film && point.gap().pad().recesses() > 1) {
      addRecesses(results, point, film);
    }
    return results.build();
  }

  private static void addRecesses(Results.Builder results, Operation point, DividedFilm film) {
    double least = Arrays.stream(film.pressures(point.feed(), point.speed())).min().orElseThrow();
    results.put(LEAST_PRESSURE, least);
    ControllerLimits.fault(point.feed(), least).ifPresent(results::add);
    if (point.recessPressure() > point.feed().supply() && !point.isSelfActing()) {
      results.add(
          Finding.warning(
              "check-valve",
              "speed",
              "The wedge raises a recess to %s, above the supply's pressure, and its feed stops. The results need a check valve in each feed and a flooded bed. Provide both, or raise the supply's pressure."
                  .formatted(Kind.OIL_PRESSURE.text(point.recessPressure()))));
    }
  }

  /** The moment that opens the thin edge, in N m. */
  static double moment(Operation point) {
    return point.gap().tilt() > 0 ? moment(point.film(), point) : 0;
  }

  /** Of another film, with the feed and the speed of an operating point. */
  private static double moment(PadFilm film, Operation point) {
    return switch (film) {
      case DividedFilm divided -> -effect(divided.recesses(), point).pitchMoment();
      case TiltedRoundFilm round ->
          -round.moment(round.fullPressure(point.feed(), point.speed()), point.speed());
      default -> throw new IllegalArgumentException("The film gives no moment");
    };
  }

  private static RecessFilm.Effect effect(RecessFilm film, Operation point) {
    return film.at(film.pressures(point.feed(), point.speed()), point.speed());
  }
}
