package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.core.InputException;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.Draft;
import org.waybench.ui.internal.Look;

/** Offers to save the repository's open files, then opens the commit dialog. */
public final class CommitHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveWorkbenchWindow(event).getShell();
    Look.attempt(shell, "Commit", () -> commit(shell, Places.meant(event)));
    return null;
  }

  private static void commit(Shell shell, List<Path> meant) {
    Checkout checkout = Checkout.of(meant.getFirst());
    if (meant.stream().anyMatch(path -> !Checkout.of(path).equals(checkout))) {
      throw new InputException("The selection lies in several repositories. Commit one at a time.");
    }
    for (IEditorPart editor : Places.unsaved(checkout.root())) {
      if (!editor.getSite().getPage().saveEditor(editor, true)) {
        return;
      }
    }
    Draft draft = Busy.get(() -> Draft.of(checkout));
    if (draft.changes().files().isEmpty() && !draft.changes().merging()) {
      MessageDialog.openInformation(shell, "Commit", "No file has changed since the last commit.");
    } else {
      new CommitDialog(shell, draft, meant).open();
      Monitor.INSTANCE.refresh();
    }
  }
}
