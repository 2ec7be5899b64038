package org.waybench.engine;

import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Sketch;
import org.waybench.core.results.Verdict;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.edit.Parameters;

/** Draws a bearing that has no load case of its own, such as one under a carriage. */
public final class Outlines {
  private Outlines() {}

  /**
   * The type's sketches with the design's dimensions. They are drawn under the conditions of the
   * worked example, so every load and every result is left out. None if the design is unusable.
   */
  public static List<Sketch> of(Engine engine, Bearing bearing) {
    return engine.catalogue().findType(bearing.getDesign()).stream()
        .flatMap(
            type ->
                sketches(engine, bearing, type).stream()
                    .map(
                        sketch ->
                            new Sketch(
                                sketch.title(),
                                sketch.shapes().stream()
                                    .filter(shape -> isOfDesign(shape, type))
                                    .toList())))
        .toList();
  }

  private static List<Sketch> sketches(Engine engine, Bearing bearing, BearingType type) {
    Outcome alone = Outcome.of("", type, () -> inputs(engine, bearing, type));
    if (alone.results().verdict() != Verdict.INVALID || alone.results().has(Finding.SOLVER_FAULT)) {
      return alone.sketches().get();
    }
    // A design that no load case takes, such as a dovetail, may still serve under a carriage.
    try {
      Inputs inputs = inputs(engine, bearing, type);
      return type.solver().support(inputs).isPresent() ? type.solver().sketches(inputs) : List.of();
    } catch (InputException e) {
      return List.of();
    }
  }

  private static Inputs inputs(Engine engine, Bearing bearing, BearingType type) {
    Map<String, String> texts = Parameters.given(bearing.getDesign());
    List<Parameter> given =
        type.parameters().stream().filter(each -> texts.containsKey(each.name())).toList();
    type.parameters().stream()
        .filter(each -> type.isCondition(each.name()) && !each.example().isEmpty())
        .filter(each -> given.stream().noneMatch(each::excludes))
        .forEach(each -> texts.put(each.name(), each.example()));
    return Inputs.of(
            type.parameters(), texts, key -> engine.material((Assembly) bearing.eContainer(), key))
        .quick();
  }

  private static boolean isOfDesign(Sketch.Shape shape, BearingType type) {
    return switch (shape) {
      case Sketch.Polygon polygon -> isMatter(polygon.style());
      case Sketch.Circle circle -> isMatter(circle.style());
      case Sketch.Arrow arrow -> isOfDesign(arrow.caption(), type);
      case Sketch.Dimension dimension -> isOfDesign(dimension.caption(), type);
      case Sketch.Label label -> isOfDesign(label.caption(), type);
    };
  }

  private static boolean isOfDesign(Sketch.Caption caption, BearingType type) {
    return !type.isCondition(caption.parameter())
        && type.parameters().stream().anyMatch(each -> each.name().equals(caption.parameter()));
  }

  private static boolean isMatter(Sketch.Style style) {
    return style != Sketch.Style.LOAD && style != Sketch.Style.REACTION;
  }
}
