package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

  /** The grid's error is largest in the thinnest film, which is a twentieth of the clearance. */
  @ParameterizedTest
  @CsvSource({
    "1, 100, reynolds, 1e-3",
    "-1, 2000, reynolds, 1e-3",
    "0.5, -3000, reynolds, 5e-3",
    "1, 2000, strip, 2e-3"
  })
  void constantSpeedGivesTheSteadySolution(
      double speed, double load, String method, double tolerance) {
    String row = ", " + speed + ", " + load;
    Results stroke = solve("method=" + method + "|" + MOTION + "0" + row + "; 0.001" + row);
    Results steady =
        solve("method=" + method + "|speed=" + speed + "m/s|load=" + Math.abs(load) + "N");
    assertEquals(1, stroke.si("minFilm") / steady.si("minFilm"), tolerance);
    assertEquals(1, stroke.si("maxPressure") / steady.si("maxPressure"), 2e-2);
    assertEquals(Math.signum(load), Math.signum(stroke.si("eccentricity")));
    assertTrue(stroke.has("open-stroke"));
  }

  /** What is left of the difference above is the error of the grid. */
  @Test
  void aFinerGridConvergesOnTheSteadySolution() {
    Inputs inputs = inputs(MOTION + "0, 0.5, 3000; 5, 0.5, 3000");
    Slideway way = new Slideway(0.1, 3e-4, 45e-6, 0.03, 0.009, 2, false, 0, OptionalDouble.empty());
    Results steady = solve("speed=0.5m/s|load=3kN");
    StrokeGrid grid = StrokeGrid.of(way.slider(), steady.si("minFilm") / 150e-6, 1, Fineness.of(3));
    Running running = new Running(way, FilmModel.REYNOLDS, Oil.of(inputs), 0);
    Stroke stroke = StrokeReader.read(inputs).orElseThrow();
    Orbit.State end = new StrokeIntegrator(running, stroke, grid, 0.05).turn().getLast();
    assertEquals(1, end.film() * 150e-6 / steady.si("minFilm"), 1e-3);
    assertEquals(1, end.pressure() / steady.si("maxPressure"), 1e-2);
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
    "ramForce=20kN|crankSpeed=3000rpm|viscosity=5cP, fast-stroke",
    "load=2kN|method=strip, strip-overestimates"
  })
  void saysWhereTheModelEnds(String changes, String code) {
    Results results = solve(CRANK + changes);
    for (String each : List.of("coarse-solution", "fast-stroke", "strip-overestimates")) {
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
