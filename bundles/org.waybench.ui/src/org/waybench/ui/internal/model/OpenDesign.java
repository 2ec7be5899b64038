package org.waybench.ui.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.engine.Catalogue;
import org.waybench.engine.Engine;
import org.waybench.engine.Outcome;
import org.waybench.engine.Solution;
import org.waybench.engine.axis.AxisSolution;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Carriage;
import org.waybench.model.Element;
import org.waybench.model.LoadCase;
import org.waybench.model.Requirement;
import org.waybench.model.Study;
import org.waybench.model.edit.Axes;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;
import org.waybench.model.io.Document;

/** A document being edited: what the editor and all views show. Every change is solved anew. */
public final class OpenDesign {
  /** What listeners are told of. */
  public enum Change {
    /** The model or its dirty state changed. */
    EDITED,
    /** The solution is up to date again. */
    SOLVED,
    SELECTED,
    /** The cursor is wanted in the field of {@link #revealed}. */
    REVEALED
  }

  private final Catalogue catalogue = Catalogue.installed();
  private final History history = new History();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Background<Solution> solver = new Background<>("Solving", this::failed);
  private final Map<Study, StudyRun> runs = new HashMap<>();
  private final Map<Element, SelectionRun> selections = new HashMap<>();
  private final Document document;
  private Solution solution = Solution.none();
  private boolean outdated;
  private boolean recovered;
  private String revealed = "";
  private Element selected;

  /** What held the selection when it was made, and is selected if it goes. */
  private @Nullable Element container;

