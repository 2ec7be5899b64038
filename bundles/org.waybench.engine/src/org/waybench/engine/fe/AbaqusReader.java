package org.waybench.engine.fe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * Reads a substructure in the layout of Abaqus's linear user element, which CalculiX writes too.
 * The first data line has the directions of the first node. Each further line begins with the place
 * in the list of nodes from which other directions hold.
 */
final class AbaqusReader implements MatrixReader {
  private static final String STIFFNESS = "STIFFNESS";
  private static final String MASS = "MASS";

  private final FortranNumbers numbers;
  private final List<Long> nodes = new ArrayList<>();
  private final TreeMap<Long, List<Long>> directions = new TreeMap<>();
  private final Map<String, Entries> matrices = new HashMap<>();
  private List<Dof> dofs = List.of();
  private long declaredNodes = -1;
  private boolean unsymmetric;
  private boolean inElement;
  private boolean inNodeList;
  private @Nullable Entries current;

  AbaqusReader(FortranNumbers numbers) {
    this.numbers = numbers;
  }

  @Override
  public void accept(String text) {
    String line = text.strip();
    Entries entries = current;
    if (line.isEmpty()) {
      return;
    }
    if (line.startsWith("**")) {
      comment(line.substring(2).strip());
    } else if (line.startsWith("*")) {
      keyword(List.of(line.toUpperCase(Locale.ROOT).replaceAll("\\s", "").split(",")));
    } else if (entries != null) {
      entries.beginLine(line);
      for (int from = 0; from < line.length(); ) {
        int comma = line.indexOf(',', from);
        int to = comma < 0 ? line.length() : comma;
        entries.add(numbers.real(line, from, to));
        from = to + 1;
      }
    } else if (inElement) {
      addDirections(wholes(line, "a direction"));
    }
  }

  @Override
  public LabelledMatrix stiffness() {
    Entries entries = matrices.remove(STIFFNESS);
    if (entries == null) {
      throw new InputException("there is no *MATRIX,TYPE=STIFFNESS.");
    }
    return entries.build();
  }

  @Override
  public Optional<LabelledMatrix> mass(LabelledMatrix stiffness, boolean alone) {
    return Optional.ofNullable(matrices.remove(MASS)).map(Entries::build);
  }

  private void comment(String text) {
    if (inElement && text.equalsIgnoreCase("ELEMENT NODES")) {
      inNodeList = true;
    } else if (inNodeList && text.matches("-?\\d.*")) {
      nodes.addAll(wholes(text, "a node number"));
      LabelledMatrix.checkSize(nodes.size());
    } else {
      inNodeList = false;
    }
  }

  private void keyword(List<String> words) {
    Entries before = current;
    if (before != null) {
      before.checkCount();
    }
    current = null;
    inNodeList = false;
    inElement = words.getFirst().equals("*USERELEMENT");
    if (inElement) {
      if (declaredNodes >= 0) {
        throw new InputException("this is a second *USER ELEMENT. Export one substructure.");
      }
      declaredNodes = numbers.whole(value(words, "NODES"), "a number of nodes");
      LabelledMatrix.checkSize(declaredNodes);
      unsymmetric = words.stream().anyMatch(word -> word.startsWith("UNSYM"));
    } else if (words.getFirst().equals("*MATRIX")) {
      beginMatrix(value(words, "TYPE"));
    }
  }

  private void beginMatrix(String type) {
    if (type.isEmpty()) {
      throw new InputException("*MATRIX has no TYPE.");
    }
    if (!type.equals(STIFFNESS) && !type.equals(MASS)) {
      return;
    }
    if (dofs.isEmpty()) {
      dofs = listDofs();
    }
    Entries entries = new Entries(type);
    if (matrices.put(type, entries) != null) {
      throw new InputException("this is a second *MATRIX,TYPE=" + type + ".");
    }
    current = entries;
  }

  private void addDirections(List<Long> line) {
    inNodeList = false;
    boolean first = directions.isEmpty();
    long place = first ? 1 : line.getFirst();
    if (!first && (place <= directions.lastKey() || place > declaredNodes || line.size() < 2)) {
      throw new InputException(
          "this line must have a place in the list of nodes, from %d to %d, and then its directions."
              .formatted(directions.lastKey() + 1, declaredNodes));
    }
    directions.put(place, first ? line : line.subList(1, line.size()));
  }

  private List<Dof> listDofs() {
    if (nodes.size() != declaredNodes || nodes.isEmpty() || directions.isEmpty()) {
      throw new InputException(
          "*USER ELEMENT must list its %d nodes under ** ELEMENT NODES, and then their directions. It lists %d nodes%s."
              .formatted(
                  Math.max(0, declaredNodes),
                  nodes.size(),
                  directions.isEmpty() ? " and no direction" : ""));
    }
    List<Dof> listed = new ArrayList<>();
    Set<Dof> seen = new HashSet<>();
    long modes = 0;
    for (int i = 0; i < nodes.size(); i++) {
      long node = nodes.get(i);
      for (long direction : Objects.requireNonNull(directions.floorEntry(i + 1L)).getValue()) {
        // An internal node, which holds a mode, has no positive number.
        Dof dof = node <= 0 || direction == 0 ? new Dof(--modes, Dof.MODAL) : dof(node, direction);
        if (!seen.add(dof)) {
          throw new InputException("*USER ELEMENT has " + LabelledMatrix.words(dof) + " twice.");
        }
        listed.add(dof);
      }
      LabelledMatrix.checkSize(listed.size());
    }
    return List.copyOf(listed);
  }

  private static Dof dof(long node, long direction) {
    if (direction < 1 || direction > 6) {
      throw new InputException(
          "node %d has direction %d. Retain only the directions 1 to 6."
              .formatted(node, direction));
    }
    return new Dof(node, (int) direction);
  }

  private List<Long> wholes(String line, String what) {
    return Stream.of(line.replaceFirst(",$", "").split(",", -1))
        .map(each -> numbers.whole(each, what))
        .toList();
  }

  private static String value(List<String> words, String name) {
    return words.stream()
        .filter(word -> word.startsWith(name + "="))
        .map(word -> word.substring(name.length() + 1))
        .findFirst()
        .orElse("");
  }

  /** A matrix by columns: each whole, or each down to the diagonal. */
  private final class Entries {
    private final String type;
    private final int size = dofs.size();
    private final double[][] values = new double[size][size];
    private boolean whole = unsymmetric;
    private int count;
    private int row;
    private int column;

    Entries(String type) {
      this.type = type.toLowerCase(Locale.ROOT);
    }

    /**
     * Abaqus writes the mass of an unsymmetric element as a triangle. Each column begins a line, so
     * a triangle's first line has one value.
     */
    void beginLine(String line) {
      if (count == 0 && type.equalsIgnoreCase(MASS) && line.split(",").length == 1) {
        whole = false;
      }
    }

    private int expected() {
      return whole ? size * size : size * (size + 1) / 2;
    }

    void add(double value) {
      if (++count > expected()) {
        throw new InputException(
            "the %s matrix has more than the %d values of its %d degrees of freedom."
                .formatted(type, expected(), size));
      }
      values[row][column] = value;
      if (!whole) {
        values[column][row] = value;
      }
      if (++row == (whole ? size : column + 1)) {
        row = 0;
        column++;
      }
    }

    void checkCount() {
      if (count < expected()) {
        throw new InputException(
            "the %s matrix ends after %d of its %d values. Export or copy the file again."
                .formatted(type, count, expected()));
      }
    }

    LabelledMatrix build() {
      checkCount();
      return new LabelledMatrix(dofs, values);
    }
  }
}
