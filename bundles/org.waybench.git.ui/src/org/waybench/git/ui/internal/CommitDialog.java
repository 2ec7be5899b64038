package org.waybench.git.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.engine.Catalogue;
import org.waybench.git.repository.internal.Changes;
import org.waybench.git.repository.internal.Draft;
import org.waybench.git.repository.internal.Identity;
import org.waybench.ui.internal.Look;

/** Asks for the files, the message and the author. After a refusal it stays open with all three. */
final class CommitDialog extends TitleAreaDialog {
  private final Draft draft;
  private final Set<String> chosen = new TreeSet<>();
  private String message;
  private Identity author;

  CommitDialog(Shell shell, Draft draft, List<Path> meant) {
    super(shell);
    this.draft = draft;
    message = draft.message();
    author = draft.identity();
    setHelpAvailable(false);
    draft.changes().files().forEach((name, kind) -> suggest(name, kind, meant));
  }

  /** Nobody is spared a look at a conflict, and stray files stay out unless they were selected. */
  private void suggest(String name, Changes.Kind kind, List<Path> meant) {
    Path file = draft.checkout().root().resolve(name);
    boolean ours =
        kind != Changes.Kind.NEW || Places.isDesign(file) || name.equals(".gitattributes");
    boolean wanted =
        draft.changes().merging()
            ? draft.changes().required().contains(name)
            : meant.contains(file) || ours && meant.stream().anyMatch(file::startsWith);
    if (wanted && kind != Changes.Kind.CONFLICT) {
      chosen.add(name);
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Commit");
    Changes changes = draft.changes();
    setTitle(
        Look.literal(
            (changes.merging() ? "Conclude the merge into " : "Commit to ") + changes.branch()));
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(body);
    files(body);
    Text text = Entries.text(body, "&Message:", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, message);
    GridDataFactory.fillDefaults().grab(true, false).hint(480, 80).applyTo(text);
    Text name = Entries.text(body, "&Name:", SWT.SINGLE, author.name());
    Text email = Entries.text(body, "&E-mail:", SWT.SINGLE, author.email());
    for (Text each : List.of(text, name, email)) {
      each.addListener(
          SWT.Modify,
          event -> {
            message = text.getText();
            author = new Identity(name.getText().strip(), email.getText().strip());
            validate();
          });
    }
    text.setFocus();
    return area;
  }

  private void files(Composite body) {
    Entries.label(body, "&Files:", SWT.TOP);
    Table table = new Table(body, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(480, 160).applyTo(table);
    new TableColumn(table, SWT.LEFT);
    new TableColumn(table, SWT.LEFT);
    draft
        .changes()
        .files()
        .forEach(
            (name, kind) -> {
              TableItem row = new TableItem(table, SWT.NONE);
              row.setText(new String[] {name, kind.label()});
              row.setChecked(chosen.contains(name));
            });
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    table.addListener(
        SWT.Selection,
        event -> {
          chosen.clear();
          Stream.of(table.getItems())
              .filter(TableItem::getChecked)
              .forEach(row -> chosen.add(row.getText(0)));
          validate();
        });
  }

  @Override
  @NonNullByDefault({})
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Commit", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    validate();
  }

  private void validate() {
    Optional<String> objection = draft.objection(chosen, message, author);
    getButton(IDialogConstants.OK_ID).setEnabled(objection.isEmpty());
    setMessage(
        objection.orElse(
            "The ticked files are committed as they are saved. Push with your Git client."));
  }

  @Override
  protected void okPressed() {
    if (Look.attempt(getShell(), "Nothing Was Committed", () -> Busy.get(this::commit))) {
      super.okPressed();
    }
  }

  private String commit() {
    for (String name : draft.changes().required()) {
      Path file = draft.checkout().root().resolve(name);
      if (Places.isDesign(file)
          && Files.exists(file)
          && !Catalogue.installed()
              .read(name, UserFiles.read(file))
              .assembly()
              .getConflicts()
              .isEmpty()) {
        throw new InputException(
            name + " still has open conflicts. Resolve them in its editor, and save it.");
      }
    }
    return draft.commit(chosen, message, author);
  }
}
