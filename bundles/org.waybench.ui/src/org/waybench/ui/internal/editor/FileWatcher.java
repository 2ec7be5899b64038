package org.waybench.ui.internal.editor;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/** Keeps an editor in step with its file when that is moved, deleted or changed from outside. */
final class FileWatcher {
  private FileWatcher() {}

  static void watch(DesignEditor editor, Control control) {
    Display display = control.getDisplay();
    IResourceChangeListener resources =
        event -> {
          IResourceDelta delta = event.getDelta().findMember(editor.file().getFullPath());
          if (delta != null && delta.getFlags() != IResourceDelta.MARKERS) {
            display.asyncExec(() -> follow(editor, control, delta));
          }
        };
    Listener activation = event -> display.asyncExec(() -> reloadIfClean(editor, control));
    Shell shell = control.getShell();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
    shell.addListener(SWT.Activate, activation);
    control.addListener(
        SWT.Dispose,
        event -> {
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
          shell.removeListener(SWT.Activate, activation);
        });
  }

  private static void follow(DesignEditor editor, Control control, IResourceDelta delta) {
    if (control.isDisposed()) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      editor.moveTo(ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
    } else if (editor.file().exists()) {
      reloadIfClean(editor, control);
    } else if (!editor.isDirty()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }

  /** With unsaved edits the question is asked when they are saved. */
  private static void reloadIfClean(DesignEditor editor, Control control) {
    if (!control.isDisposed() && !editor.isDirty() && editor.changedOnDisk()) {
      editor.load();
    }
  }
}
