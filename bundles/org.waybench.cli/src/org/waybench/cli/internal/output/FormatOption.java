package org.waybench.cli.internal.output;

import com.google.gson.JsonElement;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.waybench.cli.internal.console.Console;
import org.waybench.core.InputException;
import org.waybench.core.tables.CsvText;
import org.waybench.core.units.UnitSystem;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option that all commands with a result share. */
public final class FormatOption {
  public static final String UNITS = "--units";

  public enum Format {
    TEXT,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Text is for people, in workshop units; JSON and CSV are in SI units.")
  private Format format = Format.TEXT;

  @Option(names = UNITS, paramLabel = "metric|inch", description = "The workshop units of text.")
  private UnitSystem units = UnitSystem.METRIC;

  /** The units in which the chosen command writes its results and messages. */
  public static UnitSystem units(CommandLine.ParseResult parsed) {
    return parsed.asCommandLineList().getLast().getMixins().values().stream()
        .filter(FormatOption.class::isInstance)
        .map(option -> ((FormatOption) option).units())
        .findFirst()
        .orElse(UnitSystem.METRIC);
  }

  private UnitSystem units() {
    if (units != UnitSystem.METRIC && format != Format.TEXT) {
      throw new InputException("--units is for text. JSON and CSV are always in SI units.");
    }
    return units;
  }

  public Format format() {
    return format;
  }

  /** Prints a result that may be too long to be held as one text. */
  public void stream(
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
  public String choose(Supplier<String> text, Supplier<JsonElement> json, Supplier<CsvText> csv) {
    return switch (format) {
      case TEXT -> text.get();
      case JSON -> JsonOutput.print(json.get());
      case CSV -> csv.get().toString();
    };
  }
}
