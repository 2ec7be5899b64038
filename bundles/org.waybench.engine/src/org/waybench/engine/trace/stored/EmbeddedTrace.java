package org.waybench.engine.trace.stored;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.internal.StoredLines;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;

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

  /**
   * The carriage's trace, if its duty cycle is one.
   *
   * @throws InputException if the trace is damaged, or if the cycle has phases too
   */
  public static Optional<EmbeddedTrace> of(Carriage carriage) {
    DutyCycle cycle = carriage.getCycle();
    if (cycle == null || cycle.getTrace() == null) {
      return Optional.empty();
    }
    if (!cycle.getPhases().isEmpty()) {
      throw new InputException(
          "the duty cycle has both a recorded trace and phases. Remove the one or the other.");
    }
    return Optional.of(TraceText.read(cycle.getTrace()));
  }

  /** A stored trace in a few words, which differ for any two traces. */
  public static String words(String stored) {
    String check = StoredLines.crc(stored);
    try {
      EmbeddedTrace trace = TraceText.read(stored);
      return "%s (%s samples, %s, fingerprint %s)"
          .formatted(
              '"' + trace.source() + '"',
              trace.content().samples(),
              Kind.TIME.text(trace.content().duration()),
              check);
    } catch (InputException e) {
      return "a damaged one (fingerprint " + check + ")";
    }
  }

  /** The text that a duty cycle stores. */
  public String text() {
    return TraceText.write(this);
  }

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
    rows.put("Distance", Kind.LENGTH.text(content.distance(), units));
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
