package org.waybench.studies.selection;

import java.math.BigDecimal;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;
import org.waybench.materials.Material;
import org.waybench.materials.PartProperty;
import org.waybench.materials.PartText;

/**
 * One part in one preload class. A text that its library does not give is empty, and a number NaN.
 *
 * @param key what a design writes to name the part
 * @param preloadClass empty if the part is tried without a class
 * @param lead of a screw's nut, in m
 * @param size the maker's nominal size, such as 35
 */
public record Choice(
    String key,
    String preloadClass,
    String library,
    String maker,
    String series,
    String element,
    double size,
    String stockNumber,
    double price,
    String currency,
    double lead) {
  static Choice of(String key, Material part, String preloadClass) {
    return new Choice(
        key,
        preloadClass,
        part.library(),
        PartText.MAKER.of(part),
        PartText.SERIES.of(part),
        PartText.ELEMENT.of(part),
        number(part, PartProperty.SIZE),
        PartText.STOCK_NUMBER.of(part),
        number(part, PartProperty.PRICE),
        PartText.CURRENCY.of(part),
        number(part, PartProperty.LEAD));
  }

  /** The part and its class, for a sentence. */
  public String label() {
    return preloadClass.isEmpty() ? key : key + " in class " + preloadClass;
  }

  String sizeText() {
    return Double.isNaN(size) ? "" : BigDecimal.valueOf(size).stripTrailingZeros().toPlainString();
  }

  /** The lead in mm, as a filter takes it. */
  String leadText() {
    return Double.isNaN(lead) ? "" : Kind.LENGTH.text(lead, UnitSystem.METRIC);
  }

  /** The price with at least two decimals, and its currency. */
  String priceText() {
    if (Double.isNaN(price)) {
      return "";
    }
    BigDecimal amount = BigDecimal.valueOf(price);
    return (amount.setScale(Math.max(2, amount.scale())).toPlainString() + " " + currency).strip();
  }

  static double number(Material part, PartProperty property) {
    Material.Sourced given = part.values().get(property.id());
    return given == null ? Double.NaN : given.si(property.declaration().kind());
  }
}
