package org.waybench.ui.internal;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.engine.Inputs;

/** Asks for a few quantities, and stays open until they can all be used. */
public class ValuesDialog extends TitleAreaDialog {
  private final String title;
  private final String explanation;
  private final ValueRows rows;
  private final Consumer<Inputs> action;

  /** The action runs on OK; if it throws an {@link InputException}, that is shown. */
  public ValuesDialog(
      Shell shell, String title, String explanation, ValueRows rows, Consumer<Inputs> action) {
    super(shell);
    this.title = title;
    this.explanation = explanation;
    this.rows = rows;
    this.action = action;
    setHelpAvailable(false);
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    setTitle(title);
    setMessage(explanation);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(rows.create(area));
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      action.accept(rows.read());
      super.okPressed();
    } catch (InputException e) {
      setErrorMessage(Extensions.describe(e));
    }
  }
}
