package org.waybench.engine.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;

/**
 * The displacement of the tool for a harmonic force at the tool. The matrix is symmetric, so each
 * cross receptance is given once.
 *
 * @param frequencies in Hz, rising
 * @param curves the direct receptances, and then the cross receptances
 */
public record Receptances(double[] frequencies, List<Curve> curves) {
  public static final Output FREQUENCY = Output.of("frequency", "Frequency", Kind.FREQUENCY, "");

  /** A cross receptance below this share of the direct ones is a rounding error, and becomes 0. */
  private static final double ROUNDING = 1e-7;

  private static final int[][] PAIRS = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};

  /**
   * One receptance at each frequency.
   *
   * @param directions that of the displacement and that of the force, such as "yz"
   * @param magnitudes in m/N
   * @param phases in rad, from −π to π; negative where the displacement lags the force
   */
  public record Curve(String directions, double[] magnitudes, double[] phases) {
    public boolean isDirect() {
      return directions.charAt(0) == directions.charAt(1);
    }

    public Output magnitude() {
      return output("magnitude", "Magnitude", Kind.RECEPTANCE);
    }

    public Output phase() {
      return output("phase", "Phase", Kind.ANGLE);
    }

    private Output output(String name, String label, Kind kind) {
      return Output.of(
          name + directions.toUpperCase(Locale.ROOT), label + " " + directions, kind, "");
    }
  }

  /**
   * Splits complex receptances into magnitude and phase.
   *
   * @param matrices for each frequency, by x, y and z, in m/N
   * @param directions those to give, from 0 for x to 2 for z
   */
  static Receptances of(
      double[] frequencies, List<Complex[][]> matrices, List<Integer> directions) {
    return new Receptances(
        frequencies,
        Stream.of(PAIRS)
            .filter(pair -> directions.contains(pair[0]) && directions.contains(pair[1]))
            .map(pair -> curve(matrices, pair[0], pair[1]))
            .toList());
  }

  private static Curve curve(List<Complex[][]> matrices, int row, int column) {
    double[] magnitudes = new double[matrices.size()];
    double[] phases = new double[matrices.size()];
    for (int i = 0; i < magnitudes.length; i++) {
      Complex[][] matrix = matrices.get(i);
      Complex value = matrix[row][column];
      double direct = Math.sqrt(matrix[row][row].abs() * matrix[column][column].abs());
      if (!(value.abs() < ROUNDING * direct)) {
        magnitudes[i] = value.abs();
        // A direct receptance always lags. Without damping, rounding could turn −π into π.
        phases[i] = row == column ? 0 - Math.abs(value.getArgument()) : value.getArgument();
      }
    }
    return new Curve("" + "xyz".charAt(row) + "xyz".charAt(column), magnitudes, phases);
  }

  /** The frequency, and then the magnitude and the phase of each curve. */
  public List<Output> columns() {
    return Stream.concat(
            Stream.of(FREQUENCY),
            curves.stream().flatMap(curve -> Stream.of(curve.magnitude(), curve.phase())))
        .toList();
  }

  /** The SI values of the {@link #columns} at one of the frequencies. */
  public List<Double> row(int index) {
    List<Double> row = new ArrayList<>(List.of(frequencies[index]));
    curves.forEach(each -> row.addAll(List.of(each.magnitudes[index], each.phases[index])));
    return row;
  }

  /** Magnitude and phase, direct and cross. A receptance that is zero throughout is left out. */
  public List<Plot> plots() {
    return Stream.concat(plots(true), plots(false)).toList();
  }

  private Stream<Plot> plots(boolean direct) {
    List<Curve> shown =
        curves.stream()
            .filter(curve -> curve.isDirect() == direct)
            .filter(curve -> Arrays.stream(curve.magnitudes).anyMatch(value -> value > 0))
            .toList();
    if (shown.isEmpty()) {
      return Stream.empty();
    }
    String title = direct ? "Direct receptance" : "Cross receptance";
    Plot.Axis across = Plot.Axis.log(FREQUENCY.label(), Kind.FREQUENCY);
    return Stream.of(
        new Plot.Curves(
            title + ": magnitude",
            across,
            Plot.Axis.log(title, Kind.RECEPTANCE),
            shown.stream().map(curve -> series(curve, curve.magnitudes)).toList(),
            List.of(),
            List.of()),
        new Plot.Curves(
            title + ": phase",
            across,
            Plot.Axis.of(direct ? "Direct phase" : "Cross phase", Kind.ANGLE),
            shown.stream().map(curve -> series(curve, curve.phases)).toList(),
            List.of(),
            List.of()));
  }

  private Plot.Series series(Curve curve, double[] values) {
    return new Plot.Series(
        curve.directions,
        frequencies,
        IntStream.range(0, values.length)
            .mapToDouble(i -> curve.magnitudes[i] > 0 ? values[i] : Double.NaN)
            .toArray());
  }
}
