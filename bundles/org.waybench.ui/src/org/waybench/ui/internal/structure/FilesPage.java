package org.waybench.ui.internal.structure;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.engine.fe.FeFiles;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.ui.internal.Look;

/** The files of an FE model, its units and the place of its origin. */
final class FilesPage extends WizardPage {
  private final StructurePart first;
  private Optional<Form> form = Optional.empty();

  FilesPage(StructurePart first) {
    super("files", "FE model", null);
    this.first = first;
    setDescription("Choose a condensed stiffness matrix and the positions of its nodes.");
    setPageComplete(false);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    form = Optional.of(new Form(body));
    setControl(body);
  }

  StructurePart part() {
    return StructurePart.values()[form.orElseThrow().part.getSelectionIndex()];
  }

  FeFiles files() {
    return form.orElseThrow().files();
  }

  /** Shows why the files cannot be used. The page's heading has no room for all of it. */
  void refuse(InputException refusal) {
    setErrorMessage("The FE model cannot be imported. The cause is shown below.");
    form.orElseThrow().cause.setText(String.valueOf(refusal.getMessage()));
  }

  private final class Form {
    private final Composite body;
    private final Combo part;
    private final Text matrix;
    private final Text nodes;
    private final Text units;
    private final Text mass;
    private final Text cause;
    private final Map<String, Text> options = new HashMap<>();

    Form(Composite body) {
      this.body = body;
      GridLayoutFactory.swtDefaults().numColumns(3).spacing(5, 3).applyTo(body);
      new Label(body, SWT.NONE).setText("&Part:");
      part = new Combo(body, SWT.READ_ONLY);
      part.setItems("Table (the carriage), unrestrained", "Bed, restrained as it stands");
      part.select(first.ordinal());
      part.addListener(SWT.Selection, event -> changed());
      GridDataFactory.fillDefaults().span(2, 1).applyTo(part);
      matrix = file("&Matrix file:", "Nastran DMIG, or an Abaqus or CalculiX substructure");
      nodes = file("N&ode table:", "With the columns node, x, y and z");
      units = option("&Units:", FeFiles.UNITS, "The FE model's force and length, such as N,mm");
      Label optional = new Label(body, SWT.NONE);
      optional.setText("Optional");
      optional.setFont(Look.bold());
      GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(optional);
      mass = file("M&ass file:", "If the mass matrix has a file of its own");
      for (String offset : FeFiles.OFFSETS) {
        option(
            "Offset " + offset.charAt(offset.length() - 1) + ":",
            offset,
            "0 mm: the FE model's origin in the axis's frame");
      }
      option("Stiffness name:", FeFiles.STIFFNESS_NAME, "Of several DMIG matrices, such as KAAX");
      option("Mass name:", FeFiles.MASS_NAME, "Of several DMIG matrices, such as MAAX");
      cause = new Text(body, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
      GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(720, 80).applyTo(cause);
    }

    FeFiles files() {
      Map<String, String> given = new HashMap<>();
      options.forEach((name, text) -> given.put(name, text.getText()));
      return new FeFiles(
          path(matrix),
          mass.getText().isBlank() ? Optional.empty() : Optional.of(path(mass)),
          path(nodes),
          given);
    }

    private static Path path(Text field) {
      try {
        return Path.of(field.getText().strip());
      } catch (InvalidPathException e) {
        throw new InputException(Spelling.quote(field.getText()) + " is not a file's name.");
      }
    }

    private Text file(String label, String hint) {
      Text text = entry(label, hint, 1);
      Look.button(
          body,
          "Browse…",
          () ->
              Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                  .ifPresent(text::setText));
      return text;
    }

    private Text option(String label, String name, String hint) {
      Text text = entry(label, hint, 2);
      options.put(name, text);
      return text;
    }

    private Text entry(String label, String hint, int columns) {
      new Label(body, SWT.NONE).setText(label);
      Text text = new Text(body, SWT.BORDER);
      text.setMessage(hint);
      text.addListener(SWT.Modify, event -> changed());
      GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(text);
      return text;
    }

    private void changed() {
      setErrorMessage(null);
      cause.setText("");
      setPageComplete(Stream.of(matrix, nodes, units).noneMatch(text -> text.getText().isBlank()));
    }
  }
}
