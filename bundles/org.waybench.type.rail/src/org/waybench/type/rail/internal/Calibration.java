package org.waybench.type.rail.internal;

import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/**
 * A block with its final stiffness, and the finding that says where that comes from. All
 * compliances are scaled alike, so the forces of the elements stay as they are.
 */
record Calibration(Block block, Finding finding) {
  /** Below this share of C, a preload gives no stiffness that anyone would quote. */
  private static final double LEAST_PRELOAD = 0.005;

  /** The share of C at which a known stiffness is then taken to hold. */
  private static final double REFERENCE_LOAD = 0.1;

  /** A known stiffness that differs from the estimate by this factor gets a warning. */
  private static final double DOUBTFUL = 3;

  /** To the designer's {@code knownStiffness}. */
  static Calibration known(Block estimate, Inputs inputs, double dynamicRating) {
    boolean preloaded = estimate.preload() >= LEAST_PRELOAD * dynamicRating;
    double load =
        inputs.number("knownStiffnessLoad", preloaded ? 0 : REFERENCE_LOAD * dynamicRating);
    double known = inputs.number("knownStiffness");
    double estimated = estimate.radialStiffness(load);
    if (estimated == 0) {
      throw new InputException(
          "knownStiffnessLoad",
          "knownStiffnessLoad: with neither load nor preload a block has no stiffness. Give the load at which knownStiffness holds.");
    }
    double factor = known / estimated;
    String message =
        "The stiffness is calibrated to %s, taken as the slope in the downward direction %s. The estimate there is %s."
            .formatted(
                Kind.STIFFNESS.text(known),
                load == 0 ? "at no load" : "at a load of " + Kind.FORCE.text(load),
                Kind.STIFFNESS.text(estimated));
    return new Calibration(
        estimate.stiffened(factor),
        factor > DOUBTFUL || factor < 1 / DOUBTFUL
            ? Finding.warning(
                "stiffness-doubtful", "knownStiffness", message + " Check the value and its unit.")
            : Finding.info("stiffness-calibrated", "knownStiffness", message));
  }

  /** To the stiffnesses that the part prints for its classes, if there are any. */
  static Calibration printed(Block estimate, Figures figures, Preloads preloads) {
    double factor = preloads.printedOverEstimate(estimate.preload());
    if (Double.isNaN(factor)) {
      return none(estimate, figures);
    }
    String message =
        "The stiffness is calibrated to the maker's printed figures. They are taken as the slope in the downward direction at no load, at the top of each preload class.";
    return new Calibration(
        estimate.stiffened(factor),
        Finding.info("stiffness-calibrated", "knownStiffness", message));
  }

  /** The estimate as it is, with what is known about its error. */
  private static Calibration none(Block estimate, Figures figures) {
    String band = Kind.SHARE.text(StiffnessFit.BAND);
    String quality;
    if (figures.element() == RollingElement.ROLLER) {
      quality =
          "No printed stiffness of a roller block is known, so its error is unknown. Its two constants come from the ball blocks HIWIN HG, which it meets within %s.";
    } else if (figures.rows() == 2) {
      quality =
          "It meets the printed figures of the four-row blocks HIWIN HG within %s. No figure of a two-row block is known, so the error can be larger.";
    } else {
      quality =
          "It meets the printed figures of HIWIN HG within %s, for sizes left out of its fit. For other series the error can be larger.";
    }
    String message =
        "The stiffness is an estimate from the ratings. %s Give knownStiffness if you have the maker's figure."
            .formatted(quality.formatted(band));
    return new Calibration(
        estimate, Finding.info("stiffness-estimated", "knownStiffness", message));
  }
}
