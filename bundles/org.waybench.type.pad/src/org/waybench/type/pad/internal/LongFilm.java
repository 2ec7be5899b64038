package org.waybench.type.pad.internal;

import java.util.function.DoubleUnaryOperator;
import org.waybench.numerics.Roots;

/** The paper's film, with no side leakage, in closed form. Oil is conserved through a cavity. */
record LongFilm(Gap gap) implements PadFilm {
  /** The shortest stretch of full film, as a share of the land. */
  private static final double SLIVER = 1e-9;

  /** The stretch of a land that is full, beginning at {@code start} from the pad's thin edge. */
  private record Wetted(Land land, double start, double flow, boolean cavitated) {
    double pressure(double x) {
      return x < start || x > start + land.width() ? 0 : land.pressure(x - start);
    }
  }

  @Override
  public Totals perPressure() {
    return totals(whole(0, 0, 1, 0), whole(recessEnd(), 1, 0, 0), 1);
  }

  @Override
  public Totals perSpeed() {
    return totals(whole(0, 0, 0, 1), whole(recessEnd(), 0, 0, 1), 0);
  }

  @Override
  public double landDamping() {
    return gap.pad().length()
        * (whole(0, 0, 0, 0).land().damping() + whole(recessEnd(), 0, 0, 0).land().damping());
  }

  @Override
  public FilmState fed(Feed feed, double speed) {
    FilmState state = at(fullPressure(feed, speed), speed);
    return state.cavitated() && !(feed instanceof Feed.Direct)
        ? at(cavitating(feed, speed), speed)
        : state;
  }

  /** With a cavity the flow is no longer linear in the pressure. Zero if the feed falls short. */
  private double cavitating(Feed feed, double speed) {
    double conductance = perPressure().flow();
    DoubleUnaryOperator surplus =
        p -> feed.pressure(conductance, conductance * p - at(p, speed).totals().flow()) - p;
    double high = feed.pressure(conductance, 0);
    while (surplus.applyAsDouble(high) > 0) {
      high *= 2;
    }
    return Roots.falling(surplus, 0, high);
  }

  private FilmState at(double recessPressure, double speed) {
    boolean diverging = speed < 0 && gap.tilt() > 0;
    Wetted first = whole(0, 0, recessPressure, speed);
    Wetted second = whole(recessEnd(), recessPressure, 0, speed);
    Wetted thin = diverging ? reformed(first) : first;
    Wetted thick = diverging ? ruptured(second) : second;
    return new FilmState(
        recessPressure,
        totals(thin, thick, recessPressure),
        thin.cavitated() || thick.cavitated(),
        (x, y) ->
            x < gap.pad().endLand()
                ? thin.pressure(x)
                : x > recessEnd() ? thick.pressure(x) : recessPressure,
        () -> Math.max(thin.land().peak(), thick.land().peak()));
  }

  private double recessEnd() {
    return gap.pad().width() - gap.pad().endLand();
  }

  private Wetted whole(double start, double thinPressure, double thickPressure, double speed) {
    Land land =
        new Land(
            gap.at(start),
            gap.tilt(),
            gap.pad().endLand(),
            gap.viscosity(),
            speed,
            thinPressure,
            thickPressure);
    return new Wetted(land, start, land.flow(), false);
  }

  /** In reverse the thin edge admits no more than it drags in; the film fills again further on. */
  private static Wetted reformed(Wetted full) {
    Land land = full.land();
    double admitted = -land.speed() * land.thin() / 2;
    if (full.flow() <= admitted) {
      return full;
    }
    double width = land.width();
    double start =
        Roots.falling(x -> land.part(x, width).flow() - admitted, 0, (1 - SLIVER) * width);
    return new Wetted(land.part(start, width), start, admitted, true);
  }

  /** Behind the recess the film ruptures where both the pressure and its gradient reach zero. */
  private static Wetted ruptured(Wetted full) {
    Land land = full.land();
    DoubleUnaryOperator pushed =
        x -> land.part(0, x).flow() + land.speed() * land.part(0, x).thick() / 2;
    if (pushed.applyAsDouble(land.width()) >= 0) {
      return full;
    }
    Land part = land.part(0, Roots.falling(pushed, SLIVER * land.width(), land.width()));
    return new Wetted(part, full.start(), -land.speed() * part.thick() / 2, true);
  }

  private Totals totals(Wetted thin, Wetted thick, double recessPressure) {
    double load =
        thin.land().load() + recessPressure * gap.pad().recessWidth() + thick.land().load();
    double length = gap.pad().length();
    return new Totals(load, thick.flow() - thin.flow(), -thin.flow(), thick.flow(), 0)
        .scaled(length, length);
  }
}
