package org.waybench.engine.fe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.mechanics.structure.imported.FeModel;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/** Collects the entries of one square DMIG matrix, whose size shows only as they come. */
final class DmigMatrix {
  private final String name;
  private final boolean symmetric;
  private final List<Dof> dofs = new ArrayList<>();
  private final Map<Dof, Integer> places = new HashMap<>();

  /** NaN stands for an entry that is not given. */
  private final double[][] columns = new double[FeModel.MAX_DOFS][0];

  private long declaredColumns;
  private int column;
  private int row;

  DmigMatrix(String name, boolean symmetric) {
    this.name = name;
    this.symmetric = symmetric;
  }

  /** Takes the header's NCOL. Columns of zeros are counted there, but not written. */
  void declare(long count) {
    declaredColumns = count;
  }

  void beginColumn(long node, long component) {
    column = place(node, component);
    row = -1;
  }

  void add(long node, long component, double value) {
    // The rows of a column mostly follow each other, which saves the look-up.
    row = isAt(row + 1, node, component) ? row + 1 : place(node, component);
    if (row >= columns[column].length) {
      int length = Math.max(dofs.size(), 2 * columns[column].length);
      columns[column] = resized(columns[column], Math.min(length, FeModel.MAX_DOFS));
    }
    if (!Double.isNaN(columns[column][row])) {
      throw new InputException(
          "%s has a second entry in the row of %s and the column of %s."
              .formatted(
                  name,
                  LabelledMatrix.words(dofs.get(row)),
                  LabelledMatrix.words(dofs.get(column))));
    }
    columns[column][row] = value;
  }

  /** Refuses a matrix that lacks some of the columns that its header counts. */
  void checkColumnCount() {
    if (dofs.size() < declaredColumns) {
      throw new InputException(
          "the file ends within %s, after %d of its %d columns. Export or copy it again. If the other columns are zero, end the file with a line ENDDATA."
              .formatted(name, dofs.size(), declaredColumns));
    }
  }

  /** The whole matrix. It takes over the storage, so call it once. */
  LabelledMatrix build() {
    int size = dofs.size();
    if (size == 0) {
      throw new InputException(name + " has a header, but no entries.");
    }
    for (int i = 0; i < size; i++) {
      columns[i] = resized(columns[i], size);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double upper = columns[i][j];
        double lower = columns[j][i];
        columns[i][j] = given(lower, upper);
        columns[j][i] = given(upper, lower);
      }
      checkDiagonal(i);
    }
    return new LabelledMatrix(List.copyOf(dofs), Arrays.copyOf(columns, size));
  }

  /** A punched column ends with its diagonal, so this shows a file that ends within a column. */
  private void checkDiagonal(int i) {
    boolean justBegun = i == column && row < 0;
    if (columns[i][i] == 0
        && (justBegun || Arrays.stream(columns[i], 0, i).anyMatch(value -> value != 0))) {
      throw new InputException(
          "%s has no entry on the diagonal for %s. The file is incomplete: export or copy it again."
              .formatted(name, LabelledMatrix.words(dofs.get(i))));
    }
  }

  private double given(double entry, double mirrored) {
    double value = Double.isNaN(entry) && symmetric ? mirrored : entry;
    return Double.isNaN(value) ? 0 : value;
  }

  private boolean isAt(int place, long node, long component) {
    if (place >= dofs.size()) {
      return false;
    }
    Dof dof = dofs.get(place);
    return dof.node() == node && dof.component() == component;
  }

  private int place(long node, long component) {
    if (node <= 0 || component < 0 || component > 6) {
      throw new InputException(
          "there is no node %d with direction %d. Nodes count from 1, and directions are 1 to 6, or 0 for a scalar point."
              .formatted(node, component));
    }
    return places.computeIfAbsent(
        new Dof(node, (int) component),
        dof -> {
          LabelledMatrix.checkSize(dofs.size() + 1);
          dofs.add(dof);
          return dofs.size() - 1;
        });
  }

  private static double[] resized(double[] values, int length) {
    double[] resized = Arrays.copyOf(values, length);
    Arrays.fill(resized, Math.min(values.length, length), length, Double.NaN);
    return resized;
  }
}
