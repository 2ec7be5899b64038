package org.waybench.type.way.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/** The findings on contact, pressure and speed at one operating point. */
final class DutyRules {
  /** The lecture's 15 m/min. */
  static final double TOP_SPEED = 0.25;

  private final Way way;
  private final Duty duty;
  private final List<Finding> findings = new ArrayList<>();

  private DutyRules(Way way, Duty duty) {
    this.way = way;
    this.duty = duty;
  }

  static List<Finding> of(Way way, Duty duty) {
    DutyRules rules = new DutyRules(way, duty);
    rules.contact();
    rules.pressure();
    rules.speed();
    return rules.findings;
  }

  private void contact() {
    double bearing = duty.bearingShare();
    double keeper = duty.keeperShare();
    boolean preloaded = way.preload() > 0 && way.fit().isOpposed();
    if (way.keeper() == Keeper.SPRING && bearing == 0 && keeper > 0) {
      findings.add(
          Finding.error(
              "spring-overcome",
              "preload",
              "The load lifts the bearing pads, and the carriage hangs on its springs. Raise the"
                  + " preload above the pull, or use a gib."));
    } else if (bearing + keeper == 0) {
      noContact();
    } else if (preloaded && Math.min(bearing, keeper) == 0) {
      warn(
          "lift-off",
          "preload",
          "The load overcomes the preload: the %s pads have left the rail, and add no stiffness."
                  .formatted(keeper == 0 ? "keeper" : "bearing")
              + " Raise the preload.");
    } else if ((preloaded ? Math.min(bearing, keeper) : Math.max(bearing, keeper)) < 1) {
      warn(
          "partial-contact",
          "moment",
          partly(bearing, keeper) + " Lengthen or spread the pads, or press them down harder.");
    }
  }

  private void noContact() {
    if (way.keeper() != Keeper.DOVETAIL) {
      warn(
          "no-contact", "load", "No pad presses on the rail, so nothing guides the carriage here.");
    } else if (way.preload() > 0) {
      warn(
          "lift-off",
          "preload",
          "The load overcomes the gib's preload: this pad has left the rail, and adds no stiffness. Raise the preload.");
    } else {
      warn(
          "no-contact",
          "preload",
          "This pad does not press on the rail, so it guides nothing. Give the gib a preload.");
    }
  }

  private String partly(double bearing, double keeper) {
    String others =
        !way.fit().isOpposed() ? "" : ", and the keeper pads over " + Kind.SHARE.text(keeper);
    return "Under the moment, the bearing pads touch over %s of their length%s."
        .formatted(Kind.SHARE.text(bearing), others);
  }

  private void pressure() {
    Limits limits = way.limits();
    double peak = duty.maxPressure();
    double limit = limits.pressure(duty.speed());
    if (peak > limit) {
      findings.add(
          Finding.error(
              "pressure-limit", "padWidth", above(limit, "the limit") + " Enlarge the pads."));
    } else if (peak > limits.fast() && Math.abs(duty.speed()) >= limits.cuttingSpeed()) {
      warn(
          "fast-pressure-limit",
          "padWidth",
          above(limits.fast(), "the limit at cutting speed") + " Enlarge the pads or slow down.");
    }
    double trusted = way.fit().bearing().law().trusted();
    if (peak > trusted) {
      warn(
          "outside-contact-law",
          "padWidth",
          above(trusted, "the range of the contact law")
              + " Stiffness and deflection are extrapolated. Enlarge the pads.");
    }
  }

  private String above(double limit, String what) {
    return "Peak pressure %s is above %s, %s."
        .formatted(Kind.PRESSURE.text(duty.maxPressure()), what, Kind.PRESSURE.text(limit));
  }

  private void speed() {
    Limits limits = way.limits();
    double speed = Math.abs(duty.speed());
    if (duty.pv() > limits.pv()) {
      findings.add(
          Finding.error(
              "pv-limit",
              "speed",
              "PV %s is above the limit, %s. Enlarge the pads or slow down."
                  .formatted(
                      Kind.PRESSURE_SPEED.text(duty.pv()), Kind.PRESSURE_SPEED.text(limits.pv()))));
    }
    if (speed > limits.speed()) {
      findings.add(
          Finding.error(
              "speed-limit",
              "speed",
              "Speed %s is above the material's limit, %s. Slow down or change the material."
                  .formatted(Kind.SPEED.text(speed), Kind.SPEED.text(limits.speed()))));
    } else if (speed > TOP_SPEED) {
      warn(
          "high-speed",
          "speed",
          "Speed %s is above the %s%s usual for sliding ways. Slow down, or use a rolling or hydrostatic guide."
              .formatted(
                  Kind.SPEED.text(speed),
                  Kind.SPEED.text(TOP_SPEED),
                  UnitSystem.ofMessages() == UnitSystem.METRIC ? " (15 m/min)" : ""));
    }
  }

  private void warn(String code, String parameter, String message) {
    findings.add(Finding.warning(code, parameter, message));
  }
}
