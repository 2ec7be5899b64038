package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;
import static org.waybench.Messages.assertMentions;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;

/**
 * Closed forms for a long parallel pad with lands of width L: the effective area is (B − L) l, and
 * the film passes p l h³ / (6 μ L). With Q = a + b p, the stiffness is 3 W Q / (a h).
 */
class FlowControllerTest {
  private static final String PAD =
      "width=100mm length=200mm recessWidth=50mm viscosity=40cP designFilm=30um ";
  private static final double AREA = 0.075 * 0.2;
  private static final double PER_CUBE = 0.2 / (6 * 0.04 * 0.025);
  private static final String PROGRESSIVE =
      "supplyPressure=40bar initialFlow=1e-6m3/s flowRatio=3 ";
  private static final String TABLE = "flowTable=pressure[bar],flow[m3/s];";

  /** Q/p rises from 10 to 20 bar, and is back at its value of 10 bar at 30 bar. */
  private static final String UNSTABLE =
      "supplyPressure=40bar " + TABLE + "0,0.8e-6;10,1e-6;20,3e-6;35,3e-6;40,0 ";

  private static String at(double bar) {
    return "load=" + bar * 1e5 * AREA + "N ";
  }

  private static Finding finding(Results results, String code) {
    return results.findings().stream().filter(f -> f.code().equals(code)).findFirst().orElseThrow();
  }

