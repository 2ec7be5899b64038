package org.waybench.engine.trace.stored;

import java.util.List;
import java.util.stream.Stream;
import org.waybench.core.units.Kind;
import org.waybench.mechanics.cycle.CondensedTrace;

/** The columns of a trace's envelope, in their order. */
public enum TraceColumn {
  POSITION("Position", Kind.LENGTH),
  SPEED("Speed", Kind.SPEED),
  ACCELERATION("Acceleration", Kind.ACCELERATION),
  FORCE_X("Force x", Kind.FORCE),
  FORCE_Y("Force y", Kind.FORCE),
  FORCE_Z("Force z", Kind.FORCE),
  MOMENT_X("Moment x", Kind.MOMENT),
  MOMENT_Y("Moment y", Kind.MOMENT),
  MOMENT_Z("Moment z", Kind.MOMENT);

  private final String label;
  private final Kind kind;

  TraceColumn(String label, Kind kind) {
    this.label = label;
    this.kind = kind;
  }

  /** Those that are not zero throughout the trace. */
  public static List<TraceColumn> of(CondensedTrace trace) {
    return Stream.of(values())
        .filter(each -> trace.least(each.ordinal()) != 0 || trace.greatest(each.ordinal()) != 0)
        .toList();
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }
}
