package org.waybench.git.repository;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.git.repository.internal.Checkout;

/**
 * The commit that is checked out where a file lies, and whether the file is the one in it.
 *
 * @param commit the full id, in hexadecimal
 */
public record Revision(String commit, State state) {
  /** How the file on the disk relates to the commit. */
  public enum State {
    /** It is the commit's file, apart from line ends. */
    COMMITTED,
    /** It differs from the commit's file, whether the change is staged or not. */
    MODIFIED,
    /** The commit has no such file. */
    UNTRACKED
  }

  /**
   * Follows symbolic links, and compares contents, so neither time stamps nor the index can hide a
   * change. It writes nothing.
   *
   * @return empty outside a repository, before the first commit, or if either cannot be read
   */
  public static Optional<Revision> of(Path file) {
    try {
      return Checkout.around(file).flatMap(checkout -> of(checkout, file));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static Optional<Revision> of(Checkout checkout, Path file) {
    return checkout.with(
        repository -> {
          ObjectId head = repository.resolve(Constants.HEAD);
          if (head == null) {
            return Optional.empty();
          }
          State state =
              Checkout.content(repository, head, checkout.name(file))
                  .map(bytes -> Checkout.sameText(bytes, UserFiles.read(file)))
                  .map(same -> same ? State.COMMITTED : State.MODIFIED)
                  .orElse(State.UNTRACKED);
          return Optional.of(new Revision(head.name(), state));
        });
  }
}
