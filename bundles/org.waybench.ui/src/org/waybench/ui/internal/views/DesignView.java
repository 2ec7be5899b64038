package org.waybench.ui.internal.views;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;
import org.waybench.ui.internal.editor.DesignEditor;
import org.waybench.ui.internal.editor.UndoActions;
import org.waybench.ui.internal.model.OpenDesign;

/** A view of the design in the active editor. */
public abstract class DesignView extends ViewPart {
  private Optional<DesignEditor> editor = Optional.empty();
  private Runnable setFocusTarget = () -> {};

  /** Creates the view's controls, and returns what brings them up to date. */
  protected abstract Runnable create(Composite parent);

  /** The active editor's design. */
  protected final Optional<OpenDesign> design() {
    return editor.flatMap(DesignEditor::design);
  }

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    UndoActions undoActions = new UndoActions(this::design);
    undoActions.install(getViewSite().getActionBars());
    Runnable show = create(parent);
    Runnable follower =
        () -> {
          undoActions.update();
          show.run();
        };
    IPartListener2 parts =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            follow(follower);
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            follow(follower);
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            parent
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!parent.isDisposed()) {
                        follow(follower);
                        follower.run();
                      }
                    });
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(parts);
    parent.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(parts);
          editor.ifPresent(old -> old.followers().remove(follower));
        });
    setFocusTarget = parent::setFocus;
    follow(follower);
    follower.run();
  }

  /** Lets the Properties view stay with the editor while this view is active. */
  @Override
  @NonNullByDefault({})
  public final <T> T getAdapter(Class<T> type) {
    IContributedContentsView contents = () -> getSite().getPage().getActiveEditor();
    return type == IContributedContentsView.class ? type.cast(contents) : super.getAdapter(type);
  }

  @Override
  public final void setFocus() {
    setFocusTarget.run();
  }

  private void follow(Runnable follower) {
    Optional<DesignEditor> active =
        getSite().getPage().getActiveEditor() instanceof DesignEditor found
            ? Optional.of(found)
            : Optional.empty();
    if (!active.equals(editor)) {
      editor.ifPresent(old -> old.followers().remove(follower));
      editor = active;
      active.ifPresent(now -> now.followers().add(follower));
      follower.run();
    }
  }
}
