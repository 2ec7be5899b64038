package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.type.pad.internal.FlowCurve.Range;

/** Where a flow controller's curve makes the pad unstable, or does not cover its pressure. */
final class ControllerLimits {
  /** dQ/dp over Q/p above which a curve is near instability. A rule of thumb. */
  private static final double STEEP = 0.8;

  /** A pressure may lie beyond the table by this share of the supply's. */
  private static final double ROUNDING = 1e-7;

  private static final int MOST_RANGES = 3;

  private ControllerLimits() {}

  /** For a recess at this pressure, in Pa. Other feeds have no such findings. */
  static List<Finding> of(Feed feed, double pressure) {
    List<Finding> findings = new ArrayList<>();
    if (feed instanceof Feed.Controller controller) {
      Optional<Finding> fault = fault(controller, pressure);
      fault.ifPresent(findings::add);
      if (fault.isEmpty()) {
        stability(controller, pressure).ifPresent(findings::add);
      }
      findings.add(
          Finding.info(
              "controller-viscosity",
              parameter(controller),
              "The controller's flow is assumed not to change with the viscosity. One with laminar gaps passes more as the oil warms, so give its flow for the oil at the working temperature."));
    }
    return findings;
  }

  /** Why no result holds at this pressure, if none does: the solved law is not the given curve. */
  static Optional<Finding> fault(Feed feed, double pressure) {
    if (!(feed instanceof Feed.Controller controller) || pressure > controller.law().end()) {
      return Optional.empty();
    }
    FlowCurve curve = controller.curve();
    double slack = ROUNDING * controller.supply();
    if (pressure < curve.start() - slack || pressure > curve.end() + slack) {
      return error(
          "outside-flow-table",
          "The flow table reaches from %s, and the recess is %s that, at about %s. A curve is not extrapolated, so no result holds. Extend the table, or change the load or the pad's size."
              .formatted(
                  text(new Range(curve.start(), curve.end())),
                  pressure < curve.start() ? "below" : "above",
                  Kind.OIL_PRESSURE.text(pressure)));
    }
    List<Range> unstable = curve.unstable();
    if (unstable.isEmpty()) {
      return Optional.empty();
    }
    return controller.law().unlike(curve.extended(controller.law().end())).stream()
        .filter(range -> range.contains(pressure))
        .findFirst()
        .flatMap(
            range ->
                error(
                    "unstable-feed",
                    "%s From %s a film has more than one pressure, and the pad can jump between them. The recess is at about %s, so no result holds. Use a flatter curve, or keep the pressure out of that range."
                        .formatted(
                            cause(unstable), text(range), Kind.OIL_PRESSURE.text(pressure))));
  }

  private static Optional<Finding> stability(Feed.Controller controller, double pressure) {
    List<Range> unstable = controller.curve().unstable();
    if (!unstable.isEmpty()) {
      return Optional.of(
          Finding.warning(
              "unstable-feed-range",
              parameter(controller),
              cause(unstable)
                  + " This load is outside that range. Check that no other load reaches it, or use a flatter curve."));
    }
    List<Range> steep = controller.curve().steeperThan(STEEP);
    if (steep.isEmpty()) {
      return Optional.empty();
    }
    boolean within = steep.stream().anyMatch(range -> range.contains(pressure));
    String message =
        "From %s the feed is near instability: dQ/dp is above 80 %% of Q/p. A small error in the curve changes the stiffness greatly there, and the pad may oscillate. %s"
            .formatted(
                text(steep),
                within
                    ? "The recess is in that range. Use a flatter curve."
                    : "This load is outside that range.");
    return Optional.of(
        within
            ? Finding.warning("steep-feed", parameter(controller), message)
            : Finding.info("steep-feed-range", parameter(controller), message));
  }

  private static String cause(List<Range> unstable) {
    return "The flow table makes the pad unstable from %s: the flow rises at least in proportion to the pressure (dQ/dp ≥ Q/p), so the stiffness is negative or infinite."
        .formatted(text(unstable));
  }

  private static String parameter(Feed.Controller controller) {
    return controller.tabulated() ? ControllerReader.TABLE : "flowRatio";
  }

  private static Optional<Finding> error(String code, String message) {
    return Optional.of(Finding.error(code, ControllerReader.TABLE, message));
  }

  private static String text(List<Range> ranges) {
    return ranges.size() > MOST_RANGES
        ? "%s, in %d ranges"
            .formatted(
                text(new Range(ranges.getFirst().from(), ranges.getLast().to())), ranges.size())
        : ranges.stream().map(ControllerLimits::text).collect(Collectors.joining(" and from "));
  }

  private static String text(Range range) {
    return Kind.OIL_PRESSURE.text(range.from()) + " to " + Kind.OIL_PRESSURE.text(range.to());
  }
}
