package org.waybench.engine.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.core.results.Finding;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;
import org.waybench.mechanics.structure.imported.FeModel;

/**
 * The files of one export from an FE program.
 *
 * @param mass a file whose mass matrix is used in place of any in {@code matrix}
 * @param options by the names in {@link #OPTIONS}; only the units are required
 */
public record FeFiles(Path matrix, Optional<Path> mass, Path nodes, Map<String, String> options) {
  public static final String UNITS = "units";
  public static final String STIFFNESS_NAME = "stiffness";
  public static final String MASS_NAME = "mass";

  /** The place of the FE model's origin in the axis's frame. */
  public static final List<String> OFFSETS = List.of("offsetX", "offsetY", "offsetZ");

  public static final List<String> OPTIONS =
      List.of(UNITS, OFFSETS.get(0), OFFSETS.get(1), OFFSETS.get(2), STIFFNESS_NAME, MASS_NAME);

  /**
   * What the files hold.
   *
   * @param source the name of the matrix's file, without its folder
   * @param checksum the SHA-256 of that file, in hexadecimal
   */
  public record Content(FeModel model, String source, String checksum, List<Finding> findings) {}

  /**
   * Reads the files. It may take seconds, and may run in any thread.
   *
   * @param progress is told the share that is done, and may throw to cancel
   */
  public Content read(DoubleConsumer progress) {
    for (String name : options.keySet()) {
      if (!OPTIONS.contains(name)) {
        throw new InputException(
            Spelling.quote(name)
                + " is not an option of the import."
                + Spelling.hint(name, OPTIONS));
      }
    }
    FeUnits units = FeUnits.parse(option(UNITS));
    Vector3D offset = new Vector3D(OFFSETS.stream().mapToDouble(this::offset).toArray());
    NodeTable table = new NodeTable(nodes, units);
    double share = mass.isPresent() ? 0.5 : 1;
    MatrixFile file =
        MatrixFile.read(
            matrix,
            name(STIFFNESS_NAME),
            mass.isPresent() ? "" : name(MASS_NAME),
            done -> progress.accept(share * done));
    LabelledMatrix stiffness = file.stiffness();
    List<FeModel.Node> placed = table.nodes(stiffness.dofs(), offset);
    List<Finding> findings =
        Stream.concat(table.findings().stream(), Coupling.findings(stiffness).stream()).toList();
    Optional<LabelledMatrix> inertia =
        mass.isPresent()
            ? Optional.of(readMass(stiffness, done -> progress.accept(share + share * done)))
            : file.mass(stiffness, false);
    return new Content(
        new FeModel(placed, stiffness.dofs(), units.stiffness(stiffness), inertia.map(units::mass)),
        String.valueOf(matrix.getFileName()),
        file.checksum(),
        findings);
  }

  private LabelledMatrix readMass(LabelledMatrix stiffness, DoubleConsumer progress) {
    Path file = mass.orElseThrow();
    return MatrixFile.read(file, "", name(MASS_NAME), progress)
        .mass(stiffness, true)
        .orElseThrow(() -> new InputException(file + ": there is no mass matrix in this file."));
  }

  private double offset(String name) {
    try {
      return option(name).isEmpty() ? 0 : Quantity.parse(option(name)).si(Kind.LENGTH);
    } catch (InputException e) {
      throw e.at(name);
    }
  }

  private String name(String option) {
    return option(option).toUpperCase(Locale.ROOT);
  }

  private String option(String name) {
    return options.getOrDefault(name, "").strip();
  }
}
