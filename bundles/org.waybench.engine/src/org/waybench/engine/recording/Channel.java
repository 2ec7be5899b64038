package org.waybench.engine.recording;

import org.waybench.core.units.Kind;

/** What a column of a recording can hold. */
public enum Channel {
  TIME("time", "Time", Kind.TIME),
  POSITION("position", "Position", Kind.LENGTH),
  SPEED("speed", "Speed", Kind.SPEED),
  ACCELERATION("acceleration", "Acceleration", Kind.ACCELERATION),
  FORCE_X("forceX", "Force x", Kind.FORCE),
  FORCE_Y("forceY", "Force y", Kind.FORCE),
  FORCE_Z("forceZ", "Force z", Kind.FORCE),
  MOMENT_X("momentX", "Moment x", Kind.MOMENT),
  MOMENT_Y("momentY", "Moment y", Kind.MOMENT),
  MOMENT_Z("momentZ", "Moment z", Kind.MOMENT);

  private final String id;
  private final String label;
  private final Kind kind;

  Channel(String id, String label, Kind kind) {
    this.id = id;
    this.label = label;
    this.kind = kind;
  }

  /** The name in a heading and on the command line. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }
}
