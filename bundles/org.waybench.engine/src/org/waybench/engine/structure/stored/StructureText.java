package org.waybench.engine.structure.stored;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.engine.internal.StoredLines;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.structure.imported.Condensed;
import org.waybench.mechanics.structure.imported.FeModel;
import org.waybench.mechanics.structure.imported.FeModel.Dof;
import org.waybench.mechanics.structure.imported.Site;

/** The text in which a design stores a table or a bed. See docs/fe-method.md. */
final class StructureText {
  /** For stiffness, where a soft deformation is a small difference of large entries. */
  private static final MathContext FINE = new MathContext(12);

  private static final MathContext COARSE = new MathContext(8);
  private static final String KEPT = "kept";
  private static final String CONDENSED = "condensed";

  private StructureText() {}

  static String write(EmbeddedStructure structure) {
    FeModel model = structure.content().model();
    List<String> lines = new ArrayList<>();
    lines.add("part " + structure.part().word());
    lines.add("source " + StoredLines.oneLine(structure.source()));
    lines.add("sha256 " + StoredLines.oneLine(structure.checksum()));
    structure.findings().forEach(each -> lines.add(StoredLines.line(each)));
    for (Site site : structure.content().sites()) {
      String fate = model.dofs().contains(new Dof(site.id(), 1)) ? KEPT : CONDENSED;
      lines.add(
          "node %s %s %s%s"
              .formatted(
                  site.id(),
                  site.dofs().size(),
                  fate,
                  StoredLines.numbers(FINE, site.at().toArray())));
    }
    lines.add("modes " + model.dofs().stream().filter(Dof::isModal).count());
    addTriangle(lines, "stiffness", FINE, model.stiffness());
    model.mass().ifPresent(mass -> addTriangle(lines, "mass", COARSE, mass));
    for (double[] weight : structure.content().weights()) {
      lines.add("weight" + StoredLines.numbers(COARSE, weight));
    }
    structure.content().bedBody().ifPresent(body -> lines.add(line(body)));
    return StoredLines.sealed(lines);
  }

  private static String line(Axis.Body body) {
    return "body"
        + StoredLines.numbers(COARSE, new double[] {body.mass()})
        + StoredLines.numbers(COARSE, body.at().toArray())
        + StoredLines.numbers(COARSE, body.size().toArray());
  }

  private static Axis.Body body(double[] numbers) {
    if (!(numbers[0] > 0)) {
      throw new IllegalArgumentException();
    }
    return new Axis.Body(
        Condensed.BED,
        numbers[0],
        new Vector3D(Arrays.copyOfRange(numbers, 1, 4)),
        new Vector3D(Arrays.copyOfRange(numbers, 4, 7)));
  }

  private static void addTriangle(
      List<String> lines, String key, MathContext digits, double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      lines.add(key + StoredLines.numbers(digits, Arrays.copyOf(matrix[i], i + 1)));
    }
  }

  /**
   * The table or bed in a text.
   *
   * @throws InputException if the text is not as it was written
   */
  static EmbeddedStructure read(StructurePart part, String text) {
    StoredLines lines = new StoredLines(text, cause -> damaged(part, cause));
    if (!lines.first("part").equals(part.word())) {
      throw lines.damaged("it was not imported as a " + part.word());
    }
    try {
      return new EmbeddedStructure(
          part,
          lines.first("source"),
          lines.first("sha256"),
          lines.findings(),
          content(part, lines));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw lines.damaged("one of its lines cannot be read");
    }
  }

  private static Condensed content(StructurePart part, StoredLines lines) {
    List<Site> sites = new ArrayList<>();
    List<FeModel.Node> nodes = new ArrayList<>();
    List<Dof> dofs = new ArrayList<>();
    for (String line : lines.all("node").toList()) {
      String[] words = line.split(" ", 4);
      Site site =
          new Site(
              Long.parseLong(words[0]), new Vector3D(lines.row(words[3], 3)), words[1].equals("6"));
      sites.add(site);
      if (words[2].equals(KEPT)) {
        nodes.add(new FeModel.Node(site.id(), site.at()));
        dofs.addAll(site.dofs());
      }
    }
    double[][] stiffness = triangle(lines, "stiffness");
    if (dofs.isEmpty()
        || stiffness.length < dofs.size()
        || stiffness.length != dofs.size() + Integer.parseInt(lines.first("modes"))
        || sites.stream().map(Site::id).distinct().count() < sites.size()) {
      throw lines.damaged("its nodes do not fit its stiffness matrix");
    }
    for (int mode = 1; dofs.size() < stiffness.length; mode++) {
      dofs.add(new Dof(mode, Dof.MODAL));
    }
    Optional<double[][]> mass =
        Optional.of(triangle(lines, "mass")).filter(matrix -> matrix.length > 0);
    List<double[]> weights = lines.all("weight").map(row -> lines.row(row, dofs.size())).toList();
    if (mass.filter(matrix -> matrix.length != stiffness.length).isPresent()
        || weights.size() != (part == StructurePart.BED && mass.isPresent() ? 3 : 0)) {
      throw lines.damaged("its mass is incomplete");
    }
    return new Condensed(
        List.copyOf(sites),
        new FeModel(List.copyOf(nodes), List.copyOf(dofs), stiffness, mass),
        weights,
        lines.all("body").findFirst().map(line -> body(lines.row(line, 7))));
  }

  private static double[][] triangle(StoredLines lines, String key) {
    List<double[]> rows = new ArrayList<>();
    lines.all(key).forEachOrdered(line -> rows.add(lines.row(line, rows.size() + 1)));
    double[][] matrix = new double[rows.size()][rows.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = rows.get(i)[j];
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private static InputException damaged(StructurePart part, String cause) {
    return new InputException(
        "the imported %s is damaged: %s. Restore the file from Git, or import the FE model again."
            .formatted(part.word(), cause));
  }
}
