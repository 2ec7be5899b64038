package org.waybench.core.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Sketch.Caption;

/** What lies where in a painted scene. */
public final class Picks {
  /**
   * A part under the pointer.
   *
   * @param elementId empty if the part stands for no element
   */
  public record Pick(String elementId, Caption caption) {}

  /** What can be seen through a body is picked before the body. */
  enum Rank {
    TRANSPARENT,
    MASS,
    OPAQUE,
    ARROW
  }

  private record Area(List<Pixel> outline, Rank rank, Pick pick) {}

  private final List<Area> areas = new ArrayList<>();

  /** Adds a convex area, in front of the earlier ones. */
  void add(List<Pixel> outline, Rank rank, String elementId, Caption caption) {
    areas.add(new Area(outline, rank, new Pick(elementId, caption)));
  }

  public Optional<Pick> at(Pixel pixel) {
    return areas.stream()
        .filter(area -> pixel.isIn(area.outline))
        .sorted(Comparator.comparing(Area::rank))
        .reduce((behind, before) -> before)
        .map(Area::pick);
  }
}
