package org.waybench.type.pad.internal;

import static org.waybench.type.pad.internal.FilmResponse.AREA;
import static org.waybench.type.pad.internal.FilmResponse.DAMPING;
import static org.waybench.type.pad.internal.FilmResponse.DRAG;
import static org.waybench.type.pad.internal.FilmResponse.FLOW;
import static org.waybench.type.pad.internal.FilmResponse.SQUEEZED;

/**
 * A film with two tilts, from its {@link FilmResponse}. As in the paper, x runs from the thin edge.
 *
 * @param gap the film on the centre line
 * @param thinnest the film at the lowest corner, in m
 * @param excessDrag by how much the tilt across the travel raises ∫ dA / h, in m
 */
record TabulatedFilm(Gap gap, double thinnest, double[] response, double excessDrag)
    implements PadFilm {
  /** With the drag of the tilt across the travel, from the response without that tilt. */
  static TabulatedFilm of(Gap gap, double thinnest, double[] response, double[] level) {
    return new TabulatedFilm(
        gap, thinnest, response, (response[DRAG] - level[DRAG]) / gap.at(gap.pad().width() / 2));
  }

  /** What turns the response's flows into m³/(Pa s), and its damping into N s/m by division. */
  double fluidity() {
    double centre = gap.at(gap.pad().width() / 2);
    return centre * centre * centre / gap.viscosity();
  }

  @Override
  public Totals perPressure() {
    double thin = response[FLOW + 1];
    double thick = response[FLOW + 2];
    return new Totals(response[AREA], response[FLOW], thin, thick, response[FLOW] - thin - thick)
        .scaled(1, fluidity());
  }

  @Override
  public Totals perSpeed() {
    double squeeze = gap.tilt() / 2;
    double half = gap.pad().length() / 2;
    double flow = -squeeze * response[AREA];
    double thin = squeeze * response[SQUEEZED] + half * gap.minFilm();
    double thick = squeeze * response[SQUEEZED + 1] - half * gap.maxFilm();
    return new Totals(squeeze * landDamping(), flow, thin, thick, flow - thin - thick);
  }

  @Override
  public double landDamping() {
    return response[DAMPING] / fluidity();
  }

  /** The load's own part θ W / 2 pushes one way at any speed, so the axis does not count it. */
  @Override
  public double shear(double speed, double load) {
    return gap.shear(speed, 0) + gap.viscosity() * speed * excessDrag;
  }

  /**
   * The force and its two first moments, as at {@link FilmResponse#AREA}. A widening film sucks on
   * the lands, but ruptures before it takes more than they carry.
   */
  double[] forces(double recessPressure, double speed) {
    double onLands = recessPressure * Math.max(response[AREA] - gap.pad().recessArea(), 0);
    double squeeze = Math.max(speed * gap.tilt() / 2 / fluidity(), -onLands / response[DAMPING]);
    double[] forces = new double[3];
    for (int i = 0; i < forces.length; i++) {
      forces[i] = recessPressure * response[AREA + i] + squeeze * response[DAMPING + i];
    }
    return forces;
  }

  /** The table holds no pressure field, so that is taken from lands without side leakage. */
  @Override
  public FilmState fed(Feed feed, double speed) {
    double pressure = fullPressure(feed, speed);
    Totals full = full(pressure, speed);
    Totals totals =
        new Totals(
            forces(pressure, speed)[0],
            full.flow(),
            full.thinSide(),
            full.thickSide(),
            full.sides());
    double land = gap.pad().endLand();
    double back = gap.pad().width() - land;
    Land thin = new Land(gap.at(0), gap.tilt(), land, gap.viscosity(), speed, 0, pressure);
    Land thick = new Land(gap.at(back), gap.tilt(), land, gap.viscosity(), speed, pressure, 0);
    return new FilmState(
        pressure,
        totals,
        sucksIn(pressure, speed),
        (x, y) -> x < land ? thin.pressure(x) : x > back ? thick.pressure(x - back) : pressure,
        () -> speed * gap.tilt() > 0 ? Math.max(thin.peak(), thick.peak()) : pressure);
  }

  /** Whether the pressure just inside an end of the pad is below ambient. */
  private boolean sucksIn(double recessPressure, double speed) {
    double pressed = recessPressure * fluidity();
    double squeeze = speed * gap.tilt() / 2;
    return squeeze < 0
        && Math.min(
                pressed * response[FLOW + 1] + squeeze * response[SQUEEZED],
                pressed * response[FLOW + 2] + squeeze * response[SQUEEZED + 1])
            < 0;
  }
}
