package org.waybench.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.waybench.core.InputException;
import org.waybench.ui.internal.Designs;

/** Opens design files in the editor. */
public final class Editors {
  private Editors() {}

  /** Opens a file where it lies; it is never copied. */
  public static DesignEditor open(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path + ": there is no such file.");
    }
    return open(Designs.inWorkspace(path));
  }

  public static DesignEditor open(IFile file) {
    try {
      IWorkbench workbench = PlatformUI.getWorkbench();
      IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
      IWorkbenchPage page =
          (window == null ? workbench.getWorkbenchWindows()[0] : window).getActivePage();
      int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
      if (page.openEditor(new FileEditorInput(file), DesignEditor.ID, true, match)
          instanceof DesignEditor editor) {
        return editor;
      }
      throw new InputException(file.getName() + " cannot be opened.");
    } catch (PartInitException e) {
      throw new InputException(file.getName() + " cannot be opened: " + e.getMessage());
    }
  }
}
