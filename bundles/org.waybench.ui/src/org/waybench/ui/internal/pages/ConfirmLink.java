package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.waybench.model.edit.ExampleValues;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.model.OpenDesign;

/** A row of a grid that confirms a page's example values, and shows only while there are any. */
final class ConfirmLink {
  private final Link link;
  private final Supplier<List<Slot>> examples;

  ConfirmLink(Composite grid, OpenDesign design, Supplier<List<Slot>> examples) {
    this.examples = examples;
    link = new Link(grid, SWT.NONE);
    link.setText("<a>Confirm the example values</a>");
    link.setToolTipText("Accepts the values that nobody has chosen yet as your own.");
    link.setEnabled(!design.isReadOnly());
    link.setVisible(false);
    int columns = ((GridLayout) grid.getLayout()).numColumns;
    GridDataFactory.fillDefaults().span(columns, 1).exclude(true).applyTo(link);
    link.addListener(
        SWT.Selection,
        event ->
            design.edit(
                "Confirm example values", () -> examples.get().forEach(ExampleValues::confirm)));
  }

  /** Shows or hides the link, and says whether that has changed the grid. */
  boolean refresh() {
    boolean any = !examples.get().isEmpty();
    boolean changed = any != link.getVisible();
    link.setVisible(any);
    ((GridData) link.getLayoutData()).exclude = !any;
    return changed;
  }
}