  public OpenDesign(Document document) {
    this.document = document;
    // A change recorder would adopt a root that no resource holds.
    new ResourceImpl().getContents().add(document.assembly());
    List<Bearing> bearings = document.assembly().getBearings();
    Carriage carriage = document.assembly().getCarriage();
    selected =
        carriage != null
            ? carriage
            : bearings.isEmpty() ? document.assembly() : bearings.getFirst();
    if (Axes.of(document.assembly()).size() > 1) {
      selected = document.assembly();
    }
    document.assembly().getConflicts().stream().findFirst().ifPresent(first -> selected = first);
    solve();
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  public Document document() {
    return document;
  }

  /** The model. Change it only inside {@link #edit}. */
  public Assembly assembly() {
    return document.assembly();
  }

  public boolean isReadOnly() {
    return !document.problems().isEmpty();
  }

  /** The latest solution, which lags behind the model while {@link #isOutdated}. */
  public Solution solution() {
    return solution;
  }

  public boolean isOutdated() {
    return outdated;
  }

  public Element selected() {
    return selected;
  }

  /** The selected bearing if it has no load case, and so is loaded by the carriage alone. */
  public Optional<Bearing> mountedBearing() {
    return selected instanceof Bearing bearing && Elements.cases(bearing).isEmpty()
        ? Optional.of(bearing)
        : Optional.empty();
  }

  /**
   * The axis that the selection is, is a part of, or is about; or else the design's only axis. A
   * bearing belongs to the first axis that has a mount of it.
   */
  public Optional<Carriage> axis() {
    List<Carriage> axes = Axes.of(assembly());
    if (axes.size() == 1) {
      return Optional.of(axes.getFirst());
    }
    Element about =
        selected instanceof Requirement requirement && requirement.getSubject() != null
            ? requirement.getSubject()
            : selected;
    return Axes.around(about)
        .or(
            () ->
                axes.stream()
                    .filter(
                        axis ->
                            axis.getMounts().stream().anyMatch(each -> each.getBearing() == about))
                    .findFirst());
  }

  /**
   * The {@link #axis} for a command that needs one. It is empty if the design has none.
   *
   * @throws InputException if there are several, and the selection is none of them or their parts
   */
  public Optional<Carriage> chosenAxis() {
    List<Carriage> axes = Axes.of(assembly());
    if (axes.size() > 1 && Axes.around(selected).isEmpty()) {
      throw new InputException(
          "The design has several axes. Select one of " + Axes.names(axes) + " in the tree first.");
    }
    return axis();
  }

  /** The results of the {@link #axis}. */
  public Optional<AxisSolution> solvedAxis() {
    return axis()
        .flatMap(
            axis ->
                solution.axes().stream()
                    .filter(each -> each.whole().id().equals(axis.getId()))
                    .findFirst());
  }

  /** The outcome that the selection stands for, or else that of its axis, or else the first one. */
  public Optional<Outcome> outcome() {
    if (mountedBearing().isPresent()) {
      return solution
          .outcome(selected.getId())
          .flatMap(mount -> solvedAxis())
          .map(AxisSolution::whole);
    }
    Optional<Outcome> own = solution.outcome(selected.getId());
    return selected instanceof Bearing || selected instanceof LoadCase
        ? own
        : own.or(() -> solvedAxis().map(AxisSolution::whole))
            .or(() -> solution.outcomes().stream().findFirst());
  }

  /** The run and result of a study, which last as long as the editor. */
  public StudyRun run(Study study) {
    return runs.computeIfAbsent(study, key -> new StudyRun(catalogue, key));
  }

  /** The selection of a part for a bearing or a screw, which lasts as long as the editor. */
  public SelectionRun selection(Element subject) {
    return selections.computeIfAbsent(subject, key -> new SelectionRun(catalogue, key));
  }

  public void select(Element element) {
    if (element != selected) {
      selected = element;
      container = element.eContainer() instanceof Element parent ? parent : null;
      tell(Change.SELECTED);
    }
  }

  /** Selects an element, and puts the cursor in the field of one of its parameters. */
  public void reveal(String elementId, String parameter) {
    Elements.byId(assembly(), elementId).ifPresent(this::select);
    revealed = parameter;
    tell(Change.REVEALED);
  }

  public String revealed() {
    return revealed;
  }

  /** Makes an element in one undoable step, and selects it. */
  public void add(String label, Supplier<Element> make) {
    List<Element> made = new ArrayList<>();
    edit(label, () -> made.add(make.get()));
    select(made.getFirst());
  }

  /**
   * Changes the model in one undoable step.
   *
   * @throws InputException if the change is refused; the model is as before then
   */
  public void edit(String label, Runnable change) {
    edit(label, new Object(), change);
  }

  /** Changes the model; successive changes with the same key are undone together. */
  public void edit(String label, Object key, Runnable change) {
    if (isReadOnly()) {
      throw new InputException("This design is open read-only.");
    }
    Runnable whole =
        () -> {
          change.run();
          Embedding.sync(assembly(), catalogue::libraries);
        };
    if (history.record(assembly(), label, key, whole)) {
      edited();
    }
  }

  public Optional<String> undoLabel() {
    return history.undoLabel();
  }

  public Optional<String> redoLabel() {
    return history.redoLabel();
  }

  public void undo() {
    history.undo();
    edited();
  }

  public void redo() {
    history.redo();
    edited();
  }

  public boolean isDirty() {
    return recovered || history.isDirty();
  }

  /** Notes that the document did not come from its file, but from unsaved work. */
  public void recovered() {
    recovered = true;
    tell(Change.EDITED);
  }

  /** Notes that the file now holds the model. */
  public void saved() {
    recovered = false;
    history.saved();
    tell(Change.EDITED);
  }

  /** Tells the listener of changes for as long as the widget lives. */
  public void listen(Widget owner, Consumer<Change> listener) {
    Consumer<Change> guarded =
        change -> {
          if (!owner.isDisposed()) {
            listener.accept(change);
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  public void close() {
    solver.cancel();
    runs.values().forEach(StudyRun::cancel);
    selections.values().forEach(SelectionRun::cancel);
    listeners.clear();
  }

  private void edited() {
    runs.values().stream()
        .filter(run -> run.study().eContainer() == null)
        .forEach(StudyRun::cancel);
    selections.values().stream().filter(SelectionRun::isRemoved).forEach(SelectionRun::cancel);
    solve();
    if (EcoreUtil.getRootContainer(selected) != assembly()) {
      Element parent = container;
      select(
          parent != null && EcoreUtil.getRootContainer(parent) == assembly() ? parent : assembly());
    }
    tell(Change.EDITED);
  }

  /** Solves anew, so that every view shows the results anew. */
  public void solve() {
    outdated = true;
    Assembly snapshot = EcoreUtil.copy(assembly());
    solver.request(() -> new Engine(catalogue).solve(snapshot), this::solved);
  }

  private void solved(Solution result) {
    solution = result;
    outdated = false;
    tell(Change.SOLVED);
  }

  private void failed(String cause) {
    Finding finding = Finding.of(new InputException("The design could not be solved: " + cause));
    solved(Solution.none(finding));
  }

  private void tell(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
