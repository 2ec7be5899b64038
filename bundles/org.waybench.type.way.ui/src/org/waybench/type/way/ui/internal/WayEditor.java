package org.waybench.type.way.ui.internal;

import java.util.List;
import java.util.Set;
import org.waybench.ui.BearingEditor;
import org.waybench.ui.Suggestion;

/** Guidance and suggestions for a sliding way. */
public final class WayEditor implements BearingEditor {
  @Override
  public String introduction() {
    return "Preload the way to 5 to 10 % of its allowable load, then size the pads for the stiffness"
        + " you want. Friction and the oil film are assumptions until you give your own.";
  }

  @Override
  public boolean applies(String parameter, Set<String> given) {
    return switch (parameter) {
      case "rails" -> given.contains("padSpacing");
      case "springStiffness", "keeperThickness", "keeperOverhang", "keeperModulus" ->
          given.contains("keeper");
      case "oilFilm" -> given.contains("viscosity") || given.contains("lubricant");
      case "driveDamping", "mass" -> given.contains("driveStiffness");
      case "railExpansion", "railWarming" -> given.contains("railHeight");
      case "assemblyTemperature", "carriageExpansion" ->
          given.contains("railHeight") || given.contains("linerThickness");
      case "linerPoisson" -> given.contains("linerModulus") || given.contains("linerThickness");
      case "linerExpansion", "shrinkage" -> given.contains("linerThickness");
      case "keeperSet" -> given.contains("shrinkage");
      case "guidewayWearCoefficient", "allowedWear", "allowedPreloadLoss" ->
          given.contains("wearCoefficient");
      default -> true;
    };
  }

  @Override
  public List<Suggestion> suggestions() {
    return List.of(
        Suggestion.adopt(
            "Use the required pad width",
            "Sets the width that gives the wanted stiffness at this pad length.",
            "requiredPadWidth",
            "padWidth"));
  }

  @Override
  public Set<String> foldedGroups() {
    return Set.of("Wear", "Damping");
  }
}
