package org.waybench.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.parameters.Parameter;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.Screw;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Each input of a screw changes a result or a finding, or is named as unused. */
class ScrewInputsTest {
  /** The lead must always be given, and the screw's length serves only the motor. */
  private static boolean isProbed(Parameter parameter) {
    return !parameter.group().equals("Motor")
        && !List.of("lead", "screwLength").contains(parameter.name());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lead=10mm",
        "lead=10mm rootDiameter=34.9mm dynamicRating=52kN freeLength=1000mm",
        "lead=10mm rootDiameter=34.9mm diameter=40mm dynamicRating=52kN freeLength=1000mm preload=2kN ends=fixed-fixed"
      })
  void noneIsSilent(String values) {
    Assembly design = NoSilentInputTest.fresh(Layout.TWO_RAILS_FOUR_BLOCKS, "linear-spring");
    Screw screw = Elements.named(WayFactory.eINSTANCE.createScrew(), "Screw");
    design.getCarriage().setScrew(screw);
    Fixtures.texts(values.split(" "))
        .forEach((name, text) -> Slot.find(screw, name).orElseThrow().set(text));
    assertEquals(
        List.of(),
        NoSilentInputTest.faults(design, "at rest", List.of(screw), ScrewInputsTest::isProbed));
    NoSilentInputTest.load(design.getCarriage(), false);
    assertEquals(
        List.of(),
        NoSilentInputTest.faults(design, "moving", List.of(screw), ScrewInputsTest::isProbed));
  }
}
