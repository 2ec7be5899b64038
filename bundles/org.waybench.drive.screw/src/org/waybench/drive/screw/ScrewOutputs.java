package org.waybench.drive.screw;

import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.units.Kind;

/** The results that a ball screw adds to its axis. */
public final class ScrewOutputs {
  static final Output SPEED =
      Output.of("screwSpeed", "Screw speed", Kind.ROTATION_SPEED, "The highest in the cycle.");

  /** A requirement on one of these fails if the result is withheld. */
  public static final List<Output> ALL = List.of(SPEED);

  private ScrewOutputs() {}
}
