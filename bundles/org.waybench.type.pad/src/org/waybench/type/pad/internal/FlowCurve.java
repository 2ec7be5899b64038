package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A feed's flow against the recess pressure, as straight pieces that join, with rising pressure.
 *
 * <p>A film at rest passes Q = G p, and G goes with the cube of the film. So the film thins under
 * more load only where Q/p falls, that is where dQ/dp &lt; Q/p.
 */
record FlowCurve(List<Piece> pieces) {
  /** dQ/dp within this share of Q/p counts as equal to it. */
  private static final double NEUTRAL = 1e-3;

  /** dQ/dp over Q/p at the start of a line that bridges an unstable range. */
  private static final double BRIDGE = 0.98;

  /** Q = intercept + slope · p, in m³/s, between two pressures in Pa. */
  record Piece(double from, double to, double intercept, double slope) {
    static Piece through(double from, double flowFrom, double to, double flowTo) {
      double slope = (flowTo - flowFrom) / (to - from);
      return new Piece(from, to, flowFrom - slope * from, slope);
    }

    double flow(double pressure) {
      return intercept + slope * pressure;
    }

    boolean isUnstable() {
      return intercept <= NEUTRAL * flow(from);
    }

    Piece part(double start, double end) {
      return new Piece(start, end, intercept, slope);
    }
  }

  /** A range of recess pressure, in Pa. */
  record Range(double from, double to) {
    boolean contains(double pressure) {
      return pressure >= from && pressure <= to;
    }
  }

  FlowCurve {
    pieces = List.copyOf(pieces);
  }

  /** Through points of rising pressure. */
  static FlowCurve through(double[] pressures, double[] flows) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 1; i < pressures.length; i++) {
      pieces.add(Piece.through(pressures[i - 1], flows[i - 1], pressures[i], flows[i]));
    }
    return new FlowCurve(pieces);
  }

  double start() {
    return pieces.getFirst().from();
  }

  double end() {
    return pieces.getLast().to();
  }

  /** The piece that holds this pressure, or else the nearest. */
  Piece at(double pressure) {
    for (Piece piece : pieces) {
      if (pressure <= piece.to()) {
        return piece;
      }
    }
    return pieces.getLast();
  }

  double flow(double pressure) {
    return at(pressure).flow(pressure);
  }

  FlowCurve times(double factor) {
    return new FlowCurve(
        pieces.stream()
            .map(
                each ->
                    new Piece(
                        each.from(), each.to(), factor * each.intercept(), factor * each.slope()))
            .toList());
  }

  /**
   * The lowest pressure at which the flow is conductance · p − dragged. The curve must start at 0,
   * and its flow stops at its end.
   */
  double pressure(double conductance, double dragged) {
    double surplus = pieces.getFirst().intercept() + dragged;
    if (surplus <= 0) {
      return surplus / conductance;
    }
    for (Piece piece : pieces) {
      if (piece.flow(piece.to()) + dragged <= conductance * piece.to()) {
        return (piece.intercept() + dragged) / (conductance - piece.slope());
      }
    }
    return Math.max(end(), dragged / conductance);
  }

  /**
   * From 0 to the supply pressure, so that a solver may try any pressure. The first flow holds
   * below the curve, and above it the flow falls in a straight line to zero.
   */
  FlowCurve extended(double supply) {
    List<Piece> all = new ArrayList<>(pieces);
    if (start() > 0) {
      all.addFirst(new Piece(0, start(), flow(start()), 0));
    }
    if (end() < supply && flow(end()) > 1e-9 * flow(start())) {
      all.add(Piece.through(end(), flow(end()), supply, 0));
    }
    return new FlowCurve(all);
  }

  /**
   * With each unstable range bridged by a stiff but stable line, which runs on until it meets the
   * curve again. Each film then has one pressure, and the force never falls as the film thins.
   */
  FlowCurve stabilised() {
    List<Piece> stable = new ArrayList<>();
    int i = 0;
    while (i < pieces.size()) {
      Piece piece = pieces.get(i++);
      if (!piece.isUnstable()) {
        stable.add(piece);
        continue;
      }
      double flow = piece.flow(piece.from());
      Piece line =
          new Piece(piece.from(), end(), (1 - BRIDGE) * flow, BRIDGE * flow / piece.from());
      while (i < pieces.size()
          && pieces.get(i).flow(pieces.get(i).to()) >= line.flow(pieces.get(i).to())) {
        i++;
      }
      if (i == pieces.size()) {
        stable.add(line);
      } else {
        Piece met = pieces.get(i++);
        double at = (met.intercept() - line.intercept()) / (line.slope() - met.slope());
        stable.add(line.part(line.from(), at));
        stable.add(met.part(at, met.to()));
      }
    }
    return new FlowCurve(stable);
  }

  /** Where dQ/dp is at least Q/p. */
  List<Range> unstable() {
    return ranges(piece -> piece.isUnstable() ? piece.from() : piece.to());
  }

  /** Where dQ/dp is at least this share of Q/p. The share is below 1. */
  List<Range> steeperThan(double share) {
    return ranges(
        piece ->
            piece.slope() > 0
                ? Math.max(piece.from(), share / (1 - share) * piece.intercept() / piece.slope())
                : piece.to());
  }

  /** Where this curve is not the other one. */
  List<Range> unlike(FlowCurve other) {
    return ranges(
        piece -> {
          Piece twin = other.at(piece.from() + 1e-6 * (piece.to() - piece.from()));
          return twin.part(piece.from(), piece.to()).equals(piece) ? piece.to() : piece.from();
        });
  }

  /** From the given start of each piece to its end, with neighbours joined. */
  private List<Range> ranges(ToDoubleFunction<Piece> start) {
    List<Range> ranges = new ArrayList<>();
    for (Piece piece : pieces) {
      double from = start.applyAsDouble(piece);
      if (from < piece.to()) {
        boolean joins = !ranges.isEmpty() && ranges.getLast().to() >= from;
        ranges.add(new Range(joins ? ranges.removeLast().from() : from, piece.to()));
      }
    }
    return ranges;
  }
}
