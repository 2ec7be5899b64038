package org.waybench.ui.internal.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.UserFiles;
import org.waybench.core.results.Finding;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Solution;
import org.waybench.model.edit.Elements;
import org.waybench.model.io.Document;
import org.waybench.ui.internal.Designs;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Draft;
import org.waybench.ui.internal.model.Markers;
import org.waybench.ui.internal.model.OpenDesign;

/** Edits one .way file. A file that cannot be read shows why, and is never written. */
public final class DesignEditor extends EditorPart implements IGotoMarker {
  public static final String ID = "org.waybench.ui.editor";

  private final Selection selection = new Selection();
  private final UndoActions undoActions = new UndoActions(this::design);
  private final List<Runnable> followers = new CopyOnWriteArrayList<>();
  private Optional<OpenDesign> design = Optional.empty();
  private final DraftKeeper drafts = new DraftKeeper(this);
  private final MergeKeeper merges = new MergeKeeper(this);
  private Optional<Composite> holder = Optional.empty();
  private byte[] onDisk = new byte[0];
  private Path lastPlace = Path.of("");

  /** The open design, unless the file cannot be read. It is another one after a reload. */
  public Optional<OpenDesign> design() {
    return design;
  }

  /** Those told whenever the design, its solution or its selection changes. */
  public List<Runnable> followers() {
    return followers;
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(
        input instanceof IURIEditorInput outside && !(input instanceof IFileEditorInput)
            ? new FileEditorInput(Designs.inWorkspace(Path.of(outside.getURI())))
            : input);
    setPartName(input.getName());
    site.setSelectionProvider(selection);
    undoActions.install(site.getActionBars());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    holder = Optional.of(parent);
    load();
    FileWatcher.watch(this, parent);
    Look.onUnitsChange(parent, () -> design.ifPresent(this::showAnew));
  }

  public IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  /** Where the file is, or was before its project was deleted. */
  public Path path() {
    IPath location = file().getLocation();
    if (location != null) {
      lastPlace = location.toPath();
    }
    return lastPlace;
  }

  /** Follows the file to another place. */
  void moveTo(IFile file) {
    setInputWithNotify(new FileEditorInput(file));
    setPartName(file.getName());
  }

  /** Whether someone else has changed the file since it was read or saved. */
  boolean changedOnDisk() {
    try {
      return !Arrays.equals(onDisk, UserFiles.read(path()));
    } catch (InputException e) {
      return false;
    }
  }

  MergeKeeper merges() {
    return merges;
  }

  byte[] onDisk() {
    return onDisk;
  }

  /** Reads the file anew, and drops any unsaved edits. */
  public void load() {
    try {
      onDisk = UserFiles.read(path());
      show(new OpenDesign(Catalogue.installed().read(file().getName(), onDisk)));
    } catch (InputException e) {
      design.ifPresent(OpenDesign::close);
      design = Optional.empty();
      Composite page = new Composite(cleared(), SWT.NONE);
      GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(page);
      Look.paragraph(page, "This file cannot be opened, and is left as it is.")
          .setFont(Look.bold());
      Look.paragraph(page, Extensions.describe(e));
      page.getParent().layout(true, true);
      Markers.show(file(), List.of(new Solution.Placed("", "", "", Finding.of(e))));
    }
    changed(OpenDesign.Change.SELECTED);
  }

  /**
   * Takes up work that a crash left unsaved. A file that has changed since is not replaced unasked.
   */
  public void restore(Draft draft) {
    if (isDirty()) {
      throw new InputException(
          file().getName() + " has other unsaved edits. Save or close it first.");
    }
    OpenDesign restored =
        new OpenDesign(
            Catalogue.installed().read(file().getName(), UserFiles.read(draft.content())).whole());
    restored.recovered();
    if (!draft.isBasedOn(onDisk)) {
      onDisk = new byte[0];
    }
    drafts.adopt(draft);
    show(restored);
    changed(OpenDesign.Change.SELECTED);
  }

