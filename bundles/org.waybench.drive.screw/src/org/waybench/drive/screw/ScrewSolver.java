package org.waybench.drive.screw;

import java.util.List;
import org.waybench.core.results.Results;

/** Judges a ball screw over a solved cycle. */
public final class ScrewSolver {
  private ScrewSolver() {}

  /** The findings name parameters of the screw. */
  public static Results solve(ScrewDrive drive, List<Duty> duties) {
    double speed =
        duties.stream().mapToDouble(each -> Math.abs(each.state().speed())).max().orElse(0);
    return Results.builder().put(ScrewOutputs.SPEED, drive.screw().angularSpeed(speed)).build();
  }
}
