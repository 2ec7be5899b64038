package org.waybench.cli.internal.console;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.waybench.core.UserFiles;
import org.waybench.model.io.Document;

/** Finds the designs under some paths: each once, in the order of the paths and then by name. */
public final class DesignFiles {
  private final Map<Path, Found> found = new LinkedHashMap<>();

  /** A design's file or, with a problem, a place that cannot be checked. */
  public record Found(Path path, Optional<String> problem) {}

  private DesignFiles() {}

  public static List<Found> under(List<Path> paths) {
    DesignFiles files = new DesignFiles();
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        files.addFile(path);
      } else if (!files.addFolder(path, new HashSet<>())) {
        files.add(path, Optional.of("there is no " + Document.EXTENSION + " file in this folder"));
      }
    }
    return List.copyOf(files.found.values());
  }

  /** Whether there was anything to tell of. A folder seen before, as through a link, is skipped. */
  private boolean addFolder(Path folder, Set<Path> seen) {
    if (!seen.add(identity(folder))) {
      return false;
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      all.forEach(entries::add);
    } catch (IOException e) {
      return addUnreadable(folder, e);
    } catch (DirectoryIteratorException e) {
      return addUnreadable(folder, e.getCause());
    }
    entries.sort(Comparator.comparing(Path::toString));
    boolean any = false;
    for (Path entry : entries) {
      String name = entry.getFileName().toString();
      if (name.startsWith(".")) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        any |= addFolder(entry, seen);
      } else if (name.toLowerCase(Locale.ROOT).endsWith(Document.EXTENSION)) {
        addFile(entry);
        any = true;
      }
    }
    return any;
  }

  private boolean addUnreadable(Path folder, IOException e) {
    add(folder, Optional.of("cannot be read: " + UserFiles.cause(e)));
    return true;
  }

  /** Reading a pipe would wait for ever. */
  private void addFile(Path file) {
    boolean special = Files.exists(file) && !Files.isRegularFile(file);
    add(file, special ? Optional.of("this is not an ordinary file") : Optional.empty());
  }

  private void add(Path path, Optional<String> problem) {
    found.putIfAbsent(identity(path), new Found(path, problem.map(why -> path + ": " + why + ".")));
  }

  private static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
