package org.waybench.cli.internal.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.units.UnitSystem;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;
import org.waybench.engine.scene.Responses;

/** Results for people, in workshop units. */
public final class TextOutput {

  private TextOutput() {}

  /** Those of the files that could be read. */
  public static void files(List<SolvedFile> files, boolean detail, Consumer<String> out) {
    List<SolvedFile> read = files.stream().filter(file -> !file.name().isEmpty()).toList();
    for (int i = 0; i < read.size(); i++) {
      out.accept(i > 0 ? "\n" : "");
      file(read.get(i), detail, out);
    }
  }

  private static void file(SolvedFile file, boolean detail, Consumer<String> out) {
    Solution solution = file.solution();
    out.accept(line("%s (%s): %s".formatted(file.name(), file.file(), solution.verdict().text())));
    if (solution.machine().isPresent()) {
      machine(solution, detail, out);
    } else {
      solution.outcomes().forEach(outcome -> out.accept("\n" + outcome(outcome)));
      solution.axis().ifPresent(axis -> axis(solution, axis, detail, out));
      Responses.modes(solution).map(TextOutput::grid).ifPresent(out);
    }
    if (!solution.checks().isEmpty()) {
      List<List<String>> rows =
          solution.checks().stream()
              .map(
                  check ->
                      List.of(
                          check.passes() ? "pass" : "FAIL",
                          check.name(),
                          check.text(UnitSystem.ofMessages())))
              .toList();
      out.accept("\nRequirements\n" + columns("  ", rows));
    }
    for (Solution.Placed placed : file.ownFindings()) {
      out.accept("\n" + line(placed.where() + ": " + finding(placed.finding())));
    }
  }

  public static void outcomes(List<Outcome> outcomes, Consumer<String> out) {
    for (int i = 0; i < outcomes.size(); i++) {
      out.accept((i > 0 ? "\n" : "") + outcome(outcomes.get(i)));
    }
  }

  /** Rows with their columns aligned. */
  public static String columns(String indent, List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      IntStream.range(0, row.size()).forEach(i -> widths.merge(i, row.get(i).length(), Math::max));
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder cells = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        cells.append(row.get(i)).repeat(' ', widths.getOrDefault(i, 0) - row.get(i).length() + 2);
      }
      text.append(line(cells.toString().stripTrailing()));
    }
    return text.toString();
  }

  /** One line, on which users' text can do nothing to the terminal. */
  public static String line(String text) {
    return Spelling.printable(text) + "\n";
  }

  /** The machine and each axis with its own tables, and then the load cases. */
  private static void machine(Solution solution, boolean detail, Consumer<String> out) {
    MachineSolution machine = solution.machine().orElseThrow();
    out.accept("\n" + outcome(machine.whole()));
    machine.tables().forEach(grid -> out.accept(grid(grid)));
    Responses.modes(solution).map(TextOutput::grid).ifPresent(out);
    for (AxisSolution axis : solution.axes()) {
      out.accept("\n" + outcome(axis.whole()));
      axis(solution, axis, detail, out);
    }
    solution.outcomes().stream()
        .filter(each -> !each.bearingId().isEmpty())
        .forEach(each -> out.accept("\n" + outcome(each)));
  }

  private static void axis(
      Solution solution, AxisSolution axis, boolean detail, Consumer<String> out) {
    Consumer<Grid> table = grid -> out.accept(grid(solution.onAxis(axis, grid.title()), grid));
    Consumer<Outcome> part =
        each -> out.accept("\n" + outcome(solution.onAxis(axis, each.title()), each));
    axis.tables().forEach(table);
    if (detail) {
      out.accept("\n" + line(solution.onAxis(axis, "Each bearing over the cycle")));
      axis.bearings().forEach(part);
      for (AxisSolution.PhaseSolution phase : axis.phases()) {
        part.accept(phase.outcome());
        phase.stiffnessMatrix().ifPresent(table);
        phase.bearings().forEach(part);
      }
    }
  }

  public static String grid(Grid grid) {
    return grid(grid.title(), grid);
  }

  private static String grid(String title, Grid grid) {
    return "\n" + line(title) + columns("  ", grid.text(UnitSystem.ofMessages()));
  }

  private static String outcome(Outcome outcome) {
    return outcome(outcome.title(), outcome);
  }

  private static String outcome(String title, Outcome outcome) {
    List<List<String>> rows =
        outcome.results().values().stream()
            .map(
                value ->
                    List.of(
                        value.output().label(),
                        value.output().name(),
                        value.text(UnitSystem.ofMessages())))
            .toList();
    StringBuilder text = new StringBuilder(line(title + " (" + outcome.type() + ")"));
    text.append(columns("  ", rows));
    outcome.results().findings().forEach(each -> text.append(line("  " + finding(each))));
    return text.toString();
  }

  public static String finding(Finding finding) {
    return "%s [%s]: %s".formatted(finding.severity().id(), finding.code(), finding.message());
  }
}
