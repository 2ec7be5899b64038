package org.waybench.engine.trace;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.axis.Cycles;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Condenser;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;

/** Makes a recorded trace the duty cycle of a carriage, and reads it back. */
public final class Traces {
  private Traces() {}

  /**
   * Condenses a trace. It takes seconds, and may run in any thread.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static CondensedTrace condense(Trace trace, BooleanSupplier cancelled) {
    return Condenser.condense(
        trace,
        () -> {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
        });
  }

  /**
   * Makes the trace the carriage's duty cycle, in place of its phases or of another trace.
   *
   * @param source the name of the recording's file, without its folder
   * @param checksum the SHA-256 of that file, in hexadecimal
   * @param smoothing how speed and acceleration were found, in words
   * @param findings those of the import, which every solution repeats
   * @throws InputException if a requirement or a study applies to one of the phases
   */
  public static DutyCycle embed(
      Carriage carriage,
      CondensedTrace trace,
      String source,
      String checksum,
      String smoothing,
      List<Finding> findings) {
    List<Finding> all = Stream.concat(findings.stream(), trace.doubts().stream()).toList();
    String text = TraceText.write(new EmbeddedTrace(source, checksum, smoothing, all, trace));
    DutyCycle cycle = Cycles.replace(carriage, List.of());
    cycle.setTrace(text);
    return cycle;
  }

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
    String check = TraceText.crc(stored);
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
}
