package org.waybench.materials;

import org.waybench.core.InputException;

/**
 * A catalogue part as the nut of a ball screw, in SI. Its ratings have other names than a block's,
 * so that no parameter that needs a block accepts a nut.
 *
 * @since 1.1
 */
public record ScrewNut(Material entry) {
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

  /**
   * "single", "double" or empty.
   *
   * @throws InputException for another word
   */
  public String kind() {
    String text = PartText.NUT.of(entry);
    try {
      return text.isEmpty() ? text : PartText.NUT.checked(text);
    } catch (InputException e) {
      throw e.at(entry.name() + ", " + PartText.NUT.id());
    }
  }
}
