package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.Fixtures;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.Inputs;
import org.waybench.engine.Oil;

/** Computed cross-checks of the stroke; the report prints no figure for it. */
class StrokeTest {
  private static final String WAY =
      "diameter=100mm|clearance=300um|profileDepth=45um|taperLength=30mm|landLength=9mm"
          + "|sections=2|viscosity=50cP|roughness=1um|";
  private static final String CRANK = "crankRadius=80mm|rodLength=320mm|crankSpeed=200rpm|";
  private static final String MOTION = "motionTable=time [s], speed [m/s], load [N]; ";

  private static Inputs inputs(String changes) {
    return Fixtures.inputs(Designs.type().id(), (WAY + changes).split("\\|"));
  }

  private static Results solve(String changes) {
    return Designs.type().solve(inputs(changes));
  }

  private static Running running(Inputs inputs) {
    Slideway way =
        new Slideway(
            0.1,
            3e-4,
            inputs.number("profileDepth"),
            0.03,
            inputs.number("landLength"),
            2,
            inputs.count("grooves") > 0,
            0,
            OptionalDouble.empty());
    return new Running(way, FilmModel.REYNOLDS, Oil.of(inputs), 0);
  }

  @ParameterizedTest
  @CsvSource({"1, 100, reynolds", "-1, 2000, reynolds", "0.5, -3000, reynolds", "1, 2000, strip"})
  void constantSpeedGivesTheSteadySolution(double speed, double load, String method) {
    String row = ", " + speed + ", " + load;
    Results stroke = solve("method=" + method + "|" + MOTION + "0" + row + "; 0.001" + row);
    Results steady =
        solve("method=" + method + "|speed=" + speed + "m/s|load=" + Math.abs(load) + "N");
    assertEquals(1, stroke.si("minFilm") / steady.si("minFilm"), 1e-3);
    assertEquals(1, stroke.si("maxPressure") / steady.si("maxPressure"), 1e-2);
    assertEquals(Math.signum(load), Math.signum(stroke.si("eccentricity")));
    assertTrue(stroke.has("open-stroke"));
  }

  /**
   * A short plain bearing of length l carries η R l³ ε′ / c² ∫ cos² θ / (1 − ε cos θ)³ dθ on the
   * half that closes. From ε = −a to a, that takes an impulse of η R l³ / c² · π a / (1 − a²)^1.5.
   */
  @ParameterizedTest
  @CsvSource({"0.1", "0.6", "0.9", "0.98"})
  void squeezeFollowsTheShortBearing(double amplitude) {
    double one = 0.05 * 0.5 * Math.pow(0.004, 3) / (150e-6 * 150e-6);
    double impulse = 4 * one * Math.PI * amplitude / Math.pow(1 - amplitude * amplitude, 1.5);
    String rows = "0, 0, 0; 0.5, 0, %1$s; 1.5, 0, -%1$s; 2, 0, 0".formatted(2 * impulse);
    Results results =
        solve("diameter=1m|taperLength=3mm|landLength=1mm|profileDepth=1e-3nm|" + MOTION + rows);
    assertEquals(1, results.si("minFilm") / (150e-6 * (1 - amplitude)), 2e-3);
    assertEquals(0, Math.sin(results.si("minFilmAngle")), 0.02);
  }

  /** Solves instants of the turn anew, on a finer grid and with no table. */
  @ParameterizedTest
  @CsvSource({"load=2kN", "ramForce=20kN|grooves=2", "load=1kN|landLength=0|profileDepth=100um"})
  void theOrbitBalancesAFinerFilm(String changes) {
    Inputs inputs = inputs(CRANK + changes);
    Running running = running(inputs);
    Stroke stroke = StrokeReader.read(inputs).orElseThrow();
    Orbit orbit = new StrokeIntegrator(running, stroke, StrokeIntegrator.TOLERANCE).periodic();
    double peak = orbit.highest(Orbit.State::load).load();
    for (int i = 0; i < orbit.states().size(); i += orbit.states().size() / 16) {
      Orbit.State state = orbit.states().get(i);
      double load =
          new SectionPair(running.way().slider(), FilmModel.REYNOLDS, state.eccentricity(), 6)
              .load(state.speed() / 0.03, state.sinking());

      assertEquals(state.load(), load * 2 * 0.05 * 200 * 200 * 0.03 * 0.1, 0.01 * peak);
    }
    Orbit fine = new StrokeIntegrator(running, stroke, 1e-6).periodic();
    assertEquals(1, orbit.thinnest().film() / fine.thinnest().film(), 1e-3);
  }

  /**
   * The expected values are from a direct solution in time with SciPy: finite volumes, 104 × 96 on
   * half a section, and 720 steps a turn.
   */
  @ParameterizedTest
  @CsvSource({
    "load=8kN, 2.0348, 28.2, 22.556, 0.3849",
    "ramForce=60kN, 3.0146, 359.3, 24.589, 0.3846"
  })
  void aTurnAgreesWithADirectSolution(
      String load, double film, double angle, double peak, double mixed) {
    Results results = solve(CRANK + load + "|roughness=1.5um");
    assertNear(film * 1e-6, results.si("minFilm"), 2e-3);
    assertEquals(0, Math.IEEEremainder(Math.toDegrees(results.si("minFilmAngle")) - angle, 360), 1);
    assertNear(peak * 1e6, results.si("maxPressure"), 1e-2);
    assertEquals(mixed, results.si("mixedShare"), 2e-3);
  }

