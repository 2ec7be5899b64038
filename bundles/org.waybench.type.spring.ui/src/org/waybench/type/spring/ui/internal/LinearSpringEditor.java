package org.waybench.type.spring.ui.internal;

import java.util.Set;
import org.waybench.ui.BearingEditor;

/** Guidance for a bearing of known stiffness. */
public final class LinearSpringEditor implements BearingEditor {
  @Override
  public String introduction() {
    return "Enter the stiffness from a data sheet or a measurement. It holds at every load, pressing and pulling. Load limits and life are not checked.";
  }

  @Override
  public Set<String> foldedGroups() {
    return Set.of("Moment stiffness", "Damping and drag");
  }
}
