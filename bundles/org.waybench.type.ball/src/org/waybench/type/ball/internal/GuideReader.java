package org.waybench.type.ball.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Rating;
import org.waybench.engine.support.RatingBasis;
import org.waybench.materials.MaterialProperty;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;
import org.waybench.numerics.Hertz;

/** Makes a design from the parameters, the catalogue part and the assumptions, in that order. */
final class GuideReader {
  static final String ASSUMED_WIDTH = "assumed-rail-width";

  private static final double WIDTH_IN_BALLS = 5.5;

  /** Shares of C, at the top of each band: HIWIN G99TE20-1808 and Schaeffler KUVE. */
  private static final Map<String, Double> PRELOAD_CLASSES =
      Map.of("Z0", 0.02, "ZA", 0.07, "ZB", 0.12, "V1", 0.04, "V2", 0.10);

  /** For 1 to 6 blocks end to end: THK General Catalog. */
  private static final double[] CONTACT_FACTORS = {1, 0.81, 0.72, 0.66, 0.61, 0.6};

  private final Inputs inputs;
  private final List<Finding> assumptions = new ArrayList<>();

  private GuideReader(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Throws an {@link InputException} if parameters clash, or give neither ratings nor balls. */
  static Guide read(Inputs inputs) {
    GuideReader reader = new GuideReader(inputs);
    if (inputs.has("part")) {
      reader.assumptions.addAll(PartFit.check(inputs.material("part")));
    }
    Rating rating = reader.rating();
    Optional<Balls> balls = reader.balls(rating);
    double preload = reader.preload(rating.dynamicRating());
    return new Guide(
        rating,
        balls,
        preload,
        inputs.number("sealDrag"),
        inputs.number("stroke", Double.NaN),
        List.copyOf(reader.assumptions));
  }

  private Rating rating() {
    double dynamic = figure(MaterialProperty.DYNAMIC_RATING);
    return new Rating(
        dynamic,
        figure(MaterialProperty.STATIC_RATING),
        basis(dynamic),
        figure(MaterialProperty.ROLL_MOMENT_RATING),
        figure(MaterialProperty.PITCH_MOMENT_RATING),
        figure(MaterialProperty.YAW_MOMENT_RATING),
        inputs.number("loadFactor"),
        CONTACT_FACTORS[inputs.count("touchingBlocks") - 1],
        Rating.lifeFactorAt(inputs.number("reliability")),
        inputs.number("catalogueFriction"));
  }

  private double basis(double dynamicRating) {
    double basis = figure(MaterialProperty.RATING_BASIS);
    if (Double.isNaN(basis)) {
      if (!Double.isNaN(dynamicRating)) {
        assumptions.add(RatingBasis.assumed());
      }
      return RatingBasis.SHORT;
    }
    return RatingBasis.checked(basis, listed(MaterialProperty.RATING_BASIS));
  }

  private double preload(double dynamicRating) {
    if (inputs.has("preload")) {
      return inputs.number("preload");
    }
    if (!inputs.has("preloadClass")) {
      String message =
          "No preload is given, so none is assumed. A preload shortens the life: give preload or"
              + " preloadClass.";
      assumptions.add(Finding.info("assumed-no-preload", "preload", message));
      return 0;
    }
    String name = inputs.word("preloadClass");
    if (name.equals("none")) {
      return 0;
    }
    if (inputs.has("part") && !PreloadClass.names(inputs.material("part")).isEmpty()) {
      // One name means different preloads in different series.
      double force =
          RailBlock.of(inputs.material("part"))
              .findPreloadClass(name)
              .map(PreloadClass::force)
              .orElse(Double.NaN);
      if (Double.isNaN(force)) {
        throw refuse(
            "preloadClass",
            "the part gives no preload for "
                + name
                + ". Give preload, or use a profile rail as the bearing type, which has the part's own classes.");
      }
      return force;
    }
    if (Double.isNaN(dynamicRating)) {
      throw refuse(
          "preloadClass",
          name + " is a share of C. Give dynamicRating or a part, or give preload instead.");
    }
    return PRELOAD_CLASSES.getOrDefault(name, Double.NaN) * dynamicRating;
  }

  private Optional<Balls> balls(Rating rating) {
    double conformity = figure(MaterialProperty.CONFORMITY);
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("ballDiameter", figure(MaterialProperty.BALL_DIAMETER));
    figures.put("ballsPerRow", figure(MaterialProperty.BALLS_PER_ROW));
    double rail = inputs.number("railConformity", conformity);
    double carriage = inputs.number("carriageConformity", conformity);
    if (Double.isNaN(rail) == Double.isNaN(carriage)) {
      figures.put("conformity", rail);
    } else {
      figures.put(Double.isNaN(rail) ? "railConformity" : "carriageConformity", Double.NaN);
    }
    List<String> missing =
        figures.entrySet().stream()
            .filter(entry -> entry.getValue().isNaN())
            .map(entry -> entry.getKey())
            .toList();
    if (missing.isEmpty()) {
      return Optional.of(balls(rail, carriage));
    }
    String list = String.join(", ", missing);
    if (Double.isNaN(rating.dynamicRating()) && Double.isNaN(rating.staticRating())) {
      throw new InputException(
          missing.getFirst(),
          "a value is missing for: %s. For life and safety alone, give a part, or dynamicRating and staticRating."
              .formatted(list));
    }
    String message =
        "Deflection, stiffness, contact loads and pressure, ball motion, friction and power loss"
            + " need the ball geometry. To get them, give %s.".formatted(list);
    assumptions.add(Finding.info("needs-ball-geometry", missing.getFirst(), message));
    return Optional.empty();
  }

  private Balls balls(double railConformity, double carriageConformity) {
    double diameter = figure(MaterialProperty.BALL_DIAMETER);
    double perRow = figure(MaterialProperty.BALLS_PER_ROW);
    if (perRow != Math.rint(perRow) || perRow > 200) {
      throw refuse(
          "part",
          "its ballsPerRow is %s. It must be a whole number, at most 200."
              .formatted(Kind.NUMBER.text(perRow)));
    }
    if (!inputs.has("railWidth")) {
      String message =
          "The rows are assumed to lie 5.5 ball diameters apart, %s. The response to roll depends on it: give railWidth."
              .formatted(Kind.LENGTH.text(WIDTH_IN_BALLS * diameter));
      assumptions.add(Finding.info(ASSUMED_WIDTH, "railWidth", message));
    }
    double young = inputs.number("youngsModulus");
    double poisson = inputs.number("poisson");
    double modulus = Hertz.contactModulus(young, poisson, young, poisson);
    boolean published = inputs.word("method").equals("published");
    return new Balls(
        Race.of(diameter, railConformity, modulus, published),
        Race.of(diameter, carriageConformity, modulus, published),
        (int) perRow,
        inputs.number("contactAngle"),
        spacing("railWidth", WIDTH_IN_BALLS * diameter, diameter),
        spacing("ballPitch", diameter, diameter),
        inputs.number("friction"),
        published);
  }

  private double spacing(String name, double otherwise, double diameter) {
    double spacing = inputs.number(name, otherwise);
    if (spacing < diameter * (1 - 1e-9)) {
      throw refuse(
          name,
          "at %s the balls overlap. It must be at least their diameter, %s."
              .formatted(Kind.LENGTH.text(spacing), Kind.LENGTH.text(diameter)));
    }
    return spacing;
  }

  /** The parameter of the property's name, or else the part's value, or else NaN. */
  private double figure(MaterialProperty property) {
    return inputs.has(property.id()) ? inputs.number(property.id()) : listed(property);
  }

  private double listed(MaterialProperty property) {
    return inputs.has("part")
        ? inputs.material("part").find(property).orElse(Double.NaN)
        : Double.NaN;
  }

  private static InputException refuse(String name, String cause) {
    return new InputException(name, name + ": " + cause);
  }
}
