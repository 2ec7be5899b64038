package org.waybench.engine.internal.axis;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.PositionOutputs;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.cycle.Condenser;
import org.waybench.mechanics.cycle.Cycle;
import org.waybench.mechanics.cycle.CycleState;
import org.waybench.mechanics.cycle.SolvedPhase;

/** Loads, deflection and stiffness against position: at each place, the worst of all phases. */
final class PositionPlots {
  private static final Plot.Axis POSITION = Plot.Axis.of("Position", Kind.LENGTH);

  /** So many parts of the stroke give a smooth curve. */
  private static final int SMOOTH = 32;

  /** The most samples that are solved only for the plots. */
  private static final int MAX_SAMPLES = 320;

  /** A curve has one point in each bin of the stroke. A trace's states fill only wide bins. */
  private static final int BINS = 200;

  private final Cycle cycle;
  private final Axis.Stroke stroke;
  private final int bins;
  private final List<SolvedPhase> phases;

  /** The marks come from the cycle, and the curves from the phases, which may be sampled finer. */
  PositionPlots(Cycle cycle, List<SolvedPhase> phases, boolean ofTrace) {
    this.cycle = cycle;
    this.phases = phases;
    Axis axis = cycle.axis();
    stroke = axis.isStacked() ? Axis.Stroke.of(axis.states()) : axis.stroke();
    bins = ofTrace ? Condenser.PARTS_OF_STROKE : BINS;
  }

  /** A cycle's phases with enough samples for smooth curves, as far as that is quick. */
  static List<SolvedPhase> smooth(Cycle cycle, Cycles cycles) {
    if (!cycle.isPlaced() || cycles.passes() == 0) {
      return cycle.phases();
    }
    int parts = (int) Math.min(SMOOTH, MAX_SAMPLES / cycles.passes());
    return parts < SMOOTH / 4 ? cycle.phases() : cycles.finer(cycle.method(), parts).phases();
  }

  /** None unless the position matters and the carriage moves. */
  List<Plot> plots() {
    if (!cycle.isPlaced() || stroke.length() == 0) {
      return List.of();
    }
    return Stream.of(loads(), deflection(), stiffness())
        .filter(plot -> !plot.series().isEmpty())
        .map(Plot.class::cast)
        .toList();
  }

  private Plot.Curves loads() {
    List<Axis.Mounted> mounts = cycle.axis().mounts();
    boolean equivalent =
        cycle.states().stream()
            .flatMap(state -> state.bearings().stream())
            .allMatch(bearing -> bearing.find(AxisOutputs.EQUIVALENT_LOAD.name()).isPresent());
    return curves(
        "Bearing loads along the stroke",
        Plot.Axis.of(equivalent ? "Largest equivalent load" : "Largest load", Kind.FORCE),
        IntStream.range(0, mounts.size())
            .mapToObj(
                i -> worst(mounts.get(i).name(), 1, state -> Cycle.load(state.bearings().get(i)))),
        PositionOutputs.WORST_POSITION);
  }

  private Plot.Curves deflection() {
    Output output = AxisOutputs.TOOL_DEFLECTION;
    return curves(
        "Tool deflection along the stroke",
        Plot.Axis.of("Greatest deflection", output.kind()),
        Stream.of(worst(output, 1)),
        PositionOutputs.DEFLECTION_POSITION);
  }

  private Plot.Curves stiffness() {
    return curves(
        StiffnessScope.of(cycle.axis().structure()).title("Stiffness along the stroke"),
        Plot.Axis.of("Least stiffness", Kind.STIFFNESS),
        Stream.of(AxisOutputs.STIFFNESS_X, AxisOutputs.STIFFNESS_Y, AxisOutputs.STIFFNESS_Z)
            .map(output -> worst(output, -1)));
  }

  private Plot.Curves curves(
      String title, Plot.Axis y, Stream<Plot.Series> series, Output... places) {
    return new Plot.Curves(
        title,
        POSITION,
        y,
        series.filter(each -> Arrays.stream(each.y()).anyMatch(Double::isFinite)).toList(),
        List.of(),
        Stream.of(places)
            .flatMap(place -> cycle.whole().find(place.name()).stream())
            .map(place -> new Plot.Limit("Worst", true, place.si()))
            .toList());
  }

  private Plot.Series worst(Output output, int sign) {
    return worst(output.label(), sign, state -> state.results().si(output.name()));
  }

  /** The greatest value at each place, or with the sign −1 the least. A failure leaves a gap. */
  private Plot.Series worst(String label, int sign, ToDoubleFunction<CycleState> quantity) {
    Envelope envelope = new Envelope(sign);
    for (SolvedPhase phase : phases) {
      double lastX = Double.NaN;
      double lastY = Double.NaN;
      for (CycleState sample : phase.samples()) {
        double x = sample.state().position();
        double y = sample.holds() ? quantity.applyAsDouble(sample) : Double.NaN;
        envelope.add(x, y);
        if (phase.state().travel() != 0 && !Double.isNaN(lastX)) {
          envelope.addBetween(lastX, lastY, x, y);
        }
        lastX = x;
        lastY = y;
      }
    }
    return envelope.series(label);
  }

  /** The worst point in each bin. The bins are centred on the ends of the stroke and between. */
  private final class Envelope {
    private final int sign;
    private final double[] xs = new double[bins + 1];
    private final double[] ys = new double[bins + 1];

    Envelope(int sign) {
      this.sign = sign;
      Arrays.fill(xs, Double.NaN);
    }

    void add(double x, double y) {
      int bin = (int) Math.round(inBins(x));
      if (Double.isNaN(xs[bin]) || Double.isNaN(y) || sign * y > sign * ys[bin]) {
        xs[bin] = x;
        ys[bin] = y;
      }
    }

    void addBetween(double x0, double y0, double x1, double y1) {
      double last = inBins(Math.max(x0, x1));
      for (int bin = (int) inBins(Math.min(x0, x1)) + 1; bin < last; bin++) {
        double x = stroke.from() + stroke.length() * bin / bins;
        add(x, y0 + (y1 - y0) * (x - x0) / (x1 - x0));
      }
    }

    Plot.Series series(String label) {
      int[] filled = IntStream.rangeClosed(0, bins).filter(i -> !Double.isNaN(xs[i])).toArray();
      return new Plot.Series(
          label,
          IntStream.of(filled).mapToDouble(i -> xs[i]).toArray(),
          IntStream.of(filled).mapToDouble(i -> ys[i]).toArray());
    }

    private double inBins(double x) {
      return (x - stroke.from()) / stroke.length() * bins;
    }
  }
}
