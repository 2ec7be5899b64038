package org.waybench.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.ui.internal.structure.StructureWizard;

/** Imports a table or a bed from an FE program into the design in the active editor. */
public final class StructureHandler extends AbstractHandler {
  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DesignEditor editor) {
      editor
          .design()
          .ifPresent(
              design ->
                  StructureWizard.open(editor.getSite().getShell(), design, StructurePart.TABLE));
    }
    return null;
  }
}
