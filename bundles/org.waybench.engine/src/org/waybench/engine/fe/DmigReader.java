package org.waybench.engine.fe;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.mechanics.structure.imported.FeModel.Dof;

/**
 * Reads Nastran's DMIG cards. Their fields come in groups of four: first the name and the column,
 * and then a row with its real and imaginary part. A header has 0 in place of the column's node.
 */
final class DmigReader implements MatrixReader {
  private static final int GROUP = 4;
  private static final int SQUARE = 1;
  private static final int SYMMETRIC = 6;

  /** Damping, loads and the partition vector, by Nastran's names. */
  private static final String OTHER_MATRICES = "(BA|K4|PA|VA).*";

  /** Each takes up to 72 MB. */
  private static final int MOST_KEPT = 6;

  private static final String NODE = "a node number";
  private static final String DIRECTION = "a direction";

  private enum Card {
    HEADER,
    COLUMN,
    GRID,
    OTHER
  }

  private final BulkLine line;
  private final String stiffnessName;
  private final String massName;
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, DmigMatrix> kept = new LinkedHashMap<>();
  private final Set<Long> turnedNodes = new HashSet<>();
  private Card card = Card.OTHER;
  private int group;
  private long grid;
  private String usedAsStiffness = "";

  /** The matrix of the card that is being read, and so at the end the one that may be cut off. */
  private @Nullable DmigMatrix current;

  /** An empty name leaves the choice to the matrices' own names. */
  DmigReader(FortranNumbers numbers, String stiffnessName, String massName) {
    line = new BulkLine(numbers);
    this.stiffnessName = stiffnessName;
    this.massName = massName;
  }

  @Override
  public void accept(String text) {
    if (!line.read(text)) {
      return;
    }
    int first = 0;
    if (!line.card().isEmpty()) {
      begin();
      group = 1;
      first = GROUP;
    }
    for (int field = first; field < line.size(); field += GROUP) {
      proceed(field);
      group++;
    }
  }

  @Override
  public LabelledMatrix stiffness() {
    usedAsStiffness =
        choose(stiffnessName, "K", "stiffness")
            .or(() -> only().filter(name -> !name.startsWith("M")))
            .orElseThrow(
                () ->
                    new InputException(
                        "no matrix has a name that begins with K. The file has %s. Name one, as in stiffness=KAAX."
                            .formatted(String.join(", ", names))));
    DmigMatrix matrix = Objects.requireNonNull(kept.get(usedAsStiffness));
    if (matrix == current) {
      matrix.checkColumnCount();
    }
    LabelledMatrix built = matrix.build();
    for (Dof dof : built.dofs()) {
      if (turnedNodes.contains(dof.node())) {
        throw new InputException(
            "GRID %d has its own directions (field CD). Export all nodes in the basic system."
                .formatted(dof.node()));
      }
    }
    return built;
  }

  @Override
  public Optional<LabelledMatrix> mass(LabelledMatrix stiffness, boolean alone) {
    Optional<String> name =
        choose(massName, "M", "mass")
            .or(() -> only().filter(each -> alone && !each.startsWith("K")));
    if (name.isEmpty()) {
      return Optional.empty();
    }
    if (name.get().equals(usedAsStiffness)) {
      throw new InputException(name.get() + " cannot be both the stiffness and the mass.");
    }
    DmigMatrix matrix = Objects.requireNonNull(kept.get(name.get()));
    LabelledMatrix built = matrix.build();
    List<Dof> translations = stiffness.dofs().stream().filter(dof -> !dof.isRotation()).toList();
    boolean lumped = Set.copyOf(built.dofs()).equals(Set.copyOf(translations));
    if (matrix == current && !lumped) {
      matrix.checkColumnCount();
    }
    return Optional.of(built);
  }

  private void begin() {
    current = null;
    card = Card.OTHER;
    if (line.card().equals("GRID")) {
      card = Card.GRID;
      grid = line.whole(0, NODE);
    } else if (line.card().equals("DMIG")) {
      long node = line.whole(1, NODE);
      if (node == 0) {
        beginHeader(line.word(0));
      } else {
        beginColumn(line.word(0), node);
      }
    } else if ("DMIG".startsWith(line.card()) && line.isBlank(0)) {
      throw new InputException("the card is incomplete.");
    } else if (line.card().startsWith("DMIG ") || !line.card().matches("[A-Z][A-Z0-9 =]*")) {
      throw new InputException(
          Spelling.quote(line.card())
              + " is not the name of a card. Fields have 8 or 16 characters, or stand between commas.");
    }
  }

