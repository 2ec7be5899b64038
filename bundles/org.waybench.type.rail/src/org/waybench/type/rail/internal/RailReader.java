package org.waybench.type.rail.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.LoadRule;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.RatingBasis;
import org.waybench.materials.MaterialProperty;
import org.waybench.materials.PartProperty;
import org.waybench.materials.PartText;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** Makes a design from the parameters, the catalogue part and the assumptions, in that order. */
final class RailReader {
  private static final double SAME_ANGLE = Math.toRadians(1);

  private final Inputs inputs;
  private final Optional<RailBlock> part;
  private final List<Finding> notes = new ArrayList<>();

  private RailReader(Inputs inputs) {
    this.inputs = inputs;
    part =
        inputs.has("part") ? Optional.of(RailBlock.of(inputs.material("part"))) : Optional.empty();
  }

  /** Throws an {@link InputException} if parameters clash, or one that is needed is missing. */
  static Rail read(Inputs inputs) {
    return new RailReader(inputs).rail();
  }

  private Rail rail() {
    DirectionFactors dynamicFactors =
        new DirectionFactors(
            share("pullOffFactor", PartProperty.PULL_OFF_FACTOR, 1),
            share("sideFactor", PartProperty.LATERAL_FACTOR, 1));
    Figures figures = figures(dynamicFactors);
    double dynamicRating = needed("dynamicRating", Kind.FORCE);
    Geometry geometry = Geometry.of(figures);
    checkContactAngle(geometry);
    ElementLaw law = StiffnessFit.HIWIN_HG.law(figures, geometry);
    Preloads preloads =
        new Preloads(geometry, law, part.map(RailBlock::preloadClasses).orElse(List.of()));
    Block estimate = Block.of(geometry, law, preload(preloads, dynamicRating));
    Calibration calibration =
        inputs.has("knownStiffness")
            ? Calibration.known(estimate, inputs, dynamicRating)
            : Calibration.printed(estimate, figures, preloads);
    notes.add(calibration.finding());
    Friction friction = friction(figures, estimate.preload());
    Rating rating = rating(figures, dynamicRating, estimate, friction);
    return new Rail(
        figures,
        rating,
        dynamicFactors,
        calibration.block(),
        friction,
        makerRule(),
        List.copyOf(notes));
  }

  private Figures figures(DirectionFactors dynamicFactors) {
    String word =
        inputs.has("element") || text(PartText.ELEMENT).isEmpty()
            ? inputs.word("element")
            : text(PartText.ELEMENT);
    RollingElement element = word.equals("ball") ? RollingElement.BALL : RollingElement.ROLLER;
    double rows = figure("rows", Kind.NUMBER, 4);
    if (rows != 2 && rows != 4) {
      throw refuse(
          "part", "it has %s rows, and the model knows 2 or 4.".formatted(Kind.NUMBER.text(rows)));
    }
    if (rows == 2 && element == RollingElement.ROLLER) {
      throw refuse("rows", "a roller touches in two lines, so a roller block needs 4 rows.");
    }
    return new Figures(
        element,
        (int) rows,
        needed("staticRating", Kind.FORCE),
        needed("bodyLength", Kind.LENGTH),
        needed("railWidth", Kind.LENGTH),
        figure("rollMomentRating", Kind.MOMENT, Double.NaN),
        figure("pitchMomentRating", Kind.MOMENT, Double.NaN),
        figure("yawMomentRating", Kind.MOMENT, Double.NaN),
        new DirectionFactors(
            share(
                "staticPullOffFactor",
                PartProperty.PULL_OFF_STATIC_FACTOR,
                dynamicFactors.pullOff()),
            share(
                "staticSideFactor", PartProperty.LATERAL_STATIC_FACTOR, dynamicFactors.lateral())));
  }

  private Rating rating(Figures figures, double dynamicRating, Block block, Friction friction) {
    EquivalentLoads.Moments carried = EquivalentLoads.carried(figures, block);
    return new Rating(
        dynamicRating,
        figures.staticRating(),
        basis(),
        momentRating("roll", figures.rollRating(), carried.roll()),
        momentRating("pitch", figures.pitchRating(), carried.pitch()),
        momentRating("yaw", figures.yawRating(), carried.yaw()),
        inputs.number("loadFactor"),
        1,
        Rating.lifeFactorAt(inputs.number("reliability")),
        friction.coefficient());
  }

  private double momentRating(String moment, double printed, double estimate) {
    if (!Double.isNaN(printed)) {
      return printed;
    }
    String name = moment + "MomentRating";
    String message =
        "The static %s moment rating is estimated as %s. Give %s."
            .formatted(moment, Kind.MOMENT.text(estimate), name);
    notes.add(Finding.info("assumed-" + moment + "-rating", name, message));
    return estimate;
  }

  private double basis() {
    double basis = figure("ratingBasis", Kind.DISTANCE, Double.NaN);
    if (Double.isNaN(basis)) {
      notes.add(RatingBasis.assumed());
      return RatingBasis.SHORT;
    }
    return RatingBasis.checked(basis, part.map(RailBlock::ratingBasis).orElse(Double.NaN));
  }

