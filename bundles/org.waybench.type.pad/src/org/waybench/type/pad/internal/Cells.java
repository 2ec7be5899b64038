package org.waybench.type.pad.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.numerics.Roots;

/**
 * One direction of a finite-volume grid on half a pad. The cells shrink towards the recess, whose
 * edges are faces.
 */
final class Cells {
  /** The most cells on one stretch of the coarsest grid, which bounds the cost of any shape. */
  private static final int MOST = 6;

  /** The film fills and ruptures on the two end lands, which so need more cells. */
  private static final int LAND_SPLIT = 3;

  private final double[] faces;

  private Cells(double[] faces) {
    this.faces = faces;
  }

  /** From the thin edge. The count does not depend on the film, so results are continuous in it. */
  static Cells along(Gap gap, int split, double shift) {
    Pad pad = gap.pad();
    double start = pad.endLand();
    double middle = pad.width() / 2;
    double end = pad.width() - start;
    DoubleUnaryOperator wedge = x -> 0.7 * Math.log(gap.at(x));
    DoubleUnaryOperator none = x -> 0;
    return joined(
        stretch(pad, start, 0, 3, wedge, LAND_SPLIT * split, shift),
        stretch(pad, start, middle, 0, none, split, 0),
        stretch(pad, end, middle, 0, none, split, 0),
        stretch(pad, end, pad.width(), 3, none, LAND_SPLIT * split, shift));
  }

  /** From the centre line. */
  static Cells across(Pad pad, int split, double shift) {
    double start = pad.recessLength() / 2;
    return joined(
        stretch(pad, start, 0, 0, y -> 0, split, 0),
        stretch(pad, start, pad.length() / 2, 1.5, y -> 0, split, shift));
  }

  /**
   * The faces from an edge of the recess outwards, at equal steps of a measure: the logarithm of
   * the distance, a part {@code even} that is in proportion to it, and a rising {@code extra}.
   *
   * @param shift moves the inner faces by this share of a step, between −0.5 and 0.5
   */
  private static DoubleStream stretch(
      Pad pad,
      double from,
      double to,
      double even,
      DoubleUnaryOperator extra,
      int split,
      double shift) {
    double zone = pad.cornerZone() / 2;
    double length = Math.abs(to - from);
    double first = extra.applyAsDouble(from);
    DoubleUnaryOperator measure =
        x ->
            Math.log1p(Math.abs(x - from) / zone)
                + even * Math.abs(x - from) / length
                + Math.abs(extra.applyAsDouble(x) - first);
    int count = split * Math.clamp(Math.round(0.75 * (Math.log1p(length / zone) + even)), 1, MOST);
    double step = measure.applyAsDouble(to) / count;
    return DoubleStream.concat(
        DoubleStream.of(from, to),
        IntStream.range(1, count)
            .mapToDouble(
                k -> Roots.between(x -> measure.applyAsDouble(x) - (k + shift) * step, from, to)));
  }

  private static Cells joined(DoubleStream... parts) {
    return new Cells(Stream.of(parts).flatMapToDouble(part -> part).sorted().distinct().toArray());
  }

  /** Every second face. */
  Cells coarser() {
    return new Cells(IntStream.rangeClosed(0, size() / 2).mapToDouble(i -> faces[2 * i]).toArray());
  }

  int size() {
    return faces.length - 1;
  }

  /** The face before a cell. */
  double face(int cell) {
    return faces[cell];
  }

  double width(int cell) {
    return faces[cell + 1] - faces[cell];
  }

  /** The middle of a cell; for −1 and for {@link #size}, the ends. */
  double centre(int cell) {
    return (faces[Math.max(cell, 0)] + faces[Math.min(cell + 1, size())]) / 2;
  }

  /** The last cell, from −1, whose centre is not beyond a place. */
  int before(double place) {
    int found = Arrays.binarySearch(faces, place);
    int cell = Math.clamp(found < 0 ? -found - 2 : found, 0, size() - 1);
    return place < centre(cell) ? cell - 1 : cell;
  }
}
