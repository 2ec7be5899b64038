package org.waybench.cli.internal.study;

import java.util.Map;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs optimizations. */
@Command(
    name = "optimize",
    description = {
      "Finds the best values at which a design meets its requirements.",
      "VALUES is FROM..TO[:INCREMENT], or a list such as \"iso-vg-46;iso-vg-68\"."
    })
public final class OptimizeCommand extends StudyCommand {
  @Option(
      names = "--maximize",
      paramLabel = "NAME",
      description = "The result or varied parameter to make as great as possible.")
  private String maximize = "";

  @Option(
      names = "--minimize",
      paramLabel = "NAME",
      description = "The one to make as small as possible.")
  private String minimize = "";

  @Option(names = "--apply", description = "Writes the optimum into the file, if one is feasible.")
  private boolean apply;

  public OptimizeCommand(Console console) {
    super(console, "Optimization", "optimization");
  }

  @Override
  Map<String, String> settings() {
    boolean given = !(maximize + minimize).isBlank();
    if (!maximize.isEmpty() && !minimize.isEmpty() || !given && isNew()) {
      throw new InputException("give one objective, with either --maximize or --minimize.");
    }
    return given
        ? Map.of(
            "objective", maximize + minimize, "goal", minimize.isEmpty() ? "maximize" : "minimize")
        : Map.of();
  }

  @Override
  boolean applies() {
    return apply;
  }
}
