package org.waybench.ui.internal.pages;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.waybench.model.Element;
import org.waybench.ui.internal.model.OpenDesign;

/** Puts the selection of a part on a second tab behind the page of a bearing or a screw. */
public final class SelectionTabs {
  /** Revealed in place of a parameter, it brings the selection to the front. */
  public static final String SELECTION = "#selection";

  private SelectionTabs() {}

  /**
   * Creates both tabs. The second is filled when it is first shown.
   *
   * @param page creates the element's page, and returns what puts the cursor in one of its fields
   * @return what puts the cursor in the field of a parameter
   */
  static Consumer<String> create(
      Composite parent,
      OpenDesign design,
      Element subject,
      Function<Composite, Consumer<String>> page) {
    CTabFolder folder = new CTabFolder(parent, SWT.BOTTOM);
    Composite values = tab(folder, "Values");
    Composite selection = tab(folder, "Selection");
    Consumer<String> focus = page.apply(values);
    folder.setSelection(0);
    Runnable fill =
        () -> {
          if (folder.getSelectionIndex() == 1 && selection.getChildren().length == 0) {
            new SelectionPage(selection, design, design.selection(subject));
            selection.layout(true, true);
          }
        };
    folder.addListener(SWT.Selection, event -> fill.run());
    return parameter -> {
      if (parameter.equals(SELECTION)) {
        folder.setSelection(1);
        fill.run();
        selection.setFocus();
      } else {
        folder.setSelection(0);
        focus.accept(parameter);
      }
    };
  }

  private static Composite tab(CTabFolder folder, String label) {
    Composite content = new Composite(folder, SWT.NONE);
    content.setLayout(new FillLayout());
    CTabItem item = new CTabItem(folder, SWT.NONE);
    item.setText(label);
    item.setControl(content);
    return content;
  }
}
