package org.waybench.git.repository.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.submodule.SubmoduleWalk.IgnoreSubmoduleMode;

/**
 * What a working tree has that its last commit lacks.
 *
 * @param head the id of that commit; all zeros before the first
 * @param branch the branch's name, or the short id of a detached commit
 * @param required the files without which a merge cannot be concluded
 */
public record Changes(
    String head,
    String branch,
    boolean merging,
    SortedMap<String, Kind> files,
    Set<String> required) {
  /** How a file has changed. */
  public enum Kind {
    NEW,
    MODIFIED,
    DELETED,
    CONFLICT;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Changes of(Checkout checkout) {
    return checkout.with(Changes::of);
  }

  static Changes of(Repository repository) throws IOException, GitAPIException {
    Status status =
        Git.wrap(repository).status().setIgnoreSubmodules(IgnoreSubmoduleMode.DIRTY).call();
    SortedMap<String, Kind> files = new TreeMap<>();
    status.getChanged().forEach(name -> files.put(name, Kind.MODIFIED));
    status.getModified().forEach(name -> files.put(name, Kind.MODIFIED));
    status.getAdded().forEach(name -> files.put(name, Kind.NEW));
    status.getRemoved().forEach(name -> files.put(name, Kind.DELETED));
    status.getMissing().forEach(name -> files.put(name, Kind.DELETED));
    status
        .getUntracked()
        .forEach(name -> files.put(name, files.containsKey(name) ? Kind.MODIFIED : Kind.NEW));
    status.getConflicting().forEach(name -> files.put(name, Kind.CONFLICT));
    boolean merging = repository.readMergeHeads() != null;
    Set<String> required = new TreeSet<>(status.getConflicting());
    if (merging) {
      List.of(status.getAdded(), status.getChanged(), status.getRemoved())
          .forEach(required::addAll);
    }
    String head = ObjectId.toString(repository.resolve(Constants.HEAD));
    String branch = String.valueOf(repository.getBranch());
    return new Changes(
        head, branch.equals(head) ? Version.abbreviate(head) : branch, merging, files, required);
  }

  /** A cheap value that changes with each commit, checkout, merge or staging. */
  public static String stamp(Checkout checkout) {
    return checkout.with(
        repository ->
            repository.getFullBranch()
                + repository.resolve(Constants.HEAD)
                + repository.readMergeHeads()
                + repository.getIndexFile().lastModified());
  }

  /** Whether any changed file lies under the folder of this name. */
  public boolean anyUnder(String folder) {
    // '0' is the character after '/'.
    return !(folder.isEmpty() ? files : files.subMap(folder + "/", folder + "0")).isEmpty();
  }
}
