package org.waybench.engine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.Bed;
import org.waybench.mechanics.structure.beam.Beam;
import org.waybench.mechanics.structure.beam.Section;

/** Reads a bed that is given as a beam. */
final class BeamReader {
  static final List<String> CONSTANTS =
      List.of(
          "bedArea",
          "bedSecondMomentY",
          "bedSecondMomentZ",
          "bedTorsionConstant",
          "bedShearAreaY",
          "bedShearAreaZ");

  /** Assumed for a section that is given by its constants. A thin square box has 5/12. */
  private static final double SHEAR_SHARE = 0.4;

  /** From this ratio of outer size to wall, a hollow section needs ribs. An assumption. */
  private static final double THIN_WALL = 20;

  private final StructureInput input;
  private final Inputs own;

  /** A section with its outer sizes along y and z. */
  private record Sized(Section section, double width, double height) {}

  private BeamReader(StructureInput input) {
    this.input = input;
    own = input.own();
  }

  static Optional<Bed> read(StructureInput input) {
    return input.own().has("bedSpan") ? Optional.of(new BeamReader(input).bed()) : Optional.empty();
  }

  private Bed bed() {
    SpanReader span = new SpanReader(input, "bed");
    Sized sized = section();
    List<Axis.Mounted> mounts = input.points().mounts();
    DoubleSummaryStatistics across =
        mounts.stream().mapToDouble(mount -> mount.at().getY()).summaryStatistics();
    double lowest = mounts.stream().mapToDouble(mount -> mount.at().getZ()).min().orElseThrow();
    Beam beam =
        new Beam(
            span.span(),
            span.ends(),
            sized.section(),
            own.number("bedModulus"),
            own.number("bedPoisson"),
            own.number("bedDensity"),
            own.number("bedAxisY", (across.getMin() + across.getMax()) / 2),
            own.number("bedAxisZ", lowest - sized.height() / 2),
            new Beam.Outline(sized.width(), sized.height(), sectionOf(own).equals("round")));
    return span.bed(List.of(beam), Math.max(sized.width(), sized.height()));
  }

  /** The kind of section, or "" if none is given. Constants need no bedSection beside them. */
  static String sectionOf(Inputs own) {
    if (own.has("bedSection")) {
      return own.word("bedSection");
    }
    return CONSTANTS.stream().anyMatch(own::has) ? "constants" : "";
  }

  private Sized section() {
    if (sectionOf(own).isEmpty()) {
      throw new InputException(
          "bedSection",
          "bedSection is missing: a bed with a span needs box, rectangle or round, or the constants bedArea, bedSecondMomentY, bedSecondMomentZ and bedTorsionConstant.");
    }
    return switch (sectionOf(own)) {
      case "box" -> box();
      case "rectangle" -> rectangle();
      case "round" -> round();
      default -> constants();
    };
  }

  private Sized box() {
    require("bedWidth", "bedHeight", "bedWall");
    double width = own.number("bedWidth");
    double height = own.number("bedHeight");
    double wall = wall(Math.min(width, height), Math.max(width, height));
    return new Sized(Section.box(width, height, wall), width, height);
  }

  private Sized rectangle() {
    require("bedWidth", "bedHeight");
    double width = own.number("bedWidth");
    double height = own.number("bedHeight");
    return new Sized(Section.rectangle(width, height), width, height);
  }

  private Sized round() {
    require("bedDiameter");
    double diameter = own.number("bedDiameter");
    double bore = own.has("bedWall") ? diameter - 2 * wall(diameter, diameter) : 0;
    return new Sized(Section.round(diameter, bore), diameter, diameter);
  }

  private Sized constants() {
    require("bedArea", "bedSecondMomentY", "bedSecondMomentZ", "bedTorsionConstant");
    Section section =
        new Section(
            own.number("bedArea"),
            own.number("bedSecondMomentY"),
            own.number("bedSecondMomentZ"),
            own.number("bedTorsionConstant"),
            shearArea("bedShearAreaY"),
            shearArea("bedShearAreaZ"));
    double polar = section.secondMomentY() + section.secondMomentZ();
    // The margin allows for a round section whose constants are rounded.
    if (section.torsionConstant() > 1.05 * polar) {
      throw new InputException(
          "bedTorsionConstant",
          "bedTorsionConstant: %s is more than any section has with these second moments. It is at most their sum, %s."
              .formatted(
                  Kind.SECOND_MOMENT.text(section.torsionConstant()),
                  Kind.SECOND_MOMENT.text(polar)));
    }
    if (!own.has("bedAxisZ")) {
      String message =
          "The beam's axis is taken to lie %s below the lowest mount, as in a solid rectangle with these constants. Give bedAxisZ: it is the lever arm that twists the beam."
              .formatted(Kind.LENGTH.text(section.equivalentHeight() / 2));
      input.report(Finding.info("assumed-bed-axis", "bedAxisZ", message));
    }
    return new Sized(section, section.equivalentWidth(), section.equivalentHeight());
  }

  private double shearArea(String name) {
    double area = own.number("bedArea");
    if (!own.has(name)) {
      String message =
          "%s is taken as %s, which is %s of the area, as in a square box."
              .formatted(name, Kind.AREA.text(SHEAR_SHARE * area), Kind.SHARE.text(SHEAR_SHARE));
      input.report(Finding.info("assumed-shear-area", name, message));
    } else if (own.number(name) > area) {
      throw new InputException(
          name,
          "%s: %s is more than the section's whole area, %s."
              .formatted(name, Kind.AREA.text(own.number(name)), Kind.AREA.text(area)));
    }
    return own.number(name, SHEAR_SHARE * area);
  }

  /** The wall of a hollow section with these outer sizes. */
  private double wall(double smaller, double larger) {
    double wall = own.number("bedWall");
    if (2 * wall >= smaller) {
      throw new InputException(
          "bedWall",
          "bedWall: %s leaves no hollow in a section of %s. It must be less than half of that."
              .formatted(Kind.LENGTH.text(wall), Kind.LENGTH.text(smaller)));
    }
    if (larger > THIN_WALL * wall) {
      String message =
          "The wall of %s is thin for a section of %s. Without ribs it bends under the rails and the section distorts, which beam theory leaves out. Add ribs, or check the beam with an FE model."
              .formatted(Kind.LENGTH.text(wall), Kind.LENGTH.text(larger));
      input.report(Finding.warning("thin-wall", "bedWall", message));
    }
    return wall;
  }

  private void require(String... names) {
    for (String name : names) {
      if (!own.has(name)) {
        throw new InputException(
            name,
            "%s is missing: bedSection=%s needs %s."
                .formatted(name, sectionOf(own), String.join(", ", names)));
      }
    }
  }
}
