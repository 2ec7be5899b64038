package org.waybench.cli.internal.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waybench.cli.internal.console.SolvedFile;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Value;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.engine.axis.MachineSolution;

/** Results for scripts, in SI units. */
public final class JsonOutput {
  private JsonOutput() {}

  static String print(JsonElement json) {
    Gson gson =
        new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();
    return gson.toJson(json) + "\n";
  }

  public static <T> JsonArray array(
      Collection<T> items, Function<T, ? extends JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  /** The number, or null if it is not finite. */
  public static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  public static JsonObject file(SolvedFile file) {
    return file(file, items -> array(items.toList(), item -> item));
  }

  /** A file's object, whose long arrays the given function makes. */
  public static JsonObject file(SolvedFile file, Function<Stream<JsonObject>, JsonArray> arrays) {
    JsonObject json = new JsonObject();
    json.addProperty("file", file.file());
    json.addProperty("name", file.name());
    json.addProperty("verdict", file.solution().verdict().id());
    json.add("cases", arrays.apply(file.solution().outcomes().stream().map(JsonOutput::outcome)));
    file.solution().axis().ifPresent(axis -> json.add("axis", axis(axis, arrays)));
    Optional<MachineSolution> machine = file.solution().machine();
    if (machine.isPresent()) {
      json.add("machine", withMatrix(machine.get().whole(), machine.get().stiffness()));
      json.add(
          "axes",
          arrays.apply(file.solution().axes().stream().map(axis -> namedAxis(axis, arrays))));
    }
    json.add("requirements", array(file.solution().checks(), JsonOutput::check));
    json.add("findings", array(file.ownFindings(), placed -> finding(placed.finding())));
    return json;
  }

  public static JsonObject outcome(Outcome outcome) {
    JsonObject json = new JsonObject();
    json.addProperty("case", outcome.name());
    if (!outcome.bearing().isEmpty()) {
      json.addProperty("bearing", outcome.bearing());
    }
    json.addProperty("type", outcome.type());
    JsonObject results = new JsonObject();
    outcome.results().values().forEach(value -> results.add(value.output().name(), value(value)));
    json.add("results", results);
    json.add("findings", array(outcome.results().findings(), JsonOutput::finding));
    return json;
  }

  public static JsonObject value(Value value) {
    JsonObject json = new JsonObject();
    json.add("value", value.isWord() ? new JsonPrimitive(value.word()) : number(value.si()));
    json.addProperty("unit", value.isWord() ? "" : value.output().kind().siUnit());
    return json;
  }

  public static JsonObject finding(Finding finding) {
    JsonObject json = new JsonObject();
    json.addProperty("severity", finding.severity().id());
    json.addProperty("code", finding.code());
    json.addProperty("message", finding.message());
    if (!finding.parameter().isEmpty()) {
      json.addProperty("parameter", finding.parameter());
    }
    return json;
  }

  /** The columns, and for each row its name, label and a value for each column. */
  public static JsonObject grid(Grid grid) {
    JsonObject json = new JsonObject();
    json.add(
        "columns", array(grid.columns().subList(1, grid.columns().size()), JsonPrimitive::new));
    json.add("rows", array(grid.rows(), JsonOutput::row));
    return json;
  }

  private static JsonObject row(Grid.Row row) {
    JsonObject json = new JsonObject();
    json.addProperty("name", row.cells().getFirst().output().name());
    json.addProperty("label", row.label());
    json.add("values", array(row.cells(), JsonOutput::value));
    return json;
  }

  private static JsonObject axis(
      AxisSolution axis, Function<Stream<JsonObject>, JsonArray> arrays) {
    JsonObject json = new JsonObject();
    json.add("bearings", array(axis.bearings(), JsonOutput::outcome));
    json.add("phases", arrays.apply(axis.phases().stream().map(JsonOutput::phase)));
    return json;
  }

  private static JsonObject namedAxis(
      AxisSolution axis, Function<Stream<JsonObject>, JsonArray> arrays) {
    JsonObject json = outcome(axis.whole());
    axis(axis, arrays).asMap().forEach(json::add);
    return json;
  }

  private static JsonObject phase(AxisSolution.PhaseSolution phase) {
    JsonObject json = withMatrix(phase.outcome(), phase.stiffness());
    json.add("bearings", array(phase.bearings(), JsonOutput::outcome));
    return json;
  }

  private static JsonObject withMatrix(Outcome outcome, double[][] stiffness) {
    JsonObject json = outcome(outcome);
    json.add(
        "stiffnessMatrix",
        array(
            List.of(stiffness),
            row -> array(Arrays.stream(row).boxed().toList(), JsonOutput::number)));
    return json;
  }

  public static JsonObject check(Solution.Check check) {
    JsonObject json = value(check.value());
    json.addProperty("name", check.name());
    json.addProperty("result", check.value().output().name());
    json.addProperty("limit", check.limit());
    json.addProperty("case", check.where());
    json.add("margin", number(check.margin()));
    json.addProperty("passes", check.passes());
    return json;
  }
}
