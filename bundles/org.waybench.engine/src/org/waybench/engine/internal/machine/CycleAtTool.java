package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.ShareOutputs;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineModel;
import org.waybench.mechanics.machine.MachineOutputs;
import org.waybench.mechanics.machine.MachineState;
import org.waybench.mechanics.machine.SolvedMoment;
import org.waybench.mechanics.machine.ToolResponse;

/** The largest deflection, the least stiffnesses and the lowest frequency of a machine's cycle. */
final class CycleAtTool {
  /** Values that differ by less than this share are equal within the solver's tolerance. */
  private static final double TIE = 1e-8;

  /** Below this share of the working area's least stiffness, the cycle is told. It is assumed. */
  private static final double MUCH_SOFTER = 0.8;

  /** A longer table keeps only its extremes. */
  private static final int MOST_ROWS = 40;

  /** A moment with the value that made it the worst. */
  record Moment(MachineState state, ToolResponse tool, double value) {}

  /** The first moment with the lowest value. */
  private static final class Lowest {
    private Optional<Moment> moment = Optional.empty();

    void add(MachineState state, ToolResponse tool, double value) {
      if (!Double.isNaN(value)
          && (moment.isEmpty() || value < moment.get().value() - TIE * Math.abs(value))) {
        moment = Optional.of(new Moment(state, tool, value));
      }
    }
  }

  private final Machine machine;
  private final List<Output> stiffnesses;
  private final Lowest deflection = new Lowest();
  private final Lowest frequency = new Lowest();
  private final List<Lowest> stiffness = Stream.generate(Lowest::new).limit(3).toList();
  private final List<SolvedMoment> moments;
  private final DynamicStates dynamic;
  private final List<Grid.Row> rows = new ArrayList<>();

  /**
   * Sums up moments at which every stage has an equilibrium by the elastic method.
   *
   * @param stiffnesses the outputs along x, y and z
   */
  CycleAtTool(Machine machine, List<SolvedMoment> moments, List<Output> stiffnesses) {
    this.machine = machine;
    this.moments = moments;
    dynamic = new DynamicStates(machine);
    this.stiffnesses = stiffnesses;
    for (SolvedMoment moment : moments) {
      add(moment.state(), new ToolResponse(MachineModel.of(machine, moment).orElseThrow()));
    }
  }

  private void add(MachineState state, ToolResponse tool) {
    List<Value> cells = new ArrayList<>();
    cells.add(new Value(MachineOutputs.TOOL_DEFLECTION, tool.deflection().getNorm(), ""));
    deflection.add(state, tool, -cells.getLast().si());
    for (int i = 0; i < stiffness.size(); i++) {
      cells.add(new Value(stiffnesses.get(i), tool.stiffness(i), ""));
      stiffness.get(i).add(state, tool, cells.getLast().si());
    }
    cells.add(new Value(AxisOutputs.frequency(1), tool.model().lowestFrequency(), ""));
    frequency.add(state, tool, cells.getLast().si());
    dynamic.add(
        cells.getLast().si(),
        cells.subList(1, 4).stream().mapToDouble(Value::si).toArray(),
        state.own().stream().mapToDouble(own -> Math.abs(own.speed())).sum());
    rows.add(
        new Grid.Row(state.name() + ", at " + Kind.TIME.text(state.time()), List.copyOf(cells)));
  }

  /** The few moments whose vibration is solved. */
  List<CycleVibration.State> dynamicStates() {
    return dynamic.chosen().stream()
        .map(moments::get)
        .map(
            each ->
                new CycleVibration.State(
                    each.state().name(), MachineModel.of(machine, each).orElseThrow()))
        .toList();
  }

  /** The moment with the largest deflection or, if nothing deflects, with the least stiffness. */
  Moment worst() {
    Moment largest = deflection.moment.orElseThrow();
    return largest.value() < 0
        ? largest
        : softest().flatMap(direction -> stiffness.get(direction).moment).orElse(largest);
  }