  @Test
  void aFilmThatClosesInALongRestIsZeroThere() {
    Results results = solve(MOTION + "0, 1, 2000; 200, 1, 2000; 200.01, 0, 2000; 500, 0, 2000");
    assertTrue(results.has("film-closed"));
    assertEquals(0, results.si("minFilm"));
    assertTrue(results.si("minFilmTime") > 200);
    assertEquals(0.6, results.si("mixedShare"), 1e-3);
    assertFalse(results.find("maxPressure").isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "ramForce=20kN, ''",
    "load=2kN, late-refill",
    "load=2kN|crankRadius=20mm|crankSpeed=800rpm, short-stroke",
    "ramForce=20kN|crankSpeed=3000rpm|viscosity=5cP, fast-stroke"
  })
  void saysWhereTheModelEnds(String changes, String code) {
    Results results = solve(CRANK + changes);
    for (String each : List.of("late-refill", "short-stroke", "fast-stroke")) {
      assertEquals(each.equals(code), results.has(each), each);
    }
  }

  @Test
  void theCrankMovesAndLoadsTheRamByItsGeometry() {
    Stroke stroke = StrokeReader.read(inputs(CRANK + "ramForce=10kN")).orElseThrow();
    assertEquals(0.3, stroke.period(), 1e-12);
    DoubleUnaryOperator distance =
        time -> {
          double angle = stroke.angle(time);
          return Math.sqrt(0.32 * 0.32 - Math.pow(0.08 * Math.sin(angle), 2))
              - 0.08 * Math.cos(angle);
        };
    double rise = distance.applyAsDouble(0.040001) - distance.applyAsDouble(0.039999);
    assertEquals(rise / 2e-6, stroke.speed().applyAsDouble(0.04), 1e-7);
    assertEquals(-1e4 / Math.sqrt(15), stroke.load().applyAsDouble(0.225), 1e-6);
  }

  @Test
  void aLoadTableRunsOnRoundTheTurn() {
    Stroke stroke =
        StrokeReader.read(inputs(CRANK + "loadTable=angle [°];load [kN]\n90;1,5\n180;4,5"))
            .orElseThrow();
    assertEquals(2500, stroke.load().applyAsDouble(0), 1e-6);
    assertEquals(3500, stroke.load().applyAsDouble(0.225), 1e-6);
    assertEquals(
        solve(CRANK + "ramForce=20kN").si("minFilm"),
        solve(CRANK + "loadTable=angle [deg], ramForce [kN]; 0, 20; 360, 20").si("minFilm"),
        1e-9);
  }

  @Test
  void theFilmIsThinnestAfterADeadCentreAndMixedOnlyThere() {
    Results smooth = solve(CRANK + "load=2kN|roughness=0.1um");
    assertEquals(0, smooth.si("mixedShare"));
    double after = smooth.si("minFilmAngle") % Math.PI;
    assertTrue(after > 0 && after < Math.PI / 2);
    Results rough = solve(CRANK + "load=2kN|roughness=" + smooth.si("minFilm") * 1.02 / 3 + "m");
    assertTrue(rough.has("thin-film"));
    assertTrue(rough.si("mixedShare") > 0 && rough.si("mixedShare") < 0.5);
    assertEquals(1, solve(CRANK + "load=2kN|roughness=50um").si("mixedTravelShare"), 1e-12);
  }

  @Test
  void aSliderThatOnlySinksHasNoPeriodicState() {
    Results results = solve(MOTION + "0, 0, 100; 1, 0, 100");
    assertTrue(results.has("no-periodic-state"));
    assertFalse(results.find("minFilm").isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        MOTION + "0, 1, 1; 1, x, 1 # row 3: speed",
        MOTION + "0, 1, 1; 1, 1, 1; 1, 1, 1 # row 4, column A (time)",
        MOTION + "0, 1, 1; 1, 1 kN, 1 # row 3, column B (speed)",
        MOTION + "0, 1, 1; 1, 1,5, 1 # row 3",
        MOTION + "1, 1, 1; 2, 1, 1 # must be at 0 s",
        MOTION + "0, 1, 1 # two rows",
        CRANK + "loadTable=angle [deg], load; 0, 1; 90, 1 # needs a unit",
        CRANK + "loadTable=angle [deg], load [N]; 0, 1; 400, 1 # outside 0 to 360",
        CRANK + "load=1kN|rodLength=80mm # longer than the radius",
        CRANK + "load=1kN|tilt=0.1mrad # parallel slider",
        "speed=1m/s|ramForce=1kN # belongs to a crank"
      })
  void badInputIsRefusedWithItsPlace(String changes, String words) {
    String message =
        assertThrows(InputException.class, () -> new SlidewaySolver().solve(inputs(changes)))
            .getMessage();
    assertTrue(message.contains(words), message);
  }
}
