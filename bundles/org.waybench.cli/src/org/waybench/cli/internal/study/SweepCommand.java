package org.waybench.cli.internal.study;

import java.util.Map;
import org.waybench.cli.internal.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs sweeps. */
@Command(
    name = "sweep",
    description = {
      "Solves a design over one parameter or two.",
      "VALUES is FROM..TO[:STEPS][:log], or a list such as \"1;2;5 kN\"."
    })
public final class SweepCommand extends StudyCommand {
  @Option(names = "--results", paramLabel = "NAMES", description = RESULTS)
  private String results = "";

  public SweepCommand(Console console) {
    super(console, "Sweep", "sweep");
  }

  @Override
  Map<String, String> settings() {
    return Map.of("results", results.replace(',', ' '));
  }
}
