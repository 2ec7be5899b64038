package org.waybench.engine;

import org.waybench.drive.screw.Ends;
import org.waybench.drive.screw.Nut;
import org.waybench.drive.screw.ScrewDrive;
import org.waybench.drive.screw.Shaft;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.AxisOutputs;

/** Names the inputs of a ball screw that cannot count. */
final class UnusedOfScrew {
  private UnusedOfScrew() {}

  static Unused of(ScrewDrive drive, SolvedAxis solved) {
    Shaft shaft = drive.screw().shaft();
    Nut nut = drive.screw().nut();
    boolean stands = solved.axis().states().stream().allMatch(state -> state.distance() == 0);
    boolean unloaded = solved.whole().si(AxisOutputs.DRIVE_FORCE.name()) == 0;
    boolean sameBothWays =
        drive.travel().stroke().length() == 0 && drive.travel().stroke().from() == 0
            || shaft.ends() == Ends.FIXED_FIXED && drive.travel().isCentred(shaft);
    return new Unused()
        .when(
            Double.isNaN(nut.dynamicRating()),
            "it needs the dynamic rating. Give dynamicRating.",
            "nutStiffness",
            "screwLoadFactor",
            "nut")
        .when(stands, "it serves the life, and the axis does not move.", "screwLoadFactor", "nut")
        .when(nut.preload() == 0, "the nut has no preload. Give preload.", "nut")
        .when(
            Double.isNaN(nut.pitchDiameter()),
            "it needs the pitch diameter. Give pitchDiameter or diameter.",
            "dmnLimit")
        .when(
            Double.isNaN(shaft.freeLength()),
            "it needs the free length. Give freeLength.",
            "screwWarming")
        .when(
            !shaft.isKnown(),
            "it needs the shaft. Give rootDiameter and freeLength.",
            "ends",
            "thrustEnd",
            "nutDistance")
        .when(unloaded, "no force acts along the travel.", "staticRating")
        .when(
            stands && nut.preload() == 0 && Double.isNaN(nut.tableStiffness()),
            "it serves the life, and the axis does not move.",
            "dynamicRating")
        .when(
            Double.isNaN(shaft.rootDiameter())
                && Double.isNaN(shaft.warming())
                && Double.isNaN(shaft.diameter()),
            "it needs the shaft. Give rootDiameter.",
            "freeLength")
        .when(sameBothWays, "the shaft is as stiff from either end.", "thrustEnd");
  }
}
