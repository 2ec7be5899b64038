package org.waybench.cli.internal.git;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.waybench.cli.internal.output.JsonOutput;
import org.waybench.core.results.Output;
import org.waybench.core.results.Value;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Solution;
import org.waybench.git.Difference;

/** A difference for scripts: inputs as they are stored, results in SI units. */
final class DiffOutput {
  private DiffOutput() {}

  static JsonObject json(Difference difference) {
    JsonObject json = new JsonObject();
    json.add("inputs", JsonOutput.array(difference.inputs(), DiffOutput::input));
    json.add("results", JsonOutput.array(difference.results(), DiffOutput::result));
    json.add("requirements", JsonOutput.array(difference.requirements(), DiffOutput::standing));
    json.add("findings", JsonOutput.array(difference.findings(), DiffOutput::remark));
    JsonObject verdict = new JsonObject();
    verdict.addProperty("before", difference.before().id());
    verdict.addProperty("after", difference.after().id());
    json.add("verdict", verdict);
    return json;
  }

  static CsvText csv(Difference difference) {
    CsvText csv =
        new CsvText()
            .row(List.of("kind", "change", "id", "where", "name", "before", "after", "unit"));
    for (Difference.Input each : difference.inputs()) {
      csv.row(
          List.of(
              "input",
              action(each),
              each.elementId(),
              each.element(),
              each.parameter(),
              each.before(),
              each.after(),
              ""));
    }
    for (Difference.Result each : difference.results()) {
      Output output = each.after().output();
      boolean word = each.before().isWord() || each.after().isWord();
      csv.row(
          List.of(
              "result",
              "changed",
              each.outcomeId(),
              each.where(),
              output.name(),
              cell(each.before()),
              cell(each.after()),
              word ? "" : output.kind().siUnit()));
    }
    Function<Optional<Solution.Check>, String> passes =
        check -> check.map(each -> each.passes() ? "passes" : "fails").orElse("");
    for (Difference.Standing each : difference.requirements()) {
      csv.row(
          List.of(
              "requirement",
              "changed",
              each.id(),
              "",
              each.name(),
              passes.apply(each.before()),
              passes.apply(each.after()),
              ""));
    }
    for (Difference.Remark each : difference.findings()) {
      String message = each.finding().message();
      csv.row(
          List.of(
              "finding",
              action(each),
              each.elementId(),
              each.where(),
              each.finding().code(),
              each.appeared() ? "" : message,
              each.appeared() ? message : "",
              ""));
    }
    if (difference.before() != difference.after()) {
      csv.row(
          List.of(
              "verdict",
              "changed",
              "",
              "",
              "",
              difference.before().id(),
              difference.after().id(),
              ""));
    }
    return csv;
  }

  private static Object cell(Value value) {
    return Double.isFinite(value.si()) ? (Object) value.si() : value.word();
  }

  private static String action(Difference.Input input) {
    return input.action().name().toLowerCase(Locale.ROOT);
  }

  private static String action(Difference.Remark remark) {
    return remark.appeared() ? "added" : "removed";
  }

  private static JsonObject input(Difference.Input input) {
    JsonObject json = new JsonObject();
    json.addProperty("change", action(input));
    json.addProperty("id", input.elementId());
    json.addProperty("where", input.element());
    json.addProperty("name", input.parameter());
    json.addProperty("before", input.before());
    json.addProperty("after", input.after());
    return json;
  }

  private static JsonObject result(Difference.Result result) {
    JsonObject json = new JsonObject();
    json.addProperty("id", result.outcomeId());
    json.addProperty("where", result.where());
    json.addProperty("name", result.after().output().name());
    json.add("before", JsonOutput.value(result.before()));
    json.add("after", JsonOutput.value(result.after()));
    return json;
  }

  private static JsonObject standing(Difference.Standing standing) {
    JsonObject json = new JsonObject();
    json.addProperty("id", standing.id());
    json.addProperty("name", standing.name());
    json.add(
        "before", standing.before().<JsonElement>map(JsonOutput::check).orElse(JsonNull.INSTANCE));
    json.add(
        "after", standing.after().<JsonElement>map(JsonOutput::check).orElse(JsonNull.INSTANCE));
    return json;
  }

  private static JsonObject remark(Difference.Remark remark) {
    JsonObject json = JsonOutput.finding(remark.finding());
    json.addProperty("change", action(remark));
    json.addProperty("id", remark.elementId());
    json.addProperty("where", remark.where());
    return json;
  }
}
