package org.waybench.type.slideway.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.waybench.core.results.Results;

/**
 * Computed figures, not printed ones: the same film by finite volumes on extrapolated grids, from
 * {@code releng/crosschecks/slideway_film.py}. Each case is solved in both directions.
 */
class CrossCheckTest {
  // Method, t [µm], L [mm], land [mm], tilt [mrad], sections, grooves; then in SI: eccentricity,
  // load, friction, stiffness, film. "slideway_film.py full" gives these within 2e-5, and the
  // stiffness within 6e-5. The further digits are pinned output.
  private static final String CASES =
      """
      strip,45,30,0,0,1,0,0.5,70.3261853,3.15072288,2064755.99,7.5e-05
      strip,45,30,0,0,1,0,0.8,371.130951,4.24043219,18936986.1,3e-05
      strip,45,30,0,0,1,0,0.95,1887.8441,6.86096243,212443690,7.5e-06
      strip,45,30,0,0,1,0,0.001,0.082228845,2.79443069,548194.423,0.00014985
      strip,1.5,30,0,0,1,0,0.95,1191.09439,9.62116334,360196565,7.5e-06
      strip,300,30,0,0,1,0,0.9,195.153292,3.56153668,6362342.73,1.5e-05
      strip,45,10,0,0,1,0,0.9,104.856038,1.8087383,8154040.41,1.5e-05
      strip,45,30,7.5,0,1,0,0.85,1062.44981,6.48169386,65796709.5,2.25e-05
      strip,45,30,0,0.375,1,0,0.8,272.262339,4.06767886,13437132.7,3.5625e-05
      strip,45,30,0,-0.75,1,0,0.8,624.660972,4.82018284,36033394.3,1.875e-05
      strip,45,30,9,0,3,0,0.866052849,4000,21.4286307,264063785,2.00920727e-05
      reynolds,45,30,0,0,1,0,0.5,66.0246348,3.14778489,1878816.38,7.5e-05
      reynolds,45,30,0,0,1,0,0.8,322.616293,4.20336004,15477776.5,3e-05
      reynolds,45,30,0,0,1,0,0.95,1483.3681,6.55153669,158339512,7.5e-06
      reynolds,45,30,0,0,1,0,0.001,0.0794045281,2.79443069,529365.471,0.00014985
      reynolds,1.5,30,0,0,1,0,0.95,588.176773,9.60592655,141846174,7.5e-06
      reynolds,300,30,0,0,1,0,0.9,186.196197,3.51846044,6060255.4,1.5e-05
      reynolds,45,10,0,0,1,0,0.9,102.22608,1.80275084,7876406.4,1.5e-05
      reynolds,45,30,7.5,0,1,0,0.85,843.499825,6.33874638,48320361.4,2.25e-05
      reynolds,45,30,0,0.375,1,0,0.8,237.087006,4.04720509,10960212.5,3.5625e-05
      reynolds,45,30,0,-0.75,1,0,0.8,543.658545,4.72827074,29891151.7,1.875e-05
      reynolds,45,30,9,0,3,0,0.892095894,4000,22.7171994,278297027,1.61856159e-05
      reynolds,45,50,0,0,1,2,0.8,730.100722,6.91159528,32667497.5,3e-05
      """;

  /** The same columns, as "slideway_film.py ruptured" prints them. */
  private static final String RUPTURED =
      """
      reynolds,45,30,12,1.25,1,0,0.7,31.80432,5.006196,1845201,6.375e-05
      reynolds,45,30,30,0.75,1,0,0.9,474.4599,9.524317,2.853169e+07,2.625e-05
      reynolds,45,30,15,0.75,1,2,0.9,485.1099,7.24986,2.833787e+07,2.625e-05
      reynolds,90,4,4,7.5,1,0,0.84,6.963828,1.066527,272536.6,3.9e-05
      reynolds,8,3,3,12,1,0,0.69,-0.5270818,0.7742619,5633.937,3.65e-05
      reynolds,15,30,0,-1.5,1,0,0.6,239.0531,3.986374,9144291,3.75e-05
      reynolds,45,30,15,0.6,2,0,0.75,530.4083,12.06903,2.330539e+07,3.3e-05
      """;

  @ParameterizedTest
  @CsvSource(textBlock = CASES)
  void aFullFilmAgrees(ArgumentsAccessor row) {
    boolean strip = row.getString(0).equals("strip");
    for (String given : List.of(atEccentricity(row), underLoad(row))) {
      assertAgrees(row, Designs.solve(given), strip ? 1e-5 : 1e-4, strip ? 1e-5 : 5e-4);
    }
  }

  @ParameterizedTest
  @CsvSource(textBlock = RUPTURED)
  void aRupturedFilmAgrees(ArgumentsAccessor row) {
    // A film with a negative load or stiffness is no position that a load leads to.
    boolean stable = row.getDouble(8) > 0 && row.getDouble(10) > 0;
    for (String given :
        stable ? List.of(atEccentricity(row), underLoad(row)) : List.of(atEccentricity(row))) {
      Results results = Designs.solve(given);
      assertTrue(results.has("cavitation"));
      assertFalse(results.has("coarse-solution"));
      assertAgrees(row, results, 1e-4, 1e-2);
    }
  }

  private static String design(ArgumentsAccessor row) {
    return "method=%s profileDepth=%sum taperLength=%smm landLength=%smm tilt=%smrad sections=%s grooves=%s"
        .formatted(row.toArray());
  }

  private static String atEccentricity(ArgumentsAccessor row) {
    return design(row) + " eccentricity=" + row.getString(7);
  }

  private static String underLoad(ArgumentsAccessor row) {
    return design(row) + " load=" + row.getString(8) + "e0N";
  }

  private static void assertAgrees(
      ArgumentsAccessor row, Results results, double tolerance, double inStiffness) {
    assertEquals(1, results.si("eccentricity") / row.getDouble(7), tolerance);
    assertEquals(1, results.si("load") / row.getDouble(8), tolerance);
    assertEquals(1, results.si("frictionForce") / row.getDouble(9), tolerance);
    assertEquals(1, results.si("stiffness") / row.getDouble(10), inStiffness);
    assertEquals(1, results.si("minFilm") / row.getDouble(11), tolerance);
  }
}
