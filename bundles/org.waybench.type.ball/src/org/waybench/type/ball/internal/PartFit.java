package org.waybench.type.ball.internal;

import java.util.List;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.materials.Material;
import org.waybench.materials.PartText;
import org.waybench.materials.RailBlock;

/** Whether the two-row ball model can give a catalogue part's life. */
final class PartFit {
  private PartFit() {}

  /**
   * The findings about a part whose life the model can give.
   *
   * @throws InputException for a part whose life would be wrong
   */
  static List<Finding> check(Material part) {
    if (PartText.ELEMENT.of(part).isEmpty()) {
      return List.of();
    }
    RailBlock block = RailBlock.of(part);
    if (block.element().equals("roller")) {
      throw refuse(part, "has rollers, and this type calculates balls");
    }
    if (!block.directions().areEqual()) {
      throw refuse(part, "has other ratings in pull-off or sideways, which this type would ignore");
    }
    if (block.rows() > 2) {
      String message =
          "%s has %s rows, and this type models two. Life and static safety follow its ratings. For its stiffness and friction, use a profile rail as the bearing type."
              .formatted(part.name(), Kind.NUMBER.text(block.rows()));
      return List.of(Finding.warning("part-has-more-rows", "part", message));
    }
    return List.of();
  }

  private static InputException refuse(Material part, String cause) {
    return new InputException(
        "part",
        "part: %s %s. Use a profile rail as the bearing type.".formatted(part.name(), cause));
  }
}
