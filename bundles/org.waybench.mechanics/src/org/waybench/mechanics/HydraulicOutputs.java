package org.waybench.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.results.Value;
import org.waybench.core.units.Kind;

/** The results of the oil supply, and those of a cold start. */
public final class HydraulicOutputs {
  public static final Output PUMP_FLOW =
      Output.key(
          "pumpFlow",
          "Pump flow",
          Kind.FLOW,
          "The most that all pads take at the same moment, without a reserve.");
  public static final Output PUMP_PRESSURE =
      Output.of(
          "pumpPressure",
          "Pump pressure",
          Kind.OIL_PRESSURE,
          "The highest that a pad's feed needs, without the losses in pipes and filters.");
  public static final Output PUMP_POWER =
      Output.of(
          "pumpPower",
          "Pump power",
          Kind.POWER,
          "The pump flow times the pump pressure, without the pump's own losses.");
  public static final Output COOLER_HEAT =
      Output.of(
          "coolerHeat",
          "Heat for the cooler",
          Kind.POWER,
          "The pump power, and the mean power of the shear in the pads' films.");

  public static final List<Output> OF_PUMP =
      List.of(PUMP_FLOW, PUMP_PRESSURE, PUMP_POWER, COOLER_HEAT);

  /** What a cold start gives beside the warm machine. */
  public static final List<Output> COMPARED =
      List.of(
          AxisOutputs.MIN_FILM,
          PUMP_FLOW,
          PUMP_PRESSURE,
          PUMP_POWER,
          COOLER_HEAT,
          AxisOutputs.FRICTION,
          AxisOutputs.DRIVE_FORCE,
          AxisOutputs.STIFFNESS_Y,
          AxisOutputs.STIFFNESS_Z,
          AxisOutputs.TOOL_DEFLECTION);

  private HydraulicOutputs() {}

  /** The same result at a cold start, such as coldPumpFlow. */
  public static Output cold(Output warm) {
    String name = "cold" + Character.toUpperCase(warm.name().charAt(0)) + warm.name().substring(1);
    return Output.of(
        name,
        warm.label() + ", cold",
        warm.kind(),
        "Over the same cycle, at the cold temperature.");
  }

  /** The cold start beside the warm machine. It has no rows without a cold start. */
  public static Grid coldAndWarm(Results axis) {
    List<Grid.Row> rows = new ArrayList<>();
    for (Output output : COMPARED) {
      Value warm = axis.value(output);
      axis.find(cold(output).name())
          .ifPresent(cold -> rows.add(new Grid.Row(warm.output().label(), List.of(cold, warm))));
    }
    return new Grid("Cold and warm", List.of("Result", "Cold start", "Warm"), rows);
  }
}
