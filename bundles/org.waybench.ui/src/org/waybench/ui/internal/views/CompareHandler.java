package org.waybench.ui.internal.views;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.editor.Editors;

/** Opens the selected designs and shows them side by side. */
public final class CompareHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      if (selected instanceof IFile file && file.getName().endsWith(Document.EXTENSION)) {
        Editors.open(file);
      }
    }
    try {
      HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage().showView(CompareView.ID);
    } catch (PartInitException e) {
      throw new ExecutionException("The Compare view cannot be opened", e);
    }
    return null;
  }
}
