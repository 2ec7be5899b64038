package org.waybench.studies.internal.variable;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.waybench.core.InputException;
import org.waybench.core.parameters.Parameter;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.core.units.UnitSystem;
import org.waybench.model.Study;
import org.waybench.model.ToleranceVariable;
import org.waybench.model.Variable;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Slot;

/** Gives a new variable a range round the value that its parameter has. */
public final class Ranges {
  private static final double TEMPERATURE_SPAN = 20;

  private Ranges() {}

  /** Adds a variable of the study's kind. */
  public static Variable add(Study study, Slot slot) {
    Variable variable = blank(study);
    aim(variable, slot);
    return variable;
  }

  static Variable blank(Study study) {
    EReference list = (EReference) study.eClass().getEStructuralFeature("variables");
    Variable variable = Elements.named((Variable) EcoreUtil.create(list.getEReferenceType()), "");
    Elements.children(study, list).add(variable);
    return variable;
  }

  /** Starts the variable afresh on a parameter. */
  public static void aim(Variable variable, Slot slot) {
    Parameter parameter = slot.parameter();
    Slot.of(variable).stream()
        .filter(own -> !own.parameter().name().equals("notes"))
        .forEach(own -> own.set(""));
    variable.setName(parameter.label());
    variable.setSubject(slot.element());
    variable.setParameter(parameter.name());
    if (!parameter.isNumeric() || !parameter.choices().isEmpty()) {
      String values =
          parameter.choices().isEmpty() ? slot.text() : String.join("; ", parameter.choices());
      Slot.find(variable, "values").ifPresent(own -> own.set(values));
      return;
    }
    double stored = stored(slot);
    boolean narrow = variable instanceof ToleranceVariable;
    double centre =
        Double.isFinite(stored) || parameter.example().isEmpty()
            ? stored
            : parameter.si(parameter.example());
    double[] ends = ends(parameter, centre, narrow);
    if (variable instanceof ToleranceVariable tolerance
        && Double.isFinite(stored)
        && Math.abs(ends[0] + ends[1] - 2 * stored) < 1e-9 * (ends[1] - ends[0])) {
      Kind kind = parameter.kind() == Kind.TEMPERATURE ? Kind.TEMPERATURE_CHANGE : parameter.kind();
      tolerance.setPlusMinus(Quantity.of(ends[1] - stored, kind).toString());
    } else {
      variable.setFrom(Quantity.of(ends[0], parameter.kind()).toString());
      variable.setTo(Quantity.of(ends[1], parameter.kind()).toString());
    }
  }

  /** The parameter's value in SI, or NaN if it has none that can be used. */
  public static double stored(Slot slot) {
    try {
      return Factor.nominal(slot).orElse(Double.NaN);
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  private static double[] ends(Parameter parameter, double centre, boolean narrow) {
    Kind kind = parameter.kind();
    Range within =
        parameter.usual().contains(centre) || Double.isNaN(centre) ? parameter.usual() : Range.ANY;
    double least = Math.max(parameter.range().min(), within.min());
    double most = Math.min(parameter.range().max(), within.max());
    boolean bounded = Double.isFinite(within.min()) && Double.isFinite(within.max());
    double[] ends;
    if (kind == Kind.TEMPERATURE) {
      ends = temperatures(centre, narrow);
    } else if (Double.isNaN(centre) && bounded) {
      ends = new double[] {least, most};
    } else {
      ends = round(parameter, Double.isNaN(centre) ? 0 : centre, least, narrow);
    }
    return allowed(parameter, Math.max(ends[0], least), Math.min(ends[1], most));
  }

  private static double[] temperatures(double centre, boolean narrow) {
    double middle = Double.isNaN(centre) ? Quantity.parse("40 °C").si(Kind.TEMPERATURE) : centre;
    double span = narrow ? TEMPERATURE_SPAN / 4 : TEMPERATURE_SPAN;
    return new double[] {middle - span, middle + span};
  }

  private static double[] round(Parameter parameter, double centre, double least, boolean narrow) {
    Kind kind = parameter.kind();
    if (parameter.form() == Parameter.Form.COUNT) {
      return new double[] {Math.ceil(centre / 2), Math.max(2, 2 * centre)};
    } else if (centre == 0) {
      double span = new Quantity(span(kind, narrow), kind.unit(UnitSystem.METRIC)).si(kind);
      return new double[] {narrow ? -span : 0, Math.max(least, 0) + span};
    }
    double wide = kind == Kind.LENGTH ? 0.25 : 0.5;
    double close = kind == Kind.LENGTH ? 0.005 : 0.05;
    double span = (narrow ? close : wide) * Math.abs(centre);
    return new double[] {centre - span, centre + span};
  }

  /** Moves an end inwards that the parameter's range leaves out. */
  private static double[] allowed(Parameter parameter, double low, double high) {

    double inset = (high - low) / 20;
    return new double[] {
      parameter.range().contains(low) ? low : low + inset,
      parameter.range().contains(high) ? high : high - inset
    };
  }

  /** How far to go from zero, in workshop units. */
  private static String span(Kind kind, boolean narrow) {
    return switch (kind) {
      case FORCE -> narrow ? "100" : "1000";
      case LENGTH, MOMENT -> narrow ? "1" : "100";
      case FILM, ANGLE -> narrow ? "2" : "20";
      case TILT -> narrow ? "0.01" : "0.1";
      default -> narrow ? "0.1" : "0.9";
    };
  }
}
