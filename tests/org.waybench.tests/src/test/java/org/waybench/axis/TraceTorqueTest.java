package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Recordings;
import org.waybench.core.results.Results;
import org.waybench.mechanics.cycle.CondensedTrace;
import org.waybench.mechanics.cycle.Trace;

/** The motor on a condensed trace, against the makers' formula on every sample of the recording. */
class TraceTorqueTest {
  private static final double MASS = 300;
  private static final double DRAG = 60;
  private static final double ARM = 0.01 / (2 * Math.PI);
  private static final double TURNING = 2e-3 + 7850 * Math.PI / 32 * Math.pow(0.032, 4);

  @Test
  void milling() {
    Trace trace = Recordings.MILLING.of(1500, 1000);
    assertTorques(trace, CondensingTest.condenseTightly(trace));
  }

  /** These loads act at low speed or at rest, where they do no harm to the guides. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 8000})
  void shortStrokesWithForcesAtRest(double force) {
    Trace trace = drilling(20_000, force);
    CondensedTrace condensed = CondensingTest.condense(trace);
    assertTrue(condensed.doubts().isEmpty());
    assertTorques(trace, condensed);
  }

  private static void assertTorques(Trace trace, CondensedTrace condensed) {
    double squares = 0;
    double peak = 0;
    for (int i = 0; i < trace.size(); i++) {
      double way = Math.signum(trace.speed()[i]);
      double torque =
          (way * DRAG - trace.load(0, i)) * ARM / 0.9
              + way * 0.3
              + (MASS * ARM + TURNING / ARM) * trace.acceleration()[i];
      squares += torque * torque;
      peak = Math.max(peak, Math.abs(torque));
    }
    Rig rig =
        MotorTest.axis(
            MASS + "kg",
            DRAG,
            "lead=10mm",
            "diameter=32mm",
            "screwLength=1m",
            "motorInertia=2e-3 kg m2",
            "bearingFriction=0.3 N m");
    Results results = CondensingTest.solve(rig, condensed).whole().results();
    assertNear(Math.sqrt(squares / trace.size()), results.si("rmsTorque"), 0.01);
    assertNear(peak, results.si("peakTorque"), 0.01);
  }

  /** Short strokes and long stops. During the stops, a force along the travel comes in bursts. */
  private static Trace drilling(int size, double force) {
    Random random = new Random(5);
    double[] duration = new double[size];
    double[] position = new double[size];
    double[] speed = new double[size];
    double[] acceleration = new double[size];
    double[] forceX = new double[size];
    Arrays.fill(duration, Recordings.PERIOD);
    double x = 0;
    int i = 0;
    while (i < size) {
      int ramp = 5 + random.nextInt(20);
      int moving = 2 * ramp + random.nextInt(60);
      int end = Math.min(size - i, moving + 50 + random.nextInt(300));
      double rate = (x > 0 ? -1 : 1) * (1 + 7 * random.nextDouble());
      double burst = force * Math.pow(random.nextDouble(), 4);
      for (int k = 0; k < end; k++, i++) {
        if (k < moving) {
          acceleration[i] = k < ramp ? rate : k < moving - ramp ? 0 : -rate;
          speed[i] = rate * Recordings.PERIOD * Math.min(ramp, Math.min(k + 0.5, moving - k - 0.5));
        } else if (k % 100 < 20) {
          forceX[i] = burst * (1 + 0.3 * random.nextGaussian());
        }
        x += speed[i] * Recordings.PERIOD;
        position[i] = x;
      }
    }
    double[] none = {};
    return new Trace(
        duration,
        position,
        speed,
        acceleration,
        new double[][] {forceX, none, none, none, none, none},
        none);
  }
}
