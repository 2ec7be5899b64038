package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

/** The tabulated film against direct solutions of the Reynolds equation on finer grids. */
class TiltingPadTest {
  private static final String FED =
      "designFilm=25um supplyPressure=25bar restrictorResistance=1.6e12Pas/m3 viscosity=40cP ";
  private static final String PLAIN = "width=150mm length=60mm recessWidth=120mm ";
  private static final String LEAKING = PLAIN + "recessLength=36mm ";
  private static final double CENTRE = 20e-6;

  private static Support support(String text) {
    return new PadSolver().support(Pads.inputs(FED + "load=1kN " + text)).orElseThrow();
  }

  /** The film is 20 µm at the centre, and rises by these slopes along x and y. */
  private static double[] pose(double along, double across) {
    return new double[] {5e-6, -along, -across};
  }

  private static double[] forces(Support support, double speed, double[] pose) {
    double[] forces = support.tilting().orElseThrow().forces(speed, pose);
    forces[0] += support.contacts(speed).getFirst().law().force(pose[0]);
    return forces;
  }

  private static Results results(Support support, double speed, double[] pose) {
    List<Loading.State> states = new ArrayList<>();
    for (Contact contact : support.contacts(speed)) {
      Contact.Flat flat = (Contact.Flat) contact;
      double approach = pose[0] + pose[1] * flat.x() + pose[2] * flat.y();
      states.add(new Loading.State(approach, flat.law().force(approach)));
    }
    return support.results(
        new Loading(speed, forces(support, speed, pose)[0], 0, 0, 0, 0, 0, states));
  }

  /** The tilts are in µrad. The last rows leave a fifth and a tenth of the film at a corner. */
  @ParameterizedTest
  @CsvSource({"5,3,0.2", "-20,40,0.2", "60,-150,0", "-90,-100,-0.5", "130,210,0.1", "40,500,0.1"})
  void agreesWithTheDirectSolutionBothWays(double alongMicro, double acrossMicro, double speed) {
    double along = alongMicro * 1e-6;
    double across = acrossMicro * 1e-6;
    Pad pad = new Pad(0.15, 0.06, 0.12, 0.036, Double.POSITIVE_INFINITY, 0);
    RecessFilm film =
        new RecessGrid(new Gap(pad, CENTRE - along * 0.075, along, 0.04), across, 6).coefficients();
    double[] pressures =
        film.pressures(new Feed.Capillary(25e5, 1.6e12, Double.NaN, Double.NaN), speed);
    RecessFilm.Effect direct = film.at(pressures, speed);
    Support support = support(LEAKING);
    double[] forces = forces(support, speed, pose(along, across));
    assertNear(direct.totals().load(), forces[0], 0.002);
    assertNear(direct.pitchMoment(), forces[1], 0.01);
    assertNear(direct.rollMoment(), forces[2], 0.01);
    Results results = results(support, speed, pose(along, across));
    assertNear(direct.totals().flow(), results.si("flow"), 0.005);
    assertNear(pressures[0], results.si("recessPressure"), 0.005);
    assertNear(
        CENTRE - Math.abs(along) * 0.075 - Math.abs(across) * 0.03, results.si("minFilm"), 1e-9);
    assertNear(Math.abs(across), results.si("crossTilt"), 1e-9);
  }

