package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Results;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.cycle.Cycle;

/** The notes on what the figures of a cycle leave out. */
final class Caveats {
  private Caveats() {}

  /**
   * The notes for a cycle.
   *
   * @param bearings the summary of each mount, with the other method's
   */
  static List<Finding> of(Cycle cycle, List<Results> bearings) {
    Axis axis = cycle.axis();
    String life = AxisOutputs.LIFE_DISTANCE.name();
    List<Finding> notes = new ArrayList<>();
    List<String> withoutLife =
        IntStream.range(0, bearings.size())
            .filter(i -> bearings.get(i).find(life).isEmpty())
            .mapToObj(i -> axis.mounts().get(i).bearing())
            .distinct()
            .toList();
    if (cycle.whole().find(life).isPresent() && !withoutLife.isEmpty()) {
      String message = "The life leaves out %s, for which there is no life model.";
      notes.add(
          Finding.info("partial-life", "", message.formatted(String.join(", ", withoutLife))));
    }
    if (cycle.whole().find(AxisOutputs.frequency(1).name()).isPresent()
        && axis.bodies().stream().anyMatch(body -> body.size().getNorm() == 0)) {
      String message =
          "A mass without a size has no rotary inertia, so the natural frequencies are too high. Give its size.";
      notes.add(Finding.info("point-mass", "", message));
    }
    if (Stream.concat(Stream.of(cycle.whole()), bearings.stream())
        .flatMap(each -> each.values().stream())
        .anyMatch(value -> Double.isInfinite(value.si()))) {
      String message = "A bearing has so little load that its life or its safety has no limit.";
      notes.add(Finding.info("unlimited", "", message));
    }
    return notes;
  }
}
