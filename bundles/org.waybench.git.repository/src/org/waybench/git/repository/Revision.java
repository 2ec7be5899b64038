package org.waybench.git.repository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.GitProgram;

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
   * @return empty outside a repository, and before the first commit
   * @throws InputException with the cause, if the repository or the file cannot be read
   */
  public static Optional<Revision> of(Path file) {
    return Checkout.around(file)
        .flatMap(
            checkout ->
                GitProgram.either(
                    () -> of(checkout, file), () -> of(new GitProgram(checkout), file)));
  }

  private static Optional<Revision> of(GitProgram git, Path file) {
    String head = git.text("rev-parse", "--revs-only", Constants.HEAD);
    if (head.isEmpty()) {
      // This fails if the branch is damaged, and passes if it has no commit yet.
      git.text("symbolic-ref", Constants.HEAD);
      return Optional.empty();
    }
    // The mode, the kind, the id and the name.
    String[] entry = git.text("ls-tree", head, "--", git.checkout().name(file)).split("[ \t]");
    Optional<byte[]> content =
        entry[0].startsWith("100")
            ? Optional.of(git.bytes("cat-file", "blob", entry[2]))
            : Optional.empty();
    return Optional.of(new Revision(head, state(content, file)));
  }

  private static State state(Optional<byte[]> committed, Path file) {
    return committed
        .map(bytes -> Files.exists(file) && Checkout.sameText(bytes, UserFiles.read(file)))
        .map(same -> same ? State.COMMITTED : State.MODIFIED)
        .orElse(State.UNTRACKED);
  }

  private static Optional<Revision> of(Checkout checkout, Path file) {
    return checkout.with(
        repository -> {
          ObjectId head = repository.resolve(Constants.HEAD);
          if (head == null) {
            String branch = repository.getFullBranch();
            if (branch == null
                || Files.exists(repository.getCommonDirectory().toPath().resolve(branch))) {
              throw new IOException("the branch that is checked out is damaged.");
            }
            return Optional.empty();
          }
          State state = state(Checkout.content(repository, head, checkout.name(file)), file);
          return Optional.of(new Revision(head.name(), state));
        });
  }
}
