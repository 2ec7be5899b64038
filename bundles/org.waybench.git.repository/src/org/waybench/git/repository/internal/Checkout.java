package org.waybench.git.repository.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.io.EolStreamTypeUtil;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;

/** A working tree, by the real path of its top folder. It holds nothing open between calls. */
public record Checkout(Path root) {
  static {
    Config.setTypedConfigGetter(new CoarseClock());
  }

  /** Work on an open repository. */
  public interface Work<T> {
    T on(Repository repository) throws IOException, GitAPIException;
  }

  /** The innermost working tree that holds a file or folder, which need not exist. */
  public static Optional<Checkout> around(Path path) {
    for (Path folder = real(path); folder != null; folder = folder.getParent()) {
      Path git = folder.resolve(Constants.DOT_GIT);
      if (Files.isRegularFile(git) || Files.exists(git.resolve(Constants.HEAD))) {
        return Optional.of(new Checkout(folder));
      }
    }
    return Optional.empty();
  }

  /** The working tree around a path, which must have one. */
  public static Checkout of(Path path) {
    return around(path)
        .orElseThrow(() -> new InputException(path + " is not in a Git repository."));
  }

  /** Makes a folder a new repository. */
  public static Checkout create(Path folder) {
    try {
      Git.init().setDirectory(folder.toFile()).call().close();
      return of(folder);
    } catch (GitAPIException | JGitInternalException e) {
      throw new InputException(folder + ": no repository can be created: " + e.getMessage());
    }
  }

  /** The absolute path with all links followed, as far as it exists. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** Git's name for a path in this tree; the top folder's is empty. */
  public String name(Path path) {
    return root.relativize(real(path)).toString().replace(File.separatorChar, '/');
  }

  /** Opens the repository for some work, and words any failure for the designer. */
  public <T> T with(Work<T> work) {
    return withSettings(
        repository -> {
          String format = repository.getConfig().getString("extensions", null, "objectformat");
          if (format != null && !format.equalsIgnoreCase("sha1")) {
            throw new InputException(
                "Git repository %s: its ids are %s, which only the git program can read and write."
                    .formatted(root, format));
          }
          return work.on(repository);
        });
  }

  /** The same for work that reads no commit and no index, so that any kind of id will do. */
  public <T> T withSettings(Work<T> work) {
    try (Repository repository =
        new FileRepositoryBuilder().setWorkTree(root.toFile()).setMustExist(true).build()) {
      return work.on(repository);
    } catch (InputException e) {
      throw e;
    } catch (IOException | GitAPIException | RuntimeException e) {
      // JGit reports damaged files and bad settings with many kinds of unchecked exception.
      Throwable cause =
          e instanceof JGitInternalException && e.getCause() != null ? e.getCause() : e;
      throw new InputException("Git repository " + root + ": " + cause.getMessage());
    }
  }

  /** Keeps files out of commits from this clone, without a change that others would see. */
  public void exclude(List<Path> files) {
    withSettings(
        repository -> {
          Path list = repository.getCommonDirectory().toPath().resolve(Constants.INFO_EXCLUDE);
          Files.createDirectories(list.getParent());
          String lines =
              files.stream()
                  .map(file -> "/" + name(file).replaceAll("[*?\\[\\\\]", "\\\\$0"))
                  .collect(Collectors.joining("\n", "\n", "\n"));
          return Files.writeString(
              list, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        });
  }

  /** A file of a commit, with the line ends that a checkout would give it. */
  public static Optional<byte[]> content(Repository repository, ObjectId commit, String name)
      throws IOException {
    try (TreeWalk walk =
        TreeWalk.forPath(repository, name, repository.parseCommit(commit).getTree())) {
      if (walk == null || (walk.getRawMode(0) & FileMode.TYPE_MASK) != FileMode.TYPE_FILE) {
        return Optional.empty();
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (OutputStream out =
          EolStreamTypeUtil.wrapOutputStream(
              bytes, walk.getEolStreamType(TreeWalk.OperationType.CHECKOUT_OP))) {
        out.write(repository.open(walk.getObjectId(0)).getCachedBytes(UserFiles.MAX_BYTES));
      }
      return Optional.of(bytes.toByteArray());
    }
  }

  /** Whether two files differ in nothing but their line ends. */
  public static boolean sameText(byte[] one, byte[] other) {
    return withLineFeeds(one).equals(withLineFeeds(other));
  }

  private static String withLineFeeds(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
  }
}
