package org.waybench.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.model.Assembly;
import org.waybench.model.io.internal.FormatMigrations;
import org.waybench.model.io.internal.SourceText;
import org.waybench.model.io.internal.WayReader;
import org.waybench.model.io.internal.WayWriter;

/** An assembly together with the text that it was read from. */
public final class Document {
  /** The file name extension, with its dot. */
  public static final String EXTENSION = ".way";

  /** The newest format version. A file is written in the oldest one that can hold it. */
  public static final int FORMAT_VERSION = FormatMigrations.RELEASED.currentVersion();

  /** The most load cases in one design. Their results must all fit in memory. */
  public static final int MAX_CASES = 25_000;

  private final String source;
  private final DecodedText original;
  private final WayReader.Reading reading;
  private final String canonical;

  private Document(String source, DecodedText original, WayReader.Reading reading) {
    this.source = source;
    this.original = original;
    this.reading = reading;
    canonical = reading.problems().isEmpty() ? WayWriter.write(reading.assembly()) : "";
  }

  /**
   * Reads a file.
   *
   * @param types finds an installed bearing type by its id
   * @throws InputException with the line and the cause, if the file is no readable document
   */
  public static Document read(Path file, Function<String, Optional<? extends ContentType>> types) {
    return read(file.toString(), UserFiles.read(file), types);
  }

  /** Reads bytes; messages name them by the source. */
  public static Document read(
      String source, byte[] bytes, Function<String, Optional<? extends ContentType>> types) {
    DecodedText text = SourceText.decode(source, bytes);
    return new Document(
        source, text, WayReader.read(source, text.text(), types, FormatMigrations.RELEASED));
  }

  /** The canonical bytes of an assembly: UTF-8, an attribute a line, line feeds. */
  public static byte[] bytes(Assembly assembly) {
    return readable(WayWriter.write(assembly).getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Refuses text that a design cannot store, while the caller can still say where it comes from.
   *
   * @param name the parameter or column that holds the text
   * @since 1.1
   */
  public static void checkText(String name, String text) {
    WayWriter.checkText(name, text);
  }

  /**
   * Guards the place where some other output is to be written.
   *
   * @throws InputException if it is one of the designs or, links followed, has a design's extension
   */
  public static void refuseToReplace(Path out, List<Path> designs) {
    try {
      boolean exists = Files.exists(out);
      boolean design =
          (exists ? out.toRealPath() : out).toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
      for (Path each : designs) {
        design |= exists && Files.exists(each) && Files.isSameFile(each, out);
      }
      if (design) {
        throw new InputException(
            out + ": this would take the place of a design. Choose another name.");
      }
    } catch (IOException e) {
      throw new InputException(out + ": cannot be saved: " + UserFiles.cause(e) + ".");
    }
  }

  /** The name of the file, as messages give it. */
  public String source() {
    return source;
  }

  /** The model, which the caller may edit. */
  public Assembly assembly() {
    return reading.assembly();
  }

  /**
   * What was not understood, each with its line. Saving would lose it, so any makes it read-only.
   */
  public List<String> problems() {
    return reading.problems();
  }

  /**
   * This document, if all of it was understood.
   *
   * @throws InputException with the problems otherwise
   */
  public Document whole() {
    if (!problems().isEmpty()) {
      throw new InputException(String.join("\n", problems()));
    }
    return this;
  }

  /** The line of an element's parameter as read, else of the element, else 0. */
  public int line(String elementId, String parameter) {
    Map<String, Integer> lines = reading.lines().getOrDefault(elementId, Map.of());
    return lines.getOrDefault(parameter, lines.getOrDefault("", 0));
  }

  /**
   * The bytes to save. They are the very bytes that were read if the model is unchanged; otherwise
   * they keep the file's line ends, and its byte-order mark if it is UTF-8.
   */
  public byte[] bytes() {
    String text = WayWriter.write(whole().assembly());
    if (text.equals(canonical)) {
      return original.encode(original.text());
    }
    String ended = original.text().contains("\r\n") ? text.replace("\n", "\r\n") : text;
    return readable(
        original.charset().equals(StandardCharsets.UTF_8)
            ? original.encode(ended)
            : ended.getBytes(StandardCharsets.UTF_8));
  }

  private static byte[] readable(byte[] bytes) {
    if (bytes.length > UserFiles.MAX_BYTES) {
      throw new InputException(
          "The design cannot be saved: it would be larger than the limit of %s MB. Split it."
              .formatted(UserFiles.MAX_BYTES >> 20));
    }
    return bytes;
  }

  /** Saves atomically. */
  public void save(Path file) {
    UserFiles.write(file, bytes());
  }
}