  private double preload(Preloads preloads, double dynamicRating) {
    if (inputs.has("preload")) {
      return inputs.number("preload");
    }
    if (!inputs.has("preloadClass")) {
      String message =
          "No preload is given, so none is assumed. A preload stiffens the block and shortens its life: give preload or preloadClass.";
      notes.add(Finding.info("assumed-no-preload", "preload", message));
      return 0;
    }
    String name = inputs.word("preloadClass").strip();
    if (name.equalsIgnoreCase("none")) {
      return 0;
    }
    PreloadClass chosen =
        part.orElseThrow(
                () ->
                    refuse(
                        "preloadClass",
                        "a class belongs to a series. Give a part, or give preload."))
            .preloadClass(name);
    double force = preloads.force(chosen);
    if (Double.isNaN(force)) {
      throw refuse("preloadClass", "the part has no preload for " + name + ". Give preload.");
    }
    if (Double.isNaN(chosen.force())) {
      String message =
          "The maker gives class %s as an interference of up to %s. With the estimated stiffness that is a preload of %s, or %s of C. Give preload if you have the maker's figure."
              .formatted(
                  chosen.name(),
                  Kind.FILM.text(chosen.interference()),
                  Kind.FORCE.text(force),
                  Kind.SHARE.text(force / dynamicRating));
      notes.add(Finding.info("preload-estimated", "preloadClass", message));
    }
    return force;
  }

  private MakerRule makerRule() {
    String rule = part.isEmpty() ? "lift-off" : text(PartText.PRELOAD_RULE);
    return new MakerRule(
        switch (rule) {
          case "lift-off" -> MakerRule.Preload.UP_TO_LIFT_OFF;
          case "added" -> MakerRule.Preload.ADDED;
          default -> MakerRule.Preload.LEFT_OUT;
        },
        text(PartText.LOAD_RULE).equals("larger-plus-0.6")
            ? LoadRule.LARGER_PLUS_SHARE
            : LoadRule.SUM,
        listed(PartProperty.LATERAL_WEIGHT_DOWN),
        listed(PartProperty.LATERAL_WEIGHT_PULL_OFF));
  }

  private Friction friction(Figures figures, double preload) {
    double listed =
        part.map(
                block ->
                    (block.number(MaterialProperty.FRICTION_MIN)
                            + block.number(MaterialProperty.FRICTION_MAX))
                        / 2)
            .orElse(Double.NaN);
    double usual =
        figures.element() == RollingElement.ROLLER ? 0.002 : figures.rows() == 2 ? 0.005 : 0.003;
    double coefficient = figure("friction", Kind.NUMBER, Double.isNaN(listed) ? usual : listed);
    double drag = figure("sealDrag", Kind.FORCE, Double.NaN);
    if (Double.isNaN(drag)) {
      String message = "The seal drag is not known, so the friction leaves it out. Give sealDrag.";
      notes.add(Finding.info("assumed-no-seal-drag", "sealDrag", message));
      drag = 0;
    } else if (!inputs.has("sealDrag")
        && text(PartText.SEAL_DRAG_MEANING).equals("whole-friction")) {
      drag = Math.max(0, drag - coefficient * Friction.PRELOAD_SHARE * preload);
    }
    return new Friction(coefficient, drag);
  }

  /** The part's value, or NaN. */
  private double listed(PartProperty property) {
    return part.map(block -> block.number(property)).orElse(Double.NaN);
  }

  private void checkContactAngle(Geometry geometry) {
    double angle = listed(PartProperty.CONTACT_ANGLE);
    if (Math.abs(angle - geometry.downAngle()) > SAME_ANGLE) {
      String message =
          "The part's contact angle of %s is not used. The model takes %s, which follows from the static ratings by direction."
              .formatted(Kind.ANGLE.text(angle), Kind.ANGLE.text(geometry.downAngle()));
      notes.add(Finding.info("contact-angle-estimated", "part", message));
    }
  }

  private String text(PartText property) {
    return part.map(block -> block.text(property)).orElse("");
  }

  /** A rating in another direction, as a share of the downward one. */
  private double share(String name, PartProperty property, double otherwise) {
    double listed = listed(property);
    return inputs.number(name, Double.isNaN(listed) ? otherwise : listed);
  }

  private double needed(String name, Kind kind) {
    double value = figure(name, kind, Double.NaN);
    return Double.isNaN(value) ? inputs.number(name) : value;
  }

  /** The parameter, or else the part's property of that name, or else the given value. */
  private double figure(String name, Kind kind, double otherwise) {
    if (inputs.has(name)) {
      return inputs.number(name);
    }
    return inputs.has("part")
        ? inputs.material("part").find(name, kind).orElse(otherwise)
        : otherwise;
  }

  private static InputException refuse(String name, String cause) {
    return new InputException(name, name + ": " + cause);
  }
}
