package org.waybench.engine;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.beam.Beam;
import org.waybench.mechanics.structure.beam.Beams;
import org.waybench.mechanics.structure.beam.Ends;

/**
 * Reads and checks what a bed beam and free shafts have in common: the span and the ends.
 *
 * @param prefix of the parameters, "bed" or "shaft"
 */
record SpanReader(StructureInput input, String prefix) {
  /** Each place adds up to five coordinates, and the solver's time grows with their cube. */
  private static final int MAX_SEATS = 40;

  /**
   * Below this ratio of span to depth, the supports and the load's way in govern. An assumption.
   */
  private static final double SHORT_SPAN = 4;

  /** A share of the span that is only rounding. */
  private static final double ROUNDING = 1e-9;

  double span() {
    return input.own().number(name());
  }

  Ends ends() {
    return Ends.valueOf(input.own().word(prefix + "Ends").toUpperCase(Locale.ROOT));
  }

  /**
   * The beams as a bed, if the bearings stay within the span.
   *
   * @param depth the largest size of a cross-section, in m
   */
  Beams bed(List<Beam> beams, double depth) {
    List<Axis.Mounted> mounts = input.points().mounts();
    Beams bed = new Beams(beams, mounts);
    if (bed.seatCount() > MAX_SEATS) {
      throw new InputException(
          name(),
          "%s: the bearings rest at %d places along the span, and the limit is %d."
              .formatted(name(), bed.seatCount(), MAX_SEATS));
    }
    Optional<String> outside = beyondEnd("the centre of ", 0);
    if (outside.isPresent()) {
      throw new InputException(name(), name() + ": " + outside.get());
    }
    beyondEnd("the end of ", 0.5)
        .ifPresent(
            message ->
                input.report(
                    Finding.warning(
                        "bearing-beyond-span", name(), "A bearing overhangs: " + message)));
    // A cantilever bends like one half of a beam that is twice as long.
    double least = SHORT_SPAN * depth / (ends() == Ends.CANTILEVER ? 2 : 1);
    if (span() < least) {
      String message =
          "The span of %s is short for a section of %s; beam theory needs %s. The real deflection depends on the supports and is probably larger. Check it with an FE model."
              .formatted(
                  Kind.LENGTH.text(span()), Kind.LENGTH.text(depth), Kind.LENGTH.text(least));
      input.report(Finding.warning("short-span", name(), message));
    }
    return bed;
  }

  /** Describes the point that leaves the span furthest, a share of its length from a centre. */
  private Optional<String> beyondEnd(String point, double share) {
    Optional<String> message = Optional.empty();
    double furthest = span() * (0.5 + ROUNDING);
    for (Axis.Mounted mount : input.points().mounts()) {
      for (double position : new double[] {input.points().from(), input.points().to()}) {
        double reach =
            Math.abs(position + mount.at().getX()) + share * mount.support().seatLength();
        if (reach > furthest) {
          furthest = reach;
          message = Optional.of(describe(point + mount.name(), position, reach));
        }
      }
    }
    return message;
  }

  private String describe(String point, double position, double reach) {
    return "at position %s, %s lies %s beyond the end of the span of %s. Position 0 is mid-span. %s"
        .formatted(
            Kind.LENGTH.text(position),
            point,
            Kind.LENGTH.text(reach - span() / 2),
            Kind.LENGTH.text(span()),
            remedy());
  }

  /** The start that centres the travel, or the span that it needs if that is not enough. */
  private String remedy() {
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    for (Axis.Mounted mount : input.points().mounts()) {
      double half = mount.support().seatLength() / 2;
      ends.accept(input.points().from() + mount.at().getX() - half);
      ends.accept(input.points().to() + mount.at().getX() + half);
    }
    double needed = ends.getMax() - ends.getMin();
    if (needed > span() * (1 + ROUNDING)) {
      return "The bearings and their stroke take %s. Lengthen the span or shorten the stroke."
          .formatted(Kind.LENGTH.text(needed));
    }
    double start = input.own().number("startPosition") - (ends.getMin() + ends.getMax()) / 2;
    return "Set startPosition to %s to centre the stroke.".formatted(Kind.LENGTH.text(start));
  }

  private String name() {
    return prefix + "Span";
  }
}
