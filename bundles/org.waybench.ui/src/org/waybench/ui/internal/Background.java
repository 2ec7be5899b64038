package org.waybench.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.waybench.core.InputException;
import org.waybench.core.units.UnitSystem;

/** Runs a wizard's long work in another thread, with a progress bar. */
public final class Background {
  private Background() {}

  /**
   * The work's result, which is empty if the user cancels.
   *
   * @throws InputException if the work does
   */
  public static <T> Optional<T> run(IRunnableContext context, Function<IProgressMonitor, T> work) {
    List<T> result = new ArrayList<>();
    UnitSystem units = Look.units();
    try {
      context.run(true, true, monitor -> result.add(units.inMessages(() -> work.apply(monitor))));
    } catch (InterruptedException e) {
      return Optional.empty();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      if (!(e.getCause() instanceof CancellationException)) {
        throw new IllegalStateException(e.getCause());
      }
    }
    return result.stream().findFirst();
  }
}
