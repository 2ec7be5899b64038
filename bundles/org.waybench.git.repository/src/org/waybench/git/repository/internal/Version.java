package org.waybench.git.repository.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.waybench.core.InputException;

/**
 * A file as one commit has it.
 *
 * @param name the file's name in that commit
 */
public record Version(
    Checkout checkout, String commit, String name, Instant time, String author, String subject) {
  private static final int SHORT_ID = 8;

  /** The commits of the current branch that changed a file, newest first and across renames. */
  public static List<Version> history(Path file) {
    Checkout checkout = Checkout.of(file);
    return checkout.with(
        repository -> {
          List<Version> versions = new ArrayList<>();
          ObjectId head = repository.resolve(Constants.HEAD);
          if (head != null) {
            collect(checkout, repository, head, checkout.name(file), versions);
          }
          return versions;
        });
  }

  /** The file at a branch, a tag, a commit id or an expression such as HEAD~2. */
  public static Version at(Path file, String revision) {
    Checkout checkout = Checkout.of(file);
    return checkout.with(
        repository -> {
          ObjectId id = repository.resolve(revision + "^{commit}");
          if (id == null) {
            throw new InputException("There is no branch, tag or commit \"" + revision + "\".");
          }
          List<Version> earlier = history(file);
          String name = checkout.name(file);
          RevCommit commit = repository.parseCommit(id);
          for (String each :
              Stream.concat(Stream.of(name), earlier.stream().map(Version::name))
                  .distinct()
                  .toList()) {
            if (holds(repository, commit, each)) {
              return of(checkout, commit, each);
            }
          }
          throw new InputException(revision + " has no file " + name + ".");
        });
  }

  /** The file's bytes, with the line ends that a checkout would give it. */
  public byte[] content() {
    return checkout
        .with(repository -> Checkout.content(repository, ObjectId.fromString(commit), name))
        .orElseThrow(() -> new InputException(name + " is not a file in " + shortId() + "."));
  }

  public String shortId() {
    return abbreviate(commit);
  }

  static String abbreviate(String commit) {
    return commit.substring(0, SHORT_ID);
  }

  private static Version of(Checkout checkout, RevCommit commit, String name) {
    PersonIdent author = commit.getAuthorIdent();
    return new Version(
        checkout,
        commit.name(),
        name,
        author.getWhenAsInstant(),
        author.getName(),
        commit.getShortMessage());
  }

  private static void collect(
      Checkout checkout, Repository repository, ObjectId start, String name, List<Version> versions)
      throws IOException {
    int before = versions.size();
    try (RevWalk walk = new RevWalk(repository)) {
      walk.setTreeFilter(AndTreeFilter.create(PathFilter.create(name), TreeFilter.ANY_DIFF));
      walk.sort(RevSort.TOPO);
      walk.markStart(walk.parseCommit(start));
      for (RevCommit commit : walk) {
        if (holds(repository, commit, name)) {
          versions.add(of(checkout, commit, name));
        }
      }
    }
    if (versions.size() > before) {
      RevCommit oldest = repository.parseCommit(ObjectId.fromString(versions.getLast().commit()));
      Optional<String> former = formerName(repository, oldest, name);
      if (former.isPresent()) {
        collect(checkout, repository, oldest.getParent(0), former.get(), versions);
      }
    }
  }

  private static Optional<String> formerName(Repository repository, RevCommit commit, String name)
      throws IOException {
    if (commit.getParentCount() == 0) {
      return Optional.empty();
    }
    try (DiffFormatter diff = new DiffFormatter(OutputStream.nullOutputStream())) {
      diff.setRepository(repository);
      diff.setDetectRenames(true);
      return diff.scan(commit.getParent(0), commit).stream()
          .filter(entry -> entry.getNewPath().equals(name))
          .filter(entry -> entry.getChangeType() == DiffEntry.ChangeType.RENAME)
          .map(DiffEntry::getOldPath)
          .findFirst();
    }
  }

  private static boolean holds(Repository repository, RevCommit commit, String name)
      throws IOException {
    try (TreeWalk walk = TreeWalk.forPath(repository, name, commit.getTree())) {
      return walk != null;
    }
  }
}
