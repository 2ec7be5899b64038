package org.waybench.core;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets one process at a time replace a file in a folder, also on a network drive.
 *
 * <p>The lock is the operating system's, so it ends with its process. It is on a file of its own,
 * because a saved file is replaced, and because Windows keeps readers out of a locked one. The
 * holder deletes that file and then writes a byte into it: a process that had opened it before can
 * tell from this that it has locked a deleted file.
 */
final class FolderLock {
  private static final String NAME = ".waybench.lock";
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final Duration PAUSE = Duration.ofMillis(10);

  /** A short piece of work on files, which tells whether it changed one. */
  interface Work {
    boolean run() throws IOException;
  }

  private FolderLock() {}

  /** Threads take turns here, since the system's lock belongs to the whole process. */
  static synchronized boolean holding(Path folder, Work work) throws IOException {
    Path file = folder.resolve(NAME);
    long end = System.nanoTime() + PATIENCE.toNanos();
    do {
      Optional<FileChannel> opened = open(file);
      if (opened.isPresent()) {
        try (FileChannel channel = opened.get()) {
          if (lock(channel) && channel.size() == 0) {
            try {
              return work.run();
            } finally {
              retire(file, channel);
            }
          }
        }
      }
    } while (pauseBefore(end));
    throw new IOException(
        "another program is saving in this folder. Try again, or delete " + file + " if none is");
  }

  /** Waits a moment, and tells whether there is time for another attempt. */
  static boolean pauseBefore(long endNanos) {
    LockSupport.parkNanos(PAUSE.toNanos());
    return System.nanoTime() - endNanos < 0;
  }

  /** Empty while the file is another user's, or while Windows is deleting it. */
  private static Optional<FileChannel> open(Path file) throws IOException {
    try {
      return Optional.of(
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS));
    } catch (AccessDeniedException e) {
      return Optional.empty();
    }
  }

  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      // A file system without locks must still take a save. The caller compares contents as well.
      return true;
    }
  }

  private static void retire(Path file, FileChannel channel) {
    try {
      Files.delete(file);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      // The work is done, and the next holder takes over a file that is left.
      return;
    }
  }
}
