package org.waybench.engine;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.drive.screw.BallScrew;
import org.waybench.drive.screw.Ends;
import org.waybench.drive.screw.Motor;
import org.waybench.drive.screw.Nut;
import org.waybench.drive.screw.NutTravel;
import org.waybench.drive.screw.ScrewDrive;
import org.waybench.drive.screw.Shaft;
import org.waybench.mechanics.Axis;
import org.waybench.model.Screw;
import org.waybench.model.edit.Elements;

/** Takes the SI snapshot of a carriage's ball screw. */
final class ScrewReader {
  private final Screw element;
  private final Inputs inputs;

  ScrewReader(Screw element, Inputs inputs) {
    this.element = element;
    this.inputs = NutValues.complete(inputs);
  }

  /**
   * The screw in its place.
   *
   * @param brackets their stiffness in N/m
   * @param reach all positions at which the axis is solved
   */
  ScrewDrive drive(Vector3D at, double brackets, Axis.Stroke reach) {
    BallScrew screw = screw();
    int sign = inputs.word("thrustEnd").equals("minus-x") ? 1 : -1;
    return new ScrewDrive(
        at, screw, NutTravel.of(screw.shaft(), given("nutDistance"), sign, reach), brackets);
  }

  private BallScrew screw() {
    if (Double.isNaN(given("lead"))) {
      throw new InputException("lead", "the screw needs its lead, such as lead=10mm, or a part.");
    }
    requireBelow("rootDiameter", "diameter");
    requireBelow("rootDiameter", "pitchDiameter");
    requireBelow("preload", "dynamicRating");
    return new BallScrew(
        element.getId(),
        Elements.label(element),
        given("lead"),
        shaft(),
        nut(),
        given("screwLoadFactor"),
        motor());
  }

  private Shaft shaft() {
    return new Shaft(
        given("diameter"),
        given("rootDiameter"),
        given("freeLength"),
        given("screwLength"),
        Ends.of(inputs.word("ends")),
        given("bearingStiffness"),
        given("screwWarming"));
  }

  private Nut nut() {
    return new Nut(
        inputs.number("pitchDiameter", given("diameter")),
        given("dynamicRating"),
        given("staticRating"),
        given("nutStiffness"),
        given("preload"),
        inputs.word("nut").equals("double"),
        given("dmnLimit"));
  }

  private Motor motor() {
    return new Motor(
        given("efficiency"),
        inputs.word("efficiencyRule").equals("power-flow"),
        given("motorInertia"),
        given("ratio"),
        given("motorSideInertia"),
        given("screwSideInertia"),
        given("bearingFriction"),
        new Motor.Ratings(given("ratedTorque"), given("maxTorque"), given("maxMotorSpeed")));
  }

  private void requireBelow(String small, String large) {
    if (given(small) > given(large)) {
      Kind kind = small.equals("preload") ? Kind.FORCE : Kind.LENGTH;
      throw new InputException(
          small,
          "%s: %s is more than the screw's %s of %s. Check both values."
              .formatted(small, kind.text(given(small)), large, kind.text(given(large))));
    }
  }

  /** NaN if the design does not give it. */
  private double given(String name) {
    return inputs.number(name, Double.NaN);
  }
}
