package org.waybench.engine.support;

/**
 * A block on balls or rollers. The axis counts its preload where only ratings are known, and checks
 * the strokes of the cycle against its loaded length.
 *
 * @since 1.1
 */
public interface RollingSupport extends Support {
  /** The force on the more heavily loaded rows in N: a load in N together with the preload. */
  double withPreload(double load);

  LoadedLength loadedLength();
}
