package org.waybench.ui.internal.recording;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.engine.recording.Channel;
import org.waybench.engine.recording.ColumnMap;
import org.waybench.engine.recording.Heading;
import org.waybench.engine.recording.Layout;
import org.waybench.engine.recording.Recording;
import org.waybench.engine.recording.Slot;
import org.waybench.ui.internal.Look;

/** A recording's file, its first rows, and which column holds what. */
final class TracePage extends WizardPage {
  private static final List<String> MARKS = List.of("", "point", "comma");
  private static final int PREVIEW_COLUMNS = 256;

  private final List<String> axes;
  private Optional<Form> form = Optional.empty();

  /** Takes the names of the axes, or {@link Slot#ONE_AXIS}. */
  TracePage(List<String> axes) {
    super("trace", "Recorded trace", null);
    this.axes = axes;
    setDescription(
        axes.size() == 1
            ? "Choose a recording of the axis. It replaces the present duty cycle."
            : "Choose one recording of all axes. It replaces their duty cycles. Forces and moments act on the tool, in the machine's frame.");
    setPageComplete(false);
  }

  @Override
  @NonNullByDefault({})
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    form = Optional.of(new Form(body));
    setControl(body);
  }

  Path file() {
    return form.orElseThrow().path();
  }

  Map<String, String> options() {
    return form.orElseThrow().options();
  }

  /** Shows why the choices cannot be used, with the page's names in place of the command's. */
  void refuse(InputException refusal) {
    String text =
        String.valueOf(refusal.getMessage())
            .replace(form.orElseThrow().file.getText().strip() + ": ", "")
            .replaceAll(",? as in (\"[^\"]+=\\d+ \\[[^]]*]\"|period=1ms)", "")
            .replaceFirst(
                ": decimal=point or decimal=comma| The (columns are numbered|rows from line).*",
                "");
    setErrorMessage(Look.literal(Character.toUpperCase(text.charAt(0)) + text.substring(1)));
  }

  private record Choice(Combo column, Text unit) {}

  private final class Form {
    private final Text file;
    private final Table preview;
    private final Map<Slot, Choice> choices = new LinkedHashMap<>();
    private final Text period;
    private final Combo mark;
    private Optional<Layout> layout = Optional.empty();

    Form(Composite body) {
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
      new Label(body, SWT.NONE).setText("&Recording:");
      file = new Text(body, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(file);
      Look.button(
          body,
          "&Browse…",
          () ->
              Optional.ofNullable(new FileDialog(getShell(), SWT.OPEN).open())
                  .ifPresent(file::setText));
      preview = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
      preview.setHeaderVisible(true);
      preview.setLinesVisible(true);
      GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(780, 130).applyTo(preview);
      Composite motion = half(halves(body));
      Composite loads = half(motion.getParent());
      for (Slot slot : Slot.all(axes)) {
        choice(slot.isMotion() || slot.channel() == Channel.TIME ? motion : loads, slot);
      }
      Composite shorter = axes.size() == 1 ? motion : loads;
      new Label(shorter, SWT.NONE).setText("&Period:");
      period = new Text(shorter, SWT.BORDER);
      period.setMessage("With no time column, such as 1 ms");
      GridDataFactory.fillDefaults().span(2, 1).applyTo(period);
      new Label(shorter, SWT.NONE).setText("&Decimal mark:");
      mark = new Combo(shorter, SWT.READ_ONLY);
      mark.setItems("As the numbers show", "Point", "Comma");
      mark.select(0);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(mark);
      file.addListener(SWT.Modify, event -> load());
      mark.addListener(SWT.Selection, event -> load());
      period.addListener(SWT.Modify, event -> check());
    }

    Path path() {
      try {
        return Path.of(file.getText().strip());
      } catch (InvalidPathException e) {
        throw new InputException("this is not a file's name.");
      }
    }

    Map<String, String> options() {
      Map<String, String> options = new HashMap<>();
      options.put(ColumnMap.DECIMAL, MARKS.get(mark.getSelectionIndex()));
      if (!period.getText().isBlank()) {
        options.put(ColumnMap.PERIOD, period.getText());
      }
      choices.forEach(
          (slot, choice) -> {
            int column = choice.column().getSelectionIndex();
            options.put(
                slot.id(),
                column < 1 ? ColumnMap.NONE : column + " [" + choice.unit().getText() + "]");
          });
      return options;
    }

    private static Composite halves(Composite body) {
      Composite halves = new Composite(body, SWT.NONE);
      GridLayoutFactory.fillDefaults()
          .numColumns(2)
          .equalWidth(true)
          .spacing(18, 0)
          .applyTo(halves);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(halves);
      return halves;
    }

    private static Composite half(Composite halves) {
      Composite half = new Composite(halves, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 3).applyTo(half);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(half);
      return half;
    }

    private void choice(Composite half, Slot slot) {
      new Label(half, SWT.NONE).setText(Look.literal(slot.label()) + ":");
      Combo column = new Combo(half, SWT.READ_ONLY);
      column.setData("channel", slot.id());
      GridDataFactory.fillDefaults().grab(true, false).hint(180, SWT.DEFAULT).applyTo(column);
      Text unit = new Text(half, SWT.BORDER);
      unit.setMessage("unit");
      unit.setData("parameter", slot.id());
      GridDataFactory.fillDefaults().hint(56, SWT.DEFAULT).applyTo(unit);
      choices.put(slot, new Choice(column, unit));
      column.addListener(SWT.Selection, event -> chosen(slot));
      unit.addListener(SWT.Modify, event -> check());
    }

    /** Only the top of the file is read, which is quick enough for a keystroke. */
    private void load() {
      List<Heading> before = headings();
      layout = Optional.empty();
      setErrorMessage(null);
      try {
        if (Files.isRegularFile(path())) {
          layout = Optional.of(Recording.layout(path(), options()));
        } else if (!file.getText().isBlank()) {
          setErrorMessage("There is no such file.");
        }
      } catch (InputException e) {
        refuse(e);
      }
      showPreview();
      if (!headings().equals(before)) {
        choices.forEach(this::offer);
      }
      check();
    }

    private List<Heading> headings() {
      return layout.map(Layout::headings).orElse(List.of());
    }

    private void showPreview() {
      preview.setRedraw(false);
      preview.removeAll();
      Stream.of(preview.getColumns()).forEach(TableColumn::dispose);
      headings().stream()
          .limit(PREVIEW_COLUMNS)
          .forEach(
              heading -> new TableColumn(preview, SWT.LEFT).setText(Look.literal(label(heading))));
      for (List<String> row : layout.map(Layout::preview).orElse(List.of())) {
        new TableItem(preview, SWT.NONE).setText(row.toArray(String[]::new));
      }
      for (TableColumn column : preview.getColumns()) {
        column.setWidth(Math.clamp(8L * column.getText().length() + 24, 100, 240));
      }
      preview.setRedraw(true);
    }

    private void offer(Slot slot, Choice choice) {
      String none =
          slot.channel() == Channel.TIME
              ? "None: use the period"
              : slot.isMotion() ? "None: derive it" : "None";
      choice
          .column()
          .setItems(
              Stream.concat(Stream.of(none), headings().stream().map(Form::label))
                  .toArray(String[]::new));
      choice
          .column()
          .select(
              layout
                  .flatMap(found -> ColumnMap.standard(found, slot))
                  .map(heading -> heading.index() + 1)
                  .orElse(0));
      chosen(slot);
    }

    private void chosen(Slot slot) {
      Choice choice = Objects.requireNonNull(choices.get(slot));
      int column = choice.column().getSelectionIndex();
      choice.unit().setEnabled(column > 0);
      choice.unit().setText(column > 0 ? headings().get(column - 1).unit() : "");
      check();
    }

    private void check() {
      setPageComplete(false);
      setMessage(null);
      try {
        layout.ifPresent(
            found -> {
              ColumnMap map = Look.units().inMessages(() -> new ColumnMap(found, options(), axes));
              setErrorMessage(null);
              map.findings().stream()
                  .findFirst()
                  .ifPresent(finding -> setMessage(Look.literal(finding.message()), WARNING));
              setPageComplete(true);
            });
      } catch (InputException e) {
        refuse(e);
      }
    }

    private static String label(Heading heading) {
      String unit = heading.unit().isEmpty() ? "" : " [" + heading.unit() + "]";
      return Spelling.printable(
          (heading.index() + 1) + (heading.name().isEmpty() ? "" : ": " + heading.name()) + unit);
    }
  }
}
