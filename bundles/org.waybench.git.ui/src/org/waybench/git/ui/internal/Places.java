package org.waybench.git.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.waybench.core.InputException;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.model.io.Document;

/** Where the things in the workbench lie on the disk, as real paths. */
final class Places {
  private Places() {}

  static Optional<Path> of(@Nullable IResource resource) {
    return resource == null || resource instanceof IWorkspaceRoot || resource.getLocation() == null
        ? Optional.empty()
        : Optional.of(Checkout.real(resource.getLocation().toPath()));
  }

  static Optional<Path> of(@Nullable IEditorPart editor) {
    return editor == null
        ? Optional.empty()
        : of(ResourceUtil.getResource(editor.getEditorInput()));
  }

  /** What a command is meant for: the selected files and folders, else the file on show. */
  static List<Path> meant(ExecutionEvent event) {
    List<Path> paths = new ArrayList<>();
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      of(ResourceUtil.getResource(selected)).ifPresent(paths::add);
    }
    if (HandlerUtil.getActivePart(event) instanceof HistoryView history) {
      history.file().ifPresent(paths::add);
    }
    if (paths.isEmpty()) {
      of(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage().getActiveEditor())
          .ifPresent(paths::add);
    }
    if (paths.isEmpty()) {
      throw new InputException("Open a design, or select something in the Project Explorer.");
    }
    return paths;
  }

  /** The editors, in any window, with unsaved edits to a file at or under this path. */
  static List<IEditorPart> unsaved(Path path) {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getDirtyEditors()))
        .filter(editor -> of(editor).filter(file -> file.startsWith(path)).isPresent())
        .toList();
  }

  static boolean isDesign(Path path) {
    return path.toString().endsWith(Document.EXTENSION);
  }
}
