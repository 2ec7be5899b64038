package org.waybench.ui.internal.wizards;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.waybench.core.Extensions;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.engine.Inputs;
import org.waybench.engine.axis.Cycles;
import org.waybench.engine.edit.ExampleMotion;
import org.waybench.engine.edit.MachineTemplate;
import org.waybench.model.Assembly;
import org.waybench.model.Carriage;
import org.waybench.model.Phase;
import org.waybench.model.Requirement;
import org.waybench.model.WayFactory;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;
import org.waybench.ui.internal.ValueRows;
import org.waybench.ui.internal.pages.LayoutRows;

/** Creates a design with a ready-made axis or machine, a duty cycle and first requirements. */
public final class NewAxisWizard extends Wizard implements INewWizard {
  private static final String MOTION = "Motion and load";
  private static final String ANY_FORCE = "[-1e9 N, 1e9 N]";
  private static final List<Parameter> FORCES =
      List.of(
          Parameter.quantity(
              "forceX", "Tool force along the travel, x", Kind.FORCE, ANY_FORCE, "0 N", false),
          Parameter.quantity(
              "forceY", "Tool force across it, y", Kind.FORCE, ANY_FORCE, "0 N", false),
          Parameter.quantity(
              "forceZ", "Tool force upwards, z", Kind.FORCE, ANY_FORCE, "0 N", false));
  private static final Parameter LIFE =
      Parameter.quantity("lifeTime", "Life", Kind.LIFE_TIME, "(0, 1e9 h]", "", true);
  private static final List<Parameter> LIMITS =
      List.of(
          LIFE,
          Parameter.quantity("toolDeflection", "Tool deflection", Kind.FILM, "(0, 1 m]", "", true),
          Parameter.quantity("driveForce", "Drive force", Kind.FORCE, "(0, 1e9 N]", "", true));

  private final LayoutRows layout =
      new LayoutRows(List.of(MachineTemplate.values()), Optional.empty());
  private final Map<MachineTemplate, RowsPage> machines = new EnumMap<>(MachineTemplate.class);
  private final ValueRows motion =
      new ValueRows(
          Stream.concat(Cycles.PROFILE.stream(), FORCES.stream()).toList(), Cycles.PROFILE_EXAMPLE);
  private final ValueRows limits = new ValueRows(LIMITS);

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Machine Axis");
    addPage(
        new RowsPage(
            "Guideway",
            "One axis on a ready-made layout, or a whole machine. A bearing that is not a catalogue part starts with example values.",
            layout));
    addPage(
        new RowsPage(
            MOTION,
            "Out along +x with the force at the tool, and back without it. A force against the motion, or downwards, is negative.",
            motion));
    for (MachineTemplate machine : MachineTemplate.values()) {
      RowsPage page =
          new RowsPage(
              machine.label(),
              "Each axis moves out and back. The other sizes follow from the strokes, as example values.",
              new ValueRows(machine.parameters()));
      machines.put(machine, page);
      addPage(page);
    }
    addPage(
        new RowsPage(
            "Requirements",
            "The least life, and the most deflection and drive force. Leave empty what does not matter.",
            limits));
    DesignFilePage file = new DesignFilePage("axis", selection, parent -> {});
    file.setTitle("File");
    file.setDescription("Where the design is kept.");
    addPage(file);
  }

  @Override
  @NonNullByDefault({})
  public IWizardPage getNextPage(IWizardPage page) {
    return wanted().dropWhile(each -> each != page).skip(1).findFirst().orElse(null);
  }

  @Override
  public boolean canFinish() {
    return wanted().allMatch(IWizardPage::isPageComplete);
  }

  /** A machine's own page takes the place of the single axis's motion. */
  private Stream<IWizardPage> wanted() {
    IWizardPage second = layout.machine().<IWizardPage>map(machines::get).orElse(getPage(MOTION));
    return Stream.of(getPages())
        .filter(page -> page == second || page != getPage(MOTION) && !machines.containsValue(page));
  }

  @Override
  public boolean performFinish() {
    return ((DesignFilePage) getPage("file")).create(this::fill);
  }

  private void fill(Assembly assembly) {
    Optional<ValueRows> machine = layout.machine().map(machines::get).map(page -> page.rows);
    if (machine.isPresent()) {
      layout.buildMachine(assembly, machine.get().read(), machine.get().unchosen());
      require(assembly, Optional.empty());
    } else {
      require(assembly, Optional.of(axis(assembly)));
    }
  }

  private Carriage axis(Assembly assembly) {
    Carriage carriage = layout.build(assembly, layout.read());
    Inputs profile = motion.read();
    List<Phase> phases = ExampleMotion.phases(profile, motion.unchosen());
    for (Phase phase : phases.stream().filter(Cycles::isOutward).toList()) {
      FORCES.stream()
          .filter(force -> profile.number(force.name()) != 0)
          .forEach(force -> Slot.find(phase, force.name()).orElseThrow().set(motion.text(force)));
    }
    Cycles.replace(carriage, phases);
    return carriage;
  }

  private void require(Assembly assembly, Optional<Carriage> subject) {
    for (Parameter limit : LIMITS.stream().filter(each -> !limits.text(each).isEmpty()).toList()) {
      Requirement requirement =
          Elements.named(WayFactory.eINSTANCE.createRequirement(), limit.label());
      requirement.setResult(limit.name());
      subject.ifPresent(requirement::setSubject);
      Slot.find(requirement, limit == LIFE ? "atLeast" : "atMost")
          .orElseThrow()
          .set(limits.text(limit));
      assembly.getRequirements().add(requirement);
    }
  }

  /** A page that is complete while all of its values can be used. */
  private static final class RowsPage extends WizardPage {
    private final ValueRows rows;

    RowsPage(String title, String description, ValueRows rows) {
      super(title, title, null);
      this.rows = rows;
      setDescription(description);
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
      Composite grid = rows.create(parent);
      Stream.of(grid.getChildren())
          .forEach(entry -> entry.addListener(SWT.Modify, event -> validate()));
      setControl(grid);
    }

    @Override
    public void setVisible(boolean visible) {
      super.setVisible(visible);
      if (visible) {
        getControl().setFocus();
      }
    }

    private void validate() {
      try {
        rows.read();
        setErrorMessage(null);
      } catch (InputException e) {
        setErrorMessage(Extensions.describe(e));
      }
      setPageComplete(getErrorMessage() == null);
    }
  }
}
