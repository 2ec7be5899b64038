package org.waybench.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The Properties page of an editor. It follows every edit, and shares the editor's undo. */
final class DesignProperties extends PropertySheetPage {
  private final DesignEditor editor;
  private final UndoActions undoActions;

  DesignProperties(DesignEditor editor) {
    this.editor = editor;
    undoActions = new UndoActions(editor::design);
    setSorter(
        new PropertySheetSorter() {
          @Override
          @NonNullByDefault({})
          public void sort(IPropertySheetEntry[] entries) {
            // The order of declaration is the order in which a designer thinks of them.
          }

          @Override
          @NonNullByDefault({})
          public int compareCategories(String first, String second) {
            return 0;
          }
        });
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    super.createControl(parent);
    Tree tree = (Tree) getControl();
    Runnable follower = () -> tree.getDisplay().asyncExec(this::follow);
    editor.followers().add(follower);
    tree.addListener(SWT.Dispose, event -> editor.followers().remove(follower));
    tree.addListener(
        SWT.Resize,
        event -> {
          int width = tree.getClientArea().width;
          tree.getColumn(0).setWidth(width * 3 / 5);
          tree.getColumn(1).setWidth(width - width * 3 / 5);
        });
  }

  @Override
  @NonNullByDefault({})
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    undoActions.install(bars);
    undoActions.update();
  }

  private void follow() {
    if (getControl() != null && !getControl().isDisposed()) {
      undoActions.update();
      // Refreshing would close a cell that is being typed in.
      Control focus = getControl().getDisplay().getFocusControl();
      if (focus == null || focus.getParent() != getControl()) {
        refresh();
      }
    }
  }
}
