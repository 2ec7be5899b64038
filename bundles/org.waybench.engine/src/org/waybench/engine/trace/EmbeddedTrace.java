package org.waybench.engine.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.mechanics.cycle.CondensedTrace;

/**
 * A condensed trace with its origin, as a design stores it.
 *
 * @param source the name of the recording's file
 * @param checksum the SHA-256 of that file, in hexadecimal
 * @param smoothing how speed and acceleration were found, in words
 * @param findings those of the import
 */
public record EmbeddedTrace(
    String source,
    String checksum,
    String smoothing,
    List<Finding> findings,
    CondensedTrace content) {

  /** What the editor and the report tell of the trace, by label. */
  public Map<String, String> summary(UnitSystem units) {
    long weighted = content.states().stream().filter(state -> state.duration() > 0).count();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Recording", source);
    rows.put("SHA-256", checksum);
    rows.put("Samples", Integer.toString(content.samples()));
    rows.put(
        "States",
        "%s: %s with a weight, %s more for the peaks"
            .formatted(content.states().size(), weighted, content.states().size() - weighted));
    rows.put("Time", Kind.TIME.text(content.duration(), units));
    rows.put("Distance", Kind.DISTANCE.text(content.distance(), units));
    for (TraceColumn column : TraceColumn.of(content)) {
      rows.put(
          column.label(),
          column.kind().text(content.least(column.ordinal()), units)
              + " to "
              + column.kind().text(content.greatest(column.ordinal()), units));
    }
    rows.put("Smoothing", smoothing);
    rows.values().removeIf(String::isBlank);
    return rows;
  }
}
