package org.waybench.engine.internal.axis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waybench.engine.support.RollingSupport;
import org.waybench.mechanics.Axis;

/** Asks the rolling guides of an axis about the highest acceleration of its cycle. */
final class Accelerations {
  private Accelerations() {}

  /** At most one finding for each bearing design. */
  static List<AxisFinding> of(Axis axis) {
    double highest =
        axis.states().stream().mapToDouble(each -> Math.abs(each.acceleration())).max().orElse(0);
    List<AxisFinding> findings = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Axis.Mounted mount : axis.mounts()) {
      if (mount.support() instanceof RollingSupport block && seen.add(mount.bearingId())) {
        block
            .highAcceleration(highest)
            .ifPresent(
                each -> findings.add(new AxisFinding(mount.bearingId(), mount.bearing(), each)));
      }
    }
    return findings;
  }
}
