package org.waybench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which anything went into the error log. */
final class ErrorLog implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, bundle) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    logged.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Bench.page().closeAllEditors(false);
    Bench.settle();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged);
  }
}
