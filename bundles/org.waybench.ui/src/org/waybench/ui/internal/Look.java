package org.waybench.ui.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.results.Severity;
import org.waybench.core.results.Verdict;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.UnitSystem;
import org.waybench.ui.plot.colour.Colours;

/** Icons, colours and units of display, in one place. */
public final class Look {
  private static final String BUNDLE = "org.waybench.ui";

  private static final String UNITS = "units";

  private Look() {}

  /** The units that the designer wants to see. */
  public static UnitSystem units() {
    return preferences().get(UNITS, "").equals(UnitSystem.INCH.name())
        ? UnitSystem.INCH
        : UnitSystem.METRIC;
  }

  /** Sets the units of display for the workspace. No design changes. */
  public static void setUnits(UnitSystem system) {
    preferences().put(UNITS, system.name());
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      status("The choice of units cannot be saved, and lasts until Waybench ends.");
    }
  }

  /** Runs the action on each change of the units, for as long as the widget lives. */
  public static void onUnitsChange(Widget owner, Runnable action) {
    IEclipsePreferences.IPreferenceChangeListener listener = event -> action.run();
    preferences().addPreferenceChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> preferences().removePreferenceChangeListener(listener));
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode(BUNDLE);
  }

  /** Writes in the status line while the editor is active. */
  public static void status(String text) {
    Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .ifPresent(
            editor ->
                editor
                    .getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setMessage(literal(text)));
  }

  /** One of this bundle's icons, by its file name without the extension. */
  public static Image icon(String name) {
    return JFaceResources.getResources().create(descriptor(name));
  }

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        Platform.getBundle(BUNDLE).getEntry("icons/" + name + ".svg"));
  }

  public static Image icon(Severity severity) {
    return icon(severity.id());
  }

  public static Image icon(Verdict verdict) {
    return switch (verdict) {
      case PASSES -> icon("pass");
      case WARNINGS -> icon(Severity.WARNING);
      case FAILS, INVALID -> icon(Severity.ERROR);
    };
  }

  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  /** The colour of text that is outdated or does not apply, on a light or a dark background. */
  public static Color faint() {
    return Colours.of(0x868c94);
  }

  /** Writes a control's text faintly, or in the colour that suits its background. */
  public static void dim(Control control, boolean faint) {
    control.setForeground(faint ? faint() : Colours.of(Colours.palette(control).ink()));
  }

  /** Runs the action once the theme has given a new widget its colours. */
  public static void onceStyled(Widget widget, Runnable action) {
    widget
        .getDisplay()
        .asyncExec(
            () -> {
              if (!widget.isDisposed()) {
                action.run();
              }
            });
  }

  /** Users' text for a label or a tool tip, where an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Runs what a designer asked for, and tells them why if it is refused. */
  public static boolean attempt(Shell shell, String title, Runnable action) {
    try {
      action.run();
      return true;
    } catch (InputException e) {
      MessageDialog.openError(shell, title, literal(Extensions.describe(e)));
      return false;
    }
  }

  /** Says so if the code page of a table that has been read was a guess. */
  public static void noteEncoding(Shell shell, Path table) {
    Tables.doubt(UserFiles.read(table))
        .ifPresent(
            doubt -> MessageDialog.openWarning(shell, "Table", literal(table + ": " + doubt)));
  }

  /** Why a value is refused, without the parameter's name, for a place that shows its label. */
  public static String cause(InputException refusal, Parameter parameter) {
    return Extensions.describe(refusal).replaceFirst("^" + parameter.name() + ": ", "");
  }

  /** Asks before something is lost. Enter and Escape both refuse. */
  public static boolean risk(Shell shell, String title, String text, String go, String refuse) {
    return new MessageDialog(
                shell, title, null, literal(text), MessageDialog.WARNING, 1, go, refuse)
            .open()
        == 0;
  }

  /** An action for a menu or a tool bar. */
  public static Action action(String label, Runnable body) {
    return new Action(label) {
      @Override
      public void run() {
        body.run();
      }
    };
  }

  /** A button whose action, if it is refused, tells why. */
  public static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(
        SWT.Selection, event -> attempt(parent.getShell(), label.replace("…", ""), action));
    return button;
  }

  /** A button that opens a menu under its tool bar, by mouse or by keyboard. */
  public static ToolItem menuButton(ToolBar bar, String text, Menu menu) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(text);
    item.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(bar.toDisplay(0, bar.getSize().y));
          menu.setVisible(true);
        });
    return item;
  }

  /** An entry of one line. Tabbing into it selects its value, so that typing replaces that. */
  public static Text entry(Composite parent) {
    Text text = new Text(parent, SWT.BORDER);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    return text;
  }

  /** A label that wraps to the width of a grid with one column. */
  public static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    return label;
  }
}
