package org.waybench.studies.internal.run;

import org.waybench.studies.result.StudyResult;

/** A study whose settings have been read and found usable. */
public interface Run {
  /**
   * Makes the solves.
   *
   * @throws InputException if the design cannot be solved, or lacks a result that is asked for
   */
  StudyResult run(Workers workers);
}
