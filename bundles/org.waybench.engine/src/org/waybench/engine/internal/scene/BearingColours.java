package org.waybench.engine.internal.scene;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Value;
import org.waybench.core.scene.Scene;
import org.waybench.core.scene.Scenes;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.AxisOutputs;

/**
 * The value of each bearing, and the scale that colours it.
 *
 * @param values for each stage and mount; NaN where there is none
 */
record BearingColours(Optional<Scene.Legend> legend, List<double[]> values, List<String> notes) {
  static BearingColours of(Scenes.Colouring colouring, List<SolvedAxis> axes, Moment moment) {
    return colouring == Scenes.Colouring.LIFE ? byLife(axes) : byLoad(axes, moment);
  }

  /** From no load to the cycle's peak, so that the scale holds still while a slider moves. */
  static BearingColours byLoad(List<SolvedAxis> axes, Moment moment) {
    double peak =
        known(Stream.concat(values(axes, AxisOutputs.PEAK_LOAD).stream(), moment.loads().stream()))
            .getMax();
    boolean equivalent =
        axes.stream()
            .flatMap(axis -> axis.further().stream())
            .flatMap(List::stream)
            .anyMatch(result -> result.output().name().equals(AxisOutputs.EQUIVALENT_LOAD.name()));
    String label = equivalent ? "Equivalent load" : "Load";
    return new BearingColours(
        peak > 0 ? Optional.of(new Scene.Legend(label, Kind.FORCE, 0, peak)) : Optional.empty(),
        moment.loads(),
        List.of());
  }

  /**
   * By the life over the cycle. The scale ends at 2 to 10 times the shortest, so that lives which
   * are nearly equal look so. Several axes travel different distances, and are compared by time.
   */
  static BearingColours byLife(List<SolvedAxis> axes) {
    Output life = axes.size() > 1 ? AxisOutputs.LIFE_TIME : AxisOutputs.LIFE_DISTANCE;
    List<double[]> values = values(axes, life);
    DoubleSummaryStatistics range = known(values.stream());
    double shortest = range.getMin();
    if (!Double.isFinite(shortest) || shortest <= 0) {
      return new BearingColours(
          Optional.empty(), values, List.of("No bearing has a life over this cycle to show."));
    }
    double harmless = Math.clamp(range.getMax(), 2 * shortest, 10 * shortest);
    return new BearingColours(
        Optional.of(new Scene.Legend("Life", life.kind(), harmless, shortest)), values, List.of());
  }

  /** From 0 for harmless to 1 for critical, or NaN. */
  double level(int stage, int mount) {
    double value = values.get(stage)[mount];
    return legend
        .map(scale -> (value - scale.harmless()) / (scale.critical() - scale.harmless()))
        .map(share -> Math.clamp(share, 0, 1))
        .orElse(Double.NaN);
  }

  Sketch.Caption caption(String name, int stage, int mount) {
    double value = values.get(stage)[mount];
    return legend
        .filter(scale -> Double.isFinite(value))
        .map(scale -> new Sketch.Caption("", name + ":", value, scale.kind()))
        .orElse(Sketch.Caption.of(name));
  }

  private static List<double[]> values(List<SolvedAxis> axes, Output output) {
    return axes.stream()
        .map(axis -> axis.bearings().stream().mapToDouble(each -> value(each, output)).toArray())
        .toList();
  }

  private static double value(Results bearing, Output output) {
    return bearing.find(output.name()).map(Value::si).orElse(Double.NaN);
  }

  private static DoubleSummaryStatistics known(Stream<double[]> values) {
    return values
        .flatMapToDouble(Arrays::stream)
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }
}
