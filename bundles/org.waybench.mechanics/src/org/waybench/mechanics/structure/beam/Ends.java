package org.waybench.mechanics.structure.beam;

/** How a beam is held. Every support also holds the twist. */
public enum Ends {
  SIMPLE,
  CLAMPED,

  /** Clamped at the end towards −x, and free at the other. */
  CANTILEVER
}
