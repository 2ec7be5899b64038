package org.waybench.engine.support;

import org.waybench.core.results.Finding;
import org.waybench.core.results.Severity;
import org.waybench.core.units.Kind;

/**
 * The length of raceway on which a block's balls or rollers carry load. The rating life holds only
 * for strokes above twice that length: in a shorter one, some of them never leave the loaded zone.
 *
 * @param length in m
 * @param estimated whether it comes from the load rating, because the geometry is not known
 * @since 1.1
 */
public record LoadedLength(double length, boolean estimated) {
  /** Whether the rating life does not hold for a stroke in m. */
  public boolean isShort(double stroke) {
    return stroke <= 2 * length;
  }

  /**
   * The finding for a short stroke.
   *
   * @param observed a sentence that says how long the stroke is
   */
  public Finding shortStroke(Severity severity, String parameter, String observed) {
    String message =
        "%s The rating life holds only for strokes above %s, twice the loaded length%s, so the true life can be much shorter. Use shorter blocks, or ask the maker for the short-stroke factor and the lubrication."
            .formatted(
                observed,
                Kind.LENGTH.text(2 * length),
                estimated ? " (estimated from the load rating)" : "");
    return new Finding(severity, "short-stroke", message, parameter);
  }
}
