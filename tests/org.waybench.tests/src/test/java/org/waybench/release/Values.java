package org.waybench.release;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes the results out of a command's JSON. An item of an array is known by its names, not by its
 * place, so that a new item moves no other.
 */
final class Values {
  private static final List<String> NAMES = List.of("study", "bearing", "case", "name", "path");

  /** Prose, and how many steps a search took. */
  private static final Set<String> IGNORED =
      Set.of("file", "label", "limit", "columns", "points", "search");

  private static final int SWEEP_POINTS = 8;

  private final Facts facts;

  Values(Facts facts) {
    this.facts = facts;
  }

  void add(String subject, JsonElement json) {
    if (json instanceof JsonArray array) {
      items(subject, array);
      return;
    }
    JsonObject object = json.getAsJsonObject();
    for (String name : object.keySet()) {
      if (!IGNORED.contains(name) && !NAMES.contains(name)) {
        member(subject, name, object.get(name));
      }
    }
    if (object.has("study") && object.getAsJsonObject("results").has("passing")) {
      sweep(subject, object.getAsJsonArray("columns"), object.getAsJsonArray("points"));
    }
  }

  private void member(String subject, String name, JsonElement json) {
    if (name.equals("findings")) {
      for (JsonElement each : json.getAsJsonArray()) {
        JsonObject finding = each.getAsJsonObject();
        facts.add(
            subject, text(finding.get("severity")) + " " + text(finding.get("code")), "found");
      }
    } else if (name.equals("stiffnessMatrix")) {
      matrix(subject + " / stiffness", json.getAsJsonArray());
    } else if (json instanceof JsonObject value && value.has("unit")) {
      facts.add(subject, name, text(value.get("value")) + " " + text(value.get("unit")));
    } else if (json.isJsonObject() || json.isJsonArray()) {
      add(Set.of("results", "values").contains(name) ? subject : subject + " / " + name, json);
    } else {
      facts.add(subject, name, text(json));
    }
  }

  private void items(String subject, JsonArray array) {
    Map<String, Integer> seen = new HashMap<>();
    for (JsonElement each : array) {
      JsonObject item = each.getAsJsonObject();
      // A requirement's case is the worst one: a result, not a name.
      boolean requirement = item.has("passes");
      String name =
          item.has("cases")
              ? ""
              : NAMES.stream()
                  .filter(key -> item.has(key) && !(requirement && key.equals("case")))
                  .map(key -> text(item.get(key)))
                  .collect(Collectors.joining(": "));
      int count = seen.merge(name, 1, Integer::sum);
      String place =
          subject + (name.isEmpty() ? "" : " / " + name) + (count > 1 ? " #" + count : "");
      add(place, item);
      if (requirement) {
        facts.add(place, "case", text(item.get("case")));
      }
    }
  }

  /** A coupling is stored as a share of its two diagonal terms, which set the size of its noise. */
  private void matrix(String subject, JsonArray rows) {
    for (int i = 0; i < rows.size(); i++) {
      facts.add(subject, "k" + i + i, text(term(rows, i, i)));
      for (int j = i + 1; j < rows.size(); j++) {
        double scale = Math.sqrt(Math.abs(term(rows, i, i) * term(rows, j, j)));
        facts.add(subject, "coupling" + i + j, text(scale > 0 ? term(rows, i, j) / scale : 0));
      }
    }
  }

  private static double term(JsonArray rows, int row, int column) {
    JsonElement term = rows.get(row).getAsJsonArray().get(column);
    return term.isJsonNull() ? Double.NaN : term.getAsDouble();
  }

  private void sweep(String subject, JsonArray columns, JsonArray points) {
    facts.add(subject, "points", String.valueOf(points.size()));
    for (int i = 0; i < points.size(); i += Math.ceilDiv(points.size(), SWEEP_POINTS)) {
      for (int j = 0; j < columns.size(); j++) {
        JsonObject column = columns.get(j).getAsJsonObject();
        if (!text(column.get("name")).equals("findings")) {
          facts.add(
              subject + " / point " + (i + 1),
              text(column.get("name")),
              text(points.get(i).getAsJsonArray().get(j)) + " " + text(column.get("unit")));
        }
      }
    }
  }

  private static String text(JsonElement json) {
    if (json.isJsonNull()) {
      return "null";
    }
    return json.getAsJsonPrimitive().isNumber() ? text(json.getAsDouble()) : json.getAsString();
  }

  private static String text(double number) {
    if (!Double.isFinite(number)) {
      return "null";
    }
    double rounded = new BigDecimal(number).round(new MathContext(8)).doubleValue();
    return String.valueOf(rounded).replaceAll("\\.0$", "");
  }
}
