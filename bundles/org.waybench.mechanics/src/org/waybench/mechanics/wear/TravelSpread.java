package org.waybench.mechanics.wear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Part;
import org.waybench.mechanics.cycle.CondensedTrace.Sample;

/**
 * Where the states of a condensed trace travel. Their own positions are too few to tell. So in each
 * direction they share out the recording's travel, in the order of their positions.
 */
final class TravelSpread {
  /** A distance that is travelled evenly between two positions, in m. */
  record Piece(double from, double to, double distance) {}

  /** A state with the pieces of its travel. */
  record Spread(Axis.State state, List<Piece> pieces) {}

  private TravelSpread() {}

  /**
   * The states that move.
   *
   * @param states all those of the trace, as they are solved
   */
  static List<Spread> of(CondensedTrace trace, List<Axis.State> states) {
    List<Axis.State> sorted =
        states.stream().sorted(Comparator.comparingDouble(Axis.State::position)).toList();
    // The axis's start position is in the states, and not in the trace.
    double offset =
        sorted.getFirst().position()
            - trace.states().stream().mapToDouble(Sample::position).min().orElseThrow();
    List<Spread> all = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      List<Axis.State> moving =
          sorted.stream().filter(each -> each.distance() > 0 && sign * each.speed() > 0).toList();
      ToDoubleFunction<Part> travel = sign > 0 ? Part::forward : Part::backward;
      List<Piece> recorded =
          trace.travel().stream()
              .map(
                  part ->
                      new Piece(
                          part.from() + offset, part.to() + offset, travel.applyAsDouble(part)))
              .filter(piece -> piece.distance() > 0)
              .toList();
      all.addAll(share(recorded.isEmpty() ? estimate(moving, sorted) : recorded, moving));
    }
    return all;
  }

  /** For a trace that does not store its travel: n states fill √n stretches of the stroke. */
  private static List<Piece> estimate(List<Axis.State> moving, List<Axis.State> all) {
    List<Piece> pieces = new ArrayList<>();
    int count = moving.size();
    int stretches = (int) Math.ceil(Math.sqrt(count));
    double from = all.getFirst().position();
    for (int i = 0; i < stretches; i++) {
      int end = (i + 1) * count / stretches;
      double to =
          end == count
              ? all.getLast().position()
              : (moving.get(end - 1).position() + moving.get(end).position()) / 2;
      pieces.add(new Piece(from, to, distance(moving.subList(i * count / stretches, end))));
      from = to;
    }
    return pieces;
  }

  /** Each state keeps its distance, and takes the next share of the travel. */
  private static List<Spread> share(List<Piece> travel, List<Axis.State> states) {
    double scale = distance(states) / travel.stream().mapToDouble(Piece::distance).sum();
    List<Spread> all = new ArrayList<>();
    int index = 0;
    double used = 0;
    for (Axis.State state : states) {
      List<Piece> pieces = new ArrayList<>();
      for (double left = state.distance(); left > 0; ) {
        Piece part = travel.get(index);
        double room = scale * part.distance();
        boolean fits = left < room - used || index + 1 == travel.size();
        double taken = fits ? left : room - used;
        pieces.add(new Piece(at(part, used / room), at(part, (used + taken) / room), taken));
        left -= taken;
        used = fits ? used + taken : 0;
        index += fits ? 0 : 1;
      }
      all.add(new Spread(state, pieces));
    }
    return all;
  }

  private static double at(Piece piece, double share) {
    return piece.from() + Math.min(share, 1) * (piece.to() - piece.from());
  }

  private static double distance(List<Axis.State> states) {
    return states.stream().mapToDouble(Axis.State::distance).sum();
  }
}
