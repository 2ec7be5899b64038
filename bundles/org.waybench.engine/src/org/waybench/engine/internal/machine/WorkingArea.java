package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.MachineMap;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.ShareOutputs;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineOutputs;
import org.waybench.mechanics.machine.StiffnessMap;
import org.waybench.mechanics.machine.StiffnessMap.Place;

/**
 * Maps a machine's stiffness over the travel of its axes.
 *
 * @param travel for each stage
 * @param stiffnesses the outputs along x, y and z
 */
record WorkingArea(Machine machine, List<Axis.Stroke> travel, List<Output> stiffnesses) {
  private static final int MOST_PLACES = 100_000;

  /** The grids keep to about so many places. */
  private static final int COARSE = 250;

  private static final int FINE = 750;
  private static final int FINE_STEPS = 11;

  /**
   * The worst places alone, without plots. The search starts from the ends and the middle of each
   * travel, and goes on along each axis with the steps of the {@link #fine} map.
   */
  MachineMap worst() {
    StiffnessMap map =
        StiffnessMap.of(machine, travel, evenGrid(3, COARSE))
            .searched(machine, travel, evenGrid(FINE_STEPS, FINE)[0]);
    Grid worst = softestPlaces(map);
    return new MachineMap(results(map), worst, worst, List.of());
  }

  MachineMap fine() {
    return map(evenGrid(FINE_STEPS, FINE));
  }

  private int[] evenGrid(int most, int places) {
    long moving = travel.stream().filter(each -> each.length() > 0).count();
    int count = most;
    while (count > 2 && Math.pow(count, moving) > places) {
      count = Math.max(2, count - 2);
    }
    int[] counts = new int[travel.size()];
    Arrays.fill(counts, count);
    return counts;
  }

  /** The map with a number of positions for each stage. */
  MachineMap map(int[] counts) {
    check(counts);
    StiffnessMap map = StiffnessMap.of(machine, travel, counts);
    return new MachineMap(results(map), softestPlaces(map), places(map), plots(map));
  }

  private void check(int[] counts) {
    if (counts.length != travel.size()) {
      throw new InputException(
          "The grid has %s numbers, but it needs one for each of the %s axes: %s."
              .formatted(
                  counts.length,
                  travel.size(),
                  stages().mapToObj(this::name).collect(Collectors.joining(", "))));
    }
    double places = Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (Arrays.stream(counts).anyMatch(count -> count < 1) || places > MOST_PLACES) {
      throw new InputException(
          "The grid needs at least 1 position for each axis, and at most %s places in all."
              .formatted(MOST_PLACES));
    }
  }

  private Results results(StiffnessMap map) {
    Results.Builder results = Results.builder();
    rigidDrives().ifPresent(results::add);
    Optional<Place> worst = map.failing();
    if (worst.isPresent()) {
      String message =
          "At rest with %s, an axis has no equilibrium. The least stiffness in the working area is withheld."
              .formatted(describe(worst.get()));
      results.add(Finding.warning("working-area-fails", "", message));
    } else {
      double[] least = new double[stiffnesses.size()];
      for (int i = 0; i < least.length; i++) {
        Optional<Place> softest = map.softest(i);
        least[i] = softest.isPresent() ? softest.get().stiffness()[i] : Double.NaN;
        if (softest.isPresent()) {
          results.put(MachineOutputs.least(stiffnesses.get(i)), least[i]);
        }
      }
      Optional<Integer> direction = CycleAtTool.softest(least);
      direction.ifPresent(
          i -> results.put(MachineOutputs.SOFTEST_DIRECTION, ShareOutputs.DIRECTIONS.get(i)));
      worst = direction.flatMap(map::softest);
    }
    worst.ifPresent(
        place ->
            stages()
                .forEach(
                    i ->
                        results.put(
                            MachineOutputs.worstPosition(machine, i), place.positions()[i])));
    return results.build();
  }

  private Optional<Finding> rigidDrives() {
    List<Integer> rigid =
        stages()
            .filter(i -> Double.isInfinite(machine.stages().get(i).axis().drive().stiffness(0)))
            .boxed()
            .toList();
    String directions =
        IntStream.range(0, stiffnesses.size())
            .filter(along -> rigid.stream().anyMatch(i -> machine.travelsAlong(i, along)))
            .mapToObj(ShareOutputs.DIRECTIONS::get)
            .collect(Collectors.joining(", "));
    String message =
        "The stiffness along %s is withheld, because a rigid drive would make it look too high."
            + " The deflection and the frequencies take the drive as rigid, and the stiffness matrix"
            + " leaves it out. Give the drive stiffness of %s.";
    String axes = rigid.stream().map(this::name).collect(Collectors.joining(", "));
    return rigid.isEmpty()
        ? Optional.empty()
        : Optional.of(Finding.info("rigid-drive", "", message.formatted(directions, axes)));
  }

