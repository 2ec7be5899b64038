package org.waybench.core;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Reads and writes users' files, with errors that a designer can act on. */
public final class UserFiles {
  /** The largest document or table that is read. */
  public static final int MAX_BYTES = 32 << 20;

  private UserFiles() {}

  /** The whole file. */
  public static byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(
            file + ": the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB.");
      }
      return bytes;
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + cause(e) + ".");
    }
  }

  /**
   * Replaces the file in one step, so that a kill or a full disk leaves the old one whole. A link
   * is followed, and the file keeps its permissions.
   */
  public static void write(Path file, byte[] bytes) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException("it is not an ordinary file");
      }
      if (exists && !Files.isWritable(target)) {
        throw new IOException("the file is read-only");
      }
      replace(target, bytes, exists);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be saved: " + cause(e) + ".");
    }
  }

  private static void replace(Path target, byte[] bytes, boolean exists) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path sibling = target.resolveSibling(".waybench-" + tag + ".tmp");
    try {
      try (FileChannel out =
          FileChannel.open(sibling, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
          out.write(buffer);
        }
        out.force(true);
      }
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(sibling, Files.getPosixFilePermissions(target));
      }
      Files.move(sibling, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      if (Files.exists(sibling)) {
        Files.delete(sibling);
      }
    }
  }

  /** Why a file operation failed, in words that follow a colon. */
  public static String cause(IOException e) {
    return switch (e) {
      case NoSuchFileException missing -> "there is no such file or folder";
      case AccessDeniedException denied -> "permission denied";
      case FileSystemException other when other.getReason() != null -> other.getReason();
      default -> String.valueOf(e.getMessage());
    };
  }
}
