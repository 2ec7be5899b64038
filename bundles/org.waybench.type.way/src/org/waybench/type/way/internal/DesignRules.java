package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** The findings that hold whatever the load. */
final class DesignRules {
  private static final double LEAST_SHARE = 0.05;
  private static final double MOST_SHARE = 0.1;
  private static final double ROUNDING = 1e-9;

  /** A change of the preload by more than this share of it is reported; a judgement. */
  private static final double DRIFT = 0.5;

  private DesignRules() {}

  static List<Finding> of(Way way, Inputs inputs) {
    List<Finding> findings = new ArrayList<>();
    if (way.keeper() != Keeper.NONE) {
      drift(way, inputs.number("clearance", 0)).ifPresent(findings::add);
      share(way).ifPresent(findings::add);
      boolean dovetail = way.keeper() == Keeper.DOVETAIL;
      if (!inputs.has(dovetail ? "linerThickness" : "railHeight")
          && inputs.number("temperature") != inputs.number("assemblyTemperature")) {
        findings.add(
            dovetail
                ? Finding.info(
                    "thermal-unknown",
                    "linerThickness",
                    "No growth of a liner is counted. If the pads are lined, give the liner thickness to see what the temperature does to the gib.")
                : Finding.info(
                    "thermal-unknown",
                    "railHeight",
                    "The preload is taken as at assembly. Give the rail height to see what the"
                        + " temperature does to it."));
      }
    }
    BondedLiner.of(inputs).ifPresent(liner -> findings.addAll(liner.findings(way.pads())));
    if (Double.isNaN(way.limits().atRest())) {
      findings.add(
          Finding.info(
              "limit-unknown", "pressureLimit", "No pressure limit is known, so none is checked."));
    }
    if (Double.isNaN(way.limits().pv())) {
      findings.add(
          Finding.info("limit-unknown", "pvLimit", "No PV limit is known, so none is checked."));
    }
    return findings;
  }

  /** The preload as set, over the allowable load; NaN if that is not known. */
  static double preloadShare(Way way) {
    double given = way.limits().allowableLoad();
    return way.setPreload()
        / (Double.isNaN(given) ? way.limits().moving() * way.pads().totalArea() : given);
  }

  private static Optional<Finding> drift(Way way, double setClearance) {
    double set = way.setPreload();
    String play = Kind.FILM.text(way.fit().clearance());
    if (set == 0 && way.preload() == 0) {
      String message =
          "The keeper has no preload and %s of play, so a load that reverses meets little stiffness.";
      return Optional.of(Finding.info("no-preload", "preload", message.formatted(play)));
    }
    String cure =
        way.keeper() == Keeper.SPRING
            ? "Use softer springs."
            : way.keeper() == Keeper.DOVETAIL
                ? "Set the gib warm and after any curing."
                : "Set the keeper warm and after any curing, or preload by springs.";
    if (way.preload() == 0) {
      String message = "Temperature or shrinkage takes all the preload and leaves %s of play. %s";
      return Optional.of(Finding.warning("preload-lost", "preload", message.formatted(play, cure)));
    }
    if (Math.abs(way.preload() - set) > DRIFT * set) {
      String before =
          setClearance > 0 ? Kind.FILM.text(setClearance) + " of play" : Kind.FORCE.text(set);
      String message =
          "Temperature or shrinkage moves the preload from %s to %s. %s"
              .formatted(before, Kind.FORCE.text(way.preload()), cure);
      return Optional.of(Finding.warning("preload-drift", "preload", message));
    }
    return Optional.empty();
  }

  /** A liner's crushing load is far above any working load, so it sets no least preload. */
  private static Optional<Finding> share(Way way) {
    double share = preloadShare(way);
    boolean low =
        share > 0 && share < LEAST_SHARE - ROUNDING && !Double.isNaN(way.limits().allowableLoad());
    if (!low && !(share > MOST_SHARE + ROUNDING)) {
      return Optional.empty();
    }
    double allowable = way.setPreload() / share;
    return Optional.of(
        Finding.warning(
            "preload-share",
            "preload",
            "The preload is %s of the allowable load. The rule is 5 to 10 %%: %s to %s."
                .formatted(
                    Kind.SHARE.text(share),
                    Kind.FORCE.text(LEAST_SHARE * allowable),
                    Kind.FORCE.text(MOST_SHARE * allowable))));
  }
}
