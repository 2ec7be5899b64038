package org.waybench.ui.internal.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.waybench.core.InputException;
import org.waybench.engine.Catalogue;
import org.waybench.materials.Libraries;
import org.waybench.materials.Library;
import org.waybench.materials.LibraryBundle;
import org.waybench.materials.Template;
import org.waybench.ui.internal.Look;

/** Makes a materials plug-in from a table, as the command "materials pack" does. */
public final class MaterialsWizard extends Wizard implements INewWizard {
  private final Page page = new Page();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Materials Plug-in");
    addPage(page);
  }

  /** The first Finish writes the plug-in and says how to install it; the second closes. */
  @Override
  public boolean performFinish() {
    return page.done || page.pack();
  }

  private static final class Page extends WizardPage {
    private final Libraries libraries = Catalogue.installed().libraries();
    private final Map<String, Text> fields = new HashMap<>();
    private boolean done;

    Page() {
      super("materials", "Materials plug-in", null);
      setDescription("Turns a CSV or xlsx table of your materials into a plug-in.");
      setPageComplete(false);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
      row(body, "table", "&Table:");
      button(
          body,
          "Browse…",
          () -> choose(SWT.OPEN, "*.csv;*.xlsx").ifPresent(field("table")::setText));
      row(body, "jar", "&Plug-in file:");
      button(body, "Browse…", () -> choose(SWT.SAVE, "*.jar").ifPresent(field("jar")::setText));
      row(body, "id", "Library &id:");
      new Label(body, SWT.NONE).setText("The same in every version");
      row(body, "name", "N&ame:");
      new Label(body, SWT.NONE);
      row(body, "version", "&Version:");
      button(
          body,
          "Save the Template…",
          () -> choose(SWT.SAVE, "*.csv").ifPresent(this::saveTemplate));
      Text report =
          new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
      GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(560, 160).applyTo(report);
      report.setText(
          "No table yet? Save the template, and fill it in with your spreadsheet program.");
      fields.put("report", report);
      setControl(body);
    }

    /** Returns false, so that the faults or the next steps stay on show. */
    boolean pack() {
      attempt(
          () -> {
            Path jar = Path.of(text("jar")).toAbsolutePath();
            Library library =
                new LibraryBundle(text("id"), text("name"), text("version"))
                    .pack(Path.of(text("table")), jar, libraries.properties());
            done = true;
            Look.noteEncoding(getShell(), Path.of(text("table")));
            setMessage("The plug-in is written. Finish closes this window.", INFORMATION);
            field("report")
                .setText(
                    "%s holds version %s of the library %s. Entries: %d.%n%nTo install it, choose Help > Install Plug-in, or copy it into the folder that WAYBENCH_PLUGINS names. Then start Waybench again."
                        .formatted(
                            jar, library.version(), library.id(), library.materials().size()));
          });
      return false;
    }

    private void saveTemplate(String file) {
      attempt(
          () -> {
            Template.write(libraries, Path.of(file));
            field("table").setText(file);
            field("report")
                .setText(
                    "Replace the examples in " + file + " with your materials, then press Finish.");
          });
    }

    private void attempt(Runnable action) {
      setErrorMessage(null);
      try {
        action.run();
      } catch (InputException | InvalidPathException e) {
        setErrorMessage("Nothing was written. Mend what is listed below, and try again.");
        field("report").setText(String.valueOf(e.getMessage()));
      }
    }

    private void edited() {
      done = false;
      setMessage(null);
      try {
        field("jar")
            .setMessage(
                field("table")
                    .getText()
                    .strip()
                    .replaceFirst("(?i)(?<=.)(\\.csv|\\.xlsx)?$", ".jar"));
        LibraryBundle suggested = LibraryBundle.suggestedBy(Path.of(text("jar")));
        field("id").setMessage(suggested.id());
        field("name").setMessage(suggested.name());
        field("version").setMessage(suggested.version());
        setPageComplete(!text("table").isEmpty());
      } catch (InputException | InvalidPathException e) {
        setMessage(Look.literal(String.valueOf(e.getMessage())), ERROR);
        setPageComplete(false);
      }
    }

    private Text field(String name) {
      return Objects.requireNonNull(fields.get(name));
    }

    /** What was typed, or else the suggestion that the field shows. */
    private String text(String name) {
      String typed = field(name).getText().strip();
      return typed.isEmpty() ? field(name).getMessage() : typed;
    }

    private void row(Composite body, String name, String label) {
      new Label(body, SWT.NONE).setText(label);
      Text text = new Text(body, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
      text.setData("parameter", name);
      text.addListener(SWT.Modify, event -> edited());
      fields.put(name, text);
    }

    private static void button(Composite body, String label, Runnable action) {
      Button button = new Button(body, SWT.PUSH);
      button.setText(label);
      GridDataFactory.fillDefaults().applyTo(button);
      button.addListener(SWT.Selection, event -> action.run());
    }

    private Optional<String> choose(int style, String pattern) {
      FileDialog dialog = new FileDialog(getShell(), style);
      dialog.setFilterExtensions(new String[] {pattern});
      dialog.setOverwrite(true);
      if (style == SWT.SAVE) {
        dialog.setFileName(pattern.replace("*", "company"));
      }
      return Optional.ofNullable(dialog.open());
    }
  }
}
