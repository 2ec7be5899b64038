package org.waybench.engine.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.trace.Traces;
import org.waybench.engine.trace.stored.EmbeddedTrace;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Trace;
import org.waybench.mechanics.machine.MachineTrace;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.DutyCycle;
import org.waybench.model.edit.Axes;

/** A recording that is read and condensed, ready to be a duty cycle. It keeps no samples. */
public final class TraceImport {
  /** By the id of their axis, which is empty if the recording was read for one. */
  private final Map<String, Part> parts;

  /** What one axis gets. */
  private record Part(String axis, String summary, EmbeddedTrace stored) {
    Part(Recording recording, CondensedTrace condensed, String remark) {
      this(
          recording.axis(),
          TraceImport.summary(recording.trace()),
          new EmbeddedTrace(
              recording.source(),
              recording.checksum(),
              recording.smoothing() + remark,
              recording.findings(),
              condensed));
    }

    DutyCycle embed(Carriage carriage) {
      return Traces.embed(
          carriage,
          stored.content(),
          stored.source(),
          stored.checksum(),
          stored.smoothing(),
          stored.findings());
    }

    Stream<Finding> findings() {
      return Stream.concat(stored.findings().stream(), stored.content().doubts().stream());
    }

    Stream<String> account() {
      return Stream.concat(
          Stream.of(
              axis.isEmpty() ? summary : "Axis " + Spelling.quote(axis) + ": " + summary,
              stored.smoothing()),
          findings()
              .map(
                  each ->
                      "%s %s: %s".formatted(each.severity().id(), each.code(), each.message())));
    }
  }

  private TraceImport(Map<String, Part> parts) {
    this.parts = parts;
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
    Recording recording = Recording.read(file, options, checkpoint(progress, cancelled));
    CondensedTrace condensed = Traces.condense(recording.trace(), cancelled);
    return new TraceImport(Map.of("", new Part(recording, condensed, "")));
  }

  /** Reads a file for the axes of a machine, and condenses them together. */
  public static TraceImport of(
      Path file,
      Map<String, String> options,
      TraceTarget target,
      DoubleConsumer progress,
      BooleanSupplier cancelled) {
    List<String> names = target.names();
    List<Recording> recordings =
        Recording.read(file, target.named(options), names, checkpoint(progress, cancelled));
    Map<Integer, Trace> traces = new HashMap<>();
    recordings.forEach(each -> traces.put(names.indexOf(each.axis()), each.trace()));
    MachineTrace joint = new MachineTrace(target.machine(), traces);
    List<CondensedTrace> condensed;
    try {
      condensed = Traces.condense(joint, cancelled);
    } catch (OutOfMemoryError e) {
      throw Recording.tooLarge(file);
    }
    String remark =
        Stream.of(recordings.getFirst().trace().loads()).allMatch(load -> load.length == 0)
            ? ""
            : " The process force is stored with the axis %s, in its frame."
                .formatted(Spelling.quote(names.get(joint.holder())));
    Map<String, Part> parts = new LinkedHashMap<>();
    for (Recording each : recordings) {
      parts.put(
          target.ids().get(names.indexOf(each.axis())),
          new Part(each, condensed.get(parts.size()), remark));
    }
    return new TraceImport(parts);
  }

  private static DoubleConsumer checkpoint(DoubleConsumer progress, BooleanSupplier cancelled) {
    return share -> {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      progress.accept(share);
    };
  }

  /** Makes the trace of one axis the carriage's duty cycle, and stores the findings with it. */
  public DutyCycle embed(Carriage carriage) {
    return Objects.requireNonNull(parts.get("")).embed(carriage);
  }

  /**
   * Gives each axis of a machine its trace. One without columns loses its cycle, which would not
   * share the recording's clock.
   *
   * @return the first of the new cycles
   */
  public DutyCycle embedAll(Assembly assembly) {
    for (Carriage axis : Axes.of(assembly)) {
      if (!parts.containsKey(axis.getId()) && axis.getCycle() != null) {
        Cycles.replace(axis, List.of());
      }
    }
    List<DutyCycle> cycles = new ArrayList<>();
    parts.forEach((id, part) -> cycles.add(part.embed(Axes.called(assembly, id))));
    return cycles.getFirst();
  }

  /** What was read, how it was smoothed, and each finding: a paragraph for each. */
  public List<String> account() {
    return parts.values().stream().flatMap(Part::account).toList();
  }

  public List<Finding> findings() {
    return parts.values().stream().flatMap(Part::findings).toList();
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
