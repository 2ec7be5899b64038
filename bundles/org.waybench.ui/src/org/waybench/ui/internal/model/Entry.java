package org.waybench.ui.internal.model;

import java.util.Optional;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.UnitSystem;
import org.waybench.model.edit.Slot;

/** How a parameter's value is shown to the designer, and how what they type is read. */
public record Entry(Slot slot, UnitSystem system) {
  private static final int CONVERTED_DIGITS = 6;
  private static final int LONGEST_HINT = 170;
  private static final String MORE = " F1 tells more.";

  /** The value as shown: as written, or converted for inch display. Empty if it is no quantity. */
  public Optional<Quantity> quantity(String text) {
    Kind kind = slot.parameter().kind();
    if (slot.parameter().form() != Parameter.Form.QUANTITY || text.isBlank()) {
      return Optional.empty();
    }
    try {
      Quantity written = Quantity.parse(text);
      double si = written.si(kind);
      String unit = kind.unit(system);
      return Optional.of(
          system == UnitSystem.METRIC || unit.equals(kind.unit(UnitSystem.METRIC))
              ? written.orUnit(kind == Kind.SHARE ? "" : unit)
              : new Quantity(Numbers.format(kind.display(si, system), CONVERTED_DIGITS), unit));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The unit that a number typed alone is taken in: the one on show. */
  public String unit() {
    return quantity(slot.text()).map(Quantity::unit).orElse(slot.parameter().kind().unit(system));
  }

  /** A value with its unit. */
  public String shown(String text) {
    return quantity(text).map(Quantity::toString).orElse(text);
  }

  /**
   * Typed text as it is to be stored.
   *
   * @throws InputException if the parameter does not accept it
   */
  public String read(String typed, String unit) {
    Parameter parameter = slot.parameter();
    if (typed.isBlank()) {
      if (parameter.required() && !slot.text().isEmpty()) {
        throw new InputException(parameter.name(), parameter.label() + " needs a value.");
      }
      return "";
    }
    String text =
        parameter.form() == Parameter.Form.QUANTITY
            ? Quantity.parse(typed).orUnit(unit).toString()
            : typed;
    return system.inMessages(() -> parameter.tidy(text));
  }

  /** As much of the help as fits the status line. */
  public String hint() {
    String line = help().replace('\n', ' ');
    int end = line.lastIndexOf(". ", LONGEST_HINT - MORE.length());
    return line.length() <= LONGEST_HINT ? line : (line.substring(0, end + 1) + MORE).strip();
  }

  /** The help, with what is accepted. */
  public String help() {
    Parameter parameter = slot.parameter();
    return parameter.isNumeric()
        ? parameter.help() + "\nAllowed: " + system.inMessages(parameter::accepts) + "."
        : parameter.help();
  }
}
