package org.waybench.type.rail.internal;

import java.util.Optional;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Loading;

/** The findings that follow from the forces of the elements. */
final class Checks {
  private static final double LEAST_SAFETY = 2;

  private Checks() {}

  static Optional<Finding> safety(double safety) {
    if (safety >= LEAST_SAFETY) {
      return Optional.empty();
    }
    String message =
        "Static safety %s is below %s. Use a larger block, more blocks or less preload."
            .formatted(
                Kind.NUMBER.text(safety),
                safety < 1 ? "1: the races will dent" : "2, which leaves little for shock");
    Severity severity = safety < 1 ? Severity.ERROR : Severity.WARNING;
    return Optional.of(new Finding(severity, "static-safety", message, "load"));
  }

  /** The warning if elements of a preloaded block are without load. */
  static Optional<Finding> liftOff(Rail rail, Loading loading) {
    double share = rail.preload() > 0 ? liftedShare(loading) : 0;
    if (share == 0) {
      return Optional.empty();
    }
    String message =
        "%s of the contacts have lost their preload, which holds up to a downward load of %s. Choose a higher preload, or reduce the load, the moments or the mounting errors."
            .formatted(Kind.SHARE.text(share), Kind.FORCE.text(rail.block().liftOffLoad()));
    return Optional.of(Finding.warning("lift-off", "preload", message));
  }

  static double liftedShare(Loading loading) {
    int lifted = 0;
    for (Loading.State state : loading.contacts()) {
      lifted += state.force() > 0 ? 0 : 1;
    }
    return (double) lifted / loading.contacts().size();
  }
}
