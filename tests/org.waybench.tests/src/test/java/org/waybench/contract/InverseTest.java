package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.waybench.Fixtures.assertNear;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.core.results.Results;

/** Solving forward and then backward returns the input. A new type must add its inverse here. */
class InverseTest {
  private static final double TOLERANCE = 1e-6;

  @ParameterizedTest
  @MethodSource("org.waybench.contract.Designs#ids")
  void forwardThenBackwardReturnsTheInput(String id) {
    for (double force : new double[] {700, 3000, 11000}) {
      switch (id) {
        case "profiled-slideway" -> throughTheFilm(id, force, "eccentricity", "");
        case "recessed-pad" -> throughTheFilm(id, force, "minFilm", " m");
        case "sliding-way" -> throughTheStiffness(id, force);
        case "polymer-bushing" -> throughTheArc(id, force);
        case "ball-guide" -> throughTheContacts(id, force);
        case "profile-rail" -> throughTheLife(id, force);
        case "linear-spring" -> throughTheDeflection(id, force);
        default -> fail("no inverse for " + id);
      }
    }
  }

  private static void throughTheFilm(String id, double load, String film, String unit) {
    double found = solve(id, "load=" + load + " N").si(film);
    assertNear(load, solve(id, "load=", film + "=" + found + unit).si("load"), TOLERANCE);
  }

  /** The area that gives an unloaded way's stiffness is that of its pads. */
  private static void throughTheStiffness(String id, double force) {
    String preload = "preload=" + force + " N";
    double stiffness = solve(id, preload, "load=0", "moment=0").si("stiffness");
    Results sized = solve(id, preload, "padWidth=7 mm", "targetStiffness=" + stiffness + " N/m");
    assertNear(
        given(id, "padLength") * given(id, "padWidth"), sized.si("requiredPadArea"), TOLERANCE);
  }

  /** Chernets's equations 1 and 3, with modulus and clearance eliminated, solved for the load. */
  private static void throughTheArc(String id, double load) {
    Results forward = solve(id, "load=" + load + " N");
    double angle = forward.si("contactHalfAngle");
    double area = given(id, "diameter") * given(id, "length");
    double shape = Math.PI * Math.tan(angle / 4) * Math.cos(angle / 2);
    assertNear(load, forward.si("maxPressure") * area * shape, TOLERANCE);
  }

  /** The contact loads give back load and preload, and the life gives back the load. */
  private static void throughTheContacts(String id, double load) {
    Results forward = solve(id, "load=" + load + " N", "preload=5 kN", "loadFactor=1");
    double balls = 2 * given(id, "ballsPerRow") * Math.sin(Math.PI / 4);
    double heavy = balls * forward.si("contactLoad1");
    double light = balls * forward.si("contactLoad2");
    assertNear(load, heavy - light, TOLERANCE);
    double mean = (Math.cbrt(heavy * heavy) + Math.cbrt(light * light)) / 2;
    assertNear(5000, Math.pow(mean, 1.5), TOLERANCE);
    double lives = forward.si("lifeDistance") / given(id, "ratingBasis");
    assertEquals(heavy, given(id, "dynamicRating") / Math.cbrt(lives), heavy * TOLERANCE);
  }

  /** The life gives back the load, and the block's own stiffness gives back its deflection. */
  private static void throughTheLife(String id, double force) {
    String load = "load=" + force + " N";
    double lives = solve(id, load, "preload=0 N").si("lifeDistance") / given(id, "ratingBasis");
    assertNear(force, given(id, "dynamicRating") / Math.cbrt(lives), TOLERANCE);
    Results forward = solve(id, load);
    String known = "knownStiffness=" + forward.si("stiffness") + " N/m";
    Results calibrated = solve(id, load, known, "knownStiffnessLoad=" + force + " N");
    assertNear(forward.si("deflection"), calibrated.si("deflection"), TOLERANCE);
  }

  private static void throughTheDeflection(String id, double load) {
    double deflection = solve(id, "load=" + load + " N").si("deflection");
    assertNear(load, given(id, "radialStiffness") * deflection, TOLERANCE);
  }

  private static Results solve(String id, String... changes) {
    return Designs.solve(id, Designs.example(id, changes)).results();
  }

  private static double given(String id, String name) {
    return Designs.type(id).parameters().stream()
        .filter(each -> each.name().equals(name))
        .mapToDouble(each -> each.si(each.example()))
        .findFirst()
        .orElseThrow();
  }
}
