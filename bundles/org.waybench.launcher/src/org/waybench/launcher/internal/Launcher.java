package org.waybench.launcher.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.waybench.launcher.internal.plugins.Folders;
import org.waybench.launcher.internal.plugins.Plugin;
import org.waybench.launcher.internal.plugins.Plugins;

/**
 * Starts Equinox with the workbench or with the command line. It stands in for Eclipse's launcher,
 * which would take some of a command's arguments for its own, and which lets all processes share
 * one configuration folder.
 */
@SuppressWarnings("restriction") // EclipseStarter is documented API, yet exported to friends only.
public final class Launcher {
  static final List<String> WORKSPACE = List.of("--workspace", "-data");

  private static final int UNUSABLE = 2;
  private static final List<String> SERVICES =
      List.of("org.apache.felix.scr", "org.eclipse.equinox.event");

  /** Equinox finds its bundles by URLs without escapes, in which these have a meaning. */
  private static final Pattern NOT_IN_URLS = Pattern.compile("[#?]|%\\p{XDigit}{2}|!(?=[/\\\\])");

  private Launcher() {}

  public static void main(String[] arguments) {
    int status;
    try {
      Logs.locate();
      status = run(arguments);
      if (status == Restart.WANTED) {
        status = Restart.run(arguments);
      }
    } catch (Exception | LinkageError e) {
      System.err.println(
          "waybench: cannot start: " + e + ". Your input is not the cause. " + Logs.failedStart(e));
      status = UNUSABLE;
    }
    System.exit(status);
  }

  /** Whether the arguments are only designs to open and a workspace to use. */
  static boolean opensWorkbench(String[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (WORKSPACE.contains(arguments[i])) {
        i++;
      } else if (!arguments[i].toLowerCase(Locale.ROOT).endsWith(".way")) {
        return false;
      }
    }
    return true;
  }

  private static int run(String[] arguments) throws Exception {
    boolean workbench = opensWorkbench(arguments);
    Path plugins =
        Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .getParent();
    Matcher unusable = NOT_IN_URLS.matcher(plugins.toString());
    if (unusable.find()) {
      System.err.printf(
          "waybench: cannot run from a folder with \"%s\" in its path. Move or rename %s.%n",
          unusable.group(), plugins.getParent());
      return UNUSABLE;
    }
    List<Path> bundles;
    try (Stream<Path> files = Files.list(plugins)) {
      bundles = files.sorted().toList();
    }
    System.setProperty(Folders.HOME, plugins.getParent().toString());
    List<Plugin> added = Plugins.chosen(Folders.current());
    Configuration configuration = Configuration.create(bundles, added, workbench);

    Map<String, String> properties = new HashMap<>();
    properties.put("osgi.install.area", url(plugins.getParent()));
    properties.put("osgi.configuration.area", url(configuration.folder()));
    properties.put("osgi.bundles", bundleList(bundles, workbench));
    properties.put("osgi.instance.area", workbench ? "@noDefault" : "@none");
    properties.put("osgi.user.area", "@none");
    properties.put("osgi.locking", "java.nio");
    properties.put(
        workbench ? "eclipse.product" : "eclipse.application",
        workbench ? "org.waybench.app.product" : "org.waybench.cli.application");
    EclipseStarter.setInitialProperties(properties);
    Plugins.load(EclipseStarter.startup(new String[0], null), added);
    Object result;
    try {
      result = EclipseStarter.run(arguments);
    } finally {
      if (workbench || !configuration.isCached()) {
        EclipseStarter.shutdown();
      }
    }
    configuration.keep();
    return result instanceof Integer status ? status : 0;
  }

  private static String bundleList(List<Path> bundles, boolean workbench) {
    List<String> entries = new ArrayList<>();
    for (Path bundle : bundles) {
      String file = bundle.getFileName().toString();
      String name = Folders.bundleName(file);
      String start = "";
      if (name.equals("org.eclipse.equinox.common") || workbench && SERVICES.contains(name)) {
        start = "@2:start";
      } else if (name.equals("org.eclipse.core.runtime")) {
        start = "@4:start";
      }
      if (!name.equals("org.eclipse.osgi")) {
        entries.add("reference:file:" + file + start);
      }
    }
    return String.join(",", entries);
  }

  /** Equinox takes file URLs without escapes. */
  private static String url(Path folder) {
    return "file:"
        + folder.toAbsolutePath().toString().replace('\\', '/').replaceFirst("^/?", "/")
        + "/";
  }
}
