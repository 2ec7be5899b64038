package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.Bed;
import org.waybench.mechanics.structure.beam.Beam;
import org.waybench.mechanics.structure.beam.Section;

/** Reads free shafts: one beam for each line of mounts. */
final class ShaftReader {
  private static final double STEEL_MODULUS = 210e9;
  private static final double STEEL_DENSITY = 7850;

  /** It enters only the shear and the twist, which are small in a shaft. */
  private static final double POISSON = 0.3;

  /** Values that differ by less than this share are the same. */
  private static final double SAME = 1e-3;

  private final StructureInput input;
  private final Inputs own;
  private final SpanReader span;
  private final List<Finding> overrides = new ArrayList<>();

  /** A shaft, with the first mount that runs on it. */
  private record Line(Axis.Mounted mount, double diameter, Beam beam) {}

  private ShaftReader(StructureInput input) {
    this.input = input;
    own = input.own();
    span = new SpanReader(input, "shaft");
  }

  static Optional<Bed> read(StructureInput input) {
    return input.own().has("shaftSpan")
        ? Optional.of(new ShaftReader(input).bed())
        : Optional.empty();
  }

  private Bed bed() {
    List<Line> lines = new ArrayList<>();
    for (Axis.Mounted mount : input.points().mounts()) {
      Line line = line(mount);
      if (lines.stream().noneMatch(other -> isShared(other, line))) {
        lines.add(line);
      }
    }
    overrides.stream().distinct().forEach(input::report);
    return span.bed(
        lines.stream().map(Line::beam).toList(),
        lines.stream().mapToDouble(Line::diameter).max().orElseThrow());
  }

  /** Two shafts cannot overlap, so mounts that lie so close run on the same one. */
  private static boolean isShared(Line first, Line second) {
    Beam a = first.beam();
    Beam b = second.beam();
    if (Math.hypot(a.y() - b.y(), a.z() - b.z()) >= (first.diameter() + second.diameter()) / 2) {
      return false;
    }
    if (differ(first.diameter(), second.diameter())
        || differ(a.modulus(), b.modulus())
        || differ(a.density(), b.density())) {
      throw new InputException(
          "shaftSpan",
          "shaftSpan: %s and %s run on one shaft, but their bearings give it different diameters or materials."
              .formatted(first.mount().name(), second.mount().name()));
    }
    return true;
  }

  private Line line(Axis.Mounted mount) {
    Support.Shaft shaft = mount.support().shaft().orElseGet(() -> givenShaft(mount));
    double diameter = shaft.diameter();
    if (differ(diameter, own.number("shaftDiameter", diameter))) {
      throw new InputException(
          "shaftDiameter",
          "shaftDiameter: %s contradicts %s, which runs on a shaft of %s. Leave shaftDiameter empty, or change the bearing."
              .formatted(
                  Kind.LENGTH.text(own.number("shaftDiameter")),
                  mount.bearing(),
                  Kind.LENGTH.text(diameter)));
    }
    double bore = own.number("shaftBore");
    if (bore >= diameter) {
      throw new InputException(
          "shaftBore",
          "shaftBore: %s must be less than the shaft's diameter, %s."
              .formatted(Kind.LENGTH.text(bore), Kind.LENGTH.text(diameter)));
    }
    return new Line(
        mount,
        diameter,
        new Beam(
            span.span(),
            span.ends(),
            Section.round(diameter, bore),
            chosen("shaftModulus", Kind.PRESSURE, shaft.modulus(), mount).orElse(STEEL_MODULUS),
            POISSON,
            chosen("shaftDensity", Kind.DENSITY, shaft.density(), mount).orElse(STEEL_DENSITY),
            mount.at().getY(),
            mount.at().getZ(),
            new Beam.Outline(diameter, diameter, true)));
  }

  private Support.Shaft givenShaft(Axis.Mounted mount) {
    if (!own.has("shaftDiameter")) {
      throw new InputException(
          "shaftDiameter",
          "shaftDiameter is missing: %s is a %s, whose design gives no shaft. Give the diameter, or use bedSpan for rails on a beam."
              .formatted(mount.name(), mount.type()));
    }
    return new Support.Shaft(
        own.number("shaftDiameter"), OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** The carriage's value if it is given, or else that of the bearing's shaft material. */
  private OptionalDouble chosen(
      String name, Kind kind, OptionalDouble ofMaterial, Axis.Mounted mount) {
    if (!own.has(name)) {
      return ofMaterial;
    }
    double given = own.number(name);
    if (differ(given, ofMaterial.orElse(given))) {
      String message =
          "The shafts bend with %s = %s, but the shaft material of %s has %s. Leave %s empty to use the material's value."
              .formatted(
                  name, kind.text(given), mount.bearing(), kind.text(ofMaterial.orElse(0)), name);
      overrides.add(Finding.warning("shaft-override", name, message));
    }
    return OptionalDouble.of(given);
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > SAME * Math.max(a, b);
  }
}
