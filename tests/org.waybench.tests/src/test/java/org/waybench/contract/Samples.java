package org.waybench.contract;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.waybench.core.parameters.Parameter;

/** Values for the parameters whose declaration does not tell what they accept. */
final class Samples {
  private static final Map<String, List<String>> TEXTS =
      Map.of(
          "fit",
          List.of("H8/f7", "H9/d9"),
          "preloadClass",
          List.of("ZA", "ZB"),
          "straightness",
          List.of(
              "position [m], leftZ [µm], rightZ [µm]; -1, 0, 0; 0, 2, 1; 2, 0, 0",
              "position [m], leftZ [µm], rightZ [µm]; -1, 0, 0; 0, 4, 1; 2, 0, 0"),
          "flowTable",
          List.of(
              "pressure [bar], flow [l/min]; 0, 0.05; 20, 0.07; 100, 0.07",
              "pressure [bar], flow [l/min]; 0, 0.06; 20, 0.09; 100, 0.09"),
          "loadTable",
          List.of("angle [°], load [N]; 0, 100; 180, 200", "angle [°], load [N]; 0, 300; 180, 200"),
          "motionTable",
          List.of(
              "time [s], speed [m/s], load [N]; 0, 1, 100; 0.1, -1, 100; 0.2, 1, 100",
              "time [s], speed [m/s], load [N]; 0, 1, 200; 0.1, -1, 200; 0.2, 1, 200"));

  private Samples() {}

  /** Two texts that a text or table parameter accepts. */
  static List<String> of(Parameter parameter) {
    return Objects.requireNonNull(
        TEXTS.get(parameter.name()), "Samples needs two values for " + parameter.name());
  }
}
