package org.waybench.type.slideway.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.engine.Oil;

/** Says where a solution leaves what the model can answer for. The thresholds are assumptions. */
final class ModelLimits {
  static final double STRIP_EXCESS = 0.05;
  private static final double SERIOUS_ERROR = 0.01;
  private static final double LAMINAR_REYNOLDS = 1000;
  private static final double ISOTHERMAL_RISE = 10;

  /** At 20 per GPa, usual for mineral oil, this pressure thickens the oil by a fifth. */
  private static final double ISOVISCOUS_PRESSURE = 10e6;

  /** The contact modulus E / 2(1 − ν²) of steel on steel, in Pa. */
  static final double CONTACT_MODULUS = 115e9;

  private static final double RIGID_SHARE = 0.25;

  private ModelLimits() {}

  /** What is peculiar about the operating point or its solution. */
  static List<Finding> ofOperation(Running running, Operation.Floating point) {
    List<Finding> findings = new ArrayList<>();
    SliderFilm film = point.film();
    balance(point).ifPresent(findings::add);
    if (running.velocity() < 0) {
      findings.add(
          Finding.info(
              "reverse-travel",
              "speed",
              "The speed is negative, so the tapers that face the other way carry the load. They"
                  + " are taken to be as many and alike, and the tilt to be measured along the"
                  + " travel. A slider with tapers one way only has no film on its return."));
    }
    double cavitated = film.slider().tilt() == 0 ? 0 : film.cavitatedShare();
    if (cavitated > 0) {
      String message =
          ("The tilt makes the film diverge, and it ruptures over about %s %% of its area, which"
                  + " then carries nothing. Reduce the tilt or deepen the profile.")
              .formatted(Numbers.format(100 * cavitated, 2));
      findings.add(Finding.info("cavitation", "tilt", message));
    }
    if (running.model() == FilmModel.STRIP) {
      strip(running, point).ifPresent(findings::add);
    }
    accuracy(film.error()).ifPresent(findings::add);
    return findings;
  }

  private static Optional<Finding> balance(Operation.Floating point) {
    if (point.film().stiffness() <= 0) {
      return Optional.of(
          Finding.error(
              "unstable-film",
              "tilt",
              "The film has no stiffness here: it gives way as the slider sinks. Reduce the tilt"
                  + " or deepen the profile."));
    }
    if (point.load() < 0) {
      String message =
          ("At this eccentricity the tilt makes the film push the slider outwards with %s, so the"
                  + " load is negative. Reduce the tilt, or give the load instead.")
              .formatted(Kind.FORCE.text(-point.load()));
      return Optional.of(Finding.warning("negative-load", "tilt", message));
    }
    return point.load() > 0
        ? Optional.empty()
        : Optional.of(
            Finding.info(
                "no-load",
                "load",
                "There is no load, so the slider floats freely and has no friction coefficient."));
  }

  private static Optional<Finding> strip(Running running, Operation.Floating point) {
    double load = point.film().load();
    double real = FilmModel.REYNOLDS.rough(point.film().slider(), point.eccentricity()).load();
    if (point.load() == 0 || Math.abs(load - real) <= STRIP_EXCESS * Math.abs(real)) {
      return Optional.empty();
    }
    String message =
        ("Method strip ignores the flow round the slider. At this eccentricity it gives %s, where"
                + " the film carries about %s (%s %% off). Use method reynolds.")
            .formatted(
                Kind.FORCE.text(point.load()),
                Kind.FORCE.text(real * running.loadScale()),
                Numbers.format(100 * Math.abs(load / real - 1), 2));
    return Optional.of(Finding.warning("strip-overestimates", "method", message));
  }

  private static Optional<Finding> accuracy(double error) {
    if (error <= FilmModel.TOLERANCE) {
      return Optional.empty();
    }
    String message =
        ("At the finest resolution the load is certain only to about %s %%, not the usual 0.01 %%."
                + " A nearly closed film is the cause: allow that margin.")
            .formatted(Numbers.format(100 * error, 2));
    return Optional.of(
        error > SERIOUS_ERROR
            ? Finding.warning("coarse-solution", "", message)
            : Finding.info("coarse-solution", "", message));
  }

  /** Where the film is no longer laminar and isoviscous, or the surfaces no longer rigid. */
  static List<Finding> ofAssumptions(
      Running running, double minFilm, double maxPressure, double temperatureRise) {
    List<Finding> findings = new ArrayList<>();
    Slideway way = running.way();
    Oil oil = running.oil();
    double widest = way.clearance() + way.profileDepth();
    double reynolds = oil.density() * running.speed() * widest / oil.viscosity();
    if (reynolds > LAMINAR_REYNOLDS) {
      String message =
          ("The Reynolds number in the widest gap is %s, above 1000, so the film may not be laminar"
                  + " and the friction is too low. Reduce the clearance or use a thicker oil.")
              .formatted(Kind.NUMBER.text(reynolds));
      findings.add(Finding.warning("not-laminar", "speed", message));
    }
    if (temperatureRise > ISOTHERMAL_RISE) {
      String message =
          ("The oil warms by %s, more than %s, so it thins and the film carries less than stated."
                  + " Give a lubricant with inletTemperature for a heat balance, or widen the clearance.")
              .formatted(
                  Kind.TEMPERATURE_CHANGE.text(temperatureRise),
                  Kind.TEMPERATURE_CHANGE.text(ISOTHERMAL_RISE));
      findings.add(Finding.warning("hot-film", "viscosity", message));
    }
    if (maxPressure > ISOVISCOUS_PRESSURE) {
      String message =
          ("Peak pressure %s is above %s, where oil thickens noticeably; the model holds the"
                  + " viscosity constant. Add sections or enlarge the diameter.")
              .formatted(Kind.PRESSURE.text(maxPressure), Kind.PRESSURE.text(ISOVISCOUS_PRESSURE));
      findings.add(Finding.warning("high-pressure", "load", message));
    }
    double patch = Math.min(way.taperLength(), way.diameter()) / 2;
    double yielding = maxPressure * patch / CONTACT_MODULUS;
    if (yielding > RIGID_SHARE * minFilm) {
      String message =
          ("Even steel surfaces yield by roughly %s at the peak pressure, against a film of %s; the"
                  + " model takes them as rigid. Add sections or enlarge the diameter.")
              .formatted(Kind.FILM.text(yielding), Kind.FILM.text(minFilm));
      findings.add(Finding.warning("elastic-surfaces", "load", message));
    }
    return findings;
  }
}
