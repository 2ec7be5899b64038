package org.waybench.type.slideway.internal;

import java.util.Arrays;

/**
 * The oil in one parallel section, followed in time by finite volumes after Elrod and Adams. A cell
 * is either full and has a pressure, or ruptured and has a fill f below 1 at ambient pressure:
 *
 * <pre>∂(f h)/∂t + (v/2) ∂(f h)/∂x = ∇·(h³ ∇p) / 12</pre>
 *
 * <p>Both ends are flooded at ambient pressure. Lengths are those of {@link Section} and times are
 * in seconds, so pressures are in η (L/c)² per second, and loads in that times L d. Inside, the
 * rings of cells are numbered downstream, and are turned round when the slider reverses. A film
 * serves one thread.
 */
final class OilFilm {
  /**
   * Where the slider is in a step.
   *
   * @param end ε at the end of the step
   * @param mean the ε at which the oil flows during the step
   * @param weight the change of {@code mean} with {@code end}
   */
  record Step(double end, double mean, double weight) {}

  /** A cell changes its state only if it is wrong by more than this share of its oil. */
  private static final double ROUNDING = 1e-12;

  private final int rings;
  private final int lines;
  private final double radius;

  /** Of each ring: its length, and its film at ε = 0. */
  private final double[] length;

  private final double[] gap;

  /** Of each edge between rings, and of both ends: the film at ε = 0, and 1 / (12 Δx). */
  private final double[] edgeGap;

  private final double[] edgeEase;

  /** Of each line: its width and cos θ. */
  private final double[] width;

  private final double[] cos;

  /** Of each edge between lines: cos θ, and 1 / (12 Δz) towards the line below and above it. */
  private final double[] sideCos;

  private final double[] easeDown;
  private final double[] easeUp;

  /** The edge that is a groove, or −1. */
  private final int groove;

  /** Of each cell: f h at the start of the step. */
  private final double[] oil;

  /** Of each ring: the weight of the fill at the step's end in the fill that leaves its cells. */
  private final double[] late;

  /** Of each cell: the rest of f − 1 in the oil that leaves it, known at the step's start. */
  private final double[] early;

  private final boolean[] full;

  /** Of each cell: p if it is full, or else f − 1. */
  private final double[] unknown;

  /** The change of each unknown with the ε at the end of the step. */
  private final double[] change;

  /** The share of a full cell's oil that a unit of its pressure drives out during the step. */
  private final double[] drain;

  private final OilMatrix matrix;
  private boolean reversed;

  /** Of the step: ε at its start, its duration, and the speed v/2L at which oil is dragged. */
  private double start;

  private double duration;
  private double drag;

  OilFilm(Slider slider, FilmModel model, StrokeGrid grid) {
    rings = grid.rings();
    lines = grid.lines();
    radius = slider.radius();
    double[] x = grid.along();
    length = new double[rings];
    gap = new double[rings];
    edgeGap = new double[rings + 1];
    edgeEase = new double[rings + 1];
    Section centred = slider.distinctSections(0).getFirst();
    Arrays.setAll(length, i -> x[i + 1] - x[i]);
    Arrays.setAll(gap, i -> centred.film(StrokeGrid.middle(x, i), 0));
    Arrays.setAll(edgeGap, i -> centred.film(x[i], 0));
    Arrays.setAll(edgeEase, i -> 1 / (6 * (x[Math.min(i + 1, rings)] - x[Math.max(i - 1, 0)])));
    double[] angle = grid.around();
    width = new double[lines];
    cos = new double[lines];
    Arrays.setAll(width, j -> radius * (angle[j + 1] - angle[j]));
    Arrays.setAll(cos, j -> Math.cos(StrokeGrid.middle(angle, j)));
    sideCos = Arrays.stream(angle).map(Math::cos).toArray();
    groove = slider.grooved() ? Arrays.binarySearch(angle, Math.PI / 2) : -1;
    easeDown = new double[lines + 1];
    easeUp = new double[lines + 1];
    for (int j = 1; j < lines && model != FilmModel.STRIP; j++) {
      easeDown[j] = 1 / (6 * (width[j - 1] + (j == groove ? 0 : width[j])));
      easeUp[j] = 1 / (6 * (width[j] + (j == groove ? 0 : width[j - 1])));
    }
    oil = new double[grid.size()];
    late = new double[rings];
    early = new double[grid.size()];
    full = new boolean[grid.size()];
    unknown = new double[grid.size()];
    change = new double[grid.size()];
    drain = new double[grid.size()];
    matrix = new OilMatrix(full, lines);
  }

