package org.waybench.git.ui.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled entries for a grid of two columns. */
final class Entries {
  private Entries() {}

  static void label(Composite parent, String text, int alignment) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, alignment).applyTo(label);
  }

  static Text text(Composite parent, String label, int style, String value) {
    label(parent, label, (style & SWT.MULTI) == 0 ? SWT.CENTER : SWT.TOP);
    Text text = new Text(parent, style | SWT.BORDER);
    text.setText(value);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    return text;
  }

  static Button button(Composite parent, String label, int style, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }
}
