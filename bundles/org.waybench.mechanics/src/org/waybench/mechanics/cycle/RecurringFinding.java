package org.waybench.mechanics.cycle;

import org.waybench.core.results.Finding;

/**
 * One kind of finding of the carriage or of one bearing design, where it is worst: of the highest
 * severity, and then under the largest load.
 *
 * @param state the index of that state
 * @param mount the index of that mount, or {@link #CARRIAGE}
 * @param load the mount's load there, or the carriage's jamming ratio
 * @param count in how many places it occurs
 */
public record RecurringFinding(Finding finding, int state, int mount, double load, int count) {
  public static final int CARRIAGE = -1;

  RecurringFinding merge(RecurringFinding later) {
    int bySeverity = later.finding.severity().compareTo(finding.severity());
    RecurringFinding worst =
        bySeverity > 0 || bySeverity == 0 && Extreme.exceeds(later.load, load) ? later : this;
    return new RecurringFinding(
        worst.finding, worst.state, worst.mount, worst.load, count + later.count);
  }
}