  private void beginHeader(String name) {
    if (!names.add(name)) {
      throw new InputException("the matrix " + Spelling.quote(name) + " has a second header.");
    }
    long form = line.whole(2, "a matrix form");
    boolean square = form == SQUARE || form == SYMMETRIC;
    if (!name.equals(stiffnessName) && !name.equals(massName)) {
      boolean bothNamed = !stiffnessName.isEmpty() && !massName.isEmpty();
      if (!square || bothNamed || name.matches(OTHER_MATRICES)) {
        return;
      }
    } else if (!square) {
      throw new InputException(
          "%s has form %d. It must be square (1) or symmetric (6).".formatted(name, form));
    }
    keep(name, form);
  }

  private void keep(String name, long form) {
    long type = line.whole(3, "a matrix type");
    if (type != 1 && type != 2) {
      throw new InputException(
          "%s has type %d, but only real matrices (1 or 2) can be used. Export it without damping."
              .formatted(name, type));
    }
    if (kept.size() == MOST_KEPT) {
      throw new InputException(
          "the file has too many matrices. Name the two to use, as in stiffness=KAAX mass=MAAX.");
    }
    DmigMatrix matrix = new DmigMatrix(name, form == SYMMETRIC);
    kept.put(name, matrix);
    current = matrix;
    card = Card.HEADER;
  }

  private void beginColumn(String name, long node) {
    if (!names.contains(name)) {
      throw new InputException("the matrix " + Spelling.quote(name) + " has no header before it.");
    }
    DmigMatrix matrix = kept.get(name);
    if (matrix != null) {
      if (!line.isBlank(3)) {
        throw new InputException("the field after the column's direction must be empty.");
      }
      matrix.beginColumn(node, line.wholeOrZero(2, DIRECTION));
      current = matrix;
      card = Card.COLUMN;
    }
  }

  /** Reads a further group of the card. */
  private void proceed(int field) {
    DmigMatrix matrix = current;
    if (matrix != null && card == Card.COLUMN) {
      addEntry(matrix, field);
    } else if (matrix != null && group == 1) {
      matrix.declare(line.wholeOrZero(field + 3, "a number of columns"));
    } else if (matrix != null && !line.isBlank(field)) {
      throw new InputException("entries follow the header, with no DMIG card for their column.");
    } else if (card == Card.GRID && group == 1 && line.wholeOrZero(field + 1, "a system") != 0) {
      turnedNodes.add(grid);
    }
  }

  private void addEntry(DmigMatrix matrix, int field) {
    if (!line.isBlank(field + 3) && !line.word(field + 3).matches("[-+]?[0.]+([DE]?[-+]?0+)?")) {
      throw new InputException(
          "a real matrix has %s in the field for an imaginary part. Check the widths of the fields."
              .formatted(Spelling.quote(line.word(field + 3))));
    }
    if (!line.isBlank(field) || !line.isBlank(field + 1) || !line.isBlank(field + 2)) {
      matrix.add(
          line.whole(field, NODE), line.wholeOrZero(field + 1, DIRECTION), line.real(field + 2));
    }
  }

  /** The matrix that the user has named, or else the one with this initial. */
  private Optional<String> choose(String named, String initial, String option) {
    if (!named.isEmpty()) {
      if (!kept.containsKey(named)) {
        throw new InputException(
            "there is no matrix %s. The file has %s."
                .formatted(Spelling.quote(named), String.join(", ", names)));
      }
      return Optional.of(named);
    }
    List<String> found =
        kept.keySet().stream()
            .filter(name -> name.startsWith(initial) && !name.equals(usedAsStiffness))
            .toList();
    if (found.size() > 1) {
      throw new InputException(
          "%s could each be the %s. Name one, as in %s=%s."
              .formatted(String.join(" and ", found), option, option, found.getFirst()));
    }
    return found.stream().findFirst();
  }

  private Optional<String> only() {
    return kept.keySet().stream().findFirst().filter(name -> kept.size() == 1);
  }
}
