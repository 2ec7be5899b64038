package org.waybench.engine.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Grid;
import org.waybench.core.results.MachineMap;
import org.waybench.core.results.Output;
import org.waybench.core.results.Plot;
import org.waybench.core.results.Results;
import org.waybench.engine.internal.axis.Pump;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.AxisOutputs;
import org.waybench.mechanics.HydraulicOutputs;
import org.waybench.mechanics.LoadSharing;
import org.waybench.mechanics.StiffnessScope;
import org.waybench.mechanics.cycle.LazyList;
import org.waybench.mechanics.dynamics.DynamicOutputs;
import org.waybench.mechanics.machine.Machine;
import org.waybench.mechanics.machine.MachineOutputs;

/** The results of a machine with several axes at its tool, or the reason why there are none. */
public final class MachineResults {
  private static final String WITHHELD = "machine-withheld";
  private static final String NO_RESULTS =
      "The machine's deflection, stiffness and frequencies at the tool are withheld.";

  private final SolvedMachine solved;
  private final Machine machine;
  private final StiffnessScope scope;
  private final WorkingArea area;
  private final List<MachineMap> fine;
  private final Results.Builder results = Results.builder();
  private List<Grid> tables = List.of();
  private double[][] stiffness = new double[0][];

  /** A quick solve leaves out the damped vibration. */
  public MachineResults(SolvedMachine solved, boolean quick) {
    this.solved = solved;
    machine = solved.machine();
    List<Axis> axes = machine.stages().stream().map(Machine.Stage::axis).toList();
    scope = StiffnessScope.ofAll(axes.stream().map(Axis::structure).toList());
    WorkingArea own =
        new WorkingArea(
            machine,
            machine.stages().stream().map(Machine.Stage::travel).toList(),
            IntStream.range(0, 3).mapToObj(i -> scope.stiffness(i, isDriven(i))).toList());
    area = own;
    fine = new LazyList<>(1, i -> own.fine());
    Optional<SolvedAxis> failing =
        solved.axes().stream().filter(axis -> !axis.cycle().holds()).findFirst();
    if (byCatalogue().isPresent()) {
      String message =
          "%s follows the catalogue method, which gives no stiffness. %s"
              .formatted(byCatalogue().get().axis().name(), NO_RESULTS);
      results.add(Finding.info(WITHHELD, "", message));
    } else if (failing.isPresent()) {
      fails(failing.get().axis().name(), failing.get().cycle().worst().state().name());
    } else {
      solve(quick);
    }
    results.addAll(Pump.of(solved.axes(), solved.moments()));
  }

  private void solve(boolean quick) {
    CycleAtTool cycle = new CycleAtTool(machine, solved.moments(), area.stiffnesses());
    MachineMap coarse = area.worst();
    cycle.putInto(results);
    results.put(StiffnessScope.OUTPUT, scope.word()).addAll(coarse.results());
    cycle.compareWith(coarse.results(), results);
    cycle.putShares(results);
    if (!quick) {
      results.addAll(CycleVibration.of(cycle.dynamicStates(), area.stiffnesses()::get));
    }
    stiffness = cycle.worst().tool().stiffnessMatrix();
    tables =
        Stream.of(cycle.table(), coarse.worst()).filter(grid -> !grid.rows().isEmpty()).toList();
  }

  private void fails(String axis, String phase) {
    String message = "%s has no equilibrium in %s. %s".formatted(axis, phase, NO_RESULTS);
    results.put(MachineOutputs.WORST_PHASE, phase).add(Finding.warning(WITHHELD, "", message));
  }

  /** Whether any axis travels partly along a direction of the machine. */
  private boolean isDriven(int direction) {
    return IntStream.range(0, machine.stages().size())
        .anyMatch(i -> machine.travelsAlong(i, direction));
  }

  private Optional<SolvedAxis> byCatalogue() {
    return solved.axes().stream()
        .filter(axis -> axis.cycle().method() != LoadSharing.ELASTIC)
        .findFirst();
  }

  public Results results() {
    return results.build();
  }

  /** What a requirement may name, also if it is withheld. */
  public List<Output> outputs() {
    List<Output> outputs = new ArrayList<>(List.of(MachineOutputs.TOOL_DEFLECTION));
    outputs.addAll(MachineOutputs.OF_DEFLECTION);
    outputs.addAll(area.stiffnesses());
    IntStream.rangeClosed(1, 6).forEach(rank -> outputs.add(AxisOutputs.frequency(rank)));
    outputs.addAll(DynamicOutputs.REQUIRABLE);
    if (solved.axes().stream().anyMatch(axis -> Pump.feeds(axis.axis()))) {
      outputs.addAll(HydraulicOutputs.OF_PUMP);
    }
    area.stiffnesses().forEach(each -> outputs.add(MachineOutputs.least(each)));
    for (int stage = 0; stage < machine.stages().size(); stage++) {
      outputs.add(MachineOutputs.worstPosition(machine, stage));
      outputs.add(MachineOutputs.share(machine, stage));
      for (int direction = 0; direction < 3; direction++) {
        outputs.add(MachineOutputs.share(machine, stage, direction));
      }
    }
    return List.copyOf(outputs);
  }

  /** The 6 × 6 matrix in the worst phase; empty if the results are withheld. */
  public double[][] stiffness() {
    return stiffness;
  }

  public List<Grid> tables() {
    return tables;
  }

  public List<Plot> plots() {
    return map(new int[0]).map(MachineMap::plots).orElse(List.of());
  }

  /** The map with a number of positions for each axis or, with none, the map of the plots. */
  public Optional<MachineMap> map(int[] counts) {
    return byCatalogue().isPresent()
        ? Optional.empty()
        : Optional.of(counts.length == 0 ? fine.getFirst() : area.map(counts));
  }
}
