package org.waybench.core.scene;

import java.util.List;
import java.util.Optional;
import org.waybench.core.results.Sketch.Caption;
import org.waybench.core.units.Kind;

/**
 * A machine at one moment. Points are in m, in the machine's frame, whose z points up.
 *
 * @param notes lines that are shown with the picture, such as the factor of the deformation
 */
public record Scene(String title, List<Part> parts, Optional<Legend> legend, List<Caption> notes) {
  public record Point(double x, double y, double z) {}

  /** What a solid stands for. The painter picks the colours. */
  public enum Role {
    BED,
    RAIL,
    BEARING,
    TABLE,
    MASS,
    DRIVE,
    TOOL
  }

  /** The values at the two ends of the colour scale. */
  public record Legend(String label, Kind kind, double harmless, double critical) {}

  public sealed interface Part {}

  /**
   * A body with six faces, which need not be square.
   *
   * @param elementId the element that a click selects, or empty
   * @param corners eight; bits 0, 1 and 2 of the index choose the side along the body's own x, y
   *     and z, which are right-handed
   * @param level its colour, from 0 for harmless to 1 for critical; NaN for that of its role
   * @param caption its name and value, for a tool tip
   */
  public record Solid(
      String elementId, Role role, List<Point> corners, double level, Caption caption)
      implements Part {}

  /** A force, or a direction of travel. The caption stands at the tail. */
  public record Arrow(String elementId, boolean isForce, Point from, Point to, Caption caption)
      implements Part {}

  /** Coordinate axes, by the tips of their arrows. The name goes before each of x, y and z. */
  public record Triad(String name, Point origin, Point x, Point y, Point z) implements Part {}

  /** The distance between two points. Its line is moved aside by the offset. */
  public record Dimension(Point from, Point to, Point offset, Caption caption) implements Part {}
}
