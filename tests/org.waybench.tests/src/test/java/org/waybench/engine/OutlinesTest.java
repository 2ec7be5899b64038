package org.waybench.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.Fixtures;
import org.waybench.core.results.Sketch;
import org.waybench.engine.axis.Layout;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

class OutlinesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ball-guide",
        "polymer-bushing",
        "profiled-slideway",
        "recessed-pad",
        "sliding-way"
      })
  void mountedBearingIsDrawnWithItsOwnDimensionsAndNoOtherNumber(String id) {
    BearingType type = Fixtures.CATALOGUE.type(id);
    List<Layout> layouts = Stream.of(Layout.values()).filter(each -> each.takes(type)).toList();
    assertFalse(layouts.isEmpty());
    for (Layout layout : layouts) {
      Assembly assembly = Elements.newAssembly("Axis");
      layout.build(
          assembly, type, Inputs.of(Layout.SIZE, Map.of(), Fixtures.CATALOGUE.libraries()::get));
      List<Sketch.Caption> captions =
          Outlines.of(new Engine(Fixtures.CATALOGUE), assembly.getBearings().getFirst()).stream()
              .flatMap(sketch -> sketch.shapes().stream())
              .flatMap(OutlinesTest::captions)
              .toList();
      assertTrue(captions.size() > 1, layout.id());
      for (Sketch.Caption caption : captions) {
        Slot slot = Slot.find(assembly.getBearings().getFirst(), caption.parameter()).orElseThrow();
        if (!Double.isNaN(caption.si())) {
          String text = slot.text().isEmpty() ? slot.parameter().fallback() : slot.text();
          assertFalse(text.isEmpty(), caption.toString());
          assertEquals(slot.parameter().si(text), caption.si(), 1e-12, caption.toString());
        }
      }
    }
  }

  private static Stream<Sketch.Caption> captions(Sketch.Shape shape) {
    return switch (shape) {
      case Sketch.Arrow arrow -> Stream.of(arrow.caption());
      case Sketch.Dimension dimension -> Stream.of(dimension.caption());
      case Sketch.Label label -> Stream.of(label.caption());
      default -> Stream.empty();
    };
  }
}
