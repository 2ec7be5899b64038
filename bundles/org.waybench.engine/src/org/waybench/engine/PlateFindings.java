package org.waybench.engine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.plate.Attachments;
import org.waybench.mechanics.structure.plate.Plate;

/** Tells what a plate assumes, and where a design leaves the range in which it was checked. */
final class PlateFindings {
  private static final double THINNEST = 1.0 / 25;
  private static final double THICKEST = 1.0 / 4;
  private static final int MOST_SPANS = 5;
  private static final double ROUNDING = 1e-9;

  private final StructureInput input;
  private final Attachments attached;
  private final Plate plate;
  private final UsedPoints points;

  PlateFindings(StructureInput input, Attachments attached) {
    this.input = input;
    this.attached = attached;
    plate = attached.plate();
    points = attached.points();
  }

  void report() {
    thickness();
    overhang();
    heights();
    longFeet();
    seat();
    assumedFeet();
    offTable();
    masses();
  }

  private void thickness() {
    double span = span();
    double ratio = plate.thickness() / span;
    if (ratio < THINNEST - ROUNDING || ratio > THICKEST + ROUNDING) {
      warn(
          "plate-range",
          "tableThickness",
          "The table is %s thick over a span of %s. The plate is checked only from 1/25 to 1/4 of the span, here %s to %s. Import the table from an FE program to be sure."
              .formatted(
                  text(plate.thickness()),
                  text(span),
                  text(THINNEST * span),
                  text(THICKEST * span)));
    }
  }

  /** The greater spacing of the outer mounts. With one mount it is the table's longer side. */
  private double span() {
    double spacing = Math.max(spread(Vector3D::getX), spread(Vector3D::getY));
    return spacing > 0 ? spacing : Math.max(plate.length(), plate.width());
  }

  private void overhang() {
    double side = Math.max(plate.length(), plate.width());
    if (side > MOST_SPANS * span()) {
      warn(
          "plate-range",
          plate.length() > plate.width() ? "tableLength" : "tableWidth",
          "The table's side of %s is more than %d times the span of %s. The mesh is then coarse between the mounts, so the stiffness may be too high. Check the table's size."
              .formatted(text(side), MOST_SPANS, text(span())));
    }
  }

  private void assumedFeet() {
    for (int i = 0; i < points.mounts().size(); i++) {
      Inputs place = input.inputsOf(input.carriage().getMounts().get(i));
      if (!place.has("footLength") || !place.has("footWidth")) {
        Axis.Mounted mount = points.mounts().get(i);
        input.report(
            Finding.info(
                "assumed-foot",
                "",
                "The foot of %s is taken as %s by %s, the size at which its bearing is drawn. Larger feet make the table stiffer: give each mount its footLength and footWidth."
                    .formatted(
                        mount.name(),
                        text(attached.foot(mount).length()),
                        text(attached.foot(mount).width()))));
        return;
      }
    }
  }

  private void heights() {
    double depth = spread(Vector3D::getZ);
    if (depth > plate.thickness()) {
      warn(
          "mounts-below-table",
          "tableThickness",
          "The table lies on the highest mounts, and the lowest is %s below them. What joins it to the table is taken as rigid, so the stiffness is too high."
              .formatted(text(depth)));
    }
  }

  private void longFeet() {
    points.mounts().stream()
        .filter(
            mount ->
                attached.foot(mount).length() > plate.length() / 3 + ROUNDING
                    || attached.foot(mount).width() > plate.width() / 3 + ROUNDING)
        .findFirst()
        .ifPresent(
            mount ->
                warn(
                    "large-foot",
                    "tableLength",
                    "The foot of %s is %s by %s, more than a third of the table's side. The table cannot bend over a foot, so the stiffness may be too high. Divide a long bearing into several mounts, or give its footLength and footWidth."
                        .formatted(
                            mount.name(),
                            text(attached.foot(mount).length()),
                            text(attached.foot(mount).width()))));
  }

