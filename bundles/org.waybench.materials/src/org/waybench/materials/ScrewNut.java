package org.waybench.materials;

import org.waybench.core.InputException;

/**
 * A catalogue part as the nut of a ball screw, in SI. Its ratings have other names than a block's,
 * so that no parameter that needs a block accepts a nut.
 *
 * @since 1.1
 */
public record ScrewNut(Material entry) {
  /** The makers' tables hold for the balls and grooves alone. The nut's body takes off a fifth. */
  private static final double SHARE_OF_TABLE = 0.8;

  /** Whether the entry is a nut. */
  public static boolean is(Material entry) {
    return entry.values().containsKey(PartProperty.AXIAL_DYNAMIC_RATING.id());
  }

  /**
   * A property; NaN if the entry does not have it.
   *
   * @throws InputException if the value cannot be read or is out of its range
   */
  public double number(PartProperty property) {
    return entry.find(property.id(), property.declaration()).orElse(Double.NaN);
  }

  /** The preload at which the table's stiffness holds; NaN if the entry gives none. */
  public double tablePreload() {
    return number(PartProperty.TABLE_STIFFNESS_PRELOAD) * number(PartProperty.AXIAL_DYNAMIC_RATING);
  }

  /** 0.8 K (P / P_table)^(1/3) at the preload P, as THK and HIWIN give it; NaN without K. */
  public double stiffness(double preload) {
    return SHARE_OF_TABLE
        * number(PartProperty.TABLE_STIFFNESS)
        * Math.cbrt(preload / tablePreload());
  }
}
