package org.waybench.cli.internal.study;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.output.CsvOutput;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.cli.internal.output.TextOutput;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Value;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;
import org.waybench.studies.result.StudyResult;

/** Prints the results of studies. The points may be very many, so they go out one by one. */
record StudyOutput(Console console, Path file) {
  /** The most points of a sweep that the text lists. */
  private static final int LISTED = 500;

  /** A study that cannot be run has said so on standard error, and is left out. */
  void text(Iterator<StudyResult> results, boolean withPoints) {
    String gap = "";
    while (results.hasNext()) {
      StudyResult result = results.next();
      if (result.verdict() != Verdict.INVALID) {
        console.print(gap);
        text(result, withPoints);
        console.out().flush();
        gap = "\n";
      }
    }
  }

  private void text(StudyResult result, boolean withPoints) {
    console.print(
        TextOutput.line("%s (%s): %s".formatted(result.name(), file, result.verdict().text())));
    console.print(
        TextOutput.columns(
            "  ",
            result.summary().stream()
                .map(value -> List.of(value.output().label(), value.text(UnitSystem.ofMessages())))
                .toList()));
    if (!result.edits().isEmpty()) {
      console.print("\nChanges\n");
      result.edits().forEach(edit -> console.print(TextOutput.line("  " + edit.describe())));
    }
    int count = result.points().rows().size();
    if (withPoints && count > LISTED) {
      console.print("\n--format csv or json lists the " + count + " points.\n");
    } else if (withPoints && count > 0) {
      console.print(TextOutput.grid(result.points()));
    }
    result.tables().stream()
        .filter(table -> !table.grid().rows().isEmpty() && !table.name().equals("optimum"))
        .forEach(table -> console.print(TextOutput.grid(table.grid())));
    console.print(result.findings().isEmpty() ? "" : "\n");
    result
        .findings()
        .forEach(finding -> console.print(TextOutput.line(TextOutput.finding(finding))));
  }

  void json(Iterator<StudyResult> results) {
    Gson gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
    try {
      JsonWriter writer = gson.newJsonWriter(console.out());
      writer.setIndent("  ");
      writer.beginArray();
      while (results.hasNext()) {
        StudyResult result = results.next();
        writer.beginObject();
        for (Map.Entry<String, JsonElement> entry : head(result).entrySet()) {
          gson.toJson(entry.getValue(), writer.name(entry.getKey()));
        }
        writer.name("points").beginArray();
        for (Grid.Row row : result.points().rows()) {
          writer.jsonValue(gson.toJson(JsonOutput.array(row.cells(), StudyOutput::bare)));
        }
        writer.endArray().endObject();
      }
      writer.endArray();
      console.print("\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A row for each point, under the columns of all the studies. The findings go to errors. */
  void csv(Iterator<StudyResult> each) {
    List<StudyResult> results = new ArrayList<>();
    each.forEachRemaining(results::add);
    Set<String> last = new LinkedHashSet<>(List.of("verdict", "findings"));
    List<String> headings =
        Stream.concat(
                results.stream()
                    .flatMap(result -> result.columns().stream())
                    .map(CsvOutput::heading)
                    .filter(heading -> !last.contains(heading))
                    .distinct(),
                last.stream())
            .toList();
    console.print(
        new CsvText()
            .row(Stream.concat(Stream.of("study", "point"), headings.stream()).toList())
            .toString());
    for (StudyResult result : results) {
      List<String> own = result.columns().stream().map(CsvOutput::heading).toList();
      int[] places = headings.stream().mapToInt(own::indexOf).toArray();
      for (Grid.Row row : result.points().rows()) {
        List<Object> cells = new ArrayList<>(List.of(result.name(), row.label()));
        Arrays.stream(places)
            .forEach(place -> cells.add(place < 0 ? "" : cell(row.cells().get(place))));
        console.print(new CsvText().row(cells).toString());
      }
      result.findings().stream()
          .filter(
              finding ->
                  finding.severity() == Severity.ERROR
                      && !finding.code().equals(Finding.INVALID_INPUT))
          .forEach(finding -> console.note(result.name() + ": " + finding.message()));
    }
  }

  private static Object cell(Value value) {
    return value.isWord() ? value.word() : (Object) value.si();
  }

  private static JsonElement bare(Value value) {
    return value.isWord() ? new JsonPrimitive(value.word()) : JsonOutput.number(value.si());
  }

  private JsonObject head(StudyResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.toString());
    json.addProperty("study", result.name());
    json.addProperty("verdict", result.verdict().id());
    JsonObject summary = new JsonObject();
    result.summary().forEach(value -> summary.add(value.output().name(), JsonOutput.value(value)));
    json.add("results", summary);
    json.add("findings", JsonOutput.array(result.findings(), JsonOutput::finding));
    json.add("edits", JsonOutput.array(result.edits(), StudyOutput::edit));
    JsonObject tables = new JsonObject();
    result
        .tables()
        .forEach(
            table ->
                tables.add(
                    table.name(), JsonOutput.array(table.grid().rows(), row -> row(table, row))));
    json.add("tables", tables);
    json.add("columns", JsonOutput.array(result.columns(), StudyOutput::column));
    return json;
  }

  private static JsonObject edit(StudyResult.Edit edit) {
    JsonObject json = new JsonObject();
    json.addProperty("path", edit.path());
    json.addProperty("old", edit.before());
    json.addProperty("new", edit.text());
    return json;
  }

  private static JsonObject row(StudyResult.Table table, Grid.Row row) {
    JsonObject json = new JsonObject();
    json.addProperty("name", row.cells().getFirst().output().name());
    json.addProperty("label", row.label());
    JsonObject values = new JsonObject();
    for (int i = 0; i < table.keys().size(); i++) {
      values.add(table.keys().get(i), JsonOutput.value(row.cells().get(i)));
    }
    json.add("values", values);
    return json;
  }

  private static JsonObject column(Output output) {
    JsonObject json = new JsonObject();
    json.addProperty("name", output.name());
    json.addProperty("unit", output.kind().siUnit());
    return json;
  }
}
