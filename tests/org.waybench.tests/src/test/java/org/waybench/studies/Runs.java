package org.waybench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waybench.Blocks;
import org.waybench.Fixtures;
import org.waybench.core.UserFiles;

/** Runs studies through the command line, and reads their JSON. */
final class Runs {
  private Runs() {}

  /** The block of 20 mm by 50 mm under 1 kN and 4 kN, whose pressure may be 5 MPa at most. */
  static Path block(Path folder) {
    return write(folder, Blocks.TEXT);
  }

  static Path copy(Path folder, String example) {
    return write(folder, text(Fixtures.example(example)));
  }

  static Path write(Path folder, String text) {
    Path file = folder.resolve("design.way");
    UserFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    return file;
  }

  static String text(Path file) {
    return new String(UserFiles.read(file), StandardCharsets.UTF_8);
  }

  /** The arguments are separated by spaces; an underscore is a space within one. */
  static Fixtures.Run run(String command, Path file, String arguments) {
    return Fixtures.run(
        Stream.concat(
                Stream.of(command, file.toString()),
                Stream.of(arguments.split(" "))
                    .filter(word -> !word.isEmpty())
                    .map(word -> word.replace('_', ' ')))
            .toArray(String[]::new));
  }

  static Found study(int status, String command, Path file, String arguments) {
    Fixtures.Run run = run(command, file, arguments + " --format json");
    assertEquals(status, run.status(), () -> run.err() + run.out().lines().limit(90).toList());
    assertEquals("", run.err());
    return new Found(JsonParser.parseString(run.out()).getAsJsonArray().get(0).getAsJsonObject());
  }

  /** One study's JSON. */
  record Found(JsonObject json) {
    double result(String name) {
      return number(json.getAsJsonObject("results").getAsJsonObject(name).get("value"));
    }

    String word(String name) {
      return json.getAsJsonObject("results").getAsJsonObject(name).get("value").getAsString();
    }

    double cell(String table, String row, String key) {
      return objects(json.getAsJsonObject("tables").get(table))
          .filter(each -> each.get("name").getAsString().equals(row))
          .mapToDouble(
              each -> number(each.getAsJsonObject("values").getAsJsonObject(key).get("value")))
          .findFirst()
          .orElseThrow();
    }

    List<JsonElement> cells(String name) {
      int index =
          objects(json.get("columns"))
              .map(each -> each.get("name").getAsString())
              .toList()
              .indexOf(name);
      return json.getAsJsonArray("points").asList().stream()
          .map(row -> row.getAsJsonArray().get(index))
          .toList();
    }

    double[] column(String name) {
      return cells(name).stream().mapToDouble(Found::number).toArray();
    }

    List<String> edits() {
      return objects(json.get("edits")).map(each -> each.get("new").getAsString()).toList();
    }

    /** The messages with this code. */
    String finding(String code) {
      return objects(json.get("findings"))
          .filter(each -> each.get("code").getAsString().equals(code))
          .map(each -> each.get("message").getAsString())
          .collect(Collectors.joining("\n"));
    }

    void assertSays(String code, String words) {
      assertTrue(finding(code).contains(words), json.get("findings")::toString);
    }

    private static Stream<JsonObject> objects(JsonElement array) {
      return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static double number(JsonElement value) {
      return value.isJsonNull() ? Double.NaN : value.getAsDouble();
    }
  }
}
