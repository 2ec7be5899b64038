package org.waybench.type.ball.ui.internal;

import java.util.Set;
import org.waybench.ui.BearingEditor;

/** Guidance and suggestions for a ball guide. */
public final class BallGuideEditor implements BearingEditor {
  private static final Set<String> NEED_BALLS =
      Set.of(
          "contactAngle",
          "railWidth",
          "ballPitch",
          "youngsModulus",
          "poisson",
          "friction",
          "method");

  @Override
  public String introduction() {
    return "A part, or C and C0, with the preload gives life and safety. Stiffness, pressure and"
        + " friction also need the balls' diameter, number and conformity.";
  }

  @Override
  public boolean applies(String parameter, Set<String> given) {
    return !NEED_BALLS.contains(parameter)
        || given.contains("ballDiameter")
        || given.contains("part");
  }

  @Override
  public Set<String> foldedGroups() {
    return Set.of("Damping");
  }
}
