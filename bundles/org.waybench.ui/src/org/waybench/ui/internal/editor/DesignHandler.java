package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** A command on the design in the active editor. Bad input ends in an error dialog. */
abstract class DesignHandler extends AbstractHandler {
  private final String title;

  DesignHandler(String title) {
    this.title = title;
  }

  @Override
  @NonNullByDefault({})
  public final Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof DesignEditor editor) {
      Shell shell = editor.getSite().getShell();
      editor
          .design()
          .ifPresent(design -> Look.attempt(shell, title, () -> run(shell, design, editor.path())));
    }
    return null;
  }

  abstract void run(Shell shell, OpenDesign design, Path file);
}
