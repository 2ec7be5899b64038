package org.waybench.mechanics.machine;

/** A part of the cycle that one state of the machine stands for. */
record Instant(MachineState state, double duration) implements Clock.Interval {
  @Override
  public boolean moves() {
    return false;
  }

  @Override
  public MachineState at(double place) {
    return state;
  }

  @Override
  public double pace(int stage, double place) {
    return 1;
  }
}