  /** A carriage that runs the other way on the opposite tilt makes the same wedge. */
  @ParameterizedTest
  @CsvSource({
    "recessLength=36mm,1,0.3",
    "recessLength=36mm,-1,0.3",
    "recessLength=36mm,1,-0.05",
    "recessLength=,1,0.3",
    "recessLength=,-1,5"
  })
  void agreesWithALoadCase(String recess, double side, double speed) {
    Results alone =
        Pads.solve(FED + PLAIN + recess + " minFilm=12.5um tilt=0.1mrad speed=" + speed + "m/s");
    Results mounted = results(support(PLAIN + recess), side * speed, pose(side * 1e-4, 0));
    for (String name :
        List.of(
            "load",
            "stiffness",
            "damping",
            "recessPressure",
            "flow",
            "flowThinSide",
            "flowThickSide",
            "firstCriticalSpeed",
            "secondCriticalSpeed")) {
      assertEquals(alone.si(name), mounted.si(name), 0.01 * Math.abs(alone.si(name)), name);
    }
    assertNear(1e-4, mounted.si("tilt"), 1e-9);
    double wedge = Math.signum(speed) * 1e-4 * alone.si("load") / 2;
    assertNear(alone.si("frictionForce") - wedge, mounted.si("frictionForce"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"2,60,-150,0.3", "4,-90,100,-0.3", "4,10,5,0"})
  void severalRecessesAgreeWithTheDirectSolution(
      int recesses, double alongMicro, double acrossMicro, double speed) {
    double along = alongMicro * 1e-6;
    double across = acrossMicro * 1e-6;
    Pad pad = new Pad(0.15, 0.06, 0.12, 0.036, Double.POSITIVE_INFINITY, 0, false, recesses, 0.01);
    RecessFilm film =
        new RecessGrid(new Gap(pad, CENTRE - along * 0.075, along, 0.04), across, 4).coefficients();
    RecessFilm.Effect direct =
        film.at(
            film.pressures(new Feed.Capillary(25e5, 1.6e12, Double.NaN, Double.NaN), speed), speed);
    Support support = support(LEAKING + "dividerWidth=10mm recesses=" + recesses);
    double[] forces = forces(support, speed, pose(along, across));
    assertNear(direct.totals().load(), forces[0], 0.01);
    assertNear(direct.pitchMoment(), forces[1], 0.01);
    assertNear(direct.rollMoment(), forces[2], 0.01);
    assertNear(
        direct.totals().flow(), results(support, speed, pose(along, across)).si("flow"), 0.01);
  }

  /** At rest, a slope of 0.3 and 0.4 mrad is one of 0.5 mrad in another direction. */
  @Test
  void aRoundPadAgreesWithALoadCase() {
    String round = "outerDiameter=60mm recessDiameter=36mm ";
    Results alone = Pads.solve(FED + round + "minFilm=5um tilt=0.5mrad");
    double[] forces = forces(support(round), 0, pose(-3e-4, 4e-4));
    assertNear(alone.si("load"), forces[0], 0.002);
    assertNear(0.6 * alone.si("tiltMoment"), forces[1], 0.01);
    assertNear(-0.8 * alone.si("tiltMoment"), forces[2], 0.01);
    Results moving = Pads.solve(FED + round + "minFilm=5um tilt=0.5mrad speed=0.2m/s");
    Results mounted = results(support(round), 0.2, pose(5e-4, 0));
    for (String name : List.of("load", "damping", "flowThinSide", "firstCriticalSpeed")) {
      assertEquals(moving.si(name), mounted.si(name), 0.01 * Math.abs(moving.si(name)), name);
    }
  }

  /** A long land of the width w damps by μ w³ / h³ for each length, at its own lever arm. */
  @Test
  void theLandsDampRocking() {
    double[][] damping = support(PLAIN).tilting().orElseThrow().damping(0, pose(0, 0));
    double land = 0.04 * 0.06 * Math.pow(0.015 / CENTRE, 3);
    assertNear(2 * land * (0.0675 * 0.0675 + 0.015 * 0.015 / 60), damping[1][1], 0.002);
  }

  @Test
  void touchesAtACornerThoughNeitherTiltAloneWould() {
    Support support = support(LEAKING);
    assertFalse(results(support, 0, pose(1.5e-4, 0)).has("overload"));
    assertFalse(results(support, 0, pose(0, 3e-4)).has("overload"));
    assertTrue(results(support, 0, pose(1.5e-4, 2.6e-4)).has("thin-film"));
    assertTrue(results(support, 0, pose(1.5e-4, 3e-4)).has("overload"));
  }

  @Test
  void saysThatARupturedFilmIsAnEstimate() {
    assertTrue(results(support(LEAKING), -1, pose(1.5e-4, 0)).has("rough-rupture"));
  }
}
