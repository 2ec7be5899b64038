package org.waybench.ui.internal.model;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.waybench.core.Extensions;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.internal.Look;

/** Runs work off the UI thread and delivers, on it, only the result of the latest request. */
public final class Background<T> {
  private final Display display = Display.getCurrent();
  private final AtomicReference<Runnable> next = new AtomicReference<>(() -> {});
  private final Job job;
  private final Consumer<String> failure;
  private int latest;

  /** The failure gets the cause, on the UI thread, if the work throws. */
  public Background(String name, Consumer<String> failure) {
    this.failure = failure;
    job = Job.createSystem(name, (ICoreRunnable) monitor -> next.getAndSet(() -> {}).run());
    job.setPriority(Job.INTERACTIVE);
  }

  /** Asks for work, in place of any that has not begun. Its messages are in the units on show. */
  public void request(Supplier<T> work, Consumer<T> receiver) {
    int ticket = ++latest;
    UnitSystem units = Look.units();
    next.set(
        () -> {
          try {
            T result = units.inMessages(work);
            deliver(ticket, () -> receiver.accept(result));
          } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            String cause = Extensions.describe(e);
            deliver(ticket, () -> failure.accept(cause));
          }
        });
    job.schedule();
  }

  /** Drops whatever is on its way. */
  public void cancel() {
    latest++;
    job.cancel();
  }

  private void deliver(int ticket, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (ticket == latest) {
              action.run();
            }
          });
    }
  }
}
