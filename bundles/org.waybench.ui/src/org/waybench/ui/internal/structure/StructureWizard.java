package org.waybench.ui.internal.structure;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.waybench.core.InputException;
import org.waybench.engine.Engine;
import org.waybench.engine.fe.FeFiles;
import org.waybench.engine.structure.StructureImport;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.model.Carriage;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.Background;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;

/** Imports a table or a bed from an FE program, as the command "structure" does. */
public final class StructureWizard extends Wizard {
  private static final String TITLE = "Import FE Table or Bed";
  private static final int TICKS = 1000;

  private final OpenDesign design;
  private final Carriage carriage;
  private final FilesPage files;
  private final MatchPage match = new MatchPage();
  private Optional<StructureImport> read = Optional.empty();

  private StructureWizard(OpenDesign design, Carriage carriage, StructurePart part) {
    this.design = design;
    this.carriage = carriage;
    files = new FilesPage(part);
    setWindowTitle(
        Axes.of(design.assembly()).size() > 1 ? TITLE + " for " + Elements.label(carriage) : TITLE);
    setNeedsProgressMonitor(true);
    addPage(files);
    addPage(match);
  }

  /** Runs the wizard for the selected axis, with that part chosen at first. */
  public static void open(Shell shell, OpenDesign design, StructurePart part) {
    Look.attempt(shell, TITLE, () -> open(shell, design, design.chosenAxis().orElse(null), part));
  }

  private static void open(
      Shell shell, OpenDesign design, @Nullable Carriage carriage, StructurePart part) {
    if (carriage == null || design.isReadOnly()) {
      MessageDialog.openError(
          shell,
          TITLE,
          carriage == null
              ? "A table or a bed belongs to an axis, and this design has no carriage. Make one with File > New > Machine Axis."
              : "This design is open read-only.");
      return;
    }
    StructureWizard wizard = new StructureWizard(design, carriage, part);
    WizardDialog dialog = new WizardDialog(shell, wizard);
    dialog.addPageChangingListener(
        event -> event.doit = event.getTargetPage() != wizard.match || wizard.read());
    dialog.open();
  }

  /** Only what the user has seen can be imported. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == match && read.isPresent();
  }

  @Override
  public boolean performFinish() {
    StructureImport done = read.orElseThrow();
    design.edit(
        "Import " + done.part().word(), () -> carriage.eSet(done.part().attribute(), done.text()));
    design.select(carriage);
    return true;
  }

  /** Reads and matches in another thread. False if the files are refused or the user cancels. */
  private boolean read() {
    read = Optional.empty();
    try {
      FeFiles chosen = files.files();
      StructurePart part = files.part();
      Carriage copy =
          Axes.of(EcoreUtil.copy(design.assembly()))
              .get(Axes.of(design.assembly()).indexOf(carriage));
      Engine engine = new Engine(design.catalogue());
      read = Background.run(getContainer(), monitor -> read(engine, copy, part, chosen, monitor));
    } catch (InputException e) {
      files.refuse(e);
    }
    read.ifPresent(done -> match.show(done, done.part().textOf(carriage).isPresent()));
    return read.isPresent();
  }

  @NonNullByDefault({})
  private static StructureImport read(
      Engine engine,
      Carriage carriage,
      StructurePart part,
      FeFiles files,
      IProgressMonitor monitor) {
    // The second half of the bar is for the checks and the condensing.
    SubMonitor bar = SubMonitor.convert(monitor, "Reading the matrices", 2 * TICKS);
    int[] shown = {0};
    FeFiles.Content content =
        files.read(
            share -> {
              stopIfCancelled(bar);
              int ticks = (int) (share * TICKS);
              bar.worked(ticks - shown[0]);
              shown[0] = ticks;
            });
    bar.setTaskName("Checking and condensing the matrices");
    StructureImport done = StructureImport.of(engine, carriage, part, content);
    stopIfCancelled(bar);
    return done;
  }

  @NonNullByDefault({})
  private static void stopIfCancelled(IProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
  }
}
