package org.waybench.mechanics.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waybench.core.results.Plot;
import org.waybench.mechanics.Axis;

/**
 * The stiffness at the tool over the working area, with the machine at rest under its weight.
 *
 * @param steps for each stage, its positions in m, rising
 * @param places every combination of the steps; the last stage's step changes fastest. Those that
 *     were {@link #searched} follow.
 */
public record StiffnessMap(List<double[]> steps, List<Place> places) {
  /** Values that differ by less than this share are equal within the solver's tolerance. */
  private static final double TIE = 1e-8;

  /**
   * One place of the working area.
   *
   * @param holds whether every axis has an equilibrium
   * @param stiffness along x, y and z, as {@link ToolResponse#stiffness} gives it; NaN without an
   *     equilibrium
   */
  public record Place(double[] positions, boolean holds, double[] stiffness) {}

  /**
   * Solves the machine on a grid.
   *
   * @param area for each stage, the limits of its travel
   * @param counts for each stage, the number of its positions. A single one lies in the middle, and
   *     a stage that does not travel has only one.
   */
  public static StiffnessMap of(Machine machine, List<Axis.Stroke> area, int[] counts) {
    List<double[]> steps =
        IntStream.range(0, counts.length).mapToObj(i -> steps(area.get(i), counts[i])).toList();
    int size = steps.stream().mapToInt(each -> each.length).reduce(1, Math::multiplyExact);
    Lineariser lineariser = new Lineariser(machine);
    List<Place> places = new ArrayList<>(size);
    for (int index = 0; index < size; index++) {
      double[] positions = new double[counts.length];
      int rest = index;
      for (int stage = counts.length - 1; stage >= 0; stage--) {
        double[] own = steps.get(stage);
        positions[stage] = own[rest % own.length];
        rest /= own.length;
      }
      places.add(place(machine, lineariser, positions));
    }
    return new StiffnessMap(steps, List.copyOf(places));
  }

  private static Place place(Machine machine, Lineariser lineariser, double[] positions) {
    Optional<ToolResponse> tool =
        lineariser.at(MachineState.atRest(machine, positions)).map(ToolResponse::new);
    double[] stiffness =
        IntStream.range(0, 3)
            .mapToDouble(i -> tool.isPresent() ? tool.get().stiffness(i) : Double.NaN)
            .toArray();
    return new Place(positions, tool.isPresent(), stiffness);
  }

  /**
   * This map with further places off its grid. From the softest place of each direction, one stage
   * after another tries a number of positions, and stays at the softest.
   */
  public StiffnessMap searched(Machine machine, List<Axis.Stroke> area, int count) {
    Lineariser lineariser = new Lineariser(machine);
    List<Place> all = new ArrayList<>(places);
    for (int direction = 0; direction < 3; direction++) {
      for (int stage = 0; stage < area.size(); stage++) {
        Optional<Place> start = new StiffnessMap(steps, all).softest(direction);
        for (double step : start.isPresent() ? steps(area.get(stage), count) : new double[0]) {
          double[] positions = start.get().positions().clone();
          positions[stage] = step;
          if (all.stream().noneMatch(place -> Arrays.equals(place.positions(), positions))) {
            all.add(place(machine, lineariser, positions));
          }
        }
      }
    }
    return new StiffnessMap(steps, List.copyOf(all));
  }

  private static double[] steps(Axis.Stroke stroke, int count) {
    return count == 1 || stroke.length() == 0
        ? new double[] {Axis.rounded((stroke.from() + stroke.to()) / 2)}
        : Arrays.stream(Plot.steps(stroke.from(), stroke.to(), count)).map(Axis::rounded).toArray();
  }

  /** The first place without an equilibrium. */
  public Optional<Place> failing() {
    return places.stream().filter(place -> !place.holds()).findFirst();
  }

  /** The first place with the least stiffness along a direction, if that stiffness is known. */
  public Optional<Place> softest(int direction) {
    return places.stream()
        .filter(place -> !Double.isNaN(place.stiffness()[direction]))
        .reduce(
            (least, next) ->
                next.stiffness()[direction] < (1 - TIE) * least.stiffness()[direction]
                    ? next
                    : least);
  }

  /** The index of a stage's step at a place. */
  public int step(Place place, int stage) {
    return Arrays.binarySearch(steps.get(stage), place.positions()[stage]);
  }
}
