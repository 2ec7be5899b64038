package org.waybench.git.repository.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;

/** The installed git program. It reads repositories that JGit cannot, such as SHA-256 ones. */
public record GitProgram(Checkout checkout) {
  private static final long PATIENCE_SECONDS = 30;

  /** Git sets these for a hook or a driver. They may lead to another repository. */
  private static final List<String> PLACES =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR");

  /** The first of two ways that works. If neither does, the error gives both causes. */
  public static <T> T either(Supplier<T> first, Supplier<T> second) {
    try {
      return first.get();
    } catch (InputException one) {
      try {
        return second.get();
      } catch (InputException other) {
        throw new InputException(one.getMessage() + " " + other.getMessage());
      }
    }
  }

  /** What the command prints, without the last line end. */
  public String text(String... arguments) {
    return new String(bytes(arguments), StandardCharsets.UTF_8).stripTrailing();
  }

  /**
   * What the command prints.
   *
   * @throws InputException with Git's own words if it fails, or if it is not installed
   */
  public byte[] bytes(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder("git", "--literal-pathspecs", "-c", "core.fsmonitor=");
    builder.command().addAll(List.of(arguments));
    builder.directory(checkout.root().toFile()).environment().keySet().removeAll(PLACES);
    try {
      Process process = builder.start();
      try {
        process.getOutputStream().close();
        Future<byte[]> out = drain(process.getInputStream());
        Future<byte[]> err = drain(process.getErrorStream());
        byte[] printed = out.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        if (printed.length > UserFiles.MAX_BYTES) {
          throw new InputException("The git program gave more than a design can hold.");
        }
        String said =
            new String(err.get(PATIENCE_SECONDS, TimeUnit.SECONDS), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
          throw new InputException(
              "The git program says: " + said.lines().findFirst().orElse("failed") + ".");
        }
        return printed;
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw new InputException("The git program cannot be started.");
    } catch (ExecutionException | TimeoutException e) {
      throw new InputException("The git program does not answer.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("The git program was interrupted.");
    }
  }

  private static Future<byte[]> drain(InputStream stream) {
    FutureTask<byte[]> task = new FutureTask<>(() -> stream.readNBytes(UserFiles.MAX_BYTES + 1));
    Thread.ofPlatform().daemon().start(task);
    return task;
  }
}
