package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.StateResults;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.algebra.Dense;

/**
 * Samples one phase on its way from one position to another. Adaptive Simpson's rule gives the
 * samples that carry the damage, and parabolas through them find the extremes in between.
 *
 * <p>A place is a share of the way, from 0 to 1. Damage grows with distance, so a ramp needs no
 * rule of its own. In a machine a place is a share of the time, and all axes are measured together.
 * Commons Math's integrators take one function and give no weights; here each solved state serves
 * all bearings.
 */
public final class Passage {
  /** The first samples cut the stroke into at least so many parts. */
  private static final int PARTS = 4;

  /** An elastic bed may rest on several feet, with a sag between each two. */
  private static final int PARTS_ON_ELASTIC_BED = 12;

  /** Measured guideways ask for more parts, up to so many. */
  private static final int MOST_PARTS = 128;

  /** By this share of an integral, the rule may differ from the one with half the samples. */
  private static final double TOLERANCE = 0.004;

  /** A narrower panel may still use this share of the tolerance, so a jump takes few samples. */
  private static final double LEAST_SHARE = 1.0 / 8;

  private static final double NARROWEST_PANEL = 1.0 / 128;

  /** A further sample must promise to raise an extreme by this share. */
  private static final double GAIN = 2e-4;

  private static final int MAX_PROBES = 12;

  /** Places that are closer than this count as one. */
  private static final double SAME_PLACE = 1e-3;

  private static final double[] ONE_STEP = {1.0 / 2, 0, 1.0 / 2};
  private static final double[] TWO_STEPS = {1.0 / 6, 4.0 / 6, 1.0 / 6};
  private static final double[] FOUR_STEPS = {1.0 / 12, 4.0 / 12, 2.0 / 12, 4.0 / 12, 1.0 / 12};

  /** A part of the way, with the weights of its evenly spaced samples. */
  private record Panel(double from, double to, double[] rule) {
    double place(int index) {
      return index == rule.length - 1 ? to : from + width() * index / (rule.length - 1);
    }

    double width() {
      return to - from;
    }

    Panel coarser() {
      return new Panel(from, to, rule == FOUR_STEPS ? TWO_STEPS : ONE_STEP);
    }

    List<Panel> finer() {
      return rule == FOUR_STEPS
          ? List.of(new Panel(from, place(2), rule), new Panel(place(2), to, rule))
          : List.of(new Panel(from, to, FOUR_STEPS));
    }
  }

  /**
   * A solved place.
   *
   * @param share its weight; the shares of a passage add up to 1
   * @param shown for each axis
   */
  public record Sample(double place, double share, List<StateResults> shown) {}

  /** The measures of all axes at one place, one axis after the other. */
  private record Solved(List<Measures> axes, double[] summed, double[] peaked) {
    static Solved of(List<Measures> axes) {
      return new Solved(axes, joined(axes, Measures::summed), joined(axes, Measures::peaked));
    }

    private static double[] joined(List<Measures> axes, Function<Measures, double[]> part) {
      return axes.size() == 1
          ? part.apply(axes.getFirst())
          : axes.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }
  }

  private final DoubleFunction<List<Measures>> solver;

  /** By their place, which is rounded so that two panels find the sample that they share. */
  private final TreeMap<Double, Solved> solved = new TreeMap<>();

  /** The solver takes a place, and gives the measures of each axis there. */
  public Passage(DoubleFunction<List<Measures>> solver) {
    this.solver = solver;
  }

  /** The distance in m between first samples that cut a stroke into at least so many parts. */
  public static double spacing(Axis axis, int parts) {
    Structure structure = axis.structure();
    boolean elasticBed = structure.size() > Structure.RIGID_MOTIONS + structure.tableCoordinates();
    double stroke = axis.stroke().length();
    return Math.min(
        stroke / Math.max(parts, elasticBed ? PARTS_ON_ELASTIC_BED : PARTS),
        Math.max(2 * axis.wavinessStep(), stroke / MOST_PARTS));
  }

