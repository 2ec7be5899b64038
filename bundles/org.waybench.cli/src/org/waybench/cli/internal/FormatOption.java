package org.waybench.cli.internal;

import com.google.gson.JsonElement;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waybench.core.tables.CsvText;
import picocli.CommandLine.Option;

/** The option that all commands with a result share. */
final class FormatOption {
  enum Format {
    TEXT,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Text is for people, in workshop units; JSON and CSV are in SI units.")
  private Format format = Format.TEXT;

  Format format() {
    return format;
  }

  /** Prints a result that may be too long to be held as one text. */
  void stream(
      Console console,
      Consumer<Consumer<String>> text,
      Function<JsonStream, JsonElement> json,
      Consumer<Consumer<String>> csv) {
    switch (format) {
      case TEXT -> text.accept(console::print);
      case JSON -> {
        JsonStream stream = new JsonStream();
        stream.print(json.apply(stream), console.out());
      }
      case CSV -> csv.accept(console::print);
    }
  }

  /** The result in the chosen format. */
  String choose(Supplier<String> text, Supplier<JsonElement> json, Supplier<CsvText> csv) {
    return switch (format) {
      case TEXT -> text.get();
      case JSON -> JsonOutput.print(json.get());
      case CSV -> csv.get().toString();
    };
  }
}
