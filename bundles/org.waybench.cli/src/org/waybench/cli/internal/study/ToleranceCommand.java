package org.waybench.cli.internal.study;

import java.util.Map;
import java.util.TreeMap;
import org.waybench.cli.internal.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs tolerance studies. */
@Command(
    name = "tolerance",
    description = {
      "Finds a design's worst case within tolerances, and the share of parts that pass.",
      "VALUES is FROM..TO, +-DEVIATION, an ISO 286 class such as h7 or a fit such as H8/f7, and optionally :normal or :triangular."
    })
public final class ToleranceCommand extends StudyCommand {
  @Option(names = "--results", paramLabel = "NAMES", description = RESULTS)
  private String results = "";

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "How many parts to draw; 2000 unless the study says otherwise.")
  private String samples = "";

  @Option(names = "--seed", paramLabel = "N", description = "The same seed draws the same parts.")
  private String seed = "";

  @Option(
      names = "--required-share",
      paramLabel = "SHARE",
      description =
          "The share of parts that must pass, such as 99%%. Without it, the worst case must pass.")
  private String share = "";

  public ToleranceCommand(Console console) {
    super(console, "Tolerance", "tolerance study");
  }

  @Override
  Map<String, String> settings() {
    return new TreeMap<>(
        Map.of(
            "results",
            results.replace(',', ' '),
            "samples",
            samples,
            "seed",
            seed,
            "requiredShare",
            share));
  }
}