  /** The samples from start to end, in at least so many steps. */
  public List<Sample> samples(double steps) {
    Map<Double, Double> shares = new HashMap<>();
    for (Panel panel : refined(firstPanels(steps))) {
      for (int i = 0; i < panel.rule().length; i++) {
        shares.merge(Axis.rounded(panel.place(i)), panel.rule()[i] * panel.width(), Double::sum);
      }
    }
    int probes = 0;
    while (probes < MAX_PROBES && probe()) {
      probes++;
    }
    return solved.entrySet().stream()
        .map(
            each ->
                new Sample(
                    each.getKey(),
                    shares.getOrDefault(each.getKey(), 0.0),
                    each.getValue().axes().stream().map(Measures::shown).toList()))
        .toList();
  }

  private static List<Panel> firstPanels(double steps) {
    if (steps <= 1) {
      return List.of(new Panel(0, 1, TWO_STEPS));
    }
    int count = (int) Math.ceil(steps / 4 - SAME_PLACE);
    return IntStream.range(0, count)
        .mapToObj(i -> new Panel((double) i / count, (i + 1.0) / count, FOUR_STEPS))
        .toList();
  }

  private List<Panel> refined(List<Panel> panels) {
    double[] scales = scales(integrals(panels));
    List<Panel> next = new ArrayList<>();
    for (Panel panel : panels) {
      next.addAll(isFine(panel, scales) ? List.of(panel) : panel.finer());
    }
    return next.equals(panels) ? panels : refined(next);
  }

  /** Each axis is judged by itself. */
  private double[] scales(double[] integrals) {
    double[] scales = new double[integrals.length];
    int from = 0;
    for (Measures axis : at(0).axes()) {
      int length = axis.summed().length;
      double[] own = Measures.scales(Arrays.copyOfRange(integrals, from, from + length));
      System.arraycopy(own, 0, scales, from, length);
      from += length;
    }
    return scales;
  }

  /** A state without an equilibrium has unknown measures, and these ask for nothing finer. */
  private boolean isFine(Panel panel, double[] scales) {
    double[] fine = integrals(List.of(panel));
    double[] coarse = integrals(List.of(panel.coarser()));
    double tolerance = TOLERANCE * Math.max(panel.width(), LEAST_SHARE);
    return panel.width() <= NARROWEST_PANEL
        || IntStream.range(0, fine.length)
            .noneMatch(i -> Math.abs(fine[i] - coarse[i]) > tolerance * scales[i]);
  }

  private double[] integrals(List<Panel> panels) {
    double[] sums = new double[at(0).summed().length];
    for (Panel panel : panels) {
      for (int i = 0; i < panel.rule().length; i++) {
        Dense.add(sums, panel.rule()[i] * panel.width(), at(panel.place(i)).summed());
      }
    }
    return sums;
  }

  private Solved at(double place) {
    return solved.computeIfAbsent(Axis.rounded(place), key -> Solved.of(solver.apply(place)));
  }

  /** Solves the place that promises to raise an extreme most. Returns whether there is one. */
  private boolean probe() {
    double[] places = solved.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[][] peaks = solved.values().stream().map(Solved::peaked).toArray(double[][]::new);
    double bestGain = GAIN;
    double bestPlace = Double.NaN;
    for (int measure = 0; measure < peaks[0].length; measure++) {
      double highest = 0;
      for (double[] values : peaks) {
        highest = Math.max(highest, values[measure]);
      }
      for (int i = 1; i + 1 < places.length; i++) {
        double before = (peaks[i][measure] - peaks[i - 1][measure]) / (places[i] - places[i - 1]);
        double after = (peaks[i + 1][measure] - peaks[i][measure]) / (places[i + 1] - places[i]);
        double bend = (after - before) / (places[i + 1] - places[i - 1]);
        double slope = before + bend * (places[i] - places[i - 1]);
        double top = places[i] - slope / (2 * bend);
        double gain = (peaks[i][measure] - slope * slope / (4 * bend)) / highest - 1;
        if (gain > bestGain && isNew(top, places[i - 1], places[i + 1])) {
          bestGain = gain;
          bestPlace = top;
        }
      }
    }
    if (!Double.isNaN(bestPlace)) {
      at(bestPlace);
    }
    return !Double.isNaN(bestPlace);
  }

  private boolean isNew(double place, double from, double to) {
    return place > from
        && place < to
        && solved.subMap(place - SAME_PLACE, place + SAME_PLACE).isEmpty();
  }
}
