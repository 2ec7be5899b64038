package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.engine.Catalogue;
import org.waybench.git.UnfinishedMerge;
import org.waybench.model.Assembly;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.Look;

/** Keeps an editor in step with Git's merge of its file. */
final class MergeKeeper {
  private final DesignEditor editor;
  private String told = "";

  MergeKeeper(DesignEditor editor) {
    this.editor = editor;
  }

  /** The Project Explorer marks a repository that cannot be read; the editor works without it. */
  static Optional<UnfinishedMerge> find(Path file) {
    try {
      return UnfinishedMerge.of(file);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Offers, once for each merge, to do what Git's merge driver has not done. */
  void offer() {
    Optional<UnfinishedMerge> found = find(editor.path());
    if (found.isEmpty()) {
      told = "";
    } else if (!told.equals(found.get().id())
        && !editor.isDirty()
        && editor.design().filter(open -> !open.isReadOnly()).isPresent()) {
      Look.attempt(editor.getSite().getShell(), "Merge", () -> offer(found.get()));
    }
  }

  private void offer(UnfinishedMerge merge) {
    told = merge.id();
    byte[] before = editor.onDisk();
    Document document = read(before);
    if (!merge.isMissingFrom(document.assembly())) {
      return;
    }
    String question =
        editor.file().getName()
            + " is not merged. Git reports a conflict, but the file holds none, so the changes of the other branch may be missing."
            + "\n\nMerge them into the file now?";
    if (merge.isPossible()
        && !Look.risk(
            editor.getSite().getShell(), "Unfinished Merge", question, "&Merge", "&Later")) {
      return;
    }
    merge.mergeInto(Catalogue.installed(), document.assembly());
    if (!UserFiles.replace(editor.path(), before, document.bytes())) {
      told = "";
      throw new InputException(
          editor.file().getName() + " was changed meanwhile, so nothing is merged.");
    }
    editor.load();
    if (document.assembly().getConflicts().isEmpty()) {
      merge.finish();
    }
  }

  /** Tells Git when a save has taken the last conflict of its merge out of the file. */
  void saved(byte[] before, Assembly design) {
    if (design.getConflicts().isEmpty() && before.length > 0) {
      find(editor.path())
          .filter(merge -> !merge.isMissingFrom(read(before).assembly()))
          .ifPresent(UnfinishedMerge::finish);
    }
  }

  private Document read(byte[] bytes) {
    return Catalogue.installed().read(editor.file().getName(), bytes).whole();
  }
}
