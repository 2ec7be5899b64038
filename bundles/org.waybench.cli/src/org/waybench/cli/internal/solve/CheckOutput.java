package org.waybench.cli.internal.solve;

import com.google.gson.JsonObject;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Solution;

/** What a check prints: verdicts, requirements and findings, but no other results. */
final class CheckOutput {
  private CheckOutput() {}

  /** A line for each design, its errors under it, and the sum. */
  static String text(List<SolvedFile> files) {
    StringBuilder text = new StringBuilder();
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    for (SolvedFile file : files) {
      Verdict verdict = file.solution().verdict();
      counts.merge(verdict, 1, Integer::sum);
      text.append(TextOutput.line(file.file() + ": " + verdict.text()));
      for (Solution.Placed placed : file.solution().findings()) {
        if (placed.finding().severity() == Severity.ERROR && !placed.where().isEmpty()) {
          text.append(TextOutput.line("  " + describe(placed)));
        }
      }
    }
    int warned = counts.getOrDefault(Verdict.WARNINGS, 0);
    return text
        + "\nChecked %s: %s passed (%s with warnings), %s failed, %s could not be solved.\n"
            .formatted(
                files.size(),
                counts.getOrDefault(Verdict.PASSES, 0) + warned,
                warned,
                counts.getOrDefault(Verdict.FAILS, 0),
                counts.getOrDefault(Verdict.INVALID, 0));
  }

  /** A finding with its place and code. */
  static String describe(Solution.Placed placed) {
    Finding finding = placed.finding();
    String where = placed.where().isEmpty() ? "" : placed.where() + ": ";
    return where + finding.message() + " [" + finding.code() + "]";
  }

  static JsonObject json(SolvedFile file) {
    JsonObject json = JsonOutput.file(file);
    json.remove("cases");
    json.add("findings", JsonOutput.array(file.solution().findings(), CheckOutput::finding));
    return json;
  }

  /** A row for each design, and after it one for each of its requirements. */
  static CsvText csv(List<SolvedFile> files) {
    CsvText csv = new CsvText();
    csv.row(
        List.of(
            "file",
            "name",
            "requirement",
            "verdict",
            "result",
            "value",
            "unit",
            "limit",
            "margin",
            "case",
            "findings"));
    for (SolvedFile file : files) {
      String findings =
          file.solution().findings().stream()
              .filter(placed -> placed.finding().severity() != Severity.INFO)
              .map(placed -> placed.finding().severity().id() + ": " + describe(placed))
              .collect(Collectors.joining(" | "));
      String verdict = file.solution().verdict().id();
      csv.row(List.of(file.file(), file.name(), "", verdict, "", "", "", "", "", "", findings));
      for (Solution.Check check : file.solution().checks()) {
        Output output = check.value().output();
        csv.row(
            List.<Object>of(
                file.file(),
                file.name(),
                check.name(),
                (check.passes() ? Verdict.PASSES : Verdict.FAILS).id(),
                output.name(),
                check.value().si(),
                output.kind().siUnit(),
                check.limit(),
                check.margin(),
                check.where(),
                ""));
      }
    }
    return csv;
  }

  private static JsonObject finding(Solution.Placed placed) {
    JsonObject json = JsonOutput.finding(placed.finding());
    json.addProperty("where", placed.where());
    return json;
  }
}
