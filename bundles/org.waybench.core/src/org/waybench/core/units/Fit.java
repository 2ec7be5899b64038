package org.waybench.core.units;

import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** An ISO 286 fit of a hole and a shaft of one nominal size, such as H9/d9. */
public record Fit(ToleranceClass hole, ToleranceClass shaft) {
  /** Refuses classes in the wrong places with an {@link InputException}. */
  public Fit {
    if (!hole.isHole() || shaft.isHole()) {
      throw notAFit(hole + "/" + shaft);
    }
  }

  /**
   * Reads a fit such as "H9/d9". {@link ToleranceClass#parse} reads a single class.
   *
   * @throws InputException if it is no fit, or one that is not covered
   */
  public static Fit parse(String text) {
    String[] parts = text.split("/", -1);
    if (parts.length != 2) {
      throw notAFit(text);
    }
    return new Fit(ToleranceClass.parse(parts[0]), ToleranceClass.parse(parts[1]));
  }

  /**
   * The least and the greatest clearance on the diameter, at a nominal size in m. A negative one is
   * an interference.
   *
   * @throws InputException unless the size is above 0 and at most 500 mm
   */
  public ToleranceClass.Limits clearance(double size) {
    ToleranceClass.Limits bore = hole.deviations(size);
    ToleranceClass.Limits pin = shaft.deviations(size);
    return new ToleranceClass.Limits(bore.lower() - pin.upper(), bore.upper() - pin.lower());
  }

  @Override
  public String toString() {
    return hole + "/" + shaft;
  }

  private static InputException notAFit(String text) {
    return new InputException(
        Spelling.quote(text)
            + " is no fit. Write the hole in capitals, then the shaft in small letters: H9/d9.");
  }
}
