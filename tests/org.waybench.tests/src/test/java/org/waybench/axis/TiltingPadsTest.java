package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Results;
import org.waybench.model.Bearing;

/** Hydrostatic pads that tilt with their carriage. */
class TiltingPadsTest {
  private static final String PAD =
      "width=150mm length=60mm recessWidth=120mm recessLength=36mm designFilm=25um viscosity=40cP supplyPressure=25bar restrictorResistance=1.6e12Pas/m3";

  /** Four open pads, 300 by 200 mm apart. A load off their centre tilts them. */
  private static Rig table(String pad, double load, double speed) {
    Rig rig = new Rig("gravity=0");
    Bearing bearing = rig.bearing("recessed-pad", pad.split(" "));
    for (String x : new String[] {"x=150mm", "x=-150mm"}) {
      rig.mount(bearing, x, "y=100mm").mount(bearing, x, "y=-100mm");
    }
    return rig.force("forceZ=" + -load + "kN", "x=25mm", "y=0mm")
        .phase("startSpeed=" + speed + "m/s");
  }

  private static Results front(Rig rig) {
    return rig.solve().phases().getFirst().bearings().getFirst().results();
  }

  @ParameterizedTest
  @CsvSource({"0", "0.5", "-0.5"})
  void eachPadCarriesWhatALoadCaseGivesAtItsFilmAndTilt(double speed) {
    Results mounted = front(table(PAD, 28, speed));
    // The front sinks, so the film narrows forwards, and travel backwards makes the wedge.
    Stream<String> point =
        Stream.of(
            "minFilm=" + mounted.si("minFilm") + "m",
            "tilt=" + mounted.si("tilt") + "rad",
            "speed=" + -speed + "m/s");
    Results alone =
        Fixtures.solve(
            "recessed-pad", Stream.concat(Stream.of(PAD.split(" ")), point).toArray(String[]::new));
    assertTrue(mounted.si("tilt") > 1e-5);
    assertNear(alone.si("load"), mounted.si("radialLoad"), 0.002);
    assertNear(alone.si("secondCriticalSpeed"), mounted.si("secondCriticalSpeed"), 0.01);
  }

  @Test
  void theWedgeLiftsOneWayAndSucksTheOther() {
    double resting = front(table(PAD, 28, 0)).si("minFilm");
    assertTrue(front(table(PAD, 28, -0.5)).si("minFilm") > 1.01 * resting);
    assertTrue(front(table(PAD, 28, 0.5)).si("minFilm") < 0.99 * resting);
  }

  /** One pad holds a moment by its recesses, with the stiffness that a load case gives. */
  @Test
  void fourRecessesHoldACarriageAlone() {
    String pad = PAD + " recesses=4 dividerWidth=10mm";
    Rig rig = new Rig("gravity=0");
    rig.mount(rig.bearing("recessed-pad", pad.split(" ")), "x=0mm", "y=0mm");
    Results mounted = front(rig.force("forceZ=-9kN", "x=0.2mm", "y=0mm").phase("startSpeed=0m/s"));
    Results alone = Fixtures.solve("recessed-pad", (pad + " load=9kN").split(" "));
    assertNear(9000 * 0.2e-3 / alone.si("tiltStiffness"), mounted.si("tilt"), 0.01);
  }

  /** The wedge has no potential, and thin films make it far stronger than the recesses. */
  @Test
  void findsFilmOrTouchAtEveryLoadAndSpeed() {
    for (double load : new double[] {1, 36, 42, 46, 50, 60, 200}) {
      for (double speed : new double[] {0, 0.01, -0.01, 0.3, -0.3, 3, -3}) {
        Results front = front(table(PAD, load, speed));
        assertTrue(front.si("radialLoad") >= 0, load + " kN at " + speed + " m/s");
      }
    }
    assertFalse(front(table(PAD, 36, 0)).has("overload"));
    assertTrue(front(table(PAD, 60, 0)).has("overload"));
  }
}
