package org.waybench.git.repository.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.waybench.core.UserFiles;

/**
 * The versions that Git's index holds of a file that is not merged. Each is the id of its content,
 * or empty if that version has no such file.
 */
public record Stages(Checkout checkout, String name, String base, String ours, String theirs) {
  /** The unmerged files of a working tree, by Git's names for them. */
  public static Map<String, Stages> in(Checkout checkout) {
    // The program starts sooner than JGit loads, and knows every form of the index.
    return GitProgram.either(
        () -> listed(checkout), () -> checkout.with(repository -> read(checkout, repository)));
  }

  private static Map<String, Stages> listed(Checkout checkout) {
    Map<String, Stages> found = new HashMap<>();
    for (String line : new GitProgram(checkout).text("ls-files", "--unmerged", "-z").split("\0")) {
      // The mode, the id, the stage and the name.
      String[] words = line.split("[ \t]", 4);
      if (words.length == 4) {
        add(found, checkout, words[3], Integer.parseInt(words[2]), words[1]);
      }
    }
    return found;
  }

  static Map<String, Stages> read(Checkout checkout, Repository repository) throws IOException {
    Map<String, Stages> found = new HashMap<>();
    DirCache index = repository.readDirCache();
    for (int i = 0; i < index.getEntryCount(); i++) {
      DirCacheEntry entry = index.getEntry(i);
      if (entry.getStage() != DirCacheEntry.STAGE_0) {
        add(found, checkout, entry.getPathString(), entry.getStage(), entry.getObjectId().name());
      }
    }
    return found;
  }

  private static void add(
      Map<String, Stages> found, Checkout checkout, String name, int stage, String id) {
    Stages known = found.getOrDefault(name, new Stages(checkout, name, "", "", ""));
    found.put(
        name,
        new Stages(
            checkout,
            name,
            stage == DirCacheEntry.STAGE_1 ? id : known.base,
            stage == DirCacheEntry.STAGE_2 ? id : known.ours,
            stage == DirCacheEntry.STAGE_3 ? id : known.theirs));
  }

  /** Whether both sides have the file. */
  public boolean hasBothSides() {
    return !ours.isEmpty() && !theirs.isEmpty();
  }

  /** The content of one of the versions. */
  public byte[] content(String id) {
    return GitProgram.either(
        () -> new GitProgram(checkout).bytes("cat-file", "blob", id),
        () ->
            checkout.with(
                repository ->
                    repository.open(ObjectId.fromString(id)).getCachedBytes(UserFiles.MAX_BYTES)));
  }

  /** Tells Git that the file on the disk is the merged one, as git add does. */
  public void markResolved() {
    GitProgram.either(
        () -> new GitProgram(checkout).text("update-index", "--add", "--", name),
        () ->
            checkout.with(
                repository -> Git.wrap(repository).add().addFilepattern(name).call().toString()));
  }
}
