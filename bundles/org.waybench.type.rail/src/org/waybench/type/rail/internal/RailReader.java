package org.waybench.type.rail.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.DirectionFactors;
import org.waybench.engine.support.Rating;

/** Makes a design from the parameters, the catalogue part and the assumptions, in that order. */
final class RailReader {
  private static final double SHORT_BASIS = 50e3;

  private final Inputs inputs;
  private final List<Finding> notes = new ArrayList<>();

  private RailReader(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Throws an {@link InputException} if parameters clash, or one that is needed is missing. */
  static Rail read(Inputs inputs) {
    return new RailReader(inputs).rail();
  }

  private Rail rail() {
    DirectionFactors dynamicFactors =
        new DirectionFactors(
            figure("pullOffFactor", Kind.NUMBER, 1), figure("sideFactor", Kind.NUMBER, 1));
    Figures figures = figures(dynamicFactors);
    double dynamicRating = needed("dynamicRating", Kind.FORCE);
    Geometry geometry = Geometry.of(figures);
    Block estimate = Block.of(geometry, StiffnessFit.HIWIN_HG.law(figures, geometry), preload());
    Calibration calibration =
        inputs.has("knownStiffness")
            ? Calibration.known(estimate, inputs, dynamicRating)
            : Calibration.none(estimate, figures);
    notes.add(calibration.finding());
    Friction friction = friction(figures);
    Rating rating = rating(figures, dynamicRating, estimate, friction);
    return new Rail(
        figures,
        rating,
        dynamicFactors,
        calibration.block(),
        friction,
        new MakerRule(true, 1),
        List.copyOf(notes));
  }

  private Figures figures(DirectionFactors dynamicFactors) {
    RollingElement element =
        inputs.word("element").equals("ball") ? RollingElement.BALL : RollingElement.ROLLER;
    int rows = (int) figure("rows", Kind.NUMBER, 4);
    if (rows == 2 && element == RollingElement.ROLLER) {
      throw refuse("rows", "a roller touches in two lines, so a roller block needs 4 rows.");
    }
    return new Figures(
        element,
        rows,
        needed("staticRating", Kind.FORCE),
        needed("bodyLength", Kind.LENGTH),
        needed("railWidth", Kind.LENGTH),
        figure("rollMomentRating", Kind.MOMENT, Double.NaN),
        figure("pitchMomentRating", Kind.MOMENT, Double.NaN),
        figure("yawMomentRating", Kind.MOMENT, Double.NaN),
        new DirectionFactors(
            figure("staticPullOffFactor", Kind.NUMBER, dynamicFactors.pullOff()),
            figure("staticSideFactor", Kind.NUMBER, dynamicFactors.lateral())));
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
      String message =
          "C is assumed to be rated at 50 km. If the catalogue rates it at 100 km, the life is twice as long: give ratingBasis.";
      notes.add(Finding.info("assumed-rating-basis", "ratingBasis", message));
      return SHORT_BASIS;
    }
    double nearest = basis < 1.5 * SHORT_BASIS ? SHORT_BASIS : 2 * SHORT_BASIS;
    if (Math.abs(basis / nearest - 1) > 1e-3) {
      throw refuse(
          "ratingBasis",
          Kind.DISTANCE.text(basis) + " is not allowed. It must be 50 km or 100 km.");
    }
    return nearest;
  }

  private double preload() {
    if (inputs.has("preload")) {
      return inputs.number("preload");
    }
    if (!inputs.has("preloadClass")) {
      String message =
          "No preload is given, so none is assumed. A preload stiffens the block and shortens its life: give preload or preloadClass.";
      notes.add(Finding.info("assumed-no-preload", "preload", message));
    } else if (!inputs.word("preloadClass").strip().equalsIgnoreCase("none")) {
      throw refuse("preloadClass", "a class belongs to a series. Give a part, or give preload.");
    }
    return 0;
  }

  private Friction friction(Figures figures) {
    double usual =
        figures.element() == RollingElement.ROLLER ? 0.002 : figures.rows() == 2 ? 0.005 : 0.003;
    return new Friction(figure("friction", Kind.NUMBER, usual), figure("sealDrag", Kind.FORCE, 0));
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
