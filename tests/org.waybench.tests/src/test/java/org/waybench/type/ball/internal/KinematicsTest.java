package org.waybench.type.ball.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Newton's method against nested bracketing, which needs no second derivatives. */
class KinematicsTest {
  @ParameterizedTest
  @CsvSource({"45, 0.52, false", "30, 0.54, false", "60, 0.51, false", "45, 0.52, true"})
  void bothSearchesFindTheSameMotion(double degrees, double conformity, boolean published) {
    Balls balls =
        new Balls(
            Race.of(6.35e-3, 0.52, 1.15e11, published),
            Race.of(6.35e-3, conformity, 1.15e11, published),
            12,
            Math.toRadians(degrees),
            0.034,
            6.35e-3,
            0.1,
            published);
    int found = 0;
    for (double heavy : new double[] {1, 30, 300, 3000}) {
      for (int step = 0; step <= 40; step++) {
        Kinematics ball = new Kinematics(balls, heavy, heavy * Math.pow(step / 40.0, 1.5));
        Optional<Kinematics.Motion> quick = ball.byNewton();
        if (quick.isPresent()) {
          found++;
          Kinematics.Motion sure = ball.byBracketing();
          assertEquals(1, ball.friction(quick.get()) / ball.friction(sure), 1e-8);
          assertEquals(ball.axisAngle(sure), ball.axisAngle(quick.get()), 1e-6);
        }
      }
    }
    assertTrue(found > 82, "Newton's method found only " + found + " of 164 motions");
  }
}
