package org.waybench.ui.internal.model;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.model.io.Document;

/**
 * A copy of an editor's unsaved work in the workspace's metadata. The editor removes it when it
 * saves or closes, so one that is found at the start was left by a crash.
 *
 * @param content the document, as a .way file; a file beside it tells where it belongs
 */
public record Draft(Path content) {
  private static final String ORIGIN = ".origin";

  /** A place for a draft that no other editor uses. */
  public static Draft create() {
    return new Draft(folder().resolve(UUID.randomUUID() + Document.EXTENSION));
  }

  /** All that are stored. */
  public static List<Draft> stored() {
    return Stream.ofNullable(folder().toFile().listFiles())
        .flatMap(Stream::of)
        .filter(file -> file.getName().endsWith(Document.EXTENSION))
        .sorted(Comparator.comparingLong(File::lastModified))
        .map(file -> new Draft(file.toPath()))
        .toList();
  }

  /**
   * Stores the work.
   *
   * @param base what the file held when the editor last read or saved it
   */
  public void write(Path file, byte[] base, byte[] work) {
    UserFiles.write(origin(), (checksum(base) + "\n" + file).getBytes(StandardCharsets.UTF_8));
    UserFiles.write(content, work);
  }

  /** The file that the work belongs to. */
  public Path file() {
    return Path.of(originLines()[1]);
  }

  /** Whether the work began from these bytes. */
  public boolean isBasedOn(byte[] bytes) {
    return originLines()[0].equals(checksum(bytes));
  }

  public void delete() {
    content.toFile().delete();
    origin().toFile().delete();
  }

  private String[] originLines() {
    String[] lines = new String(UserFiles.read(origin()), StandardCharsets.UTF_8).split("\n", 2);
    if (lines.length < 2) {
      throw new InputException(origin() + ": this does not name a design.");
    }
    return lines;
  }

  private Path origin() {
    return content.resolveSibling(content.getFileName() + ORIGIN);
  }

  private static String checksum(byte[] bytes) {
    return UUID.nameUUIDFromBytes(bytes).toString();
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class)).toPath();
  }
}
