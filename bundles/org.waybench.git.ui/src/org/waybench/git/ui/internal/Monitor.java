package org.waybench.git.ui.internal;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.waybench.core.InputException;
import org.waybench.git.repository.internal.Changes;
import org.waybench.git.repository.internal.Checkout;

/**
 * Knows the changes of each repository on show, and notices what other programs do to it. It polls
 * a cheap stamp, since network drives report no events.
 */
final class Monitor {
  static final Monitor INSTANCE = new Monitor();
  private static final long PERIOD_MILLIS = 1500;

  private record Seen(String stamp, Optional<Changes> changes) {}

  private final Map<Checkout, Seen> seen = new ConcurrentHashMap<>();
  private final List<Runnable> followers = new CopyOnWriteArrayList<>();
  private final AtomicBoolean stale = new AtomicBoolean();
  private final AtomicBoolean forgotten = new AtomicBoolean();
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final Job job = Job.createSystem("Watching Git repositories", (ICoreRunnable) this::poll);

  private Monitor() {
    IResourceChangeListener resources =
        event -> {
          if (onDisk(event.getDelta())) {
            stale.set(true);
            job.wakeUp();
          }
        };
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    workspace.addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
    display.asyncExec(
        () -> {
          display.addFilter(
              SWT.Activate,
              event -> {
                if (event.widget instanceof Shell) {
                  refresh();
                }
              });
          display.disposeExec(job::cancel);
        });
    job.setPriority(Job.DECORATE);
    job.schedule(PERIOD_MILLIS);
  }

  /** Those told, on the UI thread, when a repository may have changed. */
  List<Runnable> followers() {
    return followers;
  }

  /**
   * The changes, unless the repository cannot be read. The first call is slow, and starts a watch.
   */
  Optional<Changes> changes(Checkout checkout) {
    return seen.computeIfAbsent(checkout, Monitor::look).changes();
  }

  /** Looks at everything anew, also for repositories that were not there before. */
  void refresh() {
    forgotten.set(true);
    job.wakeUp();
  }

  /** Whether more than markers has changed. */
  static boolean onDisk(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0
        || Stream.of(delta.getAffectedChildren()).anyMatch(Monitor::onDisk);
  }

  private void poll(@Nullable IProgressMonitor progress) {
    if (display.isDisposed() || PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    job.schedule(PERIOD_MILLIS);
    boolean tell = forgotten.getAndSet(false);
    boolean all = stale.getAndSet(false) || tell;
    for (Map.Entry<Checkout, Seen> entry : seen.entrySet()) {
      Checkout checkout = entry.getKey();
      if (all || !stamp(checkout).equals(entry.getValue().stamp())) {
        Seen now = look(checkout);
        if (!now.equals(seen.put(checkout, now))) {
          refreshProjects(checkout);
          tell = true;
        }
      }
    }
    seen.keySet().removeIf(checkout -> Files.notExists(checkout.root()));
    if (tell && !display.isDisposed()) {
      display.asyncExec(() -> followers.forEach(Runnable::run));
    }
  }

  /** Shows the files that a pull has brought or taken away. */
  private static void refreshProjects(Checkout checkout) {
    for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (Places.of(project)
          .filter(path -> path.startsWith(checkout.root()) || checkout.root().startsWith(path))
          .isPresent()) {
        try {
          project.refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
          ILog.get().warn(project.getName() + " cannot be refreshed", e);
        }
      }
    }
  }

  private static Seen look(Checkout checkout) {
    String stamp = stamp(checkout);
    try {
      return new Seen(stamp, Optional.of(Changes.of(checkout)));
    } catch (InputException e) {
      return new Seen(stamp, Optional.empty());
    }
  }

  private static String stamp(Checkout checkout) {
    try {
      return Changes.stamp(checkout);
    } catch (InputException e) {
      return "";
    }
  }
}
