package org.waybench.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Named values, each of which belongs to a subject. In a file, a subject has a line of its own, and
 * its values follow on indented lines as {@code name = value}.
 */
final class Facts {
  private final Map<Key, String> values = new LinkedHashMap<>();

  record Key(String subject, String name) {
    @Override
    public String toString() {
      return subject + " :: " + name;
    }
  }

  /** States that something exists. */
  void add(String subject, String name) {
    add(subject, name, "");
  }

  void add(String subject, String name, String value) {
    values.put(new Key(oneLine(subject), oneLine(name).replace(" = ", "=")), oneLine(value));
  }

  Map<Key, String> values() {
    return values;
  }

  static Facts read(Path file) throws IOException {
    Facts facts = new Facts();
    String subject = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(" ")) {
        String[] parts = line.split(" = ", 2);
        facts.add(subject, parts[0], parts.length > 1 ? parts[1] : "");
      } else {
        subject = line;
      }
    }
    return facts;
  }

  void write(Path file) throws IOException {
    Map<String, StringBuilder> subjects = new LinkedHashMap<>();
    values.forEach(
        (key, value) ->
            subjects
                .computeIfAbsent(key.subject(), subject -> new StringBuilder(subject + "\n"))
                .append(" " + key.name() + (value.isEmpty() ? "" : " = " + value) + "\n"));
    Files.createDirectories(file.getParent());
    Files.writeString(file, String.join("", subjects.values()));
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').strip();
  }
}
