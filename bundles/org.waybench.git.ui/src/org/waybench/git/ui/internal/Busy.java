package org.waybench.git.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.ui.PlatformUI;
import org.waybench.core.InputException;

/** Does work off the UI thread while the designer waits for it. */
final class Busy {
  private Busy() {}

  static <T> T get(Supplier<T> work) {
    List<T> result = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(progress -> result.add(work.get()));
      return result.getFirst();
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw new InputException("The operation was cancelled.");
    }
  }
}
