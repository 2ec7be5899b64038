package org.waybench.ui.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.waybench.core.results.Grid;
import org.waybench.core.results.Plot;
import org.waybench.engine.response.Dynamics;
import org.waybench.engine.response.ToolVibration;
import org.waybench.ui.internal.GridTable;
import org.waybench.ui.internal.Look;
import org.waybench.ui.internal.model.Background;
import org.waybench.ui.plot.PlotPane;

/** The plots of a response and the table of its modes, with a slider for each axis. */
final class ResponsePane extends Composite {
  private static final int STEPS = 100;

  /**
   * What was computed off the UI thread. Without a response, the text says why.
   *
   * @param positions for each axis in m, or none
   */
  private record Shown(String text, List<Plot> plots, Optional<Grid> modes, double[] positions) {
    static Shown none(String cause) {
      return new Shown(cause, List.of(), Optional.empty(), new double[0]);
    }
  }

  private final Combo titles;
  private final Combo phases;
  private final Composite places;
  private final StackLayout stack = new StackLayout();
  private final PlotPane plot;
  private final GridTable table;
  private final Label status;
  private final Background<Shown> worker;
  private final Map<Integer, Scale> sliders = new HashMap<>();

  /** The positions that the user has chosen. The other axes follow the design's results. */
  private final Map<Integer, Double> moved = new HashMap<>();

  private List<Dynamics.Travel> travels = List.of();
  private Optional<Dynamics> source = Optional.empty();
  private Shown shown = Shown.none("");
  private String wanted = "";

  ResponsePane(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 2).spacing(4, 0).applyTo(this);
    titles = new Combo(this, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(titles);
    phases = new Combo(this, SWT.READ_ONLY);
    phases.setToolTipText("The phase whose loads and speeds act");
    GridDataFactory.swtDefaults().hint(145, SWT.DEFAULT).applyTo(phases);
    places = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(places);
    ToolBar bar = new ToolBar(this, SWT.FLAT);
    ToolItem reset = new ToolItem(bar, SWT.PUSH);
    reset.setText("Reset");
    reset.setToolTipText("Goes back to the phase and the place with the lowest natural frequency");
    Composite body = new Composite(this, SWT.NONE);
    body.setLayout(stack);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(body);
    status = Look.paragraph(this, "");
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .span(4, 1)
        .applyTo(status);
    plot = new PlotPane(body, this::readOut);
    table = new GridTable(body);
    worker = new Background<>("Computing the response", cause -> receive(Shown.none(cause)));
    titles.addListener(
        SWT.Selection,
        event -> {
          wanted = titles.getText();
          draw();
        });
    phases.addListener(SWT.Selection, event -> request());
    reset.addListener(
        SWT.Selection,
        event -> {
          phases.select(0);
          moved.clear();
          request();
        });
    addListener(SWT.Dispose, event -> worker.cancel());
  }

  /** Forgets the response and the sliders' places, for another design. */
  void clear() {
    outdate();
    moved.clear();
    phases.select(0);
    receive(Shown.none(""));
  }

  /** Keeps the response, but says that the design has changed. */
  void outdate() {
    worker.cancel();
    source = Optional.empty();
    say("Outdated");
  }

  void show(Optional<Dynamics> dynamics) {
    if (dynamics.isPresent() && dynamics.equals(source)) {
      return;
    }
    outdate();
    source = dynamics;
    List<Dynamics.Travel> now = dynamics.map(Dynamics::travels).orElse(List.of());
    if (!now.equals(travels)) {
      travels = now;
      createSliders();
    }
    List<String> names = new ArrayList<>(List.of("Lowest frequency"));
    dynamics.map(Dynamics::phases).ifPresent(names::addAll);
    int chosen = Math.max(0, names.indexOf(phases.getText()));
    phases.setItems(names.toArray(String[]::new));
    phases.select(chosen);
    if (dynamics.isEmpty()) {
      receive(Shown.none("No response. It needs a design with an axis that can be solved."));
    }
    request();
  }

  private void createSliders() {
    moved.clear();
    sliders.clear();
    Stream.of(places.getChildren()).forEach(Control::dispose);
    for (int i = 0; i < travels.size(); i++) {
      int stage = i;
      Dynamics.Travel travel = travels.get(i);
      if (travel.to() > travel.from()) {
        new Label(places, SWT.NONE)
            .setText(travels.size() > 1 ? Look.literal(travel.axis()) : "Position");
        Scale slider = new Scale(places, SWT.HORIZONTAL);
        slider.setMaximum(STEPS);
        slider.setToolTipText("The place in the stroke");
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(slider);
        slider.addListener(
            SWT.Selection,
            event -> {
              moved.put(stage, travel.position((double) slider.getSelection() / STEPS));
              request();
            });
        sliders.put(i, slider);
      }
    }
    GridLayoutFactory.fillDefaults().numColumns(2 * sliders.size()).spacing(0, 0).applyTo(places);
    layout(true, true);
  }

  private void request() {
    Map<Integer, Double> positions = Map.copyOf(moved);
    String phase = phases.getSelectionIndex() > 0 ? phases.getText() : "";
    source.ifPresent(
        dynamics -> worker.request(() -> solve(dynamics, phase, positions), this::receive));
  }

  private static Shown solve(Dynamics dynamics, String phase, Map<Integer, Double> positions) {
    Optional<ToolVibration> found = dynamics.at(phase, positions);
    if (found.isEmpty()) {
      return Shown.none(dynamics.obstacle().orElse(Dynamics.NO_EQUILIBRIUM));
    }
    ToolVibration vibration = found.get();
    return new Shown(
        vibration.place() + " " + String.join(" ", vibration.notes()),
        vibration.plots(),
        Optional.of(vibration.table()),
        vibration.positions());
  }

  private void receive(Shown next) {
    shown = next;
    List<String> names = new ArrayList<>(next.plots.stream().map(Plot::title).toList());
    next.modes.ifPresent(modes -> names.add("Modes"));
    if (!names.equals(List.of(titles.getItems()))) {
      titles.setItems(names.toArray(String[]::new));
    }
    titles.select(Math.max(0, names.indexOf(wanted)));
    sliders.forEach(
        (stage, slider) -> {
          if (!moved.containsKey(stage) && stage < next.positions.length) {
            double share = travels.get(stage).share(next.positions[stage]);
            slider.setSelection((int) Math.round(STEPS * share));
          }
        });
    say(next.text);
    draw();
  }

  private void draw() {
    int index = titles.getSelectionIndex();
    boolean isPlot = index >= 0 && index < shown.plots.size();
    stack.topControl = isPlot || shown.modes.isEmpty() ? plot : table;
    if (isPlot) {
      plot.show(shown.plots.get(index), Look.units());
    } else {
      plot.clear();
      shown.modes.ifPresent(modes -> table.show(modes, source.isEmpty()));
    }
    layout(true, true);
  }

  /** The values under the pointer take the place of the text for a while. */
  private void readOut(String values) {
    if (source.isPresent()) {
      say(values.isEmpty() ? shown.text : values);
    }
  }

  private void say(String text) {
    status.setText(Look.literal(text));
  }
}
