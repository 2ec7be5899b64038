package org.waybench.launcher.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the workbench again in a new process, since Equinox and SWT start only once in one. */
final class Restart {
  /** The status with which an Eclipse application asks for it. */
  static final int WANTED = 23;

  private static final String CHILD = "waybench.restarted";

  private Restart() {}

  /**
   * The status of the last workbench. The first process waits and starts all later ones, so that
   * whoever started it still sees one program.
   */
  static int run(String[] arguments) throws IOException, InterruptedException {
    if (Boolean.getBoolean(CHILD)) {
      return WANTED;
    }
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    if (System.getProperty("os.name").startsWith("Mac")) {
      line.add("-XstartOnFirstThread");
    }
    line.addAll(List.of("-D" + CHILD + "=true", "-cp", System.getProperty("java.class.path")));
    line.add(Launcher.class.getName());
    // The workbench opens its editors again by itself.
    for (int i = 0; i + 1 < arguments.length; i++) {
      if (Launcher.WORKSPACE.contains(arguments[i])) {
        line.addAll(List.of(arguments[i], arguments[i + 1]));
      }
    }
    int status = WANTED;
    while (status == WANTED) {
      Process process = new ProcessBuilder(line).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      status = process.waitFor();
    }
    return status;
  }
}
