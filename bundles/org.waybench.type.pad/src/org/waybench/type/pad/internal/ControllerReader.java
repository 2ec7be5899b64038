package org.waybench.type.pad.internal;

import java.util.List;
import org.waybench.core.InputException;
import org.waybench.core.tables.InlineTable;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.TableColumns;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** Reads a progressive flow controller, or a maker's curve. */
final class ControllerReader {
  static final String TABLE = "flowTable";
  private static final String PRESSURE = "pressure";
  private static final String FLOW = "flow";

  /** The ranges of {@code supplyPressure} and {@code supplyFlow}, in SI. */
  private static final double MOST_PRESSURE = 2e8;

  private static final double LEAST_FLOW = 1e-12;
  private static final double MOST_FLOW = 1;

  /** The share by which a change of units may put the last row above the supply pressure. */
  private static final double ROUNDING = 1e-3;

  private ControllerReader() {}

  static boolean isGiven(Inputs inputs) {
    return inputs.has(TABLE) || inputs.has("initialFlow") || inputs.has("flowRatio");
  }

  static Feed.Controller read(Inputs inputs) {
    if (!inputs.has(TABLE)) {
      return Feed.Controller.progressive(
          inputs.number("supplyPressure"),
          inputs.number("initialFlow"),
          inputs.number("flowRatio"));
    }
    Table table = InlineTable.read(TABLE, inputs.word(TABLE), List.of(PRESSURE, FLOW));
    double[] pressures = pressures(table);
    double last = pressures[pressures.length - 1];
    FlowCurve curve = FlowCurve.through(pressures, flows(table));
    if (!inputs.has("supplyPressure")) {
      return Feed.Controller.withoutSupply(curve);
    }
    double supply = inputs.number("supplyPressure");
    if (last > supply * (1 + ROUNDING)) {
      throw new InputException(
          TABLE,
          "flowTable: the curve reaches %s, above the supplyPressure of %s. A curve holds for one supply pressure: give that one, or the curve for yours."
              .formatted(Kind.OIL_PRESSURE.text(last), Kind.OIL_PRESSURE.text(supply)));
    }
    return Feed.Controller.of(Math.max(supply, last), curve, true);
  }

  private static double[] pressures(Table table) {
    double[] pressures = TableColumns.rising(table, PRESSURE, Kind.OIL_PRESSURE);
    for (int i = 0; i < pressures.length; i++) {
      if (pressures[i] < 0 || pressures[i] > MOST_PRESSURE) {
        String cause =
            "%s is not between 0 and %s. Give the recess pressure above ambient, and check the unit in the heading."
                .formatted(
                    Kind.OIL_PRESSURE.text(pressures[i]), Kind.OIL_PRESSURE.text(MOST_PRESSURE));
        throw TableColumns.refusal(table, i, PRESSURE, cause);
      }
    }
    return pressures;
  }

  private static double[] flows(Table table) {
    double[] flows = TableColumns.si(table, FLOW, Kind.FLOW);
    for (int i = 0; i < flows.length; i++) {
      if (flows[i] < (i == flows.length - 1 ? 0 : LEAST_FLOW)) {
        String cause =
            "%s feeds no oil. The flow must be above 0, and may be 0 only in the last row. The pressure is that in the recess, not the drop across the valve."
                .formatted(Kind.FLOW.text(flows[i]));
        throw TableColumns.refusal(table, i, FLOW, cause);
      }
      if (flows[i] > MOST_FLOW) {
        String cause =
            "%s is above %s. Check the unit in the heading."
                .formatted(Kind.FLOW.text(flows[i]), Kind.FLOW.text(MOST_FLOW));
        throw TableColumns.refusal(table, i, FLOW, cause);
      }
    }
    return flows;
  }
}
