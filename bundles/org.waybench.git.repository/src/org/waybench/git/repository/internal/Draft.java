package org.waybench.git.repository.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.AddCommand;
import org.eclipse.jgit.api.CommitCommand;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.RmCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.ServiceUnavailableException;
import org.eclipse.jgit.api.errors.UnsupportedSigningFormatException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;

/**
 * A commit in preparation: what there is to choose from.
 *
 * @param message the one that Git has prepared for a merge, or empty
 */
public record Draft(Checkout checkout, Changes changes, Identity identity, String message) {
  private static final Pattern MARKER = Pattern.compile("^(<{7}|>{7}) ", Pattern.MULTILINE);

  /** Refuses in the middle of anything but a merge, and where no branch would keep the commit. */
  public static Draft of(Checkout checkout) {
    return checkout.with(repository -> of(checkout, repository));
  }

  private static Draft of(Checkout checkout, Repository repository)
      throws IOException, GitAPIException {
    String unfinished =
        switch (repository.getRepositoryState()) {
          case SAFE, MERGING, MERGING_RESOLVED -> "";
          case CHERRY_PICKING, CHERRY_PICKING_RESOLVED -> "cherry-pick";
          case REVERTING, REVERTING_RESOLVED -> "revert";
          case BISECTING -> "bisection";
          case APPLY -> "series of patches";
          default -> "rebase";
        };
    if (!unfinished.isEmpty()) {
      throw new InputException(
          "A " + unfinished + " is in progress. Finish or abort it in your Git client.");
    }
    if (!String.valueOf(repository.getFullBranch()).startsWith(Constants.R_HEADS)) {
      throw new InputException(
          "No branch is checked out, so a commit could get lost. Switch to one in your Git client.");
    }
    Changes changes = Changes.of(repository);
    String prepared = repository.readMergeCommitMsg();
    return new Draft(
        checkout,
        changes,
        Identity.of(repository),
        changes.merging() && prepared != null
            ? prepared.replaceAll("(?m)^#.*\\R?", "").strip()
            : "");
  }

  /** What still stands in the way of this commit, without looking at the disk. */
  public Optional<String> objection(Set<String> chosen, String text, Identity author) {
    List<String> left = changes.required().stream().filter(name -> !chosen.contains(name)).toList();
    if (!left.isEmpty()) {
      return Optional.of(
          "A merge is committed as a whole. Once they are right, choose also: "
              + String.join(", ", left));
    }
    if (chosen.isEmpty() && !changes.merging()) {
      return Optional.of("Choose the files to commit.");
    }
    if (text.isBlank()) {
      return Optional.of("Write a message that says why.");
    }
    return author.isComplete()
        ? Optional.empty()
        : Optional.of("Enter your name and e-mail address. They are kept for this repository.");
  }

  /** Commits the chosen files as they are on the disk. Other staged files stay staged. */
  public String commit(Set<String> chosen, String text, Identity author) {
    return checkout.with(
        repository -> {
          Draft now = of(checkout, repository);
          requireUnmoved(now.changes);
          Optional<String> objection = now.objection(chosen, text, author);
          if (objection.isPresent()) {
            throw new InputException(objection.get());
          }
          chosen.forEach(name -> requireFinished(name, now.changes.required().contains(name)));
          Stages.read(checkout, repository).values().forEach(this::requireMerged);
          if (!identity.isComplete()) {
            author.saveIn(repository);
          }
          Git git = Git.wrap(repository);
          CommitCommand commit =
              git.commit()
                  .setMessage(text.replace("\r\n", "\n").strip() + "\n")
                  .setAuthor(author.name(), author.email())
                  .setCommitter(author.name(), author.email())
                  .setAllowEmpty(changes.merging());
          stage(git, chosen);
          if (!changes.merging()) {
            chosen.forEach(commit::setOnly);
          }
          return call(commit);
        });
  }

  private static String call(CommitCommand commit) throws GitAPIException {
    try {
      return commit.call().name();
    } catch (ServiceUnavailableException | UnsupportedSigningFormatException e) {
      throw new InputException(
          "This repository asks for signed commits. Commit in your Git client.");
    }
  }

  private void requireUnmoved(Changes now) {
    if (!now.head().equals(changes.head())
        || !now.branch().equals(changes.branch())
        || now.merging() != changes.merging()) {
      throw new InputException(
          "Another program has changed the repository meanwhile. Start the commit again.");
    }
  }

  private void requireFinished(String name, boolean merged) {
    Path file = checkout.root().resolve(name);
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(name + " is a folder or a submodule. Commit it in your Git client.");
    }
    if (merged
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && file.toFile().length() <= UserFiles.MAX_BYTES
        && MARKER.matcher(new String(UserFiles.read(file), StandardCharsets.ISO_8859_1)).find()) {
      throw new InputException(name + " still holds conflict markers. Resolve them first.");
    }
  }

  /** A merge driver that fails leaves our version, and to commit that would drop theirs. */
  private void requireMerged(Stages stages) {
    Path file = checkout.root().resolve(stages.name());
    if (stages.name().endsWith(".way")
        && stages.hasBothSides()
        && Files.isRegularFile(file)
        && Checkout.sameText(stages.content(stages.ours()), UserFiles.read(file))) {
      throw new InputException(
          stages.name()
              + " is not merged: it has none of their changes. Open it and choose Merge, or run waybench resolve.");
    }
  }

  private void stage(Git git, Set<String> chosen) throws GitAPIException {
    AddCommand add = git.add();
    RmCommand remove = git.rm().setCached(true);
    Map<Boolean, List<String>> present =
        chosen.stream()
            .collect(
                Collectors.partitioningBy(
                    name ->
                        Files.exists(checkout.root().resolve(name), LinkOption.NOFOLLOW_LINKS)));
    List<String> kept = present.getOrDefault(true, List.of());
    if (!kept.isEmpty()) {
      kept.forEach(add::addFilepattern);
      add.call();
    }
    List<String> gone = present.getOrDefault(false, List.of());
    if (!gone.isEmpty()) {
      gone.forEach(remove::addFilepattern);
      remove.call();
    }
  }
}
