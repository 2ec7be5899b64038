package org.waybench.type.pad.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The film in reverse travel, by finite volumes on half the pad. It conserves oil through the
 * cavity (the conditions of Jakobsson, Floberg and Olsson): a cell is either full and has a
 * pressure, or is at ambient pressure and lacks a thickness of oil, which the bed drags on.
 */
final class CavitatingFilm {
  /** After this many passes the cavity only grows, so the search must end. */
  private static final int FREE_PASSES = 200;

  /** The first passes are each followed by some sweeps, which saves most of the others. */
  private static final int SWEPT_PASSES = 12;

  private static final int SWEEPS = 8;

  /** Stands for the recess or the outside where a cell's number is expected. */
  private static final int RECESS = -1, THIN_EDGE = -2, THICK_EDGE = -3, SIDE = -4;

  /**
   * The passage between two places.
   *
   * @param conductance the flow per unit of pressure drop, in m³/(Pa s)
   * @param sweep half its width if it faces the travel, or else zero
   * @param film its thickness
   */
  private record Face(int from, int to, double conductance, double sweep, double film) {}

  private final Gap gap;
  private final Cells along;
  private final Cells across;
  private final Optional<CavitatingFilm> coarser;
  private final List<Face> faces = new ArrayList<>();
  private final List<List<Face>> facesOfCell = new ArrayList<>();
  private final int[] numbers;
  private final int unknowns;

  /**
   * Lays a grid whose coarsest cells are halved {@code depth} times.
   *
   * @param shift moves the faces on the lands by this share of a cell, between −0.5 and 0.5
   */
  CavitatingFilm(Gap gap, int depth, double shift) {
    this(
        gap,
        Cells.along(gap, 1 << depth, shift),
        Cells.across(gap.pad(), 1 << depth, shift),
        depth);
  }

  private CavitatingFilm(Gap gap, Cells along, Cells across, int depth) {
    this.gap = gap;
    this.along = along;
    this.across = across;
    coarser =
        depth == 0
            ? Optional.empty()
            : Optional.of(new CavitatingFilm(gap, along.coarser(), across.coarser(), depth - 1));
    numbers = new int[along.size() * across.size()];
    int count = 0;
    for (int k = 0; k < numbers.length; k++) {
      boolean recess =
          gap.pad().inRecess(along.centre(k / across.size()), across.centre(k % across.size()));
      numbers[k] = recess ? RECESS : count++;
    }
    unknowns = count;
    for (int cell = 0; cell < count; cell++) {
      facesOfCell.add(new ArrayList<>(4));
    }
    for (int i = 0; i <= along.size(); i++) {
      for (int j = 0; j < across.size(); j++) {
        addFaceBefore(i, j);
        if (i < along.size()) {
          addFaceBeside(i, j);
        }
      }
    }
  }

  private int place(int i, int j) {
    if (i < 0 || i == along.size()) {
      return i < 0 ? THIN_EDGE : THICK_EDGE;
    }
    return j == across.size() ? SIDE : numbers[i * across.size() + j];
  }

  private void add(Face face) {
    faces.add(face);
    for (int place : new int[] {face.from, face.to}) {
      if (place >= 0) {
        facesOfCell.get(place).add(face);
      }
    }
  }

  private void addFaceBefore(int i, int j) {
    int from = place(i - 1, j);
    int to = place(i, j);
    if (from != to) {
      double start = from == RECESS ? along.face(i) : along.centre(i - 1);
      double end = to == RECESS ? along.face(i) : along.centre(i);
      Land land = new Land(gap.at(start), gap.tilt(), end - start, gap.viscosity(), 0, 1, 0);
      double width = across.width(j);
      add(new Face(from, to, land.flow() * width, width / 2, gap.at(along.face(i))));
    }
  }

  private void addFaceBeside(int i, int j) {
    int from = place(i, j);
    int to = place(i, j + 1);
    if (from != to) {
      double way = across.centre(j + 1) - (from == RECESS ? across.face(j + 1) : across.centre(j));
      double h = gap.at(along.centre(i));
      add(new Face(from, to, h * h * h * along.width(i) / (12 * gap.viscosity() * way), 0, h));
    }
  }

  /**
   * The film in balance with a feed. Each pass takes the cavity as known, which makes all linear,
   * and then ruptures or fills the cells that contradict it. The coarser grid gives the first.
   *
   * @param drag the speed towards the thick edge, in m/s, not negative
   * @param extraConductance what the recess is to pass besides, in m³/(Pa s)
   */
  Solution solve(Feed feed, double drag, double extraConductance) {
    boolean[] cavity =
        coarser
            .map(grid -> cavityOf(grid.solve(feed, drag, extraConductance)))
            .orElseGet(() -> new boolean[unknowns]);
    return search(cavity, feed, drag, extraConductance);
  }

  /** The same with 1 Pa in the recess, at a speed that leaves the film almost full. */
  Solution atOnset(double drag) {
    return search(new boolean[unknowns], new Feed.Direct(1), drag, 0);
  }

  private Solution search(boolean[] start, Feed feed, double drag, double extraConductance) {
    boolean[] cavity = start;
    BandMatrix matrix = new BandMatrix(unknowns, across.size());
    for (int pass = 0; ; pass++) {
      Solution solution = withCavity(matrix, cavity, feed, drag, extraConductance);
      boolean[] next = new boolean[unknowns];
      for (int cell = 0; cell < unknowns; cell++) {
        double value = solution.values[cell];
        next[cell] = cavity[cell] ? value >= 0 || pass >= FREE_PASSES : value < 0;
      }
      if (Arrays.equals(next, cavity)) {
        return solution;
      }
      cavity = pass < SWEPT_PASSES ? solution.sweptCavity() : next;
    }
  }

