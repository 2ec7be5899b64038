package com.example.jewelpivot;

import java.util.List;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.Inputs;

/** The results, design rules and plots of the type jewel-pivot. */
public final class PivotSolver implements BearingSolver {
  /** The contact's radius over the pivot's up to which it counts as small: an assumption. */
  private static final double SMALL_CONTACT = 0.3;

  private static final int POINTS = 101;

  private static final Output PRESSURE =
      Output.key("maxPressure", "Peak pressure", Kind.PRESSURE, "At the centre of the contact.");
  private static final Output TORQUE =
      Output.key("frictionTorque", "Friction torque", Kind.SMALL_MOMENT, "While the pivot spins.");
  private static final Output RADIUS =
      Output.of("contactRadius", "Contact radius", Kind.FILM, "Of the circle of contact.");
  private static final Output DEFLECTION =
      Output.of("deflection", "Deflection", Kind.FILM, "By how much the pivot sinks in.");
  private static final Output STIFFNESS =
      Output.of("stiffness", "Stiffness", Kind.STIFFNESS, "Along the axis, at this load.");
  private static final Output ALLOWED_LOAD =
      Output.of("allowedLoad", "Allowed load", Kind.FORCE, "The load at the allowed pressure.");

  @Override
  public List<Output> outputs() {
    return List.of(PRESSURE, TORQUE, RADIUS, DEFLECTION, STIFFNESS, ALLOWED_LOAD);
  }

  @Override
  public Results solve(Inputs inputs) {
    Pivot pivot = Pivot.of(inputs);
    double load = inputs.number("load");
    double pressure = pivot.contact().maxPressure(load);
    double radius = pivot.contact().semiMajorAxis(load);
    Results.Builder results =
        Results.builder()
            .put(PRESSURE, pressure)
            .put(TORQUE, pivot.torque(load))
            .put(RADIUS, radius)
            .put(DEFLECTION, pivot.contact().approach(load))
            .put(STIFFNESS, pivot.contact().stiffness(load));
    if (inputs.has("allowedPressure")) {
      double allowed = inputs.number("allowedPressure");
      results.put(ALLOWED_LOAD, pivot.loadAt(allowed));
      if (pressure > allowed) {
        results.add(overload(pressure, allowed));
      }
    } else {
      results.add(
          Finding.warning(
              "pressure-unchecked",
              "allowedPressure",
              "The pressure is not checked. Give the allowed pressure of the weaker part."));
    }
    if (radius > SMALL_CONTACT * pivot.radius()) {
      results.add(largeContact(radius / pivot.radius()));
    }
    return results.build();
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    Pivot pivot = Pivot.of(inputs);
    double load = inputs.number("load");
    double radius = pivot.contact().semiMajorAxis(load);
    return List.of(
        new Plot.Curves(
            "Contact pressure",
            Plot.Axis.of("Distance from the axis", Kind.FILM),
            Plot.Axis.of("Pressure", Kind.PRESSURE),
            List.of(
                Plot.Series.of(
                    "Pressure", Plot.steps(-radius, radius, POINTS), r -> pivot.pressure(load, r))),
            List.of(),
            inputs.has("allowedPressure")
                ? List.of(new Plot.Limit("Allowed", false, inputs.number("allowedPressure")))
                : List.of()),
        new Plot.Curves(
            "Friction torque",
            Plot.Axis.of("Load", Kind.FORCE),
            Plot.Axis.of("Torque", Kind.SMALL_MOMENT),
            List.of(Plot.Series.of("Torque", Plot.steps(0, 2 * load, POINTS), pivot::torque)),
            List.of(new Plot.Mark("This load", load, pivot.torque(load))),
            List.of()));
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Hertz's elastic contact of a sphere in a spherical cup.",
        "The torque is Coulomb friction integrated over Hertz's pressure, with the whole contact slipping.");
  }

  private static Finding overload(double pressure, double allowed) {
    return Finding.error(
        "overload",
        "pivotRadius",
        "Pressure %s is above the allowed %s. Use a larger pivot or a closer cup."
            .formatted(Kind.PRESSURE.text(pressure), Kind.PRESSURE.text(allowed)));
  }

  private static Finding largeContact(double share) {
    String message =
        "The contact's radius is %s of the pivot's; Hertz's theory needs it small, below about %s. Use a wider cup or less load."
            .formatted(Kind.SHARE.text(share), Kind.SHARE.text(SMALL_CONTACT));
    return share < 1
        ? Finding.warning("large-contact", "cupRadius", message)
        : Finding.error("large-contact", "cupRadius", message);
  }
}
