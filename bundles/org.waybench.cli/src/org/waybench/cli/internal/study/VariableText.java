package org.waybench.cli.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Quantity;
import org.waybench.model.OptimizationVariable;
import org.waybench.model.SweepVariable;
import org.waybench.model.ToleranceVariable;
import org.waybench.model.Variable;

/** Reads the values of a study's variable as the command line spells them. */
final class VariableText {
  private VariableText() {}

  /** The variable's settings, by name. */
  static Map<String, String> settings(Variable variable, String text) {
    List<String> parts = Stream.of(text.split(":", -1)).map(String::strip).toList();
    Map<String, String> settings = values(variable, parts.getFirst());
    for (String option : parts.subList(1, parts.size())) {
      String name = option(variable, option);
      if (option.isEmpty() || settings.containsKey("values")) {
        throw new InputException(
            "only a range takes an option after a colon, and it cannot be empty.");
      }
      if (settings.put(name, option.equals("log") ? "logarithmic" : option) != null) {
        throw new InputException(name + " is given twice.");
      }
    }
    return settings;
  }

  private static Map<String, String> values(Variable variable, String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    String[] ends = text.split("\\.\\.", 2);
    if (ends.length == 2) {
      // "0...5" could end at 0.5 or at 5.
      if (ends[1].startsWith(".")) {
        throw new InputException(
            "write a range with two dots, and a digit before a decimal point.");
      }
      Quantity to = Quantity.parse(ends[1]);
      settings.put("from", Quantity.parse(ends[0]).orUnit(to.unit()).toString());
      settings.put("to", to.toString());
    } else if (!(variable instanceof ToleranceVariable)) {
      settings.put(
          "values",
          Stream.of(text.split(";")).map(String::strip).collect(Collectors.joining("; ")));
    } else if (text.startsWith("+-") || text.startsWith("±")) {
      settings.put("plusMinus", Quantity.parse(text.replaceFirst("\\+-|±", "")).toString());
    } else if (text.matches("[A-Za-z].*")) {
      settings.put("iso", text);
    } else {
      throw new InputException(
          Spelling.quote(text)
              + " is no tolerance. Write FROM..TO, +-DEVIATION, a class or a fit.");
    }
    return settings;
  }

  private static String option(Variable variable, String text) {
    return switch (variable) {
      case SweepVariable sweep -> text.matches("[A-Za-z]+") ? "spacing" : "steps";
      case OptimizationVariable optimization -> "increment";
      default -> "distribution";
    };
  }
}
