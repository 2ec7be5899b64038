package org.waybench.launcher.internal.plugins;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.waybench.launcher.internal.plugins.Plugin.State;

/**
 * The folders that hold plug-ins.
 *
 * @param shared those that WAYBENCH_PLUGINS names
 * @param home the install, with its plugins/ and dropins/
 * @param user where the workbench installs to
 */
public record Folders(List<Path> shared, Path home, Path user) {
  /** The system property in which the launcher names the install. */
  public static final String HOME = "waybench.home";

  private static final Pattern VERSION_SUFFIX = Pattern.compile("_\\d+(\\.\\d+\\.\\d+.*|\\.jar)$");

  /** The folders of this process. */
  public static Folders current() {
    Path data =
        Stream.of("XDG_DATA_HOME", "APPDATA")
            .map(System::getenv)
            .filter(value -> value != null && !value.isEmpty())
            .map(Path::of)
            .findFirst()
            .orElse(Path.of(System.getProperty("user.home"), ".local", "share"));
    return new Folders(
        Stream.of(System.getenv().getOrDefault("WAYBENCH_PLUGINS", "").split(File.pathSeparator))
            .map(each -> each.replaceAll("^\"|\"$", ""))
            .filter(each -> !each.isBlank())
            .map(each -> Path.of(each).toAbsolutePath().normalize())
            .toList(),
        Path.of(System.getProperty(HOME, "")).toAbsolutePath(),
        data.resolve("waybench").resolve("plugins").toAbsolutePath().normalize());
  }

  /** The symbolic name of one of the product's bundles, which Tycho stores as NAME_VERSION. */
  public static String bundleName(String file) {
    return VERSION_SUFFIX.matcher(file).replaceFirst("");
  }

  /** In the order in which they count, where two hold the same version of a bundle. */
  public List<Path> all() {
    return Stream.concat(shared.stream(), Stream.of(home.resolve("dropins"), user))
        .distinct()
        .toList();
  }

  /** Every jar as it is now. Of those with one name, at most one is pending. */
  public List<Plugin> scan() {
    List<Plugin> found = new ArrayList<>();
    for (Path folder : all()) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          files.filter(Folders::isJar).sorted().map(this::inspect).forEach(found::add);
        } catch (IOException | UncheckedIOException e) {
          found.add(Plugin.unreadable(folder, "The folder cannot be read."));
        }
      } else if (shared.contains(folder)) {
        found.add(
            Plugin.unreadable(folder, "WAYBENCH_PLUGINS names it, but there is no such folder."));
      }
    }
    return found.stream().map(plugin -> ranked(plugin, found)).toList();
  }

  /** Whether the jar is this user's, and so can be removed without touching anyone else. */
  public boolean isUsers(Plugin plugin) {
    return user.equals(plugin.file().getParent());
  }

  /**
   * Copies a jar into the user's folder, in place of any other version there.
   *
   * @throws IOException with the reason, if the jar could never load; nothing is changed then
   */
  public Plugin install(Path jar) throws IOException {
    Plugin plugin = inspect(jar);
    if (plugin.state() == State.FAILED) {
      throw new IOException(plugin.reason());
    }
    List<Plugin> namesakes =
        scan().stream().filter(each -> each.name().equals(plugin.name())).toList();
    Plugin ranked =
        ranked(
            plugin,
            Stream.concat(namesakes.stream().filter(each -> !isUsers(each)), Stream.of(plugin))
                .toList());
    if (ranked.state() != State.PENDING) {
      throw new IOException(ranked.reason());
    }
    Path target = user.resolve(plugin.name() + "_" + plugin.version() + ".jar");
    Path draft = Files.createTempFile(Files.createDirectories(user), ".", ".tmp");
    try {
      Files.write(draft, Files.readAllBytes(jar));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    for (Plugin old : namesakes) {
      if (isUsers(old) && !old.file().equals(target)) {
        Files.delete(old.file());
      }
    }
    return inspect(target);
  }

  private Plugin inspect(Path jar) {
    String[] own = home.resolve("plugins").toFile().list();
    return Jars.inspect(
        jar,
        own == null
            ? Set.of()
            : Stream.of(own).map(Folders::bundleName).collect(Collectors.toSet()));
  }

  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  /** An older version never stands in for a newer one that fails: its data may be withdrawn. */
  private static Plugin ranked(Plugin plugin, List<Plugin> all) {
    if (plugin.state() == State.FAILED) {
      return plugin;
    }
    Plugin best =
        all.stream()
            .filter(other -> other.name().equals(plugin.name()))
            .reduce((first, next) -> version(next).compareTo(version(first)) > 0 ? next : first)
            .orElse(plugin);
    if (best == plugin) {
      return plugin;
    }
    if (!best.version().equals(plugin.version())) {
      return plugin.with(
          State.SUPERSEDED, "The newer version " + best.version() + " is in " + best.file() + ".");
    }
    return best.checksum().equals(plugin.checksum())
        ? plugin.with(State.SUPERSEDED, "It is a copy of " + best.file() + ".")
        : plugin.with(
            State.FAILED,
            best.file()
                + " goes first, with the same version but other content. Raise the version.");
  }

  private static Version version(Plugin plugin) {
    return Version.parseVersion(plugin.version());
  }
}
