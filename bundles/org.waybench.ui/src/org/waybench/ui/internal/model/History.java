package org.waybench.ui.internal.model;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.jdt.annotation.Nullable;

/** Undo and redo of any change to a model, by recording what the change did. */
final class History {
  private final BasicCommandStack stack = new BasicCommandStack();
  private @Nullable Object run;

  /**
   * Makes a change, or none of it if it throws.
   *
   * @param key successive changes with the same key, such as the keystrokes in a field, are one
   *     step
   * @return whether anything changed
   */
  boolean record(EObject root, String label, Object key, Runnable change) {
    ChangeRecorder recorder = new ChangeRecorder(root);
    try {
      change.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    }
    ChangeDescription done = recorder.endRecording();
    if (done.getObjectChanges().isEmpty()) {
      return false;
    }
    if (key == run && stack.getUndoCommand() instanceof CompoundCommand step) {
      step.appendAndExecute(new Recorded(done));
    } else {
      CompoundCommand step = new CompoundCommand(label);
      step.append(new Recorded(done));
      stack.execute(step);
    }
    run = key;
    return true;
  }

  Optional<String> undoLabel() {
    return stack.canUndo() ? Optional.of(stack.getUndoCommand().getLabel()) : Optional.empty();
  }

  Optional<String> redoLabel() {
    return stack.canRedo() ? Optional.of(stack.getRedoCommand().getLabel()) : Optional.empty();
  }

  void undo() {
    run = null;
    stack.undo();
  }

  void redo() {
    run = null;
    stack.redo();
  }

  boolean isDirty() {
    return stack.isSaveNeeded();
  }

  void saved() {
    run = null;
    stack.saveIsDone();
  }

  /** A change that has been made already. */
  private static final class Recorded extends AbstractCommand {
    private final ChangeDescription change;

    Recorded(ChangeDescription change) {
      this.change = change;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      // It was made while it was recorded.
    }

    @Override
    public void undo() {
      change.applyAndReverse();
    }

    @Override
    public void redo() {
      change.applyAndReverse();
    }
  }
}
