package org.waybench.type.ball.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.waybench.core.results.Plot;
import org.waybench.core.units.Kind;

/** The diagrams of a block. Loads are shown by their size. */
final class GuidePlots {
  private static final int POINTS = 161;
  private static final int GRID = 81;
  private static final String HERE = "Operating point";
  private static final Plot.Axis LOAD = Plot.Axis.of("Load", Kind.FORCE);
  private static final Plot.Axis FRICTION = Plot.Axis.of("Friction force", Kind.FORCE);
  private static final Plot.Axis ANGLE = Plot.Axis.of("Ball axis angle β", Kind.ANGLE);

  private final Guide guide;
  private final double load;
  private final double speed;
  private final double[] loads;
  private final List<Plot.Limit> liftOff = new ArrayList<>();

  GuidePlots(Guide guide, double load, double speed) {
    this.guide = guide;
    this.load = Math.abs(load);
    this.speed = Math.abs(speed);
    double most = 1.3 * Math.max(this.load, guide.liftOffLoad());
    loads = Plot.steps(0, most > 0 ? most : 1000, POINTS);
    if (guide.preload() > 0) {
      liftOff.add(new Plot.Limit("Lift-off", true, guide.liftOffLoad()));
    }
  }

  List<Plot> all() {
    List<Plot> plots = new ArrayList<>();
    guide.balls().filter(balls -> fits(balls, load)).ifPresent(balls -> motion(plots, balls));
    plots.add(split());
    if (guide.balls().isPresent()) {
      Balls balls = guide.balls().get();
      Plot.Axis deflection = Plot.Axis.of("Deflection", Kind.FILM);
      Plot.Axis stiffness = Plot.Axis.of("Stiffness", Kind.STIFFNESS);
      plots.add(curve("Deflection", deflection, at -> balls.deflection(guide.split(at)), liftOff));
      plots.add(curve("Stiffness", stiffness, at -> balls.stiffness(guide.split(at)), liftOff));
    }
    if (guide.hasLife()) {
      Plot.Axis life = Plot.Axis.log("Rating life", Kind.DISTANCE);
      plots.add(curve("Life", life, at -> guide.rating().life(guide.split(at).heavy()), liftOff));
    }
    return plots;
  }

  private void motion(List<Plot> plots, Balls balls) {
    List<Plot.Limit> limits = new ArrayList<>(liftOff);
    Analysis.transitionLoad(guide, balls)
        .ifPresent(at -> limits.add(new Plot.Limit("Transition", true, at)));
    DoubleUnaryOperator friction =
        at -> fits(balls, at) ? Analysis.friction(guide, balls, at) : Double.NaN;
    DoubleUnaryOperator angle =
        at -> fits(balls, at) ? Analysis.axisAngle(guide, balls, at) : Double.NaN;
    if (guide.hasLife()) {
      plots.add(againstRatio(friction, limits));
    }
    plots.add(curve("Friction", FRICTION, friction, limits));
    plots.add(curve("Ball axis", ANGLE, angle, limits));
    if (speed > 0 && guide.split(load).heavy() > 0) {
      plots.add(surface(balls));
      plots.add(slip(balls));
    }
  }

  private boolean fits(Balls balls, double at) {
    return Checks.fits(balls, guide.split(at).heavy() / balls.loadPerContact());
  }

  private Plot curve(String name, Plot.Axis y, DoubleUnaryOperator of, List<Plot.Limit> limits) {
    double here = of.applyAsDouble(load);
    return new Plot.Curves(
        name + " against load",
        LOAD,
        y,
        List.of(Plot.Series.of(y.label(), loads, of)),
        Double.isFinite(here) ? List.of(new Plot.Mark(HERE, load, here)) : List.of(),
        limits);
  }

