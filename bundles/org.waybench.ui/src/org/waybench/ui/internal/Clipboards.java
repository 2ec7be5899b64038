package org.waybench.ui.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.ByteArrayTransfer;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.waybench.core.InputException;
import org.waybench.core.results.Grid;
import org.waybench.core.tables.CsvText;
import org.waybench.engine.Catalogue;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.edit.Elements;
import org.waybench.model.io.Document;

/** What the product puts on the system's clipboard: tables as text, and elements of designs. */
public final class Clipboards {
  private static final ByteArrayTransfer ELEMENT = new ElementTransfer();

  private Clipboards() {}

  /** Copies a table with the decimal mark of the user's locale, which their spreadsheet expects. */
  public static void copy(Grid grid) {
    char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
    put(
        grid.spreadsheet(Look.units(), new CsvText('\t', mark)).toString(),
        TextTransfer.getInstance());
  }

  /**
   * Copies an element: its id, a line feed and its whole document, from which it draws its needs.
   */
  public static void copy(Element element) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes((element.getId() + "\n").getBytes(StandardCharsets.UTF_8));
    bytes.writeBytes(Document.bytes((Assembly) EcoreUtil.getRootContainer(element)));
    put(bytes.toByteArray(), ELEMENT);
  }

  /**
   * The element that was copied, in a document of its own.
   *
   * @throws InputException if there is none, or if this product cannot read all of it
   */
  public static Element element(Catalogue catalogue) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object content = clipboard.getContents(ELEMENT);
    clipboard.dispose();
    String[] parts =
        content instanceof byte[] bytes
            ? new String(bytes, StandardCharsets.UTF_8).split("\n", 2)
            : new String[0];
    return Optional.of(parts)
        .filter(both -> both.length == 2)
        .flatMap(
            both ->
                Elements.byId(
                    catalogue
                        .read("The clipboard", both[1].getBytes(StandardCharsets.UTF_8))
                        .whole()
                        .assembly(),
                    both[0]))
        .orElseThrow(
            () ->
                new InputException(
                    "The clipboard holds no part of a design. Copy one from a design's tree."));
  }

  private static void put(Object content, Transfer transfer) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
    clipboard.dispose();
  }

  @NonNullByDefault({})
  private static final class ElementTransfer extends ByteArrayTransfer {
    private static final String NAME = "application/x-waybench-element";
    private final int id = registerType(NAME);

    @Override
    protected int[] getTypeIds() {
      return new int[] {id};
    }

    @Override
    protected String[] getTypeNames() {
      return new String[] {NAME};
    }
  }
}
