package org.waybench.ui.internal.pages;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.Look;

/** A heading that hides the fields under it until they are wanted. It never hides a value. */
final class Fold {
  private final Link heading;
  private final String title;
  private final List<Slot> slots;
  private final BooleanSupplier used;
  private final Runnable reflow;
  private List<Control> controls = List.of();
  private boolean open = true;

  /**
   * Adds the heading across a grid of so many columns. The rows have a value while {@code used}.
   */
  Fold(
      Composite parent,
      int columns,
      String title,
      List<Slot> slots,
      BooleanSupplier used,
      Runnable reflow) {
    this.used = used;
    this.title = Look.literal(title).replace("<", "‹");
    this.slots = slots;
    this.reflow = reflow;
    heading = new Link(parent, SWT.NONE);
    heading.setFont(Look.bold());
    GridDataFactory.fillDefaults().span(columns, 1).indent(0, 6).applyTo(heading);
    heading.addListener(SWT.Selection, event -> show(!open || hasValue()));
  }

  /** Takes the controls that were added after the heading, and hides them if they are empty. */
  void finish() {
    List<Control> all = List.of(heading.getParent().getChildren());
    controls = all.subList(all.indexOf(heading) + 1, all.size());
    for (Control control : controls) {
      if (control.getLayoutData() == null) {
        control.setLayoutData(new GridData());
      }
    }
    // A control that is left out already, such as an empty message, looks after itself.
    controls =
        controls.stream().filter(each -> !((GridData) each.getLayoutData()).exclude).toList();
    show(hasValue());
  }

  /** Opens if one of the fields has been given a value, as by undo. */
  void refresh() {
    if (!open && hasValue()) {
      show(true);
    }
  }

  /** Opens if the parameter's field is here. */
  void reveal(String parameter) {
    if (slots.stream().anyMatch(slot -> slot.parameter().name().equals(parameter))) {
      show(true);
    }
  }

  private boolean hasValue() {
    return used.getAsBoolean();
  }

  private void show(boolean shown) {
    open = shown;
    heading.setText((open ? "▾" : "▸") + " <a>" + title + "</a>");
    for (Control control : controls) {
      control.setVisible(open);
      ((GridData) control.getLayoutData()).exclude = !open;
    }
    reflow.run();
  }
}
