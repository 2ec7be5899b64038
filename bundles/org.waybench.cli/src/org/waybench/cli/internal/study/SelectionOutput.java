package org.waybench.cli.internal.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Solution;
import org.waybench.model.edit.Elements;
import org.waybench.studies.selection.Candidate;
import org.waybench.studies.selection.Choice;
import org.waybench.studies.selection.SelectionResult;
import org.waybench.studies.selection.SelectionTable;
import org.waybench.studies.selection.SelectionTarget;

/**
 * Writes the result of a selection.
 *
 * @param applies whether the first candidate that passes, if there is one, has been saved
 */
record SelectionOutput(Path file, SelectionTarget target, SelectionResult result, boolean applies) {
  /** The most rows that text lists unless all are asked for. */
  private static final int PASSING_ROWS = 25;

  private static final int NEAR_ROWS = 10;

  String text(boolean all) {
    SelectionTable table = new SelectionTable(result);
    StringBuilder text =
        new StringBuilder(
            TextOutput.line("%s (%s): %s".formatted(target.label(), file, result.headline())));
    text.append(
        TextOutput.columns(
            "  ",
            table.requirements().stream()
                .map(each -> List.of(each.name(), each.value().output().label(), each.limit()))
                .toList()));
    text.append(rows(table, "Passing, smallest first", result.passing(), all, PASSING_ROWS));
    text.append(rows(table, "Near misses, closest first", result.nearMisses(), all, NEAR_ROWS));
    if (all || result.passing().isEmpty() && result.nearMisses().isEmpty()) {
      text.append(rows(table, "Failing, smallest first", result.others(), all, NEAR_ROWS));
    }
    Candidate first = result.candidates().getFirst();
    List<Solution.Placed> own = new ArrayList<>(first.remarks());
    own.removeAll(result.shared());
    if (!own.isEmpty()) {
      text.append("\n").append(TextOutput.line("With " + first.choice().label()));
      own.forEach(each -> text.append(TextOutput.line("  " + placed(each))));
    }
    text.append(notes().isEmpty() ? "" : "\n");
    notes().forEach(note -> text.append(TextOutput.line(note)));
    return text.toString();
  }

  /** What holds for every candidate, and then the findings of the selection itself. */
  List<String> notes() {
    return Stream.concat(
            result.shared().stream().map(SelectionOutput::placed),
            result.findings().stream().map(TextOutput::finding))
        .toList();
  }

  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.add(
        target.isScrew() ? "screws" : "bearings",
        JsonOutput.array(target.elements(), each -> new JsonPrimitive(Elements.label(each))));
    json.addProperty("verdict", result.verdict().id());
    json.addProperty("applied", applies && !result.passing().isEmpty());
    json.add("findings", JsonOutput.array(result.findings(), JsonOutput::finding));
    json.add("candidates", JsonOutput.array(result.candidates(), this::json));
    return json;
  }

  private JsonObject json(Candidate candidate) {
    JsonObject json = new JsonObject();
    fields(candidate)
        .forEach(
            (name, value) ->
                json.add(
                    name,
                    switch (value) {
                      case Boolean flag -> new JsonPrimitive(flag);
                      case Double number -> JsonOutput.number(number);
                      default -> new JsonPrimitive(value.toString());
                    }));
    json.add("requirements", JsonOutput.array(candidate.checks(), JsonOutput::check));
    json.add("findings", JsonOutput.array(candidate.remarks(), SelectionOutput::json));
    return json;
  }

  private static JsonObject json(Solution.Placed placed) {
    JsonObject json = JsonOutput.finding(placed.finding());
    json.addProperty("where", placed.where());
    return json;
  }

  CsvText csv() {
    List<Solution.Check> requirements = new SelectionTable(result).requirements();
    List<String> header = new ArrayList<>(fields(result.candidates().getFirst()).keySet());
    for (Solution.Check each : requirements) {
      String unit = each.value().output().kind().siUnit();
      header.add(unit.equals("1") ? each.name() : each.name() + " [" + unit + "]");
      header.add(each.name() + " margin");
    }
    header.add("findings");
    CsvText csv = new CsvText().row(header);
    for (Candidate candidate : result.candidates()) {
      List<Object> cells = new ArrayList<>(fields(candidate).values());
      for (Solution.Check each : requirements) {
        Optional<Solution.Check> check = candidate.check(each.id());
        cells.add(check.map(found -> found.value().si()).orElse(Double.NaN));
        cells.add(check.map(Solution.Check::margin).orElse(Double.NaN));
      }
      cells.add(
          candidate.remarks().stream()
              .map(each -> each.finding().code())
              .distinct()
              .collect(Collectors.joining(" ")));
      csv.row(cells);
    }
    return csv;
  }

  /** What JSON and CSV both give of a candidate, by name. */
  private Map<String, Object> fields(Candidate candidate) {
    Choice choice = candidate.choice();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("part", choice.key());
    fields.put("preloadClass", choice.preloadClass());
    fields.put("passes", candidate.passes());
    fields.put("nearMiss", result.nearMisses().contains(candidate));
    fields.put("verdict", candidate.verdict().id());
    fields.put("margin", candidate.margin());
    fields.put("estimate", candidate.isEstimate());
    fields.put("maker", choice.maker());
    fields.put("series", choice.series());
    fields.put("element", choice.element());
    fields.put("size", choice.size());
    if (target.isScrew()) {
      fields.put("lead", choice.lead());
    }
    fields.put("stockNumber", choice.stockNumber());
    fields.put("price", choice.price());
    fields.put("currency", choice.currency());
    return fields;
  }

  private static String rows(
      SelectionTable table, String title, List<Candidate> candidates, boolean all, int most) {
    if (candidates.isEmpty()) {
      return "";
    }
    List<Candidate> listed = all ? candidates : candidates.stream().limit(most).toList();
    int more = candidates.size() - listed.size();
    return TextOutput.grid(table.grid(title, listed))
        + (more > 0 ? TextOutput.line("  --all lists " + more + " more.") : "");
  }

  private static String placed(Solution.Placed placed) {
    return SelectionTable.place(placed) + TextOutput.finding(placed.finding());
  }
}
