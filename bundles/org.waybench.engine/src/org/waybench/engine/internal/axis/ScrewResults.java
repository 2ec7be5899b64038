package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.drive.screw.Duty;
import org.waybench.drive.screw.MotorOutputs;
import org.waybench.drive.screw.MotorSolver;
import org.waybench.drive.screw.ScrewDrive;
import org.waybench.drive.screw.ScrewOutputs;
import org.waybench.drive.screw.ScrewSolver;
import org.waybench.drive.screw.StickSlipCheck;
import org.waybench.mechanics.SolvedState;

/** Adds the results of a ball screw and its motor to a solved axis. */
final class ScrewResults {
  private ScrewResults() {}

  /**
   * The axis itself if it has no screw.
   *
   * @param starts the instants of breakaway, which take no time and count for the motor alone
   */
  static SolvedAxis addTo(SolvedAxis solved, List<SolvedState> starts) {
    if (!(solved.axis().drive() instanceof ScrewDrive drive)) {
      return solved;
    }
    Results.Builder results = Results.builder();
    List<Output> declared = new ArrayList<>(ScrewOutputs.ALL);
    declared.addAll(MotorOutputs.ALL);
    List<Plot> plots = new ArrayList<>();
    StickSlipCheck stickSlip = new StickSlipCheck(solved.axis());
    declared.addAll(stickSlip.outputs());
    if (solved.cycle().holds()) {
      List<Duty> duties = Duty.of(solved.cycle().states());
      results.addAll(ScrewSolver.solve(drive, duties));
      results.addAll(stickSlip.solve(solved.cycle()));
      List<Duty> withStarts = new ArrayList<>(duties);
      starts.forEach(start -> withStarts.add(new Duty(start.state(), start.driveForce())));
      MotorSolver motor = new MotorSolver(drive.screw(), solved.axis(), withStarts);
      results.addAll(motor.results());
      plots.addAll(motor.plots());
    }
    Results all = results.build();
    declared.removeIf(output -> all.find(output.name()).isPresent());
    return solved.with(drive.screw().id(), drive.screw().name(), all, declared, plots);
  }
}