  private void seat() {
    Stream.of("seatLength", "seatWidth")
        .filter(name -> !input.own().has(name))
        .findFirst()
        .ifPresent(
            name ->
                input.report(
                    Finding.info(
                        "assumed-seat",
                        name,
                        "%s is taken to stand on a rigid seat of %s by %s. A larger seat makes the table stiffer: give seatLength and seatWidth of %s."
                            .formatted(
                                input.place().onSeat(),
                                text(attached.seatLength()),
                                text(attached.seatWidth()),
                                input.place().carried().isPresent()
                                    ? "its foot"
                                    : "the vice or the workpiece"))));
  }

  private void offTable() {
    Predicate<Axis.Point> isOff =
        point ->
            !plate.covers(point.onCarriage(points.from()))
                || !plate.covers(point.onCarriage(points.to()));
    if (isOff.test(points.tool())) {
      off(input.place().onSeat(), points.tool());
    }
    points.loads().stream()
        .filter(point -> !point.equals(points.tool()))
        .filter(isOff)
        .findFirst()
        .ifPresent(point -> off("The point of a force", point));
    if (!plate.covers(points.drive())) {
      off("The drive", Axis.Point.ofCarriage(points.drive()));
    }
    points.bodies().stream()
        .filter(body -> !plate.covers(body.at()))
        .findFirst()
        .ifPresent(body -> off("The mass " + body.name(), Axis.Point.ofCarriage(body.at())));
  }

  private void off(String what, Axis.Point point) {
    double beyondX =
        Math.max(
                Math.abs(point.onCarriage(points.from()).getX()),
                Math.abs(point.onCarriage(points.to()).getX()))
            - plate.length() / 2;
    double beyondY = Math.abs(point.at().getY()) - plate.width() / 2;
    warn(
        "off-table",
        beyondX > beyondY ? "tableLength" : "tableWidth",
        "%s lies %s beyond the table's edge%s. It is joined to the edge by a rigid lever."
            .formatted(
                what,
                text(Math.max(beyondX, beyondY)),
                point.fixedToBed() && beyondX > beyondY ? " at the end of the stroke" : ""));
  }

  private void masses() {
    List<Axis.Body> pointMasses = points.bodies().stream().filter(Attachments::hasNoArea).toList();
    for (boolean inside : new boolean[] {true, false}) {
      String how =
          inside
              ? "Its centre is in the table, so it is spread over the table as far as it reaches evenly around that centre"
              : "It stands on a square of " + text(Attachments.patchSide(plate));
      pointMasses.stream()
          .filter(body -> Attachments.isInside(plate, body) == inside)
          .findFirst()
          .ifPresent(
              body ->
                  input.report(
                      Finding.info(
                          "mass-without-size",
                          "",
                          "The mass %s has no size. %s. Give its sizeX and sizeY for the true sag and natural frequencies."
                              .formatted(body.name(), how))));
    }
    attached.ownBody().ifPresent(this::countedTwice);
  }

  private void countedTwice(Axis.Body own) {
    points.bodies().stream()
        .filter(body -> attached.under(body).area() > plate.length() * plate.width() / 3)
        .findFirst()
        .ifPresent(
            body ->
                warn(
                    "table-mass-twice",
                    "tableDensity",
                    "The density gives the table %s, and the mass %s adds %s over much of its area. If that is the table too, remove it or clear tableDensity."
                        .formatted(
                            Kind.MASS.text(own.mass()), body.name(), Kind.MASS.text(body.mass()))));
  }

  private double spread(ToDoubleFunction<Vector3D> coordinate) {
    DoubleSummaryStatistics places =
        points.mounts().stream().map(Axis.Mounted::at).mapToDouble(coordinate).summaryStatistics();
    return places.getMax() - places.getMin();
  }

  private void warn(String code, String parameter, String message) {
    input.report(Finding.warning(code, parameter, message));
  }

  private static String text(double length) {
    return Kind.LENGTH.text(length);
  }
}
