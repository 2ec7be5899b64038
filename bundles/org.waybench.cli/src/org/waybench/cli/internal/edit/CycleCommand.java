package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.core.InputException;
import org.waybench.engine.Engine;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.recording.TraceImport;
import org.waybench.engine.recording.TraceTarget;
import org.waybench.model.Assembly;
import org.waybench.model.Phase;
import org.waybench.model.edit.Axes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Replaces the duty cycle of a document's axis. */
@Command(
    name = "cycle",
    description = "Replaces an axis's duty cycle by a motion profile, a table or a recorded trace.")
public final class CycleCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A .way file with a carriage.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description =
          "in names the axis, where there are several. The profile: stroke, speed and acceleration, and optionally deceleration and dwell. With --trace: time, position, speed, acceleration and forceX to momentZ, each a column's heading or number with an optional [unit]; period in place of time; decimal, point or comma. One trace feeds several axes by AXIS.position, AXIS.speed and AXIS.acceleration.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--import",
      paramLabel = "TABLE",
      description = "A table with a phase in each row.")
  private @Nullable Path table;

  @Option(
      names = "--trace",
      paramLabel = "TABLE",
      description = "A recording: delimited text with a sample in each row.")
  private @Nullable Path trace;

  public CycleCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Map<String, String> given = Assignment.parse(assignments);
    AxisChoice axis = AxisChoice.take(given);
    Path source = table;
    Path recording = trace;
    if (recording != null && source == null) {
      return importTrace(recording, axis, given);
    }
    if (recording != null || (source == null) == given.isEmpty()) {
      throw new InputException("give either a profile or --import TABLE or --trace TABLE.");
    }
    List<Phase> phases =
        source == null
            ? Cycles.of(Inputs.of(Cycles.PROFILE, given, console.catalogue().libraries()::get))
            : Cycles.read(source, console::note);
    DesignEdit.apply(
        console,
        file,
        (held, document) ->
            Cycles.replace(axis.of(document.assembly()), List.copyOf(EcoreUtil.copyAll(phases))));
    Optional.ofNullable(source).ifPresent(console::noteEncoding);
    return 0;
  }

  private int importTrace(Path recording, AxisChoice axis, Map<String, String> given) {
    // A fault in the design shows before a long recording is read.
    Assembly design = console.catalogue().read(file).whole().assembly();
    Optional<TraceTarget> machine;
    try {
      machine = machine(design, axis);
    } catch (InputException e) {
      throw e.at(file + " is unchanged");
    }
    TraceImport read =
        machine
            .map(target -> TraceImport.of(recording, given, target, share -> {}, () -> false))
            .orElseGet(() -> TraceImport.of(recording, given, share -> {}, () -> false));
    DesignEdit.apply(
        console,
        file,
        (held, document) ->
            machine.isPresent()
                ? read.embedAll(document.assembly())
                : read.embed(axis.of(document.assembly())));
    read.account().forEach(console::note);
    return 0;
  }

  /** The axes that a recording feeds together. Empty if it is for one axis. */
  private Optional<TraceTarget> machine(Assembly design, AxisChoice axis) {
    if (axis.idOrName().isBlank() && Axes.of(design).size() > 1) {
      return Optional.of(new TraceTarget(new Engine(console.catalogue()), design));
    }
    axis.of(design);
    return Optional.empty();
  }
}
