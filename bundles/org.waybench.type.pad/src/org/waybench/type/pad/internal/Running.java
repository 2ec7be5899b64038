package org.waybench.type.pad.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.waybench.engine.Oil;

/**
 * A pad with its feed, oil and motion: everything but the film.
 *
 * @param level the resolution, where oil leaks at the sides
 */
record Running(Pad pad, Feed feed, Oil oil, double tilt, double speed, int level) {
  /** Any film serves as the model of all parallel ones. */
  private static final double MODEL_FILM = 1e-5;

  /** Films by their minimum. Parallel ones share one solution. For one thread. */
  DoubleFunction<PadFilm> films() {
    Gap gap = new Gap(pad, MODEL_FILM, tilt, oil.viscosity());
    Cavities cavities = new Cavities();
    if (tilt > 0) {
      return film -> solve(gap.withFilm(film), cavities);
    }
    PadFilm model = solve(gap, cavities);
    return model::parallel;
  }

  /** The balance of the feed with a film. */
  Operation on(PadFilm film) {
    return Operation.of(film, feed, speed);
  }

  /** The balance with each film, which is solved only once. For one thread. */
  DoubleFunction<Operation> points(DoubleFunction<PadFilm> films) {
    Map<Double, Operation> known = new HashMap<>();
    return film -> known.computeIfAbsent(film, key -> on(films.apply(key)));
  }

  Operation at(double minFilm) {
    return on(films().apply(minFilm));
  }

  /** Whether each film needs a two-dimensional solution of its own. */
  boolean isCostly() {
    return tilt > 0 && pad.leaksSideways();
  }

  Running rough() {
    return new Running(pad, feed, oil, tilt, speed, FiniteFilm.ROUGH);
  }

  Running withTilt(double value) {
    return new Running(pad, feed, oil, value, speed, level);
  }

  Running withSpeed(double value) {
    return new Running(pad, feed, oil, tilt, value, level);
  }

  Running withPad(Pad value) {
    return new Running(value, feed, oil, tilt, speed, level);
  }

  private PadFilm solve(Gap gap, Cavities cavities) {
    if (pad.recesses() > 1) {
      return DividedFilm.of(gap, level);
    }
    if (pad.round()) {
      return tilt > 0 ? new TiltedRoundFilm(gap, level) : new RoundFilm(gap);
    }
    return pad.leaksSideways() ? new FiniteFilm(gap, level, cavities) : new LongFilm(gap);
  }
}
