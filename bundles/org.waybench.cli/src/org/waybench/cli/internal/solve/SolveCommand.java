package org.waybench.cli.internal.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Solves documents. */
@Command(name = "solve", description = "Solves documents.")
public final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE", description = "A .way file.")
  private List<Path> files = new ArrayList<>();

  @CommandLine.Option(
      names = "--detail",
      description = "In text and CSV, adds each phase of an axis with each bearing's own results.")
  private boolean detail;

  public SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<SolvedFile> solved = SolvedFile.all(console, files);
    solved.forEach(file -> file.errors().forEach(console::note));
    format.stream(
        console,
        out -> TextOutput.files(solved, detail, out),
        json -> json.later(solved.stream().map(file -> JsonOutput.file(file, json::later))),
        out -> CsvOutput.files(solved, detail, out));
    return solved.stream().mapToInt(file -> file.solution().verdict().exitStatus()).max().orElse(0);
  }
}
