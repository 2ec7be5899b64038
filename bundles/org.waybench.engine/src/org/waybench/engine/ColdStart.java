package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;
import org.waybench.engine.internal.axis.SolvedAxis;
import org.waybench.engine.internal.machine.MachineSolver;
import org.waybench.engine.internal.machine.SolvedMachine;
import org.waybench.mechanics.HydraulicOutputs;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.Mount;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;

/** Solves a design again with each axis at its cold temperature, beside the warm results. */
final class ColdStart {
  private static final String PARAMETER = "coldTemperature";
  private static final String CODE = "cold-start";
  private static final List<String> TEMPERATURES = List.of("temperature", "inletTemperature");

  private final Engine engine;
  private final Assembly assembly;
  private final List<Carriage> carriages;
  private final MachineReader warm;

  ColdStart(Engine engine, Assembly assembly, MachineReader warm) {
    this.engine = engine;
    this.assembly = assembly;
    this.warm = warm;
    carriages = Axes.of(assembly);
  }

  /** The machine with the cold results of the axes that have a cold temperature. */
  SolvedMachine addedTo(SolvedMachine solved, Variant variant, boolean parallel) {
    List<Integer> stages =
        IntStream.range(0, carriages.size()).filter(i -> own(i).has(PARAMETER)).boxed().toList();
    if (stages.isEmpty()) {
      return solved;
    }
    List<SolvedAxis> axes = new ArrayList<>(solved.axes());
    List<Output> all = HydraulicOutputs.COMPARED.stream().map(HydraulicOutputs::cold).toList();
    try {
      MachineReader reader = new MachineReader(engine, assembly, new Cold(variant, Double.NaN));
      SolvedMachine cold =
          MachineSolver.solve(
              reader.readOrThrow(),
              reader.axes().stream().map(AxisReader::trace).toList(),
              parallel);
      for (int i : stages) {
        Results results = results(i, cold.axes().get(i).whole(), axes.get(i).whole());
        boolean fails = results.findings().stream().anyMatch(f -> f.severity() == Severity.ERROR);
        axes.set(
            i,
            axes.get(i)
                .with(results, fails || results.values().isEmpty() ? all : List.of(), List.of()));
      }
    } catch (InputException e) {
      Finding finding = Finding.error(CODE, PARAMETER, "At the cold start, " + e.getMessage());
      stages.forEach(i -> axes.set(i, axes.get(i).with(Results.of(finding), all, List.of())));
    }
    return new SolvedMachine(solved.machine(), solved.moments(), List.copyOf(axes));
  }

  private Results results(int stage, Results cold, Results warmResults) {
    List<Bearing> bearings =
        carriages.get(stage).getMounts().stream().map(Mount::getBearing).distinct().toList();
    if (bearings.stream().noneMatch(each -> followsTemperature(inputs(stage, each)))
        || areEqual(cold, warmResults)) {
      String message =
          "Cold temperature (coldTemperature) has no effect: the cold results equal the warm ones. They differ only if the axis has another working temperature, and a bearing depends on it, such as by a lubricant.";
      return Results.of(Finding.info(Unused.CODE, PARAMETER, message));
    }
    Results.Builder results = Results.builder();
    for (Output output : HydraulicOutputs.COMPARED) {
      cold.find(output.name())
          .filter(value -> Double.isFinite(value.si()))
          .ifPresent(value -> results.put(HydraulicOutputs.cold(value.output()), value.si()));
    }
    String place = "At the cold start, " + Kind.TEMPERATURE.text(own(stage).number(PARAMETER));
    for (Finding finding : cold.findings()) {
      String message = place + ": " + finding.message();
      if (finding.severity() == Severity.ERROR && !warmResults.has(finding.code())) {
        results.add(Finding.error(CODE, PARAMETER, message));
      } else if (finding.severity() == Severity.WARNING && !warmResults.has(finding.code())) {
        results.add(Finding.warning(CODE, PARAMETER, message));
      }
    }
    bearings.forEach(bearing -> addCaveat(results, bearing, inputs(stage, bearing)));
    return results.build();
  }

  private void addCaveat(Results.Builder results, Bearing bearing, Inputs inputs) {
    String message;
    if (inputs.has("viscosity")) {
      message = "%s has a fixed viscosity, so it stays warm in the cold results. Give a lubricant.";
    } else if (engine
        .type(bearing)
        .solver()
        .restrictor(inputs)
        .filter(Restrictor::isFixedResistance)
        .isPresent()) {
      message =
          "The resistance of %s does not rise with the viscosity as a real capillary's does, so the cold film, flow and stiffness do not hold. Give the capillary's bore and length.";
    } else {
      return;
    }
    results.add(
        Finding.warning(
            "cold-start-incomplete", PARAMETER, message.formatted(Elements.label(bearing))));
  }

  private static boolean areEqual(Results cold, Results warmResults) {
    return Double.isFinite(cold.si("driveForce"))
        && HydraulicOutputs.COMPARED.stream()
            .map(Output::name)
            .allMatch(name -> Double.compare(cold.si(name), warmResults.si(name)) == 0);
  }

  private static boolean followsTemperature(Inputs bearing) {
    return TEMPERATURES.stream().anyMatch(bearing::has);
  }

  private Inputs inputs(int stage, Element element) {
    return warm.axes().get(stage).inputsOf(element);
  }

  private Inputs own(int stage) {
    return inputs(stage, carriages.get(stage));
  }

  /** Oil, table and bed at one temperature. It is NaN for an axis that stays warm. */
  private final class Cold implements Variant {
    private final Variant base;
    private final double temperature;

    Cold(Variant base, double temperature) {
      this.base = base;
      this.temperature = temperature;
    }

    @Override
    public Variant on(Carriage axis) {
      return new Cold(base.on(axis), own(carriages.indexOf(axis)).number(PARAMETER, Double.NaN));
    }

    @Override
    public Inputs inputs(Element element, Supplier<Inputs> stored) {
      Inputs inputs = base.inputs(element, stored).quick();
      if (Double.isNaN(temperature)) {
        return inputs;
      }
      for (String name : TEMPERATURES) {
        inputs = inputs.has(name) ? inputs.with(name, temperature) : inputs;
      }
      return element instanceof Carriage ? inputs.with("tableWarming", 0) : inputs;
    }

    @Override
    public <T> T reuse(Element element, Supplier<T> work) {
      boolean changes = element instanceof Bearing || element instanceof Carriage;
      return changes ? work.get() : base.reuse(element, work);
    }
  }
}
