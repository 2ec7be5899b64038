package org.waybench.contract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.waybench.Fixtures;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Verdict;
import org.waybench.core.units.Range;
import org.waybench.engine.BearingType;
import org.waybench.engine.Inputs;
import org.waybench.engine.Outcome;

/** Designs of any type, made from its declarations alone. */
final class Designs {
  private Designs() {}

  /** The ids of the installed types, without the tests' own. */
  static List<String> ids() {
    return Fixtures.CATALOGUE.types().stream()
        .map(BearingType::id)
        .filter(id -> !id.startsWith("test-"))
        .toList();
  }

  static BearingType type(String id) {
    return Fixtures.CATALOGUE.type(id);
  }

  static Outcome solve(String id, Map<String, String> texts) {
    return Outcome.of(
        "case",
        type(id),
        () -> Inputs.of(type(id).parameters(), texts, Fixtures.CATALOGUE.libraries()::get));
  }

  /** The worked example with some assignments, in which "name=" clears a parameter. */
  static Map<String, String> example(String id, String... assignments) {
    Map<String, String> texts = new LinkedHashMap<>(type(id).example());
    texts.putAll(Fixtures.texts(assignments));
    return texts;
  }

  /** The worked example with up to six parameters drawn from anywhere in their allowed ranges. */
  static Map<String, String> random(String id, Random random) {
    List<Parameter> all = type(id).parameters();
    Map<String, String> texts = example(id);
    for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
      draw(id, pick(all, random), texts, random);
    }
    return texts;
  }

  /** Solves, and draws again for a refused parameter, so that choices get the values they need. */
  static Outcome complete(String id, Map<String, String> texts, Random random) {
    Outcome outcome = solve(id, texts);
    for (int i = 0; i < 4 && outcome.results().verdict() == Verdict.INVALID; i++) {
      String refused = outcome.results().findings().getLast().parameter();
      type(id).parameters().stream()
          .filter(each -> each.name().equals(refused))
          .forEach(each -> draw(id, each, texts, random));
      outcome = solve(id, texts);
    }
    return outcome;
  }

  private static void draw(
      String id, Parameter parameter, Map<String, String> texts, Random random) {
    type(id).parameters().stream()
        .filter(parameter::excludes)
        .forEach(rival -> texts.remove(rival.name()));
    texts.put(parameter.name(), text(parameter, random));
  }

  private static String text(Parameter parameter, Random random) {
    if (!parameter.required() && random.nextInt(8) == 0) {
      return "";
    }
    if (!parameter.choices().isEmpty()) {
      return pick(parameter.choices(), random);
    }
    return switch (parameter.form()) {
      case QUANTITY -> {
        String unit = parameter.kind().siUnit();
        yield number(parameter, random) + (unit.equals("1") ? "" : " " + unit);
      }
      case COUNT -> Long.toString(Math.round(number(parameter, random)));
      case MATERIAL ->
          pick(
              Fixtures.CATALOGUE.libraries().materials().stream()
                  .filter(material -> material.lacks(parameter.needs()).isEmpty())
                  .map(Fixtures.CATALOGUE.libraries()::key)
                  .toList(),
              random);
      case CHOICE, TEXT, TABLE -> parameter.example();
    };
  }

  /** An end of the range, zero, or a value from any decade; an open end lies at 1e6 in SI. */
  private static double number(Parameter parameter, Random random) {
    Range range =
        random.nextBoolean() || parameter.usual().equals(Range.ANY)
            ? parameter.range()
            : parameter.usual();
    double low = Double.isFinite(range.min()) ? range.min() : -1e6;
    double high = Double.isFinite(range.max()) ? range.max() : 1e6;
    double least = low > 0 ? low : high * 1e-12;
    double spread = least * Math.pow(high / least, random.nextDouble());
    List<Double> values = new ArrayList<>(List.of(low, high, 0.0, -spread, spread, spread));
    values.add(low + (high - low) * random.nextDouble());
    values.removeIf(value -> !parameter.range().contains(value));
    return pick(values, random);
  }

  private static <T> T pick(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }
}
