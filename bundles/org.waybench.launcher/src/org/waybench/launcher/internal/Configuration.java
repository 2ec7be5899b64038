package org.waybench.launcher.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.waybench.launcher.internal.plugins.Plugin;

/**
 * The framework's working folder. Each process has one of its own, so that any number can run side
 * by side from a read-only install. It starts as a copy of a cached one, which saves resolving the
 * bundles again; without a usable cache the start is only slower. Each set of plug-ins has its own
 * cache, by their content, so none is ever stale.
 */
record Configuration(Path folder, Path cache, boolean isCached) {
  private static final Duration CACHE_LIFE = Duration.ofDays(30);

  static Configuration create(List<Path> bundles, List<Plugin> added, boolean workbench)
      throws IOException {
    StringBuilder identity = new StringBuilder(workbench + " " + Runtime.version());
    for (Path bundle : bundles) {
      identity.append(bundle).append(Files.size(bundle)).append(Files.getLastModifiedTime(bundle));
    }
    added.forEach(plugin -> identity.append(plugin.location()));
    CRC32 sum = new CRC32();
    sum.update(identity.toString().getBytes(StandardCharsets.UTF_8));
    Path cache =
        cacheRoot().resolve("%x-%x".formatted(sum.getValue(), identity.toString().hashCode()));
    Path folder = Files.createTempDirectory("waybench-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    boolean cached = Files.isDirectory(cache) && copy(cache, folder);
    if (!cached) {
      delete(folder);
    }
    return new Configuration(folder, cache, cached);
  }

  /** Makes this folder the cached one, if there is none. The framework must have stopped. */
  void keep() {
    if (isCached) {
      return;
    }
    Path draft = cache.resolveSibling("draft-" + folder.getFileName());
    try {
      if (copy(folder, draft)) {
        Files.move(draft, cache, StandardCopyOption.ATOMIC_MOVE);
        dropOldCaches();
      }
    } catch (IOException e) {
      // Another process was first, which serves as well.
    }
    delete(draft);
  }

  private void dropOldCaches() throws IOException {
    Instant limit = Instant.now().minus(CACHE_LIFE);
    try (Stream<Path> all = Files.list(cache.getParent())) {
      for (Path old : all.toList()) {
        if (Files.getLastModifiedTime(old).toInstant().isBefore(limit)) {
          // Renamed first, so that no process starts from half of it.
          delete(Files.move(old, old.resolveSibling("old-" + folder.getFileName())));
        }
      }
    }
  }

  private static Path cacheRoot() {
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .map(System::getenv)
        .filter(value -> value != null && !value.isEmpty())
        .map(Path::of)
        .findFirst()
        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
        .resolve("waybench")
        .resolve("framework");
  }

  private static boolean copy(Path from, Path to) {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Path target = to.resolve(from.relativize(file));
        if (Files.isDirectory(file)) {
          Files.createDirectories(target);
        } else {
          Files.copy(file, target, StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static void delete(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or the system clears it with its other temporary files.
    }
  }
}
