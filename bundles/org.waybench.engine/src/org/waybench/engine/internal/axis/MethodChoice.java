package org.waybench.engine.internal.axis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.engine.support.RollingSupport;
import org.waybench.engine.support.Support;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.structure.RigidBody;

/**
 * The methods of load sharing that the bearings of an axis allow.
 *
 * @param withoutGeometry the names of the bearings that have no elastic law
 * @param withoutRatings the names of those that have no load ratings
 */
record MethodChoice(Axis axis, List<String> withoutGeometry, List<String> withoutRatings) {
  static MethodChoice of(Axis axis) {
    return new MethodChoice(
        axis,
        bearings(axis, support -> support.contacts(0).isEmpty()),
        bearings(axis, support -> support.rating().isEmpty()));
  }

  /**
   * The method that the results follow.
   *
   * @throws InputException if the bearings lack what it needs
   */
  LoadSharing chosen() {
    // The preload counts where the catalogue method only stands in for the elastic one.
    LoadSharing method = fallsBack() ? LoadSharing.CATALOGUE_WITH_PRELOAD : axis.loadSharing();
    if (method != LoadSharing.ELASTIC && !withoutRatings.isEmpty()) {
      String lack =
          fallsBack()
              ? "the elastic method needs the geometry of "
                  + String.join(", ", withoutGeometry)
                  + ", and "
              : "";
      throw new InputException(
          "method",
          "method: %sthe catalogue method needs load ratings for %s."
              .formatted(lack, String.join(", ", withoutRatings)));
    }
    return method;
  }

  /** The method that stands beside the chosen one, if the bearings allow both. */
  Optional<LoadSharing> other() {
    return withoutGeometry.isEmpty() && withoutRatings.isEmpty()
        ? Optional.of(chosen() == LoadSharing.ELASTIC ? LoadSharing.CATALOGUE : LoadSharing.ELASTIC)
        : Optional.empty();
  }

  /** Says why the method is not the one that the design states. */
  Optional<Finding> fallback() {
    String message =
        "Only ratings are known for %s, so the catalogue method is used, with any preload added to its loads. Deflection, stiffness and frequencies need the bearing's geometry.";
    return fallsBack()
        ? Optional.of(
            Finding.info(
                "catalogue-only", "method", message.formatted(String.join(", ", withoutGeometry))))
        : Optional.empty();
  }

  /**
   * For an axis solved by the makers' method, says what its preload would change.
   *
   * @param counted gives the results of the axis with the preload
   */
  Optional<Finding> ignoredPreload(Results stated, Supplier<Results> counted) {
    List<String> preloaded =
        bearings(
            axis, support -> support instanceof RollingSupport block && block.withPreload(0) > 0);
    if (preloaded.isEmpty()) {
      return Optional.empty();
    }
    Results with = counted.get();
    String message =
        "The catalogue method leaves out the preload of %s.%s%s Clear method to count the preload."
            .formatted(
                String.join(", ", preloaded),
                compared("life", AxisOutputs.LIFE_DISTANCE, with, stated),
                compared("static safety", AxisOutputs.STATIC_SAFETY, with, stated));
    return Optional.of(Finding.warning("preload-ignored", "method", message));
  }

  /** For an axis solved by the makers' method, says where an elastic table or bed still counts. */
  Optional<Finding> ignoredStructure() {
    String message =
        "The catalogue method takes table and bed as rigid. Their bending counts only in the elastic method's life and safety, which stand beside these results. Clear method to count it in all results.";
    return bends()
        ? Optional.of(Finding.warning("structure-ignored", "method", message))
        : Optional.empty();
  }

  /** Whether the elastic figures beside the catalogue's include a table or a bed that bends. */
  private boolean bends() {
    return other().isPresent() && !(axis.structure() instanceof RigidBody);
  }

  private boolean fallsBack() {
    return axis.loadSharing() == LoadSharing.ELASTIC && !withoutGeometry.isEmpty();
  }

  private String compared(String words, Output output, Results with, Results without) {
    double stated = without.si(output.name());
    double counted = with.si(output.name());
    return Double.isFinite(counted)
        ? " With it%s, the %s is %s%s."
            .formatted(
                bends() ? " and the structure's bending" : "",
                words,
                output.kind().text(counted),
                Double.isFinite(stated) ? " instead of " + output.kind().text(stated) : "")
        : "";
  }

  private static List<String> bearings(Axis axis, Predicate<Support> test) {
    return axis.mounts().stream()
        .filter(mount -> test.test(mount.support()))
        .map(Axis.Mounted::bearing)
        .distinct()
        .toList();
  }
}
