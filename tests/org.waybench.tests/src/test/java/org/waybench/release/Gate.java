package org.waybench.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.waybench.release.Facts.Key;

/** Compares the product with a release. Each method returns the faults, a line for each. */
final class Gate {
  private static final String GONE = "(gone)";
  private static final Pattern CORRECTION = Pattern.compile("(.+ :: .+?) = (.*?) ?-> ?(.*)");

  private Gate() {}

  private record Correction(Path file, String key, String from, String to) {
    String stale(String cause) {
      return "# Stale in " + file.getFileName() + ", since " + cause + ": " + line(key, from, to);
    }
  }

  /** Anything may be added but a demand on what exists, and only a demand may go. */
  static List<String> breaks(Facts released, Facts present) {
    List<String> faults = new ArrayList<>();
    released
        .values()
        .forEach(
            (key, value) -> {
              String found = present.values().get(key);
              if (found == null && !isDemand(key)) {
                faults.add("Removed: " + key);
              } else if (found != null && !found.equals(value)) {
                faults.add("Changed: " + key + " was \"" + value + "\" and is \"" + found + "\"");
              }
            });
    Set<String> subjects =
        released.values().keySet().stream().map(Key::subject).collect(Collectors.toSet());
    for (Key key : present.values().keySet()) {
      if (isDemand(key)
          && subjects.contains(key.subject())
          && !released.values().containsKey(key)) {
        faults.add("New, and existing users do not supply it: " + key);
      }
    }
    return faults;
  }

  /** The results that moved, written as corrections, and the corrections that are stale. */
  static List<String> moves(Facts released, Facts present, Path correctionFolder)
      throws IOException {
    List<String> faults = new ArrayList<>();
    Map<String, List<Correction>> unused = corrections(correctionFolder, faults);
    released
        .values()
        .forEach(
            (key, value) ->
                compare(
                        key,
                        value,
                        present.values().getOrDefault(key, GONE),
                        unused.getOrDefault(key.toString(), new ArrayList<>()))
                    .ifPresent(faults::add));
    unused.values().stream()
        .flatMap(List::stream)
        .forEach(each -> faults.add(each.stale("no such result has that old value")));
    return faults;
  }

  /** Follows the corrections from the released value, and removes those that it uses. */
  private static Optional<String> compare(
      Key key, String released, String found, List<Correction> unused) {
    String pinned = released;
    for (Optional<Correction> next = take(unused, pinned);
        next.isPresent();
        next = take(unused, pinned)) {
      if (Tolerance.same(key.name(), pinned, found)) {
        return Optional.of(next.get().stale("the result has its old value"));
      }
      pinned = next.get().to();
    }
    return Tolerance.same(key.name(), pinned, found)
        ? Optional.empty()
        : Optional.of(line(key.toString(), pinned, found));
  }

  private static Optional<Correction> take(List<Correction> unused, String from) {
    Optional<Correction> next =
        unused.stream().filter(each -> each.from().equals(from)).findFirst();
    next.ifPresent(unused::remove);
    return next;
  }

  private static Map<String, List<Correction>> corrections(Path folder, List<String> faults)
      throws IOException {
    Map<String, List<Correction>> all = new HashMap<>();
    for (Path file : Declarations.files(folder)) {
      List<String> lines = Files.readAllLines(file);
      if (lines.isEmpty() || !lines.getFirst().matches("# *\\S.*")) {
        faults.add("# " + file.getFileName() + " must begin with # and the reason.");
      }
      for (String line :
          lines.stream().filter(each -> !each.isBlank() && !each.startsWith("#")).toList()) {
        Matcher parts = CORRECTION.matcher(line.strip());
        if (parts.matches()) {
          all.computeIfAbsent(parts.group(1), key -> new ArrayList<>())
              .add(new Correction(file, parts.group(1), parts.group(2), parts.group(3)));
        } else {
          faults.add("# " + file.getFileName() + " has a line that is no correction: " + line);
        }
      }
    }
    return all;
  }

  private static String line(String key, String from, String to) {
    return key + " = " + from + " -> " + to;
  }

  private static boolean isDemand(Key key) {
    return key.name().startsWith(Api.DUTY);
  }
}
