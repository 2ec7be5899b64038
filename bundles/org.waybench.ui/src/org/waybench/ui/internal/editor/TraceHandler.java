package org.waybench.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.ui.internal.recording.TraceWizard;

/** Imports a recorded trace into the design in the active editor. */
public final class TraceHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DesignEditor editor) {
      editor.design().ifPresent(design -> TraceWizard.open(editor.getSite().getShell(), design));
    }
    return null;
  }
}
