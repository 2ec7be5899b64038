package org.waybench.ui.plot.colour;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.waybench.core.drawing.Palette;

/** The product's palette as SWT colours, which need no disposing. */
public final class Colours {
  private Colours() {}

  public static Color of(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /** The palette that suits the control's background. */
  public static Palette palette(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
  }
}
