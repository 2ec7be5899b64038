package org.waybench.engine.fe;

import java.util.List;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * The units of an FE model, which its files do not state.
 *
 * @param force N in one unit of force
 * @param length m in one unit of length
 * @param mass kg in one unit of mass
 */
record FeUnits(double force, double length, double mass, String lengthUnit) {
  private static final String EXAMPLES = "such as N,mm or N,m or lbf,in";

  /** Reads "force,length" or "force,length,mass". The consistent mass is force · s² / length. */
  static FeUnits parse(String text) {
    if (text.isBlank()) {
      throw new InputException(
          "a matrix file does not state its units. Give the FE model's force and length, as in units=N,mm.");
    }
    String[] parts = text.strip().split("\\s*[,;]\\s*", -1);
    if (parts.length < 2 || parts.length > 3 || List.of(parts).contains("")) {
      throw new InputException(
          "units: %s is not a unit of force and one of length, %s."
              .formatted(Spelling.quote(text), EXAMPLES));
    }
    try {
      double force = size(parts[0], Kind.FORCE);
      double length = size(parts[1], Kind.LENGTH);
      double mass = parts.length == 3 ? size(parts[2], Kind.MASS) : force / length;
      return new FeUnits(force, length, mass, parts[1]);
    } catch (InputException e) {
      throw new InputException(
          "units: %s Give force first and then length, %s.".formatted(e.getMessage(), EXAMPLES));
    }
  }

  /** Converts a stiffness matrix to SI, in place. */
  double[][] stiffness(LabelledMatrix matrix) {
    return scaled(matrix, force * length);
  }

  /** Converts a mass matrix to SI, in place. */
  double[][] mass(LabelledMatrix matrix) {
    return scaled(matrix, mass * length * length);
  }

  /**
   * @param ofRotations the SI size of an entry between two rotations. Each translation divides it
   *     by the unit of length
   */
  private double[][] scaled(LabelledMatrix matrix, double ofRotations) {
    double[] factors = matrix.dofs().stream().mapToDouble(this::factor).toArray();
    double[][] values = matrix.values();
    for (int i = 0; i < factors.length; i++) {
      for (int j = 0; j < factors.length; j++) {
        values[i][j] *= ofRotations * (factors[i] * factors[j]);
      }
    }
    return values;
  }

  private double factor(Dof dof) {
    return dof.isRotation() || dof.isModal() ? 1 : 1 / length;
  }

  private static double size(String unit, Kind kind) {
    Quantity.checkUnit(unit, kind);
    return new Quantity("1", unit).si(kind);
  }
}