  private static Contact.Law law(String feed) {
    return new PadSolver()
        .support(Pads.inputs(PAD + feed + at(1)))
        .orElseThrow()
        .contacts(0)
        .getFirst()
        .law();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PROGRESSIVE,
        "supplyPressure=40bar " + TABLE + "5,1.25e-6;12,1.6e-6;30,2.5e-6 ",
        TABLE + "0,1e-6;40,3e-6 "
      })
  void followsTheClosedFormFromTheLoadFromTheFilmAndUnderACarriage(String feed) {
    double flow = 2e-6;
    double film = Math.cbrt(flow / (2e6 * PER_CUBE));
    double stiffness = 3 * 2e6 * AREA * 2 / film;
    double lands = 2 * 0.04 * 0.2 * Math.pow(0.025 / film, 3);
    double damping = lands + AREA * AREA * 2e6 / 1e-6;
    for (String given : new String[] {at(20), "minFilm=" + film + "m"}) {
      Results results = Pads.solve(PAD + feed + given);
      assertNear(film, results.si("minFilm"), 1e-8);
      assertNear(2e6 * AREA, results.si("load"), 1e-8);
      assertNear(flow, results.si("flow"), 1e-8);
      assertNear(stiffness, results.si("stiffness"), 1e-6);
      assertNear(damping, results.si("damping"), 1e-7);
      assertNear(4e6 * flow, results.si("pumpingPower"), 1e-8);
      assertTrue(results.has("controller-viscosity"));
    }
    assertNear(2e6 * AREA, law(feed).force(30e-6 - film), 1e-8);
    assertNear(stiffness, law(feed).stiffness(30e-6 - film), 1e-6);
    assertNear(damping, law(feed).damping(30e-6 - film), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "0, supplyPressure=30bar restrictorResistance=1e12Pas/m3, 0.2",
    "0, supplyPressure=30bar restrictorResistance=1e12Pas/m3, -0.5",
    "1, supplyFlow=3e-6m3/s, 0.05"
  })
  void aRatioOfZeroIsACapillaryAndOfOneAConstantFlow(double ratio, String other, double speed) {
    String pad = Pads.TABLE + "minFilm=40um speed=" + speed + "m/s ";
    Results expected = Pads.solve(pad + other);
    Results results =
        Pads.solve(pad + "supplyPressure=30bar initialFlow=3e-6m3/s flowRatio=" + ratio);
    for (String name : new String[] {"load", "flow", "stiffness"}) {
      assertNear(expected.si(name), results.si(name), 1e-6);
    }
  }

  @Test
  void theRecessStopsAtTheSupplyPressure() {
    Results thin = Pads.solve(PAD + PROGRESSIVE + "minFilm=10um");
    assertNear(4e6, thin.si("recessPressure"), 1e-12);
    assertNear(4e6 * PER_CUBE * 1e-15, thin.si("flow"), 1e-9);
    assertEquals(0, thin.si("stiffness"), 1);
    assertTrue(thin.has("low-reserve"));
    assertFalse(thin.has("unstable"));
    assertTrue(Pads.solve(PAD + PROGRESSIVE + at(40.1)).has("overload"));
  }

  @ParameterizedTest
  @CsvSource({"'', 4, below", "'', 31, above", "supplyPressure=40bar, 31, above"})
  void aTableIsNotExtrapolated(String supply, double bar, String side) {
    Results results = Pads.solve(PAD + TABLE + "5,1.25e-6;30,2.5e-6 " + at(bar) + supply);
    assertMentions(finding(results, "outside-flow-table").message(), "5 bar to 30 bar", side);
    assertTrue(Double.isNaN(results.si("minFilm")));
  }

  @Test
  void tellsWhereACurveIsUnstable() {
    Results within = Pads.solve(PAD + UNSTABLE + at(15));
    assertMentions(finding(within, "unstable-feed").message(), "from 10 bar to 20 bar");
    assertTrue(Double.isNaN(within.si("stiffness")));
    assertTrue(Pads.solve(PAD + UNSTABLE + at(25)).has("unstable-feed"));
    Results beyond = Pads.solve(PAD + UNSTABLE + at(33));
    assertMentions(finding(beyond, "unstable-feed-range").message(), "from 10 bar to 20 bar");
    assertNear(Math.cbrt(3e-6 / (33e5 * PER_CUBE)), beyond.si("minFilm"), 1e-8);
  }

  /** dQ/dp is 80 % of Q/p where (ratio − 1) p / ps = 4. */
  @Test
  void tellsWhereACurveIsNearInstability() {
    String feed = PAD + PROGRESSIVE + "flowRatio=9 ";
    assertMentions(finding(Pads.solve(feed + at(25)), "steep-feed").message(), "20 bar to 40 bar");
    assertTrue(Pads.solve(feed + at(15)).has("steep-feed-range"));
    assertFalse(Pads.solve(PAD + PROGRESSIVE + at(35)).has("steep-feed"));
  }

  @Test
  void anyCurveGivesALawThatIsContinuousAndNeverFalls() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double[] flows = random.doubles(6, 0.1, 3).toArray();
      Feed.Controller feed =
          Feed.Controller.of(7, FlowCurve.through(new double[] {1, 2, 3, 4, 5, 6}, flows), true);
      assertTrue(feed.law().unstable().isEmpty());
      double before = feed.pressure(100, 0);
      for (double conductance = 100; conductance > 1e-3; conductance /= 1.02) {
        double pressure = feed.pressure(conductance, 0);
        assertNear(conductance * pressure, feed.law().flow(pressure), 1e-7);
        assertTrue(pressure >= before && feed.response(pressure) >= 0);
        before = pressure;
      }
    }
  }

  @Test
  void aSteepControllerBalancesItsLoadInReverse() {
    String feed =
        "supplyPressure=40bar initialFlow=1e-7m3/s flowRatio=60 tilt=0.05mrad speed=-0.2m/s ";
    for (int bar = 2; bar < 40; bar += 6) {
      Results results = Pads.solve(PAD + feed + at(bar));
      assertNear(bar * 1e5 * AREA, results.si("load"), 2e-3);
      assertTrue(results.si("minFilm") > 0);
    }
  }

  @Test
  void plotsTheCurveWithItsOperatingPoint() {
    Plot.Curves plot =
        (Plot.Curves)
            new PadSolver()
                .plots(Pads.inputs(PAD + PROGRESSIVE + at(20))).stream()
                    .filter(each -> each.title().equals("Flow against recess pressure"))
                    .findFirst()
                    .orElseThrow();
    assertNear(2e6, plot.marks().getFirst().x(), 1e-8);
    assertNear(2e-6, plot.marks().getFirst().y(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1e-6|two rows",
        "10,1e-6;5,2e-6|is not above",
        "0,0;10,1e-6|feeds no oil",
        "0,1e-6;10,-1e-6|feeds no oil",
        "-1,1e-6;10,1e-6|above ambient",
        "0,1e-6;50,2e-6|above the supplyPressure"
      })
  void refusesABadTable(String rows, String cause) {
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                new PadSolver()
                    .solve(Pads.inputs(PAD + at(5) + "supplyPressure=40bar " + TABLE + rows)));
    assertEquals("flowTable", refusal.parameter());
    assertMentions(refusal.getMessage(), cause);
  }
}
