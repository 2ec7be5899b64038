package org.waybench.type.bushing.ui.internal;

import java.util.Set;
import org.waybench.ui.BearingEditor;

/** Guidance for a polymer bushing. */
public final class BushingEditor implements BearingEditor {
  @Override
  public String introduction() {
    return "Give the radial clearance, or an ISO fit such as H9/d9 to see both of its limits. Less"
        + " clearance and a larger diameter lower the pressure and lengthen the life.";
  }

  @Override
  public Set<String> foldedGroups() {
    return Set.of("Damping");
  }
}
