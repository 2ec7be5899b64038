package org.waybench.studies.result;

/** Hears how far a study has come, and may stop it. It is called from any thread. */
public interface Progress {
  /** Hears nothing and never stops. */
  Progress NONE = (done, total) -> {};

  /**
   * Called after each solve, never twice at once, so it must be quick.
   *
   * @param total the solves expected; an optimization may need fewer
   */
  void worked(int done, int total);

  /** Asked before each solve. */
  default boolean isCancelled() {
    return false;
  }
}
