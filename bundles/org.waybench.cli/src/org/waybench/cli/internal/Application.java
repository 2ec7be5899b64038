package org.waybench.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.cli.internal.console.StandardError;
import org.waybench.engine.Catalogue;

/** Runs one command inside OSGi, and returns its exit status. */
public final class Application implements IApplication {
  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Waybench.run(
        Catalogue.installed(),
        new PrintWriter(System.out, false, StandardCharsets.UTF_8),
        new StandardError(),
        arguments);
  }

  @Override
  public void stop() {
    // A command ends by itself.
  }
}
