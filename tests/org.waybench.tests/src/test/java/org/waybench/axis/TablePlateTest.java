package org.waybench.axis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.core.results.Results;
import org.waybench.model.Bearing;

/** A table as a plate, against solids in CalculiX and closed forms. */
class TablePlateTest {
  /** From releng/crosschecks/table_plate.py. */
  static List<String> solids() throws IOException {
    try (InputStream in = TablePlateTest.class.getResourceAsStream("/table-plate.csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("solids")
  void agreesWithSolids(String line) {
    double[] c = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
    Results springs = table(c, "800 N/µm").whole();
    Results held = table(c, "1e6 N/µm").whole();
    double[] ratios = {
      springs.si("frequency1") / c[11],
      springs.si("stiffnessZ") / 1e6 / c[12],
      held.si("stiffnessX") / 1e6 / c[13],
      held.si("stiffnessY") / 1e6 / c[14],
      held.si("stiffnessZ") / 1e6 / c[15]
    };
    System.out.println("RATIO " + line + Arrays.stream(ratios).mapToObj(r -> " %.3f".formatted(r)).toList());
    for (double ratio : ratios) {
      assertEquals(1, ratio, 0.15, Arrays.toString(ratios));
    }
  }

  private static Rig table(double[] c, String stiffness) {
    Rig rig =
        new Rig(
            mm("tableLength", c[0]), mm("tableWidth", c[1]), mm("tableThickness", c[2]),
            mm("toolX", c[7]), mm("toolY", c[8]), mm("toolZ", c[2]), mm("seatLength", c[9]), mm("seatWidth", c[10]));
    Bearing spring =
        rig.bearing("linear-spring", "radialStiffness=" + stiffness, "lateralStiffness=" + stiffness);
    for (int i = 0; i < 4; i++) {
      rig.mount(spring, mm("x", i % 2 == 0 ? c[3] : -c[3]), mm("y", i < 2 ? c[4] : -c[4]), mm("footLength", c[5]), mm("footWidth", c[6]));
    }
    return rig.mass("mass=" + 7.85e-6 * c[0] * c[1] * c[2] + " kg", mm("z", c[2] / 2), mm("sizeX", c[0]), mm("sizeY", c[1]), mm("sizeZ", c[2]));
  }

  private static String mm(String name, double value) {
    return name + "=" + value + " mm";
  }
}
