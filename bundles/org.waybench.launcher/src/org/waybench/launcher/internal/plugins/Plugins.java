package org.waybench.launcher.internal.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.osgi.container.Module;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.waybench.launcher.internal.plugins.Plugin.State;

/** Loads plug-ins into the framework, and tells afterwards how that went. */
public final class Plugins {
  /** With a location appended, the system property that holds why it failed, or nothing. */
  private static final String OUTCOME = "waybench.outcome.";

  private Plugins() {}

  /** The plug-ins that a start would try. */
  public static List<Plugin> chosen(Folders folders) {
    return folders.scan().stream().filter(plugin -> plugin.state() == State.PENDING).toList();
  }

  /**
   * Installs copies of the jars, so that the originals may be replaced while Waybench runs. The
   * product is resolved first, so that none of its bundles is ever wired to a plug-in.
   */
  public static void load(BundleContext framework, List<Plugin> plugins) throws BundleException {
    if (plugins.isEmpty()) {
      return;
    }
    FrameworkWiring wiring = framework.getBundle().adapt(FrameworkWiring.class);
    if (plugins.stream().allMatch(plugin -> framework.getBundle(plugin.location()) == null)) {
      wiring.resolveBundles(null);
    }
    List<Bundle> bundles = new ArrayList<>();
    for (Plugin plugin : plugins) {
      try (InputStream in = Files.newInputStream(plugin.file())) {
        bundles.add(framework.installBundle(plugin.location(), in));
        System.setProperty(OUTCOME + plugin.location(), "");
      } catch (IOException | BundleException | RuntimeException e) {
        String cause = e.getCause() == null ? "" : " " + e.getCause().getMessage();
        System.setProperty(
            OUTCOME + plugin.location(), "It cannot be installed: " + e.getMessage() + cause);
      }
    }
    wiring.resolveBundles(bundles);
    List<Bundle> unresolved =
        bundles.stream().filter(bundle -> bundle.getState() == Bundle.INSTALLED).toList();
    unresolved.forEach(bundle -> System.setProperty(OUTCOME + bundle.getLocation(), unmet(bundle)));
    for (Bundle bundle : unresolved) {
      bundle.uninstall();
    }
  }

  /**
   * Every jar in the folders now, with its state in this process.
   *
   * @param faults what is wrong with the contributions of a loaded bundle, by its name
   */
  public static List<Plugin> list(Folders folders, Function<String, List<String>> faults) {
    return folders.scan().stream().map(plugin -> judged(plugin, faults)).toList();
  }

  /** Whether a restart would load other bundles than this process has tried. */
  public static boolean haveChanged(Folders folders) {
    Set<String> tried =
        System.getProperties().stringPropertyNames().stream()
            .filter(key -> key.startsWith(OUTCOME))
            .collect(Collectors.toSet());
    return !tried.equals(
        chosen(folders).stream()
            .map(each -> OUTCOME + each.location())
            .collect(Collectors.toSet()));
  }

  private static Plugin judged(Plugin plugin, Function<String, List<String>> faults) {
    if (plugin.state() != State.PENDING) {
      return plugin;
    }
    String outcome = System.getProperty(OUTCOME + plugin.location());
    if (outcome == null) {
      return plugin.with(State.PENDING, "It loads when Waybench starts again.");
    }
    String reason = outcome.isEmpty() ? String.join(" ", faults.apply(plugin.name())) : outcome;
    return plugin.with(reason.isEmpty() ? State.LOADED : State.FAILED, reason);
  }

  private static String unmet(Bundle bundle) {
    Module module = bundle.adapt(Module.class);
    String report =
        module
            .getContainer()
            .resolve(List.of(module), true)
            .getResolutionReportMessage(module.getCurrentRevision());
    List<String> needs =
        Pattern.compile("Unresolved requirement: (.*)")
            .matcher(report)
            .results()
            .map(match -> match.group(1).strip())
            .distinct()
            .toList();
    return needs.isEmpty()
        ? "It cannot be resolved: " + report.strip().replaceAll("\\s+", " ")
        : "It needs what is not installed: " + String.join(", and ", needs) + ".";
  }
}
