package org.waybench.ui.internal.editor;

import org.eclipse.swt.widgets.Control;
import org.waybench.core.InputException;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Draft;
import org.waybench.ui.internal.model.OpenDesign;

/** Keeps an editor's {@link Draft} at most a second behind its edits, and only while it has any. */
final class DraftKeeper {
  private static final int DELAY_MILLIS = 1000;

  private final DesignEditor editor;
  private Draft draft = Draft.create();
  private boolean due;

  DraftKeeper(DesignEditor editor) {
    this.editor = editor;
  }

  /** Goes on with a draft that was left behind. */
  void adopt(Draft left) {
    draft.delete();
    draft = left;
  }

  void update(Control owner) {
    if (!editor.isDirty()) {
      discard();
    } else if (!due) {
      due = true;
      owner
          .getDisplay()
          .timerExec(
              DELAY_MILLIS,
              () -> {
                due = false;
                if (!owner.isDisposed()) {
                  editor.design().filter(OpenDesign::isDirty).ifPresent(this::write);
                }
              });
    }
  }

  void discard() {
    draft.delete();
  }

  private void write(OpenDesign design) {
    try {
      draft.write(editor.path(), editor.onDisk(), design.document().bytes());
    } catch (InputException e) {
      Look.status("Unsaved edits would not survive a crash. " + e.getMessage());
    }
  }
}
