package org.waybench.engine.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.trace.Traces;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;

/** A recording that is read and condensed, ready to be a duty cycle. It keeps no samples. */
public final class TraceImport {
  private final CondensedTrace condensed;
  private final String source;
  private final String checksum;
  private final String smoothing;
  private final String summary;
  private final List<Finding> findings;

  private TraceImport(Recording recording, BooleanSupplier cancelled) {
    condensed = Traces.condense(recording.trace(), cancelled);
    source = recording.source();
    checksum = recording.checksum();
    smoothing = recording.smoothing();
    findings = recording.findings();
    summary = summary(recording.trace());
  }

  /**
   * Reads and condenses a file. It takes seconds, and may run in any thread.
   *
   * @param options as for {@link ColumnMap}
   * @param progress is told the share of the reading that is done
   * @throws CancellationException soon after {@code cancelled} turns true
   */
  public static TraceImport of(
      Path file, Map<String, String> options, DoubleConsumer progress, BooleanSupplier cancelled) {
    DoubleConsumer checkpoint =
        share -> {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          progress.accept(share);
        };
    return new TraceImport(Recording.read(file, options, checkpoint), cancelled);
  }

  /** Makes the trace the carriage's duty cycle, and stores the findings with it. */
  public DutyCycle embed(Carriage carriage) {
    return Traces.embed(carriage, condensed, source, checksum, smoothing, findings);
  }

  /** What was read, how it was smoothed, and each finding: a paragraph for each. */
  public List<String> account() {
    return Stream.concat(
            Stream.of(summary, smoothing),
            findings().stream()
                .map(
                    each ->
                        "%s %s: %s".formatted(each.severity().id(), each.code(), each.message())))
        .toList();
  }

  public List<Finding> findings() {
    return Stream.concat(findings.stream(), condensed.doubts().stream()).toList();
  }

  private static String summary(Trace trace) {
    double travel =
        IntStream.range(0, trace.size())
            .mapToDouble(i -> Math.abs(trace.speed()[i]) * trace.duration()[i])
            .sum();
    return "%d samples over %s, with a travel of %s, at up to %s and %s."
        .formatted(
            trace.size(),
            Kind.TIME.text(DoubleStream.of(trace.duration()).sum()),
            Kind.LENGTH.text(travel),
            Kind.SPEED.text(peak(trace.speed())),
            Kind.ACCELERATION.text(peak(trace.acceleration())));
  }

  private static double peak(double[] values) {
    return DoubleStream.of(values).map(Math::abs).max().orElse(0);
  }
}
