package org.waybench.type.pad.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.waybench.core.results.Results;
import org.waybench.ui.BearingEditor;
import org.waybench.ui.Suggestion;

/** Guidance and suggestions for a recessed pad. */
public final class PadEditor implements BearingEditor {
  @Override
  public String introduction() {
    return "Size the pad so that the recess pressure is about half the supply pressure. Then give"
        + " the film that you want, and take over the stiffest restrictor.";
  }

  @Override
  public Set<String> foldedGroups() {
    return Set.of("Flow controller", "Round pad", "Several recesses");
  }

  @Override
  public boolean applies(String parameter, Set<String> given) {
    return switch (parameter) {
      case "temperature" -> given.contains("lubricant") && !given.contains("inletTemperature");
      case "inletTemperature" -> given.contains("lubricant");
      case "dividerWidth" -> given.contains("recesses");
      case "dischargeCoefficient" -> given.contains("orificeDiameter");
      case "restrictorResistance", "capillaryDiameter", "capillaryLength", "orificeDiameter" ->
          given.contains("supplyPressure");
      default -> true;
    };
  }

  @Override
  public List<Suggestion> suggestions() {
    return List.of(
        new Suggestion(
            "Use the stiffest restrictor",
            "Sets the restrictor that is stiffest at the present film. Under a given load the film then moves.",
            PadEditor::stiffest));
  }

  private static Map<String, String> stiffest(Results results) {
    return Stream.of(
            Map.entry("bestCapillaryLength", "capillaryLength"),
            Map.entry("bestRestrictorResistance", "restrictorResistance"),
            Map.entry("bestOrificeDiameter", "orificeDiameter"))
        .map(
            pair ->
                Suggestion.adopt("", "", pair.getKey(), pair.getValue()).changes().apply(results))
        .filter(changes -> !changes.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }
}
