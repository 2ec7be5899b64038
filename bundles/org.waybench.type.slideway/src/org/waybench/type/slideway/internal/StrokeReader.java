package org.waybench.type.slideway.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.waybench.core.InputException;
import org.waybench.core.tables.InlineTable;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.TableColumns;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** Reads the parameters of a load case that is a stroke. */
final class StrokeReader {
  private static final double TURN = 2 * Math.PI;
  private static final String RADIUS = "crankRadius";
  private static final String MOTION = "motionTable";
  private static final String LOADS = "loadTable";
  private static final String RAM = "ramForce";
  private static final String LOAD = "load";

  private StrokeReader() {}

  /** The stroke, or nothing for a steady load case. */
  static Optional<Stroke> read(Inputs inputs) {
    if (!inputs.has(RADIUS)) {
      for (String name : List.of("rodLength", "crankSpeed", RAM, LOADS)) {
        if (inputs.has(name)) {
          throw new InputException(
              name, name + " belongs to a crank. Give crankRadius as well, or clear it.");
        }
      }
      if (!inputs.has(MOTION)) {
        return Optional.empty();
      }
    }
    if (inputs.number("tilt") != 0) {
      throw new InputException(
          "tilt", "tilt: a stroke is solved for a parallel slider only. Clear the tilt.");
    }
    return Optional.of(inputs.has(RADIUS) ? ofCrank(inputs) : ofTable(inputs));
  }

  private static Stroke ofCrank(Inputs inputs) {
    Crank crank =
        new Crank(inputs.number(RADIUS), inputs.number("rodLength"), inputs.number("crankSpeed"));
    if (crank.rodLength() <= crank.radius()) {
      throw new InputException(
          "rodLength",
          "rodLength: a rod of %s cannot follow the crank. It must be longer than the radius, %s."
              .formatted(Kind.LENGTH.text(crank.rodLength()), Kind.LENGTH.text(crank.radius())));
    }
    if (inputs.has(LOADS)) {
      return ofLoadTable(crank, inputs.word(LOADS));
    }
    double side = inputs.number(LOAD, 0);
    double ram = inputs.number(RAM, 0);
    return turning(crank, angle -> side + ram * crank.sideShare(angle), new double[0]);
  }

  private static Stroke ofLoadTable(Crank crank, String text) {
    Table table = InlineTable.read(LOADS, text, List.of("angle", LOAD, RAM));
    if (table.column(LOAD).isEmpty() && table.column(RAM).isEmpty()) {
      throw new InputException(
          LOADS, LOADS + ": the table needs a column load or ramForce, as in load [kN].");
    }
    double[] angles = TableColumns.rising(table, "angle", Kind.ANGLE);
    for (int i = 0; i < angles.length; i++) {
      if (angles[i] < 0 || angles[i] > TURN * (1 + 1e-6)) {
        throw TableColumns.refusal(
            table, i, "angle", Kind.ANGLE.text(angles[i]) + " is outside 0 to 360°.");
      }
    }
    DoubleUnaryOperator side = overTheTurn(table, LOAD, angles);
    DoubleUnaryOperator ram = overTheTurn(table, RAM, angles);
    return turning(
        crank,
        angle -> side.applyAsDouble(angle) + ram.applyAsDouble(angle) * crank.sideShare(angle),
        angles);
  }

  private static Stroke turning(Crank crank, DoubleUnaryOperator load, double[] corners) {
    double omega = crank.angularSpeed();
    return new Stroke(
        crank.period(),
        time -> crank.speed(omega * time),
        time -> load.applyAsDouble(omega * time),
        Arrays.stream(corners).map(angle -> angle / omega).boxed().toList());
  }

  /** A force that runs on from the last row to the first; zero if there is no such column. */
  private static DoubleUnaryOperator overTheTurn(Table table, String name, double[] angles) {
    if (table.column(name).isEmpty()) {
      return angle -> 0;
    }
    double[] forces = TableColumns.si(table, name, Kind.FORCE);
    int last = angles.length - 1;
    DoubleUnaryOperator within = linear(angles, forces);
    double gap = angles[0] + TURN - angles[last];
    return angle -> {
      if (gap <= 0 || angle >= angles[0] && angle <= angles[last]) {
        return within.applyAsDouble(angle);
      }
      double beyond = angle - angles[last] + (angle < angles[0] ? TURN : 0);
      return forces[last] + (forces[0] - forces[last]) * Math.min(beyond / gap, 1);
    };
  }

  private static Stroke ofTable(Inputs inputs) {
    Table table = InlineTable.read(MOTION, inputs.word(MOTION), List.of("time", "speed", LOAD));
    double[] times = TableColumns.rising(table, "time", Kind.TIME);
    if (times[0] != 0) {
      throw TableColumns.refusal(table, 0, "time", "the first row must be at 0 s.");
    }
    return new Stroke(
        times[times.length - 1],
        linear(times, TableColumns.si(table, "speed", Kind.SPEED)),
        linear(times, TableColumns.si(table, LOAD, Kind.FORCE)),
        Arrays.stream(times).boxed().toList());
  }

  private static DoubleUnaryOperator linear(double[] x, double[] y) {
    UnivariateFunction line = new LinearInterpolator().interpolate(x, y);
    return at -> line.value(Math.clamp(at, x[0], x[x.length - 1]));
  }
}