  /** Fills the whole gap, at an eccentricity. */
  void flood(double eccentricity) {
    start = eccentricity;
    Arrays.setAll(oil, k -> film(k, eccentricity));
    Arrays.fill(full, true);
  }

  /** Sets the fill of each cell of the grid, at an eccentricity. */
  void fill(double[] fills, double eccentricity) {
    face(false);
    start = eccentricity;
    for (int k = 0; k < oil.length; k++) {
      oil[k] = fills[k] * film(k, eccentricity);
      full[k] = fills[k] >= 1;
    }
  }

  /** The fill of each cell of the grid. */
  double[] fills() {
    face(false);
    double[] fills = new double[oil.length];
    Arrays.setAll(fills, k -> oil[k] / film(k, start));
    return fills;
  }

  private double film(int cell, double eccentricity) {
    return gap[cell / lines] - eccentricity * cos[cell % lines];
  }

  private void face(boolean backwards) {
    if (backwards == reversed) {
      return;
    }
    reversed = backwards;
    for (double[] values : new double[][] {length, gap, edgeGap, edgeEase}) {
      double[] old = values.clone();
      Arrays.setAll(values, i -> old[old.length - 1 - i]);
    }
    double[] oldOil = oil.clone();
    boolean[] oldFull = full.clone();
    for (int i = 0; i < rings; i++) {
      System.arraycopy(oldOil, (rings - 1 - i) * lines, oil, i * lines, lines);
      System.arraycopy(oldFull, (rings - 1 - i) * lines, full, i * lines, lines);
    }
  }

  /**
   * Begins a step, or begins it anew.
   *
   * @param time its duration
   * @param sliding v/L, positive if the deep end leads
   */
  void begin(double time, double sliding) {
    face(sliding < 0);
    duration = time;
    drag = Math.abs(sliding) / 2;
    // The mean of both ends of the step, unless that would take more than half a cell's oil.
    Arrays.setAll(late, i -> Math.max(0.5, 1 - length[i] / (2 * drag * duration)));
    for (int j = 0; j < lines; j++) {
      double offset = start * cos[j];
      double behind = 1;
      double here = oil[j] / (gap[0] - offset);
      for (int i = 0, k = j; i < rings; i++, k += lines) {
        double ahead = i + 1 < rings ? oil[k + lines] / (gap[i + 1] - offset) : here;
        early[k] = (1 - late[i]) * (here - 1) + sharpening(i, behind, here, ahead);
        behind = here;
        here = ahead;
      }
    }
  }

  /**
   * What to add to a cell's fill to get that at its downstream edge. Without it, a cavity would be
   * smeared and so refill too soon. It is limited so that it makes no new peak, and is zero in a
   * full cell. Beside a full cell it is as large as that allows, since the edge of the cavity lies
   * within the cell.
   *
   * @param behind the fill of the cell upstream
   * @param ahead that of the cell downstream
   */
  private double sharpening(int i, double behind, double here, double ahead) {
    double rear = here - behind;
    double front = ahead - here;
    if (rear * front <= 0) {
      return 0;
    }
    double way = drag * duration;
    double most = Math.min(Math.abs(front), Math.abs(rear) * length[i] / (2 * way + ROUNDING));
    double slope = 6 * Math.abs(rear * edgeEase[i] + front * edgeEase[i + 1]);
    boolean edge = Math.max(behind, ahead) > 1 - ROUNDING;
    return Math.copySign(
        edge ? most : Math.min(slope * (length[i] / 2 + (late[i] - 0.5) * way), most), front);
  }

  /** Balances the oil of each cell over the step, with the cells full or ruptured as they stand. */
  void solve(Step step) {
    for (int i = 0; i < rings; i++) {
      assemble(i, step);
    }
    matrix.factorise();
    matrix.solve(unknown);
    Arrays.fill(change, 0);
    for (int i = 0; i < rings; i++) {
      differentiate(i, step);
    }
    matrix.solve(change);
  }

