package org.waybench.type.slideway.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The load of a {@link SectionPair} at any position and rates, from a table that is filled only
 * where it is read. The position is u = atanh ε, in which a step is a share of the film.
 *
 * <p>The load is proportional to both rates together, and changes its sign with ε and dε/dt
 * together. So it is v S(ε) + ε′ D(±ε, s), where S is the steady load, and the damping D depends on
 * the rates only through the ratio s of squeeze to wedge. The logarithms of S/ε and D are
 * interpolated by cubics.
 */
final class SqueezeLaw {
  /** The position at a film of c/10 000, beyond which the film counts as closed. */
  static final double LIMIT = FastMath.atanh(1 - 1e-4);

  private static final double STEP = 0.25;
  private static final int SIDE_ROWS = (int) (LIMIT / STEP) + 2;
  private static final int COLUMNS = 25;

  private final Slider slider;
  private final FilmModel model;

  /** The logarithms of each row's dampings and then of its steady load; NaN until solved. */
  private final double[] entries =
      DoubleStream.generate(() -> Double.NaN).limit((2 * SIDE_ROWS + 1) * (COLUMNS + 1)).toArray();

  /** The law of a parallel slider of one section. It serves one thread. */
  SqueezeLaw(Slider slider, FilmModel model) {
    this.slider = slider;
    this.model = model;
  }

  /** The load at a position within ±{@link #LIMIT}, in the units of {@link SectionPair}. */
  double load(double position, double sliding, double sinking) {
    double eccentricity = Math.tanh(position);
    double speed = Math.abs(sliding);
    double load = 0;
    if (speed != 0) {
      double steady = cubic(position / STEP, row -> entry(Math.abs(row), COLUMNS));
      load += speed * eccentricity * Math.exp(steady);
    }
    if (sinking != 0) {
      double side = Math.signum(sinking);
      double column = column(side * eccentricity, speed * slider.depth() / 2, Math.abs(sinking));
      int first = Math.clamp((int) column - 1, 0, COLUMNS - 4);
      double damping =
          cubic(side * position / STEP, row -> cubic(column, first, each -> entry(row, each)));
      load += sinking * Math.exp(damping);
    }
    return load;
  }

  /** Runs from 0 in pure squeeze to the last column in pure sliding, evenly in ln s between. */
  private double column(double eccentricity, double wedge, double squeeze) {
    double low = lowRatio(eccentricity);
    double high = highRatio(eccentricity);
    return (COLUMNS - 1)
        * Math.log((squeeze + low * wedge) / (squeeze + high * wedge))
        / Math.log(low / high);
  }

  /** Below about this s the damping is constant. A deep taper is a weak wedge, which lowers it. */
  private double lowRatio(double eccentricity) {
    double film = 1 - eccentricity * eccentricity;
    return 0.3 * film / (film + 2 * slider.depth());
  }

  /** Above about this s the wedge no longer matters; later where the slider leaves a thin film. */
  private static double highRatio(double eccentricity) {
    return 3 / (1 + eccentricity);
  }

  private double entry(int row, int column) {
    int index = (row + SIDE_ROWS) * (COLUMNS + 1) + column;
    if (Double.isNaN(entries[index])) {
      double eccentricity = Math.tanh(row * STEP);
      double value = column == COLUMNS ? steady(eccentricity) : damping(eccentricity, column);
      if (!(value > 0 && Double.isFinite(value))) {
        throw new ArithmeticException("The film has no resistance at ε = " + eccentricity);
      }
      entries[index] = Math.log(value);
    }
    return entries[index];
  }

  private double steady(double eccentricity) {
    SliderFilm film = model.solve(slider, eccentricity);
    return eccentricity == 0 ? film.stiffness() : film.load() / eccentricity;
  }

  private double damping(double eccentricity, int column) {
    double low = lowRatio(eccentricity);
    double high = highRatio(eccentricity);
    // The last column is a limit, taken just short of its end.
    double share = Math.pow(low / high, Math.min(column / (COLUMNS - 1.0), 0.999));
    double sliding = (1 - share) / (share * high - low) * 2 / slider.depth();
    SectionPair pair = new SectionPair(slider, model, eccentricity, 0);
    return pair.load(sliding, 1) - pair.load(sliding, 0);
  }

  private static double cubic(double at, IntToDoubleFunction values) {
    return cubic(at, (int) Math.floor(at) - 1, values);
  }

  /** Lagrange's cubic through four consecutive whole numbers. */
  private static double cubic(double at, int first, IntToDoubleFunction values) {
    double t = at - first;
    return (t - 2)
            * (t - 3)
            * (3 * t * values.applyAsDouble(first + 1) - (t - 1) * values.applyAsDouble(first))
            / 6
        + t
            * (t - 1)
            * ((t - 2) * values.applyAsDouble(first + 3)
                - 3 * (t - 3) * values.applyAsDouble(first + 2))
            / 6;
  }
}
