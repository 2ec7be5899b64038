package org.waybench.cli.internal.solve;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.edit.AxisChoice;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Verdict;
import org.waybench.engine.MountSprings;
import org.waybench.git.UnfinishedMerge;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Axes;
import org.waybench.model.io.Document;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Writes the bearings of an axis as springs. */
@Command(
    name = "export",
    description = {
      "Writes each mount's position and five stiffnesses as CSV, for a finite-element model.",
      MountSprings.CONVENTIONS
    })
public final class ExportCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A .way file with an axis.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "in=AXIS",
      description = "The axis's name or id, where there are several.")
  private List<String> assignments = new ArrayList<>();

  @CommandLine.Option(
      names = "--springs",
      required = true,
      paramLabel = "OUT.csv",
      description = "The table to write.")
  private Path out = Path.of("");

  @CommandLine.Option(
      names = "--phase",
      paramLabel = "PHASE",
      description =
          "The name or id of the phase. Without it: the axis at rest or, if it never stops, the first phase.")
  private Optional<String> phase = Optional.empty();

  public ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Map<String, String> given = Assignment.parse(assignments);
    AxisChoice axis = AxisChoice.take(given);
    if (!given.isEmpty()) {
      throw new InputException(
          "export takes only in=, not " + Spelling.quote(given.keySet().iterator().next()) + ".");
    }
    Document.refuseToReplace(out, List.of(file));
    Assembly assembly = console.catalogue().read(file).whole().assembly();
    if (console.unfinishedMerge(new UnfinishedMerge.Finder(), file).isPresent()) {
      return console.refuse(
          file + ": Git has not finished merging this design. Finish that first.");
    }
    MountSprings springs;
    MountSprings.Phase chosen;
    try {
      springs =
          Axes.of(assembly).isEmpty()
              ? MountSprings.of(console.engine(), assembly)
              : MountSprings.of(console.engine(), axis.of(assembly));
      chosen = phase.map(springs::phase).orElseGet(springs::defaultPhase);
    } catch (InputException e) {
      return console.refuse(file + ": " + e.getMessage());
    }
    MountSprings.Table table = springs.in(chosen);
    if (table.csv().isPresent()) {
      UserFiles.write(out, table.csv().get().getBytes(StandardCharsets.UTF_8));
      console.note("wrote %s for the phase %s.".formatted(out, Spelling.quote(chosen.name())));
      console.note(MountSprings.CONVENTIONS);
    }
    table.notes().forEach(console::note);
    return table.csv().isPresent() ? 0 : Verdict.FAILS.exitStatus();
  }
}