  private void show(OpenDesign opened) {
    // The selection stays, unless a merge has brought conflicts: the design opens at the first.
    design
        .filter(
            old ->
                opened.assembly().getConflicts().isEmpty()
                    || !old.assembly().getConflicts().isEmpty())
        .map(old -> old.selected().getId())
        .flatMap(id -> Elements.byId(opened.assembly(), id))
        .ifPresent(opened::select);
    design.ifPresent(OpenDesign::close);
    design = Optional.of(opened);
    layOut(opened);
  }

  private void showAnew(OpenDesign open) {
    open.solve();
    layOut(open);
    changed(OpenDesign.Change.SELECTED);
  }

  private void layOut(OpenDesign open) {
    EditorBody body = new EditorBody(cleared(), open);
    open.listen(body, this::changed);
    body.getParent().layout(true, true);
  }

  private Composite cleared() {
    Composite parent = holder.orElseThrow();
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    return parent;
  }

  @Override
  public boolean isDirty() {
    return design.filter(OpenDesign::isDirty).isPresent();
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    if (!saveTo(path(), this::replaceFile) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  /** Replaces only the content that was read, or one that the designer has agreed to replace. */
  private boolean replaceFile(byte[] bytes) {
    String question = file().getName() + " has changed on the disk. Replace it with your version?";
    byte[] expected = onDisk;
    while (!UserFiles.replace(path(), expected, bytes) && !UserFiles.create(path(), bytes)) {
      expected = UserFiles.read(path());
      if (!MessageDialog.openQuestion(getSite().getShell(), "Save", Look.literal(question))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return design.filter(each -> !each.isReadOnly()).isPresent();
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*" + Document.EXTENSION});
    dialog.setFilterPath(path().getParent().toString());
    dialog.setFileName(file().getName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null && saveTo(Path.of(chosen), bytes -> overwrite(Path.of(chosen), bytes))) {
      Markers.show(file(), List.of());
      moveTo(Designs.inWorkspace(Path.of(chosen)));
      changed(OpenDesign.Change.SOLVED);
    }
  }

  @Override
  @NonNullByDefault({})
  public void gotoMarker(IMarker marker) {
    design.ifPresent(
        open ->
            open.reveal(
                marker.getAttribute(Markers.ELEMENT, ""),
                marker.getAttribute(Markers.PARAMETER, "")));
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == IPropertySheetPage.class
        ? type.cast(new DesignProperties(this))
        : super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    holder.ifPresent(Composite::setFocus);
  }

  @Override
  public void dispose() {
    design.ifPresent(OpenDesign::close);
    drafts.discard();
    if (!PlatformUI.getWorkbench().isClosing()) {
      Markers.show(file(), List.of());
    }
    super.dispose();
  }

  private boolean overwrite(Path target, byte[] bytes) {
    if (target.equals(path())) {
      return replaceFile(bytes);
    }
    UserFiles.write(target, bytes);
    return true;
  }

  private boolean saveTo(Path target, Predicate<byte[]> writer) {
    OpenDesign open = design.orElseThrow();
    AtomicBoolean written = new AtomicBoolean();
    Look.attempt(
        getSite().getShell(),
        "Save",
        () -> {
          byte[] before = onDisk;
          byte[] bytes = open.document().bytes();
          if (writer.test(bytes)) {
            written.set(true);
            onDisk = bytes;
            open.saved();
            Designs.inWorkspace(target);
            if (target.equals(path())) {
              merges.saved(before, open.assembly());
            }
          }
        });
    return written.get();
  }

  private void changed(OpenDesign.Change change) {
    if (change == OpenDesign.Change.SOLVED) {
      design.ifPresent(open -> Markers.show(file(), open.solution().findings()));
    } else {
      firePropertyChange(PROP_DIRTY);
      holder.ifPresent(drafts::update);
      undoActions.update();
    }
    if (change == OpenDesign.Change.SELECTED) {
      selection.setSelection(
          design
              .map(open -> new StructuredSelection(new ElementProperties(open, open.selected())))
              .orElse(StructuredSelection.EMPTY));
    }
    followers.forEach(Runnable::run);
  }
}
