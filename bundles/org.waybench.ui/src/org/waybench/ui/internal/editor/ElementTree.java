package org.waybench.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.waybench.core.results.Verdict;
import org.waybench.engine.Solution;
import org.waybench.model.Assembly;
import org.waybench.model.Bearing;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.Force;
import org.waybench.model.LoadCase;
import org.waybench.model.Mass;
import org.waybench.model.MissingContent;
import org.waybench.model.Phase;
import org.waybench.model.Study;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.OpenDesign;
import org.waybench.ui.internal.pages.EditCommands;

/** The elements of a document with their verdicts, and the commands that add and remove them. */
final class ElementTree extends Composite {
  private static final int SHORT_NAME = 20;

  private final OpenDesign design;
  private final TreeViewer viewer;

  ElementTree(Composite parent, OpenDesign design) {
    super(parent, SWT.NONE);
    this.design = design;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    ToolBar bar = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
    viewer = new TreeViewer(this, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    viewer.setContentProvider(new Content());
    viewer.setLabelProvider(new Labels());
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.setAutoExpandLevel(2);
    viewer.setInput(design);
    viewer.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Element element
              && element != row()) {
            design.select(element);
          }
        });
    addCommands(bar);
    design.listen(this, change -> refresh());
    refresh();
  }

  @Override
  public boolean setFocus() {
    return viewer.getControl().setFocus();
  }

  private void refresh() {
    viewer.refresh();
    if (viewer.getStructuredSelection().getFirstElement() != row()) {
      viewer.setSelection(new StructuredSelection(row()), true);
    }
  }

  /** The row that stands for the selection: phases and variables are on their owner's page. */
  private Element row() {
    return design.selected() instanceof Phase || design.selected() instanceof Variable
        ? (Element) design.selected().eContainer()
        : design.selected();
  }

  private void addCommands(ToolBar bar) {
    Tree tree = viewer.getTree();
    ElementCommands additions = new ElementCommands(getShell(), design);
    EditCommands edits = new EditCommands(getShell(), design, this::row);
    edits.bind(tree);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          additions.fill(shown);
          shown.add(new Separator());
          edits.fill(shown);
        });
    tree.setMenu(menu.createContextMenu(tree));
    ToolItem add = Look.menuButton(bar, "Add or remove", tree.getMenu());
    add.setImage(Look.icon("add"));
    add.setEnabled(!design.isReadOnly());
  }

  private Image icon(Element element) {
    if (element instanceof Assembly) {
      return Look.icon("design");
    }
    if (element instanceof Mass || element instanceof Force) {
      return Look.icon(element instanceof Mass ? "mass" : "force");
    }
    if (element instanceof Study) {
      return Look.icon("plots");
    }
    if (element instanceof EmbeddedMaterial) {
      return Look.icon("material");
    }
    if (Elements.content(element).orElse(null) instanceof MissingContent) {
      return Look.icon(Verdict.INVALID);
    }
    Set<String> ids = new HashSet<>();
    Stream.concat(Elements.all(element).stream(), children(element).stream())
        .forEach(each -> ids.add(each.getId()));
    return Look.icon(
        Verdict.of(
            design.solution().findings().stream()
                .filter(
                    placed -> ids.contains(placed.elementId()) || ids.contains(placed.outcomeId()))
                .map(Solution.Placed::finding)
                .toList()));
  }

  /** Load cases stand under their bearing, and the axes together. The file keeps both apart. */
  private static List<? extends Element> children(Element parent) {
    List<Element> children = new ArrayList<>(stored(parent));
    if (parent instanceof Assembly assembly && assembly.getCarriage() != null) {
      children.removeAll(assembly.getFurtherAxes());
      children.addAll(children.indexOf(assembly.getCarriage()) + 1, assembly.getFurtherAxes());
    }
    return children;
  }

  private static List<? extends Element> stored(Element parent) {
    return parent instanceof Bearing bearing
        ? Elements.cases(bearing)
        : parent.eContents().stream()
            .filter(
                child ->
                    child instanceof Element
                        && !(child instanceof LoadCase
                            || child instanceof Phase
                            || child instanceof Variable))
            .map(Element.class::cast)
            .toList();
  }

  @NonNullByDefault({})
  private final class Labels extends ColumnLabelProvider {
    @Override
    public String getText(Object element) {
      return Elements.label((Element) element);
    }

    @Override
    public Image getImage(Object element) {
      return icon((Element) element);
    }

    @Override
    public String getToolTipText(Object element) {
      return getText(element).length() > SHORT_NAME ? Look.literal(getText(element)) : null;
    }
  }

  @NonNullByDefault({})
  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      Assembly assembly = ((OpenDesign) input).assembly();
      return Stream.concat(Stream.of(assembly), children(assembly).stream()).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return parent instanceof Assembly ? new Object[0] : children((Element) parent).toArray();
    }

    @Override
    public Object getParent(Object child) {
      EObject parent =
          child instanceof LoadCase each ? each.getBearing() : ((EObject) child).eContainer();
      return parent instanceof Assembly ? null : parent;
    }

    @Override
    public boolean hasChildren(Object parent) {
      return getChildren(parent).length > 0;
    }
  }
}
