package org.waybench.git;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Solution;
import org.waybench.git.repository.internal.Checkout;
import org.waybench.git.repository.internal.Stages;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Elements;

/**
 * A design that Git holds as unmerged. If the merge driver ran, its conflicts are in the file. If
 * the driver failed or is missing, the file is our version alone and looks like any other.
 */
public final class UnfinishedMerge {
  private final Stages stages;

  private UnfinishedMerge(Stages stages) {
    this.stages = stages;
  }

  /** Looks up files, and reads the index of each repository only once. */
  public static final class Finder {
    private final Map<Checkout, Map<String, Stages>> known = new HashMap<>();

    /**
     * The merge of this file, if it is unfinished.
     *
     * @throws InputException the first time that a repository cannot be read
     */
    public synchronized Optional<UnfinishedMerge> of(Path file) {
      return Checkout.around(file)
          .flatMap(
              checkout -> {
                if (!known.containsKey(checkout)) {
                  known.put(checkout, Map.of());
                  known.put(checkout, Stages.in(checkout));
                }
                Stages found = known.getOrDefault(checkout, Map.of()).get(checkout.name(file));
                return found == null ? Optional.empty() : Optional.of(new UnfinishedMerge(found));
              });
    }
  }

  /**
   * The merge of this file, if it is unfinished.
   *
   * @throws InputException if the file's repository cannot be read
   */
  public static Optional<UnfinishedMerge> of(Path file) {
    return new Finder().of(file);
  }

  /** The same text for as long as the same versions wait to be merged. */
  public String id() {
    return stages.toString();
  }

  /** Whether nothing shows that the design was merged: it holds no conflict of this merge. */
  public boolean isMissingFrom(Assembly design) {
    if (design.getConflicts().isEmpty() || !stages.hasBothSides()) {
      return true;
    }
    String ours = new String(stages.content(stages.ours()), StandardCharsets.ISO_8859_1);
    return design.getConflicts().stream().allMatch(each -> ours.contains('"' + each.getId() + '"'));
  }

  /** Whether there are two versions to merge. Otherwise one side has deleted the file. */
  public boolean isPossible() {
    return stages.hasBothSides();
  }

  /** The design's solution, with the {@link #finding} first if the merge is missing from it. */
  public Solution addTo(Solution solution, Assembly design) {
    if (!isMissingFrom(design)) {
      return solution;
    }
    List<Solution.Placed> findings = new ArrayList<>(solution.findings());
    findings.addFirst(new Solution.Placed(design.getId(), "", Elements.label(design), finding()));
    return new Solution(
        solution.outcomes(), solution.axis(), solution.checks(), List.copyOf(findings));
  }

  /** The error for a design from which the merge is missing. */
  public Finding finding() {
    return Finding.error(
        "merge-unfinished",
        "",
        isPossible()
            ? "Git holds this file as unmerged, but it has no conflict from that merge, so their changes may be missing."
                + " Run 'waybench resolve' on it to merge them. If you have merged it yourself, run 'git add'."
            : "Git holds this file as unmerged, because only one side has it. Keep it with 'git add', or delete it with 'git rm'.");
  }

  /**
   * Does the driver's work. The design stands for our version, so that later edits of it stay.
   *
   * @throws InputException if a version is missing or cannot be read
   */
  public void mergeInto(Catalogue catalogue, Assembly design) {
    if (!isPossible()) {
      throw new InputException(finding().message());
    }
    byte[] base = stages.base().isEmpty() ? new byte[0] : stages.content(stages.base());
    Merge.into(
        catalogue,
        base.length == 0 ? Optional.empty() : Optional.of(read(catalogue, "base", base)),
        design,
        read(catalogue, "theirs", stages.content(stages.theirs())));
  }

  /**
   * Tells Git that the saved file is merged. Without this, a design whose conflicts all went our
   * way could not be told from one that was never merged.
   */
  public void finish() {
    try {
      stages.markResolved();
    } catch (InputException e) {
      throw e.at(stages.name() + " is merged and saved, but you must run 'git add' on it");
    }
  }

  private Assembly read(Catalogue catalogue, String side, byte[] bytes) {
    return catalogue.read(stages.name() + " (" + side + ")", bytes).whole().assembly();
  }
}