  private String describe(Place place) {
    return stages()
        .mapToObj(i -> name(i) + " at " + Kind.LENGTH.text(place.positions()[i]))
        .collect(Collectors.joining(", "));
  }

  private Grid softestPlaces(StiffnessMap map) {
    List<Grid.Row> rows = new ArrayList<>();
    map.failing().ifPresent(place -> rows.add(row("No equilibrium", place)));
    for (int i = 0; i < stiffnesses.size(); i++) {
      String label = "Softest along " + ShareOutputs.DIRECTIONS.get(i);
      map.softest(i).ifPresent(place -> rows.add(row(label, place)));
    }
    return grid("The worst of %s places in the working area".formatted(map.places().size()), rows);
  }

  private Grid places(StiffnessMap map) {
    List<Grid.Row> rows = new ArrayList<>();
    map.places().forEach(place -> rows.add(row(String.valueOf(rows.size() + 1), place)));
    return grid("Stiffness over the working area", rows);
  }

  private Grid grid(String title, List<Grid.Row> rows) {
    Stream<String> labels = columns().stream().map(Output::label);
    return new Grid(title, Stream.concat(Stream.of("Place"), labels).toList(), List.copyOf(rows));
  }

  private List<Output> columns() {
    List<Output> columns = new ArrayList<>();
    stages().forEach(i -> columns.add(Output.of("position" + (i + 1), name(i), Kind.LENGTH, "")));
    columns.addAll(stiffnesses);
    return columns;
  }

  private Grid.Row row(String label, Place place) {
    List<Value> cells = new ArrayList<>();
    for (Output column : columns()) {
      int i = cells.size();
      double si = i < travel.size() ? place.positions()[i] : place.stiffness()[i - travel.size()];
      cells.add(new Value(column, si, ""));
    }
    return new Grid.Row(label, List.copyOf(cells));
  }

  /** For each direction, the least stiffness over the two axes that change it most. */
  private List<Plot> plots(StiffnessMap map) {
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < stiffnesses.size(); i++) {
      int direction = i;
      map.softest(i).flatMap(softest -> plot(map, direction, softest)).ifPresent(plots::add);
    }
    return List.copyOf(plots);
  }

  private Optional<Plot> plot(StiffnessMap map, int direction, Place softest) {
    int[] shown =
        stages()
            .filter(i -> map.steps().get(i).length > 1)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -influence(map, direction, i)))
            .limit(2)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    if (shown.length == 0) {
      return Optional.empty();
    }
    int across = shown[0];
    int up = shown[shown.length - 1];
    String title =
        "Stiffness %s over the working area".formatted(ShareOutputs.DIRECTIONS.get(direction));
    Plot.Axis value = Plot.Axis.of(stiffnesses.get(direction).label(), Kind.STIFFNESS);
    double[] xs = map.steps().get(across);
    double[][] least = least(map, direction, across, up);
    double y = up == across ? softest.stiffness()[direction] : softest.positions()[up];
    List<Plot.Mark> marks = List.of(new Plot.Mark("Softest", softest.positions()[across], y));
    if (up == across) {
      double[] ys = IntStream.range(0, xs.length).mapToDouble(i -> least[i][i]).toArray();
      List<Plot.Series> series = List.of(new Plot.Series("At rest", xs, ys));
      return Optional.of(new Plot.Curves(title, axis(across), value, series, marks, List.of()));
    }
    return Optional.of(
        new Plot.Field(
            title, axis(across), axis(up), value, xs, map.steps().get(up), least, marks));
  }

  /** By the steps of two stages, the least over all others. NaN if any has no equilibrium. */
  private static double[][] least(StiffnessMap map, int direction, int first, int second) {
    double[][] least = new double[map.steps().get(first).length][map.steps().get(second).length];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (Place place : map.places()) {
      double[] row = least[map.step(place, first)];
      int column = map.step(place, second);
      row[column] = Math.min(row[column], place.stiffness()[direction]);
    }
    return least;
  }

  /** How much the least stiffness changes along a stage's travel, in whole percent of it. */
  private static double influence(StiffnessMap map, int direction, int stage) {
    double[][] least = least(map, direction, stage, stage);
    DoubleSummaryStatistics range =
        IntStream.range(0, least.length).mapToDouble(i -> least[i][i]).summaryStatistics();
    return Math.round(100 * (1 - range.getMin() / range.getMax()));
  }

  private Plot.Axis axis(int stage) {
    return Plot.Axis.of("Position of " + name(stage), Kind.LENGTH);
  }

  private String name(int stage) {
    return machine.stages().get(stage).axis().name();
  }

  private IntStream stages() {
    return IntStream.range(0, travel.size());
  }
}
