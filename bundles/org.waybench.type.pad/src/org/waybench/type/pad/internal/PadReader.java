package org.waybench.type.pad.internal;

import org.waybench.core.InputException;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;

/** Reads a pad's shape. */
final class PadReader {
  /** The narrowest land, in m. */
  private static final double NARROWEST_LAND = 5e-5;

  private PadReader() {}

  static Pad of(Inputs inputs) {
    double depth = inputs.number("recessDepth", Double.POSITIVE_INFINITY);
    double roughness = inputs.number("roughness", 0);
    int recesses = inputs.count("recesses");
    if (inputs.has("outerDiameter") || inputs.has("recessDiameter")) {
      if (recesses > 1) {
        throw new InputException(
            "recesses",
            "recesses: a round pad is solved with one recess only. For two or four, give a rectangular pad.");
      }
      double outer = inputs.number("outerDiameter");
      double recess = recess(inputs, "recessDiameter", "outerDiameter");
      return new Pad(outer, outer, recess, recess, depth, roughness, true, 1, 0);
    }
    Pad pad =
        new Pad(
            inputs.number("width"),
            inputs.number("length"),
            recess(inputs, "recessWidth", "width"),
            inputs.has("recessLength")
                ? recess(inputs, "recessLength", "length")
                : inputs.number("length"),
            depth,
            roughness);
    return recesses == 1 ? pad : divided(pad, recesses, inputs);
  }

  private static Pad divided(Pad pad, int recesses, Inputs inputs) {
    if (recesses == 3) {
      throw new InputException("recesses", "recesses: a pad has 1, 2 or 4 recesses, not 3.");
    }
    if (recesses == 4 && !pad.leaksSideways()) {
      throw new InputException(
          "recessLength",
          "recessLength is missing. Four recesses need it: the length of the outline around them all.");
    }
    double outline =
        recesses == 4 ? Math.min(pad.recessWidth(), pad.recessLength()) : pad.recessWidth();
    double divider = inputs.number("dividerWidth", Math.min(pad.narrowestLand(), outline / 3));
    if (inputs.has("dividerWidth") && divider > outline - 2 * NARROWEST_LAND) {
      throw new InputException(
          "dividerWidth",
          "dividerWidth: %s leaves no recesses. It must be less than their outline, %s."
              .formatted(Kind.LENGTH.text(divider), Kind.LENGTH.text(outline)));
    }
    return new Pad(
        pad.width(),
        pad.length(),
        pad.recessWidth(),
        pad.recessLength(),
        pad.recessDepth(),
        pad.roughness(),
        false,
        recesses,
        divider);
  }

  private static double recess(Inputs inputs, String name, String outer) {
    double size = inputs.number(name);
    if (size > inputs.number(outer) - 2 * NARROWEST_LAND) {
      throw new InputException(
          name,
          "%s: %s leaves no land. It must be at least %s less than the pad's %s, %s."
              .formatted(
                  name,
                  Kind.LENGTH.text(size),
                  Kind.LENGTH.text(2 * NARROWEST_LAND),
                  outer,
                  Kind.LENGTH.text(inputs.number(outer))));
    }
    return size;
  }
}
