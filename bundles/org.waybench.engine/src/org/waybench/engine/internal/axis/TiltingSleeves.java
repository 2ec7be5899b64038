package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waybench.core.results.Finding;
import org.waybench.engine.support.Contact;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.cycle.CondensedTrace;

/**
 * Finds the bearings whose highest pressure a condensed trace can miss. A sleeve that tilts in its
 * clearance carries on one edge. That depends on the directions of all the sleeves' loads, and
 * happens at samples that are no peak of the recording.
 */
final class TiltingSleeves {
  private TiltingSleeves() {}

  /** At most one finding for each bearing design, and none if every sample is kept. */
  static List<AxisFinding> of(Axis axis, CondensedTrace trace) {
    List<AxisFinding> findings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    String message =
        "The design keeps %d of the recording's %d samples. A sleeve that tilts in its clearance can have its highest edge pressure at a sample that is left out, so its static safety may be some percent too high. Keep a margin, or check the hardest part of the recording alone: a short one is kept whole."
            .formatted(trace.states().size(), trace.samples());
    for (Axis.Mounted mount : axis.mounts()) {
      if (trace.states().size() < trace.samples()
          && seen.add(mount.bearingId())
          && mount.support().contacts(0).stream().anyMatch(TiltingSleeves::hasClearance)) {
        findings.add(
            new AxisFinding(
                mount.bearingId(),
                mount.bearing(),
                Finding.warning("trace-edge-pressure", "", message)));
      }
    }
    return findings;
  }

  private static boolean hasClearance(Contact contact) {
    return contact instanceof Contact.Round && contact.law().stiffness(0) == 0;
  }
}
