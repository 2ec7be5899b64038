package org.waybench.type.rail.ui.internal;

import java.util.Set;
import org.waybench.ui.BearingEditor;

/** Guidance for a block on a profile rail. */
public final class ProfileRailEditor implements BearingEditor {
  @Override
  public String introduction() {
    return "Pick a part and its preload class. For a block that is not in the catalogue, clear the"
        + " part and fill in Catalogue figures. A figure given beside a part replaces the part's.";
  }

  @Override
  public boolean applies(String parameter, Set<String> given) {
    return switch (parameter) {
      case "preloadClass" -> given.contains("part");
      case "knownStiffnessLoad" -> given.contains("knownStiffness");
      default -> true;
    };
  }

  @Override
  public Set<String> foldedGroups() {
    return Set.of("Catalogue figures", "Ratings by direction", "Stiffness", "Friction", "Damping");
  }
}
