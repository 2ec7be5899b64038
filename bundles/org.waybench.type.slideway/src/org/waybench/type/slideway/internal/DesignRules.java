package org.waybench.type.slideway.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;

/** Holmdahl's design rules a to e. */
final class DesignRules {
  /** Rule c asks for a film of 3 to 5 times Ra. */
  static final double LEAST_FILM_RATIO = 3;

  private static final double SAFE_FILM_RATIO = 5;

  /** Rule a gives no figure. This is the range of ψ that the report calls typical. */
  private static final Band CLEARANCE = new Band(0.002, 0.01);

  private static final Band DIAMETER_OVER_TAPER = new Band(3, 10);
  private static final Band BEST_DEPTH = new Band(0.1, 0.5);
  private static final Band LAND_OVER_TAPER = new Band(0.2, 0.5);

  /** Assumed for steel, per K. */
  private static final double EXPANSION = 12e-6;

  /** A range that holds its ends, however they were rounded. */
  private record Band(double low, double high) {
    boolean holds(double value) {
      return value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9);
    }
  }

  private DesignRules() {}

  /** Rules a, b, d and e, which need no solution. */
  static List<Finding> ofGeometry(Slideway way) {
    return Stream.of(clearance(way), taper(way), depth(way), land(way))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> clearance(Slideway way) {
    double psi = way.relativeClearance();
    if (CLEARANCE.holds(psi)) {
      return Optional.empty();
    }
    if (psi > CLEARANCE.high) {
      String message =
          ("Relative clearance %s is above the usual 0.002 to 0.01 (rule a), and the load falls"
                  + " with its square. Make it as small as machining and heat allow, at most %s.")
              .formatted(Kind.NUMBER.text(psi), Kind.FILM.text(CLEARANCE.high * way.diameter()));
      return Optional.of(Finding.warning("wide-clearance", "clearance", message));
    }
    String message =
        ("Relative clearance %s is below the usual 0.002 to 0.01 (rule a). Check that machining and"
                + " heat allow it: a steel slider seizes when %s warmer than its bushing.")
            .formatted(Kind.NUMBER.text(psi), Kind.TEMPERATURE_CHANGE.text(psi / EXPANSION));
    return Optional.of(Finding.info("tight-clearance", "clearance", message));
  }

  private static Optional<Finding> taper(Slideway way) {
    double ratio = way.diameter() / way.taperLength();
    if (DIAMETER_OVER_TAPER.holds(ratio)) {
      return Optional.empty();
    }
    boolean tooLong = ratio < DIAMETER_OVER_TAPER.low;
    String message =
        "Diameter over taper length is %s, outside 3 to 10 (rule b), so %s. Make the tapers %s to %s."
            .formatted(
                Kind.NUMBER.text(ratio),
                tooLong ? "oil escapes round the slider" : "the tapers carry little",
                Kind.LENGTH.text(way.diameter() / DIAMETER_OVER_TAPER.high),
                Kind.LENGTH.text(way.diameter() / DIAMETER_OVER_TAPER.low));
    return Optional.of(
        Finding.warning(tooLong ? "long-taper" : "short-taper", "taperLength", message));
  }

  /** Rule c. */
  static Optional<Finding> film(Slideway way, double minFilm) {
    if (way.roughness().isEmpty()) {
      return Optional.of(
          Finding.info(
              "no-roughness",
              "roughness",
              "The film is not checked against the roughness (rule c). Give the surfaces' Ra."));
    }
    double ra = way.roughness().getAsDouble();
    if (minFilm >= SAFE_FILM_RATIO * ra) {
      return Optional.empty();
    }
    if (minFilm < LEAST_FILM_RATIO * ra) {
      String message =
          ("Film %s is below 3 × Ra (%s), so the surfaces touch (rule c). Lengthen the tapers,"
                  + " reduce the clearance or use a thicker oil.")
              .formatted(Kind.FILM.text(minFilm), Kind.FILM.text(LEAST_FILM_RATIO * ra));
      return Optional.of(Finding.warning("thin-film", "roughness", message));
    }
    String message =
        ("Film %s is only %s × Ra, where rule c asks for 3 to 5. For a margin, finish the surfaces"
                + " finer or use a thicker oil.")
            .formatted(Kind.FILM.text(minFilm), Kind.NUMBER.text(minFilm / ra));
    return Optional.of(Finding.info("marginal-film", "roughness", message));
  }

  private static Optional<Finding> depth(Slideway way) {
    double kappa = way.profileParameter();
    if (BEST_DEPTH.holds(kappa)) {
      return Optional.empty();
    }
    String message =
        "Profile parameter κ = %s %s (rule d). Make the profile %s to %s deep."
            .formatted(
                Kind.NUMBER.text(kappa),
                kappa >= 1 ? "must be below 1" : "is outside its best range of 0.1 to 0.5",
                Kind.FILM.text(BEST_DEPTH.low * way.radialClearance()),
                Kind.FILM.text(BEST_DEPTH.high * way.radialClearance()));
    return Optional.of(
        kappa >= 1
            ? Finding.warning("deep-profile", "profileDepth", message)
            : Finding.info("profile-off-optimum", "profileDepth", message));
  }

  private static Optional<Finding> land(Slideway way) {
    double ratio = way.landLength() / way.taperLength();
    if (LAND_OVER_TAPER.holds(ratio)) {
      return Optional.empty();
    }
    boolean tooShort = ratio < LAND_OVER_TAPER.low;
    String message =
        "Land over taper length is %s, outside 0.2 to 0.5 (rule e), so %s. Make the lands %s to %s."
            .formatted(
                Kind.NUMBER.text(ratio),
                tooShort ? "the slider has little to start and stop on" : "they add friction",
                Kind.LENGTH.text(LAND_OVER_TAPER.low * way.taperLength()),
                Kind.LENGTH.text(LAND_OVER_TAPER.high * way.taperLength()));
    return Optional.of(
        Finding.warning(tooShort ? "short-land" : "long-land", "landLength", message));
  }
}