  private boolean[] cavityOf(Solution coarse) {
    boolean[] cavity = new boolean[unknowns];
    for (int k = 0; k < numbers.length; k++) {
      if (numbers[k] >= 0) {
        cavity[numbers[k]] = coarse.cellPressure(k / across.size() / 2, k % across.size() / 2) == 0;
      }
    }
    return cavity;
  }

  private Solution withCavity(
      BandMatrix matrix, boolean[] cavity, Feed feed, double drag, double extraConductance) {
    double[] pressed = new double[unknowns];
    double[] dragged = new double[unknowns];
    matrix.clear();
    for (Face face : faces) {
      couple(
          matrix, face.from, face.to, inCavity(cavity, face.from) ? -face.sweep : face.conductance);
      couple(matrix, face.to, face.from, inCavity(cavity, face.to) ? 0 : face.conductance);
      if (face.from >= 0) {
        dragged[face.from] -= drag * face.sweep * face.film;
        pressed[face.from] += face.to == RECESS ? face.conductance : 0;
      }
      if (face.to >= 0) {
        dragged[face.to] += drag * face.sweep * face.film;
        pressed[face.to] += face.from == RECESS ? face.conductance : 0;
      }
    }
    matrix.solve(pressed, dragged);
    double conductance = 2 * new Solution(cavity, pressed, 1, 0).outflow(RECESS) + extraConductance;
    double drawn = 2 * new Solution(cavity, dragged, 0, drag).outflow(RECESS);
    double pressure = Math.max(feed.pressure(conductance, -drawn), 0);
    double[] values = new double[unknowns];
    Arrays.setAll(values, cell -> pressure * pressed[cell] + dragged[cell]);
    return new Solution(cavity, values, pressure, drag);
  }

  /** Enters a flow from a cell to another place, per unit of the cell's unknown. */
  private static void couple(BandMatrix matrix, int cell, int other, double flow) {
    if (cell >= 0) {
      matrix.add(cell, cell, flow);
      if (other >= 0) {
        matrix.add(other, cell, -flow);
      }
    }
  }

  private static boolean inCavity(boolean[] cavity, int place) {
    return place >= 0 && cavity[place];
  }

  /** The state of every cell. */
  final class Solution {
    private final boolean[] cavity;

    /** The pressure in a full cell; in the cavity, the speed times the thickness that it lacks. */
    private final double[] values;

    private final double recessPressure;
    private final double drag;

    private Solution(boolean[] cavity, double[] values, double recessPressure, double drag) {
      this.cavity = cavity;
      this.values = values;
      this.recessPressure = recessPressure;
      this.drag = drag;
    }

    double recessPressure() {
      return recessPressure;
    }

    /** Of the whole pad. */
    Totals totals() {
      double load = 0;
      for (int i = 0; i < along.size(); i++) {
        for (int j = 0; j < across.size(); j++) {
          load += cellPressure(i, j) * along.width(i) * across.width(j);
        }
      }
      return new Totals(
              load, outflow(RECESS), -outflow(THIN_EDGE), -outflow(THICK_EDGE), -outflow(SIDE))
          .scaled(2, 2);
    }

    /** At x from the thin edge and y from the centre line, linear between the cells' centres. */
    double pressure(double x, double y) {
      if (gap.pad().inRecess(x, y)) {
        return recessPressure;
      }
      int i = along.before(x);
      int j = across.before(Math.abs(y));
      double u = Math.clamp((x - along.centre(i)) / (along.centre(i + 1) - along.centre(i)), 0, 1);
      double v =
          Math.min((Math.abs(y) - across.centre(j)) / (across.centre(j + 1) - across.centre(j)), 1);
      return (1 - u) * ((1 - v) * cellPressure(i, j) + v * cellPressure(i, j + 1))
          + u * ((1 - v) * cellPressure(i + 1, j) + v * cellPressure(i + 1, j + 1));
    }

    private double cellPressure(int i, int j) {
      return pressureAt(place(i, Math.max(j, 0)));
    }

    private double pressureAt(int place) {
      if (place < 0) {
        return place == RECESS ? recessPressure : 0;
      }
      return cavity[place] ? 0 : values[place];
    }

    private double flow(Face face) {
      double lack = inCavity(cavity, face.from) ? values[face.from] : 0;
      return face.conductance * (pressureAt(face.from) - pressureAt(face.to))
          + face.sweep * (drag * face.film - lack);
    }

    /**
     * The cavity after balancing each cell in turn, with the motion. That carries a lack of oil
     * down a whole row, where a pass moves it by one cell. It uses this solution up.
     */
    private boolean[] sweptCavity() {
      Arrays.setAll(values, cell -> Math.max(values[cell], 0));
      for (int step = 0; step < SWEEPS * unknowns; step++) {
        int cell = step % unknowns;
        values[cell] = 0;
        double surplus = 0;
        double conductance = 0;
        double sweep = 0;
        for (Face face : facesOfCell.get(cell)) {
          surplus += face.to == cell ? flow(face) : -flow(face);
          conductance += face.conductance;
          sweep = Math.max(sweep, face.sweep);
        }
        cavity[cell] = surplus < 0;
        values[cell] = surplus < 0 ? -surplus / sweep : surplus / conductance;
      }
      return cavity;
    }

    /** What leaves the recess, or enters over an edge. */
    private double outflow(int place) {
      double sum = 0;
      for (Face face : faces) {
        if (face.from == place || face.to == place) {
          sum += face.from == place ? flow(face) : -flow(face);
        }
      }
      return sum;
    }
  }
}
