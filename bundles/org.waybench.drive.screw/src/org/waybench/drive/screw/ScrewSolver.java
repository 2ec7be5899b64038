package org.waybench.drive.screw;

import static org.waybench.drive.screw.ScrewOutputs.ALLOWED_TENSION;
import static org.waybench.drive.screw.ScrewOutputs.BUCKLING_LOAD;
import static org.waybench.drive.screw.ScrewOutputs.CRITICAL_SPEED;
import static org.waybench.drive.screw.ScrewOutputs.DMN_SPEED;
import static org.waybench.drive.screw.ScrewOutputs.GROWTH;
import static org.waybench.drive.screw.ScrewOutputs.LIFE_DISTANCE;
import static org.waybench.drive.screw.ScrewOutputs.LIFE_TIME;
import static org.waybench.drive.screw.ScrewOutputs.LOST_MOTION;
import static org.waybench.drive.screw.ScrewOutputs.MEAN_LOAD;
import static org.waybench.drive.screw.ScrewOutputs.NUT_STIFFNESS;
import static org.waybench.drive.screw.ScrewOutputs.PRETENSION;
import static org.waybench.drive.screw.ScrewOutputs.REVOLUTIONS;
import static org.waybench.drive.screw.ScrewOutputs.SHAFT_STIFFNESS;
import static org.waybench.drive.screw.ScrewOutputs.SPEED;
import static org.waybench.drive.screw.ScrewOutputs.STATIC_SAFETY;
import static org.waybench.drive.screw.ScrewOutputs.STIFFNESS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;

/** Judges a ball screw over a solved cycle. A result that lacks an input is left out. */
public final class ScrewSolver {
  private final ScrewDrive drive;
  private final BallScrew screw;
  private final List<Duty> duties;
  private final Results.Builder results = Results.builder();

  private ScrewSolver(ScrewDrive drive, List<Duty> duties) {
    this.drive = drive;
    this.duties = duties;
    screw = drive.screw();
  }

  /** The findings name parameters of the screw. */
  public static Results solve(ScrewDrive drive, List<Duty> duties) {
    return new ScrewSolver(drive, duties).solve();
  }

  private Results solve() {
    DoubleSummaryStatistics forces =
        duties.stream().mapToDouble(each -> Math.abs(each.force())).summaryStatistics();
    double speed =
        screw.angularSpeed(
            duties.stream().mapToDouble(each -> Math.abs(each.state().speed())).max().orElse(0));
    ScrewLife life = new ScrewLife(screw, duties);
    boolean moves = life.distance() > 0;
    if (moves) {
      addLife(life);
    }
    Shaft shaft = screw.shaft();
    put(STATIC_SAFETY, screw.nut().staticRating() / forces.getMax());
    put(SPEED, speed);
    put(CRITICAL_SPEED, shaft.criticalSpeed());
    put(DMN_SPEED, screw.nut().speedLimit());
    put(BUCKLING_LOAD, shaft.bucklingLoad());
    put(ALLOWED_TENSION, shaft.allowedTension());
    addStiffness(forces.getMin());
    put(GROWTH, shaft.growth());
    if (shaft.ends() == Ends.FIXED_FIXED) {
      put(PRETENSION, shaft.thermalForce());
    }
    return results
        .addAll(ScrewRules.of(screw, forces.getMax(), speed))
        .addAll(MissingInputs.of(screw, moves))
        .build();
  }

  private void addLife(ScrewLife life) {
    double revolutions = life.revolutions();
    double distance = revolutions * screw.lead();
    put(LIFE_TIME, distance / life.distance() * life.duration());
    put(REVOLUTIONS, revolutions);
    put(LIFE_DISTANCE, distance);
    put(MEAN_LOAD, life.meanLoad());
  }

  private void addStiffness(double leastForce) {
    double softest = drive.travel().softest(screw.shaft());
    double stiffness = drive.stiffness(softest, leastForce);
    if (Double.isInfinite(stiffness)) {
      return;
    }
    put(STIFFNESS, stiffness);
    put(SHAFT_STIFFNESS, screw.shaft().stiffness(drive.travel().distance(softest)));
    if (screw.nut().hasStiffness()) {
      put(NUT_STIFFNESS, screw.nut().stiffness(leastForce));
    }
    put(LOST_MOTION, 2 * duties.stream().mapToDouble(this::deflection).max().orElse(0));
  }

  private double deflection(Duty duty) {
    return Math.abs(duty.force()) / drive.stiffness(duty.state().position(), duty.force());
  }

  private void put(Output output, double value) {
    if (!Double.isNaN(value)) {
      results.put(output, value);
    }
  }
}
