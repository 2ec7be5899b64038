package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.support.LoadedLength;
import org.waybench.engine.support.RollingSupport;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.CondensedTrace.Strokes;

/** Finds the strokes of a cycle that are too short for the rating life of its rolling guides. */
final class ShortStrokes {
  /** Short strokes that make less than this share of the travel, an assumed limit, are a note. */
  private static final double NOTABLE_SHARE = 0.1;

  private ShortStrokes() {}

  /** At most one finding for each bearing design. */
  static List<AxisFinding> of(Axis axis, Optional<CondensedTrace> trace) {
    List<Strokes> strokes =
        trace.map(CondensedTrace::strokes).orElseGet(() -> strokes(axis.states()));
    List<AxisFinding> findings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Axis.Mounted mount : axis.mounts()) {
      if (mount.support() instanceof RollingSupport block && seen.add(mount.bearingId())) {
        LoadedLength loaded = block.loadedLength();
        List<Strokes> tooShort =
            strokes.stream().filter(each -> loaded.isShort(each.longest())).toList();
        if (!tooShort.isEmpty()) {
          Finding finding = finding(loaded, tooShort, sum(tooShort) / sum(strokes));
          findings.add(new AxisFinding(mount.bearingId(), mount.bearing(), finding));
        }
      }
    }
    return findings;
  }

  private static Finding finding(LoadedLength loaded, List<Strokes> strokes, double share) {
    String longest =
        Kind.LENGTH.text(strokes.stream().mapToDouble(Strokes::longest).max().orElseThrow());
    return loaded.shortStroke(
        share < NOTABLE_SHARE ? Severity.INFO : Severity.WARNING,
        "",
        share == 1
            ? "The longest stroke is %s.".formatted(longest)
            : "Strokes of %s or less make %s of the travel."
                .formatted(longest, Kind.SHARE.text(share)));
  }

  /** The distances between reversals, in m. A cycle that never reverses has none. */
  private static List<Strokes> strokes(List<Axis.State> states) {
    List<Double> runs = new ArrayList<>();
    for (Axis.State state : states) {
      double travel = state.speed() * state.duration();
      if (!runs.isEmpty() && runs.getLast() * travel > 0) {
        runs.add(runs.removeLast() + travel);
      } else if (travel != 0) {
        runs.add(travel);
      }
    }
    if (runs.size() < 2) {
      return List.of();
    }
    // The cycle repeats, so its end runs on into its start.
    if (runs.getFirst() * runs.getLast() > 0) {
      double end = runs.removeLast();
      runs.set(0, runs.getFirst() + end);
    }
    return runs.stream().map(Math::abs).map(run -> new Strokes(run, run)).toList();
  }

  private static double sum(List<Strokes> strokes) {
    return strokes.stream().mapToDouble(Strokes::travel).sum();
  }
}
