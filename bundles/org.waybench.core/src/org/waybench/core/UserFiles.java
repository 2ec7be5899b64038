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
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;

/** Reads and writes users' files, with errors that a designer can act on. */
public final class UserFiles {
  /** The largest document or table that is read. */
  public static final int MAX_BYTES = 32 << 20;

  private static final Duration BUSY_PATIENCE = Duration.ofSeconds(2);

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
    writeIf(file, bytes, () -> true);
  }

  /**
   * Like {@link #write}, but only if the file still holds what was read from it. Of two programs
   * that do this at once, one succeeds; the other can read the file again and repeat its edit.
   *
   * @return false, with nothing written, if the file has changed or is gone
   * @since 1.1
   */
  public static boolean replace(Path file, byte[] expected, byte[] bytes) {
    return writeIf(file, bytes, () -> Files.exists(file) && Arrays.equals(expected, read(file)));
  }

  /**
   * Like {@link #write}, but only if there is no such file.
   *
   * @return false, with nothing written, if there is one
   * @since 1.1
   */
  public static boolean create(Path file, byte[] bytes) {
    return writeIf(file, bytes, () -> !Files.exists(file));
  }

  private static boolean writeIf(Path file, byte[] bytes, BooleanSupplier condition) {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException("it is not an ordinary file");
      }
      if (exists && !Files.isWritable(target)) {
        throw new IOException("the file is read-only");
      }
      return swap(target, bytes, exists, condition);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be saved: " + cause(e) + ".");
    }
  }

  private static boolean swap(Path target, byte[] bytes, boolean exists, BooleanSupplier condition)
      throws IOException {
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
      return FolderLock.holding(
          target.getParent(), () -> condition.getAsBoolean() && move(sibling, target));
    } finally {
      if (Files.exists(sibling)) {
        Files.delete(sibling);
      }
    }
  }

  /** Windows refuses to replace a file for as long as another program is reading it. */
  private static boolean move(Path from, Path to) throws IOException {
    long end = System.nanoTime() + BUSY_PATIENCE.toNanos();
    while (true) {
      try {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        return true;
      } catch (FileSystemException e) {
        if (!FolderLock.pauseBefore(end)) {
          throw e;
        }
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
