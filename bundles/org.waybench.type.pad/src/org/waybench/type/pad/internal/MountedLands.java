package org.waybench.type.pad.internal;

import static org.waybench.type.pad.internal.FilmResponse.AREA;
import static org.waybench.type.pad.internal.FilmResponse.DAMPING;
import static org.waybench.type.pad.internal.FilmResponse.FLOW;
import static org.waybench.type.pad.internal.FilmResponse.SIZE;
import static org.waybench.type.pad.internal.FilmResponse.SQUEEZED;

import java.util.Arrays;
import java.util.List;

/**
 * The lands of a round or divided pad with two tilts, from its table.
 *
 * @param gap the film on the centre line
 * @param roll the film's slope across the travel
 * @param thinnest the film at the lowest point of the edge, in m
 * @param blocks of a {@link ShapeResponse}, one for each recess
 */
record MountedLands(Gap gap, double roll, double thinnest, List<double[]> blocks)
    implements DividedFilm.Lands {
  /** A wedge is weak if it changes the flow that the pressure drives over an end by this share. */
  private static final double WEAK = 0.1;

  DividedFilm film() {
    return new DividedFilm(
        gap,
        new RecessFilm(blocks.stream().map(this::pressed).toList(), dragged()),
        this,
        1,
        thinnest);
  }

  @Override
  public double landDamping() {
    return damping(0, 0);
  }

  /** The lands' damping between two parts of the pose, with the recess pressures held. */
  double damping(int row, int column) {
    return blocks.getFirst()[FilmResponse.damping(row, column)] / fluidity();
  }

  /** A weak wedge makes neither a peak nor a cavity. Only a strong one needs its field solved. */
  @Override
  public FilmState state(double[] pressures, double speed, Totals totals) {
    double highest = Arrays.stream(pressures).max().orElseThrow();
    if (isWeak(Arrays.stream(pressures).min().orElseThrow(), speed)) {
      return new FilmState(
          highest,
          totals,
          false,
          (x, y) -> solved(pressures, speed, totals).pressure().applyAsDouble(x, y),
          () -> highest);
    }
    return solved(pressures, speed, totals);
  }

  private FilmState solved(double[] pressures, double speed, Totals totals) {
    if (!gap.pad().round()) {
      return new RecessGrid(gap, roll, FiniteFilm.ROUGH).state(pressures, speed, totals);
    }
    // The same wedge with both tilts as one. The field is then turned about the pad's centre.
    double slope = Math.hypot(gap.tilt(), roll);
    return new TiltedRoundFilm(
            new Gap(gap.pad(), thinnest, slope, gap.viscosity()), FiniteFilm.ROUGH)
        .state(pressures[0], speed == 0 ? 0 : speed * gap.tilt() / slope, totals);
  }

  private boolean isWeak(double pressure, double speed) {
    double conductance = blocks.stream().mapToDouble(block -> block[FLOW + 1]).sum();
    double pressed = pressure * conductance * Math.pow(thinnest, 3) / gap.viscosity();
    return Math.abs(speed) * gap.tilt() / 2 * blocks.getFirst()[SQUEEZED] <= WEAK * pressed;
  }

  private double centre() {
    return gap.at(gap.pad().width() / 2);
  }

  private double fluidity() {
    return centre() * centre() * centre() / gap.viscosity();
  }

  private RecessFilm.Effect pressed(double[] block) {
    return new RecessFilm.Effect(
            totals(block[AREA], block[FLOW], block[FLOW + 1], block[FLOW + 2]),
            block[AREA + 1],
            block[AREA + 2],
            Arrays.copyOfRange(block, SIZE, block.length))
        .scaled(1, fluidity());
  }

  /** The wedge presses the oil as a squeeze at θ / 2 does, and the bed drags oil over the ends. */
  private RecessFilm.Effect dragged() {
    double squeeze = gap.tilt() / 2;
    double[] first = blocks.getFirst();
    double[] flows = blocks.stream().mapToDouble(block -> -squeeze * block[AREA]).toArray();
    double through = gap.pad().length() * centre() / 2;
    double wedge = squeeze * gap.pad().area() / 2;
    double force = squeeze / fluidity();
    return new RecessFilm.Effect(
        totals(
            force * first[DAMPING],
            Arrays.stream(flows).sum(),
            squeeze * first[SQUEEZED] + through - wedge,
            squeeze * first[SQUEEZED + 1] - through - wedge),
        force * first[DAMPING + 1],
        force * first[DAMPING + 2],
        flows);
  }

  private Totals totals(double load, double flow, double thin, double thick) {
    boolean sides = gap.pad().leaksSideways() && !gap.pad().round();
    return new Totals(load, flow, thin, thick, sides ? flow - thin - thick : 0);
  }
}