  private Optional<Integer> softest() {
    return softest(
        stiffness.stream()
            .mapToDouble(each -> each.moment.map(Moment::value).orElse(Double.NaN))
            .toArray());
  }

  /** The direction of the least known stiffness. Of two that are equal, z comes first. */
  static Optional<Integer> softest(double[] stiffness) {
    return Stream.of(2, 1, 0)
        .filter(i -> !Double.isNaN(stiffness[i]))
        .reduce((least, next) -> stiffness[next] < (1 - TIE) * stiffness[least] ? next : least);
  }

  void putInto(Results.Builder results) {
    Moment worst = worst();
    results.put(MachineOutputs.TOOL_DEFLECTION, worst.tool().deflection().getNorm());
    double[] parts = worst.tool().deflection().toArray();
    for (int i = 0; i < parts.length; i++) {
      boolean rounding = Math.abs(parts[i]) < TIE * worst.tool().deflection().getNorm();
      results.put(MachineOutputs.OF_DEFLECTION.get(i), rounding ? 0 : parts[i]);
    }
    results.put(MachineOutputs.WORST_PHASE, worst.state().name());
    for (int i = 0; i < stiffness.size(); i++) {
      Output output = stiffnesses.get(i);
      stiffness.get(i).moment.ifPresent(least -> results.put(output, least.value()));
    }
    double[] frequencies =
        frequency.moment.map(lowest -> lowest.tool().model().frequencies()).orElse(new double[0]);
    for (int i = 0; i < frequencies.length; i++) {
      results.put(AxisOutputs.frequency(i + 1), frequencies[i]);
    }
  }

  /** Warns where the loads or the motion make the machine much softer than the map at rest. */
  void compareWith(Results area, Results.Builder results) {
    for (int i = 0; i < stiffness.size(); i++) {
      String least = MachineOutputs.least(stiffnesses.get(i)).name();
      Optional<Moment> moment = stiffness.get(i).moment;
      if (moment.isPresent()
          && area.find(least).isPresent()
          && moment.get().value() < MUCH_SOFTER * area.si(least)) {
        String message =
            "In %s, the stiffness along %s is only %s. The least of the working area, %s, holds at rest under the weights alone. Judge the machine by %s as well."
                .formatted(
                    moment.get().state().name(),
                    ShareOutputs.DIRECTIONS.get(i),
                    Kind.STIFFNESS.text(moment.get().value()),
                    Kind.STIFFNESS.text(area.si(least)),
                    stiffnesses.get(i).name());
        results.add(Finding.warning("softer-in-cycle", "", message));
      }
    }
  }

  void putShares(Results.Builder results) {
    ToolResponse worst = worst().tool();
    Optional<Integer> along = worst.deflection().getNorm() > 0 ? Optional.empty() : softest();
    if (along.isPresent() || worst.deflection().getNorm() > 0) {
      double[] shares = along.map(worst::complianceShares).orElseGet(worst::deflectionShares);
      stages().forEach(i -> results.put(MachineOutputs.share(machine, i), shares[i]));
      along.ifPresent(i -> results.put(ShareOutputs.ALONG, ShareOutputs.DIRECTIONS.get(i)));
    }
    for (int each = 0; each < stiffness.size(); each++) {
      int direction = each;
      Optional<Moment> least = stiffness.get(direction).moment;
      if (least.isPresent()) {
        double[] shares = least.get().tool().complianceShares(direction);
        stages().forEach(i -> results.put(MachineOutputs.share(machine, i, direction), shares[i]));
      }
    }
  }

  Grid table() {
    List<String> columns =
        Stream.concat(
                Stream.of("Moment"),
                rows.getFirst().cells().stream().map(cell -> cell.output().label()))
            .toList();
    String title = "At the tool over the cycle";
    Grid all = new Grid(title, columns, List.copyOf(rows));
    return rows.size() <= MOST_ROWS
        ? all
        : new Grid(
            "%s: the extremes among %s moments".formatted(title, rows.size()),
            columns,
            all.extremes());
  }

  private IntStream stages() {
    return IntStream.range(0, machine.stages().size());
  }
}
