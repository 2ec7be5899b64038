package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Output;
import org.waybench.engine.BearingType;

/** The names of parameters and results on which users' scripts depend. */
class NamesTest {
  static Stream<Arguments> promised() {
    return Stream.of(
        Arguments.of(
            "profiled-slideway",
            "diameter clearance profileDepth taperLength landLength sections "
                + "grooves tilt roughness speed viscosity load eccentricity method "
                + "lubricant temperature",
            "load eccentricity minFilm maxPressure stiffness frictionForce "
                + "frictionCoefficient oilFlow temperatureRise"),
        Arguments.of(
            "recessed-pad",
            "width length recessWidth recessLength tilt speed viscosity minFilm "
                + "load recessPressure supplyPressure restrictorResistance "
                + "orificeDiameter supplyFlow lubricant temperature",
            "load minFilm shapeFactor recessPressure maxPressure flow flowThinSide "
                + "flowThickSide firstCriticalSpeed secondCriticalSpeed regime stiffness "
                + "frictionForce pumpingPower"),
        Arguments.of(
            "sliding-way",
            "padLength padWidth padSets preload load speed targetStiffness "
                + "padMaterial stiffnessA stiffnessB stiffnessC deflectionAt1MPa "
                + "deflectionExponent",
            "stiffness deflection contactPressure liftOffLoad requiredPadArea "
                + "pitchStiffness frictionForce damping"),
        Arguments.of(
            "polymer-bushing",
            "diameter length radialClearance shaftLength load friction allowedWear "
                + "bushingMaterial shaftMaterial speed",
            "contactHalfAngle maxPressure wornMaxPressure lifeDistance "
                + "conservativeLifeDistance lifeTime"),
        Arguments.of(
            "ball-guide",
            "ballDiameter conformity contactAngle ballsPerRow preload load speed "
                + "friction dynamicRating staticRating method",
            "contactLoad1 contactLoad2 semiMajorAxis maxPressure deflection "
                + "stiffness ballAxisAngle ballAngularSpeed powerLoss frictionForce "
                + "lifeDistance staticSafety"));
  }

  @ParameterizedTest
  @MethodSource("promised")
  void exist(String id, String parameters, String results) {
    BearingType type = Designs.type(id);
    assertAmong(parameters, type.parameters().stream().map(Parameter::name).toList());
    assertAmong(results, type.solver().outputs().stream().map(Output::name).toList());
  }

  private static void assertAmong(String names, List<String> all) {
    assertEquals(
        List.of(), Stream.of(names.split(" ")).filter(name -> !all.contains(name)).toList());
  }
}
