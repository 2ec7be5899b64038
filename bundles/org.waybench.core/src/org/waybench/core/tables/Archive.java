package org.waybench.core.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;

/** The unpacked parts of a workbook, by name. */
final class Archive {
  private static final int MAX_UNPACKED = 100 << 20;

  private final Map<String, byte[]> parts = new HashMap<>();
  private int left = MAX_UNPACKED;

  private Archive() {}

  static Archive of(byte[] bytes) throws IOException {
    try {
      return fromStream(bytes);
    } catch (ZipException e) {
      return fromDirectory(bytes);
    }
  }

  Optional<byte[]> part(String name) {
    return Optional.ofNullable(parts.get(name));
  }

  /** The name of the part that a relationship names, from a folder that is empty or ends in /. */
  static String resolve(String folder, String target) {
    String path = target.replace('\\', '/').replace("%20", " ");
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/")) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).toLowerCase(Locale.ROOT);
  }

  private static Archive fromStream(byte[] bytes) throws IOException {
    Archive archive = new Archive();
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        archive.add(entry, zip);
      }
    }
    return archive;
  }

  /**
   * A program that writes to a stream gives each part's size only after the part. If the part is
   * not compressed, only the archive's directory shows where it ends, and the JDK reads that from a
   * file.
   */
  private static Archive fromDirectory(byte[] bytes) throws IOException {
    Archive archive = new Archive();
    Path copy = temporaryCopy(bytes);
    try (ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream content = zip.getInputStream(entry)) {
          archive.add(Objects.requireNonNull(entry), content);
        }
      }
    } finally {
      Files.delete(copy);
    }
    return archive;
  }

  private static Path temporaryCopy(byte[] bytes) {
    try {
      return Files.write(Files.createTempFile("waybench", ".zip"), bytes);
    } catch (IOException e) {
      throw new InputException(
          "the workbook cannot be unpacked in the temporary folder: " + UserFiles.cause(e) + ".");
    }
  }

  private void add(ZipEntry entry, InputStream in) throws IOException {
    byte[] content = in.readNBytes(left + 1);
    left -= content.length;
    if (left < 0) {
      throw new InputException(
          "the workbook unpacks to more than the limit of " + (MAX_UNPACKED >> 20) + " MB.");
    }
    CRC32 checksum = new CRC32();
    checksum.update(content);
    if (checksum.getValue() != entry.getCrc()
        || !entry.isDirectory() && parts.put(resolve("", entry.getName()), content) != null) {
      throw Workbook.damaged();
    }
  }
}
