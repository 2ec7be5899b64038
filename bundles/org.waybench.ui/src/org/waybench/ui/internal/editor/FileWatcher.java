package org.waybench.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.ui.internal.Look;

/**
 * Keeps an editor in step with its file when that is moved, deleted or changed from outside. It
 * polls, since network drives report no events and a pull needs no change of window.
 */
final class FileWatcher {
  private static final long PERIOD_MILLIS = 500;
  private static final int MODAL = SWT.PRIMARY_MODAL | SWT.APPLICATION_MODAL | SWT.SYSTEM_MODAL;
  private static final String GONE = "gone";

  private final DesignEditor editor;
  private final Control control;
  private final Display display;
  private final Job job = Job.createSystem("Watching a design file", (ICoreRunnable) this::poll);
  private volatile boolean closed;
  private volatile String handled = "";
  private boolean wasUnmerged;
  private String latest = "";
  private byte[] declined = new byte[0];

  private FileWatcher(DesignEditor editor, Control control) {
    this.editor = editor;
    this.control = control;
    display = control.getDisplay();
  }

  static void watch(DesignEditor editor, Control control) {
    new FileWatcher(editor, control).start();
  }

  private void start() {
    IResourceChangeListener resources =
        event -> {
          IResourceDelta delta = event.getDelta().findMember(editor.file().getFullPath());
          if (delta != null && delta.getFlags() != IResourceDelta.MARKERS) {
            display.asyncExec(() -> follow(delta));
          }
        };
    Listener activation = event -> handled = "";
    Shell shell = control.getShell();
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
    shell.addListener(SWT.Activate, activation);
    control.addListener(
        SWT.Dispose,
        event -> {
          closed = true;
          job.cancel();
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
          shell.removeListener(SWT.Activate, activation);
        });
    job.schedule(PERIOD_MILLIS);
  }

  private void follow(IResourceDelta delta) {
    if (closed) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      editor.moveTo(ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
    } else if (editor.file().getProject().isAccessible()) {
      handled = "";
    } else if (!editor.isDirty()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }

  /** Waits for two equal looks, because Git removes a file and then writes it anew. */
  private void poll(@Nullable IProgressMonitor monitor) throws CoreException {
    if (closed) {
      return;
    }
    job.schedule(PERIOD_MILLIS);
    IFile file = editor.file();
    IPath location = file.getLocation();
    String previous = latest;
    String stamp = location == null ? "" : stamp(location.toPath());
    latest = stamp;
    if (!stamp.isEmpty() && stamp.equals(previous) && !stamp.equals(handled)) {
      if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      display.asyncExec(() -> react(file, stamp));
      boolean unmerged = location != null && MergeKeeper.find(location.toPath()).isPresent();
      if (unmerged || wasUnmerged) {
        display.asyncExec(this::offerMerge);
      }
      wasUnmerged = unmerged;
    }
  }

  /** Empty while the file cannot be reached. */
  private static String stamp(Path file) {
    try {
      BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
      return found.lastModifiedTime() + " " + found.size() + " " + found.fileKey();
    } catch (NoSuchFileException e) {
      return GONE;
    } catch (IOException e) {
      return "";
    }
  }

  /** An open dialog may be editing the design, so the change waits until it is closed. */
  private void react(IFile file, String stamp) {
    if (closed || !file.equals(editor.file()) || file.getLocation() == null || inDialog()) {
      return;
    }
    handled = stamp;
    if (stamp.equals(GONE)) {
      if (!editor.isDirty() && Files.notExists(editor.path())) {
        editor.getSite().getPage().closeEditor(editor, false);
      }
    } else if (editor.changedOnDisk() && (!editor.isDirty() || agreesToReload())) {
      editor.load();
    }
  }

  private void offerMerge() {
    if (!closed && !inDialog()) {
      editor.merges().offer();
    }
  }

  private boolean inDialog() {
    return Stream.of(display.getShells())
        .anyMatch(shell -> shell.isVisible() && (shell.getStyle() & MODAL) != 0);
  }

  /** Asks once for each content that the file gets. */
  private boolean agreesToReload() {
    byte[] bytes;
    try {
      bytes = UserFiles.read(editor.path());
    } catch (InputException e) {
      return false;
    }
    if (Arrays.equals(bytes, declined)) {
      return false;
    }
    String question =
        editor.file().getName()
            + " has changed on the disk, and you have unsaved edits.\n\nReloading discards your"
            + " edits. If you keep them, Save As preserves both versions.";
    boolean reload =
        Look.risk(control.getShell(), "File Changed", question, "&Reload", "&Keep My Edits");
    declined = reload ? new byte[0] : bytes;
    return reload && !closed;
  }
}
