package org.waybench.core.parameters;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.tables.InlineTable;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;

/**
 * One input of a bearing type or of a document's element.
 *
 * @param group the heading under which forms show it
 * @param range the values that are accepted
 * @param usual the values that are believable; others get a warning
 * @param choices the words allowed for a choice, or the numbers allowed for a count, if few
 * @param needs the properties that a material must have to serve here, or the columns that a table
 *     may have
 * @param fallback the text that counts when none is given, or empty
 * @param example the value in the type's worked example, or empty
 * @param required whether it, or a parameter that replaces it, must be given
 * @param replaces parameters that cannot be given together with this one
 */
public record Parameter(
    String name,
    String label,
    String group,
    String help,
    Form form,
    Kind kind,
    Range range,
    Range usual,
    List<String> choices,
    List<String> needs,
    String fallback,
    String example,
    boolean required,
    List<String> replaces) {

  private static final Map<String, String> SYNONYMS = Map.of("true", "yes", "false", "no");

  /** What sort of value a parameter takes. */
  public enum Form {
    QUANTITY,
    COUNT,
    CHOICE,
    /** The id of a material, oil or catalogue part in a library. */
    MATERIAL,
    TEXT,
    /** A short table of quantities, as {@link InlineTable} writes it. */
    TABLE
  }

  /**
   * A quantity that a command or a dialog asks for, and that no document stores.
   *
   * @param range in interval notation
   * @param fallback the default; without one and without {@code optional} it is required
   */
  public static Parameter quantity(
      String name, String label, Kind kind, String range, String fallback, boolean optional) {
    return new Parameter(
        name,
        label,
        "",
        "",
        Form.QUANTITY,
        kind,
        Range.parse(range, kind),
        Range.ANY,
        List.of(),
        List.of(),
        fallback,
        "",
        !optional && fallback.isEmpty(),
        List.of());
  }

  public boolean isNumeric() {
    return form == Form.QUANTITY || form == Form.COUNT;
  }

  /**
   * The refusal of a material. If the help ends with a sentence that starts with "You can also",
   * that follows the cause, and says what to enter in the material's place.
   *
   * @since 1.1
   */
  public InputException refusal(InputException cause) {
    int advice = help.indexOf(" You can also ");
    return new InputException(
        name, name + ": " + cause.getMessage() + (advice < 0 ? "" : help.substring(advice)));
  }

  /** Whether the two cannot be given together, whichever of them declares it. */
  public boolean excludes(Parameter other) {
    return replaces.contains(other.name) || other.replaces.contains(name);
  }

  /**
   * Checks what a designer typed, and returns it as a document stores it.
   *
   * @throws InputException naming this parameter
   */
  public String tidy(String text) {
    return switch (form) {
      case QUANTITY, COUNT -> {
        si(text);
        yield Quantity.parse(text).toString();
      }
      case CHOICE -> choice(text.strip());
      case MATERIAL -> text.strip();
      case TEXT -> text;
      case TABLE -> InlineTable.text(name, InlineTable.read(name, text, needs));
    };
  }

  /** The text of a table parameter, copied from a CSV or xlsx file. */
  public String load(Path file) {
    return InlineTable.text(name, Tables.read(file, needs));
  }

  /**
   * The SI value of a numeric parameter's text.
   *
   * @throws InputException naming this parameter
   */
  public double si(String text) {
    double si;
    try {
      si = Quantity.parse(text).si(kind);
    } catch (InputException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
    check(si, text.strip());
    return si;
  }

  /** Refuses a computed SI value that this parameter does not accept. */
  public void check(double si) {
    check(si, kind.text(si));
  }

  /** A warning if the value is allowed but hard to believe, as after a slip in the unit. */
  public Optional<Finding> doubt(double si) {
    if (usual.contains(si)) {
      return Optional.empty();
    }
    String message =
        "%s %s is unusual: it is usually %s. Check the value and its unit."
            .formatted(label, kind.text(si), usual.text(kind));
    return Optional.of(Finding.warning("unusual-value", name, message));
  }

  /** What the parameter accepts, in words. */
  public String accepts() {
    if (!choices.isEmpty()) {
      return String.join(" or ", choices);
    }
    return switch (form) {
      case QUANTITY -> range.text(kind);
      case COUNT -> "a whole number, " + range.text(kind);
      case MATERIAL -> "an id from a library";
      case TABLE -> "a table with columns from " + String.join(", ", needs);
      case CHOICE, TEXT -> "text";
    };
  }

  private void check(double si, String shown) {
    boolean whole = form != Form.COUNT || si == Math.rint(si);
    boolean listed = choices.isEmpty() || choices.contains(Long.toString((long) si));
    if (!range.contains(si) || !whole || !listed) {
      throw refuse(shown + " is not allowed. It must be " + accepts() + ".");
    }
  }

  private String choice(String text) {
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(text) || text.equalsIgnoreCase(SYNONYMS.get(choice))) {
        return choice;
      }
    }
    throw refuse(Spelling.quote(text) + " is not allowed." + Spelling.hint(text, choices));
  }

  private InputException refuse(String cause) {
    return new InputException(name, name + ": " + cause);
  }
}
