package org.waybench.type.ball.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;

/** Computed values, not measurements. */
class CrossCheckTest {
  /** The rows are printed by releng/crosschecks/ball_guide.py. */
  @ParameterizedTest
  @CsvSource({
    "slip, 0, 223.917147, 0.000726573588, 8.41990929e-09, 219.987295, 91.688604",
    "slip, 1900, 282.238456, 0.000784854619, 0.00702924729, 219.656691, 94.0638482",
    "slip, 4750, 378.839798, 0.000865769645, 0.0222710552, 217.52432, 106.404749",
    "slip, 6333, 437.753125, 0.000908504133, 0.040640559, 214.209646, 117.320437",
    "slip, 9500, 570.773341, 0.000992517979, 0.764583921, 158.554136, 36.859509",
    "slip, 12667, 746.410133, 0.0010853663, 0.785398146, 158.75427, 16.9268282",
    "published, 0, 223.917147, 0.000771228573, 3.67863547e-10, 216.603063, 193.132186",
    "published, 1900, 282.238456, 0.000833091537, 0.0161894381, 215.875327, 197.662626",
    "published, 4750, 378.839798, 0.000918979575, 0.0578186363, 210.179741, 219.914828",
    "published, 6333, 437.753125, 0.000964340512, 0.749001249, 158.497152, 171.533691",
    "published, 9500, 570.773341, 0.00105351782, 0.785398152, 158.678817, 39.4172688",
    "published, 12667, 746.410133, 0.00115207257, 0.785398152, 158.916831, 19.1283447",
  })
  void agreesWithASeparateSolution(
      String method, int load, double force, double axis, double angle, double turn, double power) {
    Results results = Designs.solve("method=" + method + " load=" + load + "N");
    assertNear(force, results.si("contactLoad1"), 1e-5);
    assertNear(axis, results.si("semiMajorAxis"), 1e-5);
    assertEquals(angle, results.si("ballAxisAngle"), 0.004);
    assertNear(turn, results.si("ballAngularSpeed"), 0.002);
    assertNear(power, results.si("powerLoss"), 0.001);
  }

  @Property(tries = 100, seed = "1")
  void closedFormMatchesQuadrature(
      @ForAll @IntRange(min = -12, max = 4) int decade,
      @ForAll @DoubleRange(min = -1, max = 2) double line,
      @ForAll @DoubleRange(min = -2, max = 2) double slant) {
    Patch patch = new Patch(Race.of(0.00635, 0.52, 115e9, false), Math.pow(10, decade));
    double a = patch.semiAxis();
    double roll = 1 + line * a * a / 2;
    double spin = slant * a;
    double sum = 0;
    for (int i = 0; i < 4000; i++) {
      double t = (i + 0.5) / 2000 - 1;
      sum += 0.75 * (1 - t * t) * Math.abs(patch.slip(a * t, roll, spin)) / 2000;
    }
    assertEquals(sum, patch.loss(roll, spin).value(), 1e-5 * sum + 1e-15);
  }

  @Property(tries = 150, seed = "2")
  void noMotionWastesLess(
      @ForAll @DoubleRange(min = 0, max = 3) double share,
      @ForAll @IntRange(min = 1, max = 9000) int preload,
      @ForAll @IntRange(min = 10, max = 80) int angle,
      @ForAll @DoubleRange(min = 0.51, max = 0.6) double conformity,
      @ForAll boolean published) {
    String changes =
        "conformity= railConformity=0.53 carriageConformity=%s contactAngle=%s° method=%s"
            .formatted(conformity, angle, published ? "published" : "slip");
    Balls balls = GuideReader.read(Designs.inputs(changes)).balls().orElseThrow();
    Kinematics ball = balls.kinematics(Split.of(preload, share * preload));
    Kinematics.Motion best = ball.best();
    double least = ball.friction(best) * (1 - 1e-6);

    for (double distance : new double[] {1e-4, 1e-3, 1e-2, 0.1, 1}) {
      for (double way : Plot.steps(0, 2 * Math.PI, 181)) {
        double roll = best.roll() + distance * Math.cos(way);
        double spin = best.spin() + distance * Math.sin(way);
        assertTrue(ball.friction(new Kinematics.Motion(roll, spin)) >= least);
      }
    }
  }

  @Property(tries = 40, seed = "3")
  void stiffnessIsTheSlopeAndDiagonalsBalanceTheLoad(
      @ForAll @IntRange(min = -20000, max = 20000) int load,
      @ForAll @IntRange(min = 25, max = 65) int angle) {
    Inputs inputs = Designs.inputs("contactAngle=" + angle + "°").quick();
    DoubleFunction<Results> at = force -> Designs.solver().solve(inputs.with("load", force));
    Results results = at.apply(load);
    double step = at.apply(load + 0.1).si("deflection") - at.apply(load - 0.1).si("deflection");
    assertNear(0.2 / step, results.si("stiffness"), 1e-4);
    double net = results.si("contactLoad1") - results.si("contactLoad2");
    assertEquals(Math.abs(load), 24 * net * Math.sin(Math.toRadians(angle)), 1e-7);
  }
}
