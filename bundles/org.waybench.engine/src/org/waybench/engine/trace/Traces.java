package org.waybench.engine.trace;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Condenser;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.mechanics.machine.MachineTrace;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;

/** Makes a recorded trace the duty cycle of a carriage. */
public final class Traces {
  private Traces() {}

  /**
   * Condenses a trace. It takes seconds, and may run in any thread.
   *
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static CondensedTrace condense(Trace trace, BooleanSupplier cancelled) {
    return Condenser.condense(trace, checkpoint(cancelled));
  }

  /** Condenses the axes of one recording together, in the order of the design. */
  public static List<CondensedTrace> condense(MachineTrace trace, BooleanSupplier cancelled) {
    return Condenser.together(trace.felt(), trace.room(), checkpoint(cancelled));
  }

  private static Runnable checkpoint(BooleanSupplier cancelled) {
    return () -> {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
    };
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
    String text = new EmbeddedTrace(source, checksum, smoothing, all, trace).text();
    DutyCycle cycle = Cycles.replace(carriage, List.of());
    cycle.setTrace(text);
    return cycle;
  }
}