  private Plot split() {
    return new Plot.Curves(
        "Load split",
        LOAD,
        Plot.Axis.of("Diagonal force", Kind.FORCE),
        List.of(
            Plot.Series.of("Contact 1 (equivalent load)", loads, at -> guide.split(at).heavy()),
            Plot.Series.of("Contact 2", loads, at -> guide.split(at).light())),
        List.of(new Plot.Mark(HERE, load, guide.split(load).heavy())),
        liftOff);
  }

  private Plot againstRatio(DoubleUnaryOperator friction, List<Plot.Limit> limits) {
    double rating = guide.rating().dynamicRating();
    double here = rating / load;
    boolean shown = here <= 1000;
    double[] ratios =
        Plot.logSteps(Math.min(2, here), shown ? Math.max(50, 1.2 * here) : 50, POINTS);
    return new Plot.Curves(
        "Friction against C/P",
        Plot.Axis.log("C/P", Kind.NUMBER),
        FRICTION,
        List.of(
            Plot.Series.of("Friction force", ratios, at -> friction.applyAsDouble(rating / at))),
        shown ? List.of(new Plot.Mark(HERE, here, friction.applyAsDouble(load))) : List.of(),
        limits.stream().map(at -> new Plot.Limit(at.label(), true, rating / at.value())).toList());
  }

  private Plot surface(Balls balls) {
    Kinematics ball = balls.kinematics(guide.split(load));
    double unit = speed / balls.diameter();
    double[] angles = Plot.steps(-0.2 * balls.angle(), 1.2 * balls.angle(), GRID);
    double[] speeds = Plot.steps(0.85 * unit, 1.15 * unit / Math.cos(balls.angle()), GRID);
    double[][] power = new double[GRID][GRID];
    for (int i = 0; i < GRID; i++) {
      double slant = balls.angle() - angles[i];
      for (int j = 0; j < GRID; j++) {
        double size = speeds[j] / unit;
        Kinematics.Motion motion =
            new Kinematics.Motion(size * Math.cos(slant), size * Math.sin(slant));
        power[i][j] = balls.count() * ball.friction(motion) * speed;
      }
    }
    Kinematics.Motion best = ball.best();
    return new Plot.Field(
        "Power surface",
        ANGLE,
        Plot.Axis.of("Ball speed ωb", Kind.ANGULAR_SPEED),
        Plot.Axis.of("Power loss", Kind.POWER),
        angles,
        speeds,
        power,
        List.of(new Plot.Mark("Minimum", ball.axisAngle(best), best.size() * unit)));
  }

  private Plot slip(Balls balls) {
    Split split = guide.split(load);
    Kinematics ball = balls.kinematics(split);
    Kinematics.Motion best = ball.best();
    boolean alike = balls.rail().equals(balls.carriage());
    List<Plot.Series> series = new ArrayList<>();
    for (Race race : alike ? List.of(balls.rail()) : List.of(balls.rail(), balls.carriage())) {
      String place = alike ? "" : race.equals(balls.rail()) ? ", rail" : ", block";
      series.add(slip("Contact 1" + place, race, split.heavy() / balls.loadPerContact(), best));
      if (split.light() > 0) {
        double light = split.light() / balls.loadPerContact();
        series.add(slip("Contact 2" + place, race, light, ball.atLight(best)));
      }
    }
    return new Plot.Curves(
        "Slip across the ellipses",
        Plot.Axis.of("Distance from the centre", Kind.LENGTH),
        Plot.Axis.of("Sliding speed", Kind.SLOW_SPEED),
        series,
        List.of(),
        List.of(new Plot.Limit("Pure rolling", false, 0)));
  }

  private Plot.Series slip(String label, Race race, double force, Kinematics.Motion motion) {
    Patch patch = new Patch(race, force);
    double end = race.semiMajorAxis(force);
    return Plot.Series.of(
        label,
        Plot.steps(-end, end, GRID),
        y -> speed / 2 * patch.slip(2 * y / race.diameter(), motion.roll(), motion.spin()));
  }
}
