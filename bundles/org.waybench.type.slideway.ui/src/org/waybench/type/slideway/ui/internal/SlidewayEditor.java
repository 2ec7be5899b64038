package org.waybench.type.slideway.ui.internal;

import java.util.List;
import java.util.Set;
import org.waybench.ui.BearingEditor;
import org.waybench.ui.Suggestion;

/** Guidance and suggestions for a profiled slideway. */
public final class SlidewayEditor implements BearingEditor {
  @Override
  public String introduction() {
    return "Make the clearance as small as machining and heat allow, and the tapers a tenth to a"
        + " third of the diameter. Then take over the best profile depth.";
  }

  @Override
  public boolean applies(String parameter, Set<String> given) {
    boolean crank = given.contains("crankRadius");
    return switch (parameter) {
      case "temperature" -> given.contains("lubricant") && !given.contains("inletTemperature");
      case "inletTemperature" -> given.contains("lubricant");
      case "rodLength", "crankSpeed", "ramForce", "loadTable" -> crank;
      case "tilt" -> !crank && !given.contains("motionTable");
      default -> true;
    };
  }

  @Override
  public List<Suggestion> suggestions() {
    return List.of(
        Suggestion.adopt(
            "Use the best profile depth",
            "Sets the depth that serves this load case best.",
            "bestProfileDepth",
            "profileDepth"));
  }
}