  private void assemble(int i, Step step) {
    double perTime = length[i] / duration;
    for (int j = 0, k = i * lines; j < lines; j++, k++) {
      double film = gap[i] - step.end() * cos[j];
      double outlet = edgeGap[i + 1] - step.mean() * cos[j];
      double held = width[j] * perTime * film;
      double inlet = edgeGap[i] - step.mean() * cos[j];
      double dragged = width[j] * drag * outlet * late[i];
      double gained =
          edgeGap[i] - edgeGap[i + 1] + (i > 0 ? inlet * early[k - lines] : 0) - outlet * early[k];
      unknown[k] = width[j] * (perTime * (oil[k] - film) + drag * gained);
      if (!full[k]) {
        matrix.ruptured(k, held + dragged, -dragged);
        continue;
      }
      double back = width[j] * edgeEase[i] * cube(inlet);
      double front = width[j] * edgeEase[i + 1] * cube(outlet);
      double below = length[i] * easeUp[j] * cube(gap[i] - step.mean() * sideCos[j]);
      double above = length[i] * easeDown[j + 1] * cube(gap[i] - step.mean() * sideCos[j + 1]);
      double all = back + front + below + above;
      matrix.full(k, all, -back, j == groove ? 0 : -below, j + 1 == groove ? 0 : -above, -front);
      drain[k] = all / (held + dragged);
    }
  }

  /** Adds what each cell of a ring and its neighbours gain in oil as the ε at the end rises. */
  private void differentiate(int i, Step step) {
    double perTime = length[i] / duration;
    for (int j = 0, k = i * lines; j < lines; j++, k++) {
      double lack = full[k] ? 0 : unknown[k];
      change[k] += width[j] * cos[j] * perTime * (1 + lack);
      int next = i + 1 < rings ? k + lines : -1;
      move(k, next, width[j] * cos[j] * step.weight() * drag * (early[k] + late[i] * lack));
      if (!full[k]) {
        continue;
      }
      double push = 3 * step.weight() * unknown[k];
      double along = push * width[j] * cos[j];
      double offset = step.mean() * cos[j];
      move(k, i > 0 ? k - lines : -1, along * edgeEase[i] * square(edgeGap[i] - offset));
      move(k, next, along * edgeEase[i + 1] * square(edgeGap[i + 1] - offset));
      double below = easeUp[j] * sideCos[j] * square(gap[i] - step.mean() * sideCos[j]);
      double above =
          easeDown[j + 1] * sideCos[j + 1] * square(gap[i] - step.mean() * sideCos[j + 1]);
      move(k, j == 0 || j == groove ? -1 : k - 1, push * length[i] * below);
      move(k, j + 1 == lines || j + 1 == groove ? -1 : k + 1, push * length[i] * above);
    }
  }

  /** A cell keeps some oil that would have gone to another, or out of the film if that is −1. */
  private void move(int cell, int other, double kept) {
    change[cell] += kept;
    if (other >= 0) {
      change[other] -= kept;
    }
  }

  /** The load of the last solution, positive against a rise of ε. */
  double load() {
    return integral(unknown);
  }

  /** The change of that load with the ε at the end of the step. */
  double stiffness() {
    return integral(change);
  }

  private double integral(double[] values) {
    double sum = 0;
    for (int i = 0, k = 0; i < rings; i++) {
      for (int j = 0; j < lines; j++, k++) {
        sum += full[k] ? values[k] * length[i] * width[j] * cos[j] : 0;
      }
    }
    return sum / radius;
  }

  /** Whether the solution would hold, with no cell to rupture or refill, if ε rose by this much. */
  boolean holds(double rise) {
    for (int k = 0; k < full.length; k++) {
      if (isWrong(k, rise)) {
        return false;
      }
    }
    return true;
  }

  /** Ruptures the cells that would be below ambient pressure, and refills those that overflow. */
  void sort(double rise) {
    for (int k = 0; k < full.length; k++) {
      full[k] ^= isWrong(k, rise);
    }
  }

  private boolean isWrong(int cell, double rise) {
    double value = unknown[cell] + rise * change[cell];
    return (full[cell] ? -value * drain[cell] : value) > ROUNDING;
  }

  /**
   * Ends the step at an ε that is a small rise above the one solved, and gives its peak pressure.
   */
  double finish(double eccentricity, double rise) {
    start = eccentricity;
    double peak = 0;
    for (int i = 0, k = 0; i < rings; i++) {
      for (int j = 0; j < lines; j++, k++) {
        double value = unknown[k] + rise * change[k];
        oil[k] = (full[k] ? 1 : 1 + value) * (gap[i] - eccentricity * cos[j]);
        peak = full[k] && value > peak ? value : peak;
      }
    }
    return peak;
  }

  private static double square(double value) {
    return value * value;
  }

  private static double cube(double value) {
    return value * value * value;
  }
}
