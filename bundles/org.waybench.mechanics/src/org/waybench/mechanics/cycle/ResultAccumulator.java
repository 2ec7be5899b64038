package org.waybench.mechanics.cycle;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.Rollup;
import org.waybench.mechanics.Axis;

/** One result of one mount, over the states that give it. It serves every {@link Rollup}. */
final class ResultAccumulator {
  private final Output output;
  private final boolean lifeInTime;
  private final Extreme lowest = Extreme.lowest();
  private final Extreme highest = Extreme.highest();
  private final Extreme largestLoad = Extreme.highest();
  private Value atLargestLoad;

  /** The sum of duration times value. */
  private double integral;

  /** The sum of distance, or duration, over life: the share of the life that one cycle uses. */
  private double damage;

  private int statesInMotion;

  ResultAccumulator(Value first) {
    output = first.output();
    lifeInTime = output.kind().sameDimension(Kind.TIME);
    atLargestLoad = first;
  }

  void add(int index, Axis.State state, Value value, double load) {
    double si = value.si();
    lowest.add(si, index);
    highest.add(si, index);
    if (largestLoad.add(load, index)) {
      atLargestLoad = value;
    }
    if (state.duration() > 0) {
      integral += state.duration() * si;
    }
    if (state.distance() > 0) {
      damage += (lifeInTime ? state.duration() : state.distance()) / si;
      statesInMotion++;
    }
  }

  ResultAccumulator merge(ResultAccumulator later) {
    lowest.merge(later.lowest);
    highest.merge(later.highest);
    if (largestLoad.merge(later.largestLoad)) {
      atLargestLoad = later.atLargestLoad;
    }
    integral += later.integral;
    damage += later.damage;
    statesInMotion += later.statesInMotion;
    return this;
  }

  Output output() {
    return output;
  }

  boolean isWord() {
    return atLargestLoad.isWord();
  }

  /** The indices of the states with the lowest and the highest value. */
  List<Integer> extremeStates() {
    return List.of(lowest.state(), highest.state());
  }

  /** The value over the cycle. There is no life without motion. */
  Optional<Value> value(Rollup rollup, CycleTotals totals) {
    return switch (rollup) {
      case LEAST, LEAST_SAFETY -> number(lowest.value());
      case GREATEST -> number(greatest());
      case MEAN ->
          number(totals.duration() > 0 ? integral / totals.duration() : atLargestLoad.si());
      case DAMAGE -> statesInMotion == 0 ? Optional.empty() : number(life(totals));
      case AT_LARGEST_LOAD -> Optional.of(atLargestLoad);
    };
  }

  /** Of two magnitudes that differ only by rounding, the positive value is given. */
  private double greatest() {
    return -lowest.value() > highest.value() * (1 + 1e-9) ? lowest.value() : highest.value();
  }

  private double life(CycleTotals totals) {
    return statesInMotion < totals.statesInMotion()
        ? Double.NaN
        : (lifeInTime ? totals.duration() : totals.distance()) / damage;
  }

  private Optional<Value> number(double si) {
    return Optional.of(new Value(output, si, "", atLargestLoad.digits()));
  }
}
