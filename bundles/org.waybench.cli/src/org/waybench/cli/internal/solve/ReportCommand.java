package org.waybench.cli.internal.solve;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.UnitSystem;
import org.waybench.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Writes a calculation report. */
@Command(name = "report", description = "Writes a design's calculation report, as HTML or PDF.")
public final class ReportCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A .way file.")
  private Path file = Path.of("");

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The report. Its name ends in .html or .pdf.")
  private Path out = Path.of("");

  @CommandLine.Option(
      names = FormatOption.UNITS,
      paramLabel = "metric|inch",
      description = "The units of the report.")
  private UnitSystem units = UnitSystem.METRIC;

  public ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Report report = new Report(console.catalogue(), units);
    Verdict verdict = report.write(file, UserFiles.read(file), out).verdict();
    console.note("wrote " + out + ". The design " + verdict.text() + ".");
    return verdict.exitStatus();
  }
}
