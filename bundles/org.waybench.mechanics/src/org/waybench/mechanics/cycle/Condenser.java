package org.waybench.mechanics.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.waybench.core.InputException;

/** Turns a trace into states. */
public final class Condenser {
  private static final int MAX_STATES = 5000;

  private Condenser() {}

  public static CondensedTrace condense(Trace trace, Runnable checkpoint) {
    if (trace.size() > MAX_STATES) {
      throw new InputException("a trace may have " + MAX_STATES + " samples at most.");
    }
    List<CondensedTrace.Sample> states = new ArrayList<>();
    double elapsed = 0;
    for (int i = 0; i < trace.size(); i++) {
      checkpoint.run();
      int sample = i;
      states.add(
          new CondensedTrace.Sample(
              trace.time().length > 0 ? trace.time()[i] : elapsed,
              trace.duration()[i],
              trace.position()[i],
              trace.speed()[i],
              trace.acceleration()[i],
              IntStream.range(0, 6).mapToDouble(c -> trace.load(c, sample)).toArray()));
      elapsed += trace.duration()[i];
    }
    return new CondensedTrace(
        trace.size(), states, TraceOutline.strokes(trace), TraceOutline.envelope(trace));
  }
}
