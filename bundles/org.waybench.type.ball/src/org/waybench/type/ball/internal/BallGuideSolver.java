package org.waybench.type.ball.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Sketch;
import org.waybench.engine.BearingSolver;
import org.waybench.engine.ContactDamping;
import org.waybench.engine.Inputs;
import org.waybench.engine.Unused;
import org.waybench.engine.Use;
import org.waybench.engine.support.Seat;
import org.waybench.engine.support.Support;

/** The bearing type {@code ball-guide}. */
public final class BallGuideSolver implements BearingSolver {
  @Override
  public List<Output> outputs() {
    return Outputs.ALL;
  }

  @Override
  public Map<String, List<Output>> explanations() {
    return Map.of(
        "unloaded",
        List.of(
            Outputs.LIFE_DISTANCE,
            Outputs.LIFE_TIME,
            Outputs.STATIC_SAFETY,
            Outputs.MOMENT_SAFETY));
  }

  @Override
  public Results solve(Inputs inputs) {
    return Analysis.of(
        GuideReader.read(inputs), inputs.number("load"), inputs.number("speed"), !inputs.isQuick());
  }

  @Override
  public List<Plot> plots(Inputs inputs) {
    return new GuidePlots(GuideReader.read(inputs), inputs.number("load"), inputs.number("speed"))
        .all();
  }

  @Override
  public List<Sketch> sketches(Inputs inputs) {
    return List.of(GuideSketch.of(GuideReader.read(inputs), inputs.number("load")));
  }

  @Override
  public Optional<Support> support(Inputs inputs) {
    Guide guide = GuideReader.read(inputs);
    if (guide.balls().isPresent()) {
      return Optional.of(
          new BallSupport(
              guide, guide.balls().get(), ContactDamping.read(inputs, ContactDamping.ROLLING)));
    }
    if (guide.completeRating().isEmpty()) {
      String name = guide.hasLife() ? "staticRating" : "dynamicRating";
      throw new InputException(
          name, name + " is missing. A carriage needs both load ratings, or the ball geometry.");
    }
    return Optional.of(new RatedSupport(guide));
  }

  @Override
  public Map<Seat, Map<String, String>> seats() {
    return Map.of(Seat.RAIL_BLOCK, Map.of());
  }

  @Override
  public void unused(Inputs inputs, Use use, Unused unused) {
    ContactDamping.unused(use, unused);
    Guide guide = GuideReader.read(inputs);
    String noMoment =
        use.isMounted()
            ? "the blocks themselves take no such moment on this axis."
            : "a block takes moments only under a carriage.";
    unused
        .when(!use.takes(Use.Moment.ROLL), noMoment, "rollMomentRating")
        .when(!use.takes(Use.Moment.PITCH), noMoment, "pitchMomentRating")
        .when(!use.takes(Use.Moment.YAW), noMoment, "yawMomentRating")
        .when(
            !use.isByCatalogue(),
            "it serves only an axis that is solved by the catalogue method.",
            "catalogueFriction")
        .when(
            !guide.hasLife(),
            "it serves the life, which needs dynamicRating.",
            "ratingBasis",
            "loadFactor",
            "reliability")
        .when(
            !guide.hasLife() && !guide.hasSafety() && !use.isMounted(),
            "it lowers the load ratings, and none is given.",
            "touchingBlocks")
        .when(
            guide.balls().isEmpty(),
            "the ball geometry is not complete. Give ballDiameter, ballsPerRow and conformity.",
            "ballDiameter",
            "ballsPerRow",
            "conformity",
            "railConformity",
            "carriageConformity",
            "contactAngle",
            "railWidth",
            "ballPitch",
            "youngsModulus",
            "poisson",
            "friction",
            "method")
        .when(
            guide.balls().isEmpty() && !use.isMounted(),
            "the friction of a block alone needs its ball geometry.",
            "sealDrag")
        .when(
            guide.balls().isEmpty() && !guide.hasLife(),
            "it needs dynamicRating or the ball geometry.",
            "speed",
            "stroke");
  }

  @Override
  public List<String> methods() {
    return List.of(
        "Ball motion and friction at the least sliding power: A. Popescu and D. Olaru, Kinematics"
            + " and tribological problems of linear guidance systems in four contact points. Method"
            + " slip takes Hertz's exact ellipse and counts spin once; method published takes the"
            + " paper's ellipse and adds its spin terms.",
        "Load split and stiffness: Hertz contacts on a rigid rail and block, at a constant contact"
            + " angle. A real block is softer.",
        "Life = a1 · basis · (fc C / (fw F))³ and static safety = fc C0 / F. The equivalent load F"
            + " is the force on the more heavily loaded contact diagonal: the preload at no load,"
            + " rising to the load itself at 2.83 times the preload. Under a carriage, F comes from"
            + " the cubic mean of the ball loads on the worst track for the life, and from the"
            + " highest ball load for the safety.");
  }
}
