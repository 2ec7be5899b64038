package org.waybench.ui.internal.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.waybench.engine.Comparison;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.editor.DesignEditor;
import org.waybench.ui.internal.model.OpenDesign;

/** All open designs side by side. It follows the edits in each of them. */
public final class CompareView extends DesignView {
  public static final String ID = "org.waybench.ui.compare";

  private final Set<DesignEditor> followed = new HashSet<>();

  @Override
  protected Runnable create(Composite parent) {
    GridTable table = new GridTable(parent);

    Runnable refresh =
        new Runnable() {
          @Override
          public void run() {
            if (!table.isDisposed()) {
              show(table, this);
            }
          }
        };
    table.addListener(
        SWT.Dispose, event -> followed.forEach(editor -> editor.followers().remove(refresh)));
    return refresh;
  }

  private void show(GridTable table, Runnable refresh) {
    List<DesignEditor> editors = new ArrayList<>();
    for (IEditorReference reference : getSite().getPage().getEditorReferences()) {
      if (reference.getEditor(false) instanceof DesignEditor editor) {
        editors.add(editor);
        if (followed.add(editor)) {
          editor.followers().add(refresh);
        }
      }
    }
    followed.retainAll(editors);
    List<OpenDesign> designs =
        editors.stream().flatMap(editor -> editor.design().stream()).toList();
    setContentDescription(
        designs.size() < 2
            ? "Open two or more designs, or select them in the Project Explorer and choose Compare Designs."
            : "");
    table.show(
        Comparison.of(
            editors.stream()
                .flatMap(
                    editor ->
                        editor
                            .design()
                            .map(
                                open ->
                                    new Comparison.Design(
                                        editor.getTitle().replace(Document.EXTENSION, ""),
                                        open.solution()))
                            .stream())
                .toList()),
        designs.stream().anyMatch(OpenDesign::isOutdated));
  }
}
