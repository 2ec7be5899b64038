package org.waybench.release;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.waybench.Fixtures;
import org.waybench.Fixtures.Run;

/** Runs the lines of a release's commands.txt, and notes what a script can depend on. */
final class Commands {
  private static final Pattern FLAG =
      Pattern.compile("(?m)(?:^ {2,6}|(?<=^  -\\w, ))(--?\\w[\\w-]*)(=?)");
  private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z][\\w-]*)");

  private final Facts names = new Facts();
  private final Facts results = new Facts();

  /** Runs them on copies of the release's designs, in an empty folder. */
  Commands(Path release, Path folder) throws IOException {
    for (Path design : Declarations.files(release.resolve("designs"))) {
      Files.copy(design, folder.resolve(design.getFileName()));
    }
    flags("");
    for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        run(line, folder);
      }
    }
  }

  /** Commands, flags, parameters, JSON names and CSV headings. */
  Facts names() {
    return names;
  }

  Facts results() {
    return results;
  }

  private void flags(String command) {
    String help = Fixtures.run((command + " --help").strip().split(" ")).out();
    FLAG.matcher(help)
        .results()
        .forEach(
            flag ->
                names.add(
                    "waybench" + command,
                    flag.group(1),
                    flag.group(2).isEmpty() ? "" : "with a value"));
    String[] parts = help.split("(?m)^Commands:");
    if (parts.length > 1) {
      SUBCOMMAND.matcher(parts[1]).results().forEach(each -> flags(command + " " + each.group(1)));
    }
  }

  private void run(String line, Path folder) throws IOException {
    List<String> words = List.of(line.split(" "));
    String format = words.getFirst();
    List<String> given = words.subList(1, words.size());
    Stream<String> flag =
        format.equals("status")
            ? Stream.of()
            : Stream.of("--format", format.equals("csv") ? "csv" : "json");
    Run run =
        Fixtures.run(
            Stream.concat(given.stream().map(word -> word.replace("./", folder + "/")), flag)
                .toArray(String[]::new));
    String title = String.join(" ", given).replace("./", "");
    results.add(title, "exit status", String.valueOf(run.status()));
    if (format.equals("status") || run.out().isBlank()) {
      return;
    }
    if (format.equals("csv")) {
      CSVFormat.DEFAULT
          .parse(new StringReader(run.out()))
          .getRecords()
          .getFirst()
          .forEach(heading -> names.add("CSV of " + title, heading));
      return;
    }
    JsonElement json = JsonParser.parseString(run.out());
    jsonNames("JSON of " + given.getFirst() + " ", json);
    if (given.getFirst().equals("types") && json instanceof JsonObject type) {
      parameters(type);
    } else if (format.equals("results")) {
      new Values(results).add(title, json);
    }
  }

  private void jsonNames(String path, JsonElement json) {
    if (json instanceof JsonArray array) {
      array.forEach(item -> jsonNames(path + "[]", item));
    } else if (json instanceof JsonObject object) {
      for (String name : object.keySet()) {
        names.add(path, name);
        // Results are many and have one shape, which is stored once.
        jsonNames(
            path + "." + (path.matches(".*\\.(results|values)") ? "*" : name), object.get(name));
      }
    }
  }

  private void parameters(JsonObject type) {
    String subject = "type " + type.get("type").getAsString();
    for (JsonElement each : type.getAsJsonArray("parameters")) {
      JsonObject parameter = each.getAsJsonObject();
      String name = parameter.get("name").getAsString();
      names.add(
          subject,
          name,
          parameter.get("form").getAsString() + " " + parameter.get("unit").getAsString());
      parameter
          .getAsJsonArray("choices")
          .forEach(choice -> names.add(subject, name + " may be " + choice.getAsString()));
      if (parameter.get("required").getAsBoolean()) {
        names.add(subject, Api.DUTY + name);
      }
      if (!parameter.get("default").isJsonNull()) {
        results.add(subject, "default of " + name, parameter.get("default").getAsString());
      }
    }
    for (JsonElement each : type.getAsJsonArray("results")) {
      JsonObject result = each.getAsJsonObject();
      names.add(
          subject, "result " + result.get("name").getAsString(), result.get("unit").getAsString());
    }
  }
}
