package org.waybench.core.drawing;

import org.waybench.core.results.Sketch;

/** The product's colours as 0xRRGGBB, for a light or a dark background. */
public enum Palette {
  LIGHT(0x30363d, 0xd1410c, 0xc9ced6, 0xe9edf2, 0xfbe7a1, 0x9fd0c7, 0x1f62b8, 0x1a7f4b),
  DARK(0xd8dde3, 0xff9a5c, 0x4a515a, 0x6b7480, 0x8a7426, 0x2f7d71, 0x74b1ff, 0x62d398);

  /** The number of curves after which the colours repeat. */
  public static final int SERIES_COLOURS = 8;

  private static final int[] SERIES = {
    0x2f7ed8, 0xe8801a, 0x2e9e6b, 0x9467bd, 0x17a9bf, 0xb5651d, 0xd55ba8, 0x8a8f98
  };
  private static final int[] MAP = {0x2b2a6b, 0x2f6ba6, 0x2aa198, 0x8fcb5a, 0xfbe54a};
  private static final int[] LEVELS = {0x2f6fe0, 0x25c2d6, 0xffe23d, 0xff9020, 0xe8202a};

  private final int[] colours;

  Palette(int... colours) {
    this.colours = colours;
  }

  /** Outlines and text. */
  public int ink() {
    return colours[0];
  }

  /** The dimension being edited, the operating point and limits. */
  public int highlight() {
    return colours[1];
  }

  public int of(Sketch.Style style) {
    return switch (style) {
      case FIXED -> colours[2];
      case MOVING -> colours[3];
      case OIL -> colours[4];
      case ACCENT -> colours[5];
      case LOAD -> colours[6];
      case REACTION -> colours[7];
      case OUTLINE, CENTRE_LINE -> ink();
    };
  }

  /** The colour of a plot's curve, by its position. */
  public static int series(int index) {
    return SERIES[index % SERIES_COLOURS];
  }

  /** The colour of a map at a share from 0 to 1 of its range; it grows lighter throughout. */
  public static int map(double share) {
    return along(MAP, share);
  }

  /** The colour of a bearing, from blue at 0 to red at 1. Shading does not change its hue. */
  static int level(double share) {
    return along(LEVELS, share);
  }

  private static int along(int[] scale, double share) {
    double place = Math.clamp(share, 0, 1) * (scale.length - 1);
    int below = Math.min((int) place, scale.length - 2);
    return mix(scale[below], scale[below + 1], place - below);
  }

  /** The colour at a share of the way from one to another. */
  static int mix(int first, int second, double share) {
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = first >> shift & 0xff;
      int to = second >> shift & 0xff;
      colour |= (int) Math.round(from + (to - from) * share) << shift;
    }
    return colour;
  }
}
