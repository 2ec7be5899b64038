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
import org.waybench.core.results.Grid;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Comparison;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Shows designs side by side. */
@Command(name = "compare", description = "Shows two or more designs side by side.")
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Mixin private FormatOption format = new FormatOption();

  @CommandLine.Parameters(arity = "2..*", paramLabel = "FILE", description = "A .way file.")
  private List<Path> files = new ArrayList<>();

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<SolvedFile> solved = SolvedFile.all(console, files);
    solved.forEach(file -> file.errors().forEach(console::note));
    boolean named =
        solved.stream().map(SolvedFile::name).filter(name -> !name.isEmpty()).distinct().count()
            == solved.size();
    Grid grid =
        Comparison.of(
            solved.stream()
                .map(
                    file ->
                        new Comparison.Design(named ? file.name() : file.file(), file.solution()))
                .toList());
    console.print(
        format.choose(
            () -> TextOutput.columns("", grid.text(UnitSystem.ofMessages())),
            () -> JsonOutput.grid(grid),
            () -> CsvOutput.grid(grid)));
    return solved.stream().mapToInt(file -> file.solution().verdict().exitStatus()).max().orElse(0);
  }
}
