package org.waybench.engine.axis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.results.Grid;
import org.waybench.core.results.MachineMap;
import org.waybench.engine.Outcome;

/**
 * What a design with several axes gives for the whole machine, at its tool.
 *
 * @since 1.1
 */
public final class MachineSolution {
  /** The type of the machine's outcome. */
  public static final String TYPE = "machine";

  private final Outcome whole;
  private final double[][] stiffness;
  private final Supplier<List<Grid>> tables;
  private final Function<int[], Optional<MachineMap>> maps;

  public MachineSolution(
      Outcome whole,
      double[][] stiffness,
      Supplier<List<Grid>> tables,
      Function<int[], Optional<MachineMap>> maps) {
    this.whole = whole;
    this.stiffness = stiffness;
    this.tables = tables;
    this.maps = maps;
  }

  /** The methods behind a machine's results, and their limits, a few sentences each. */
  public static List<String> methods() {
    return List.of(
        "Loads: a chain of axes is statically determinate. Each axis carries the weight and"
            + " inertia of those on it, at their present positions. A process force acts at the"
            + " tool point on the tool's chain, and opposite on the workpiece's. All cycles start"
            + " together, and an axis with a shorter one waits at rest.",
        "Stiffness: the compliances of all axes are carried rigidly to the tool point and added."
            + " An axis's share is its part of that sum, or of the deflection. Natural frequencies"
            + " are undamped, from the matrices of all axes together.",
        "Working area: the machine is at rest under its own weight. The stiffness is computed on a"
            + " grid of positions, so a softer place can lie between them.",
        "Limits: columns, brackets, joints and the spindle are rigid, so the real machine is"
            + " softer and its frequencies are lower. A carried axis stands on a rigid seat. Each"
            + " moment is a static equilibrium: vibration that one axis excites in another is left"
            + " out.");
  }

  /** The results over the cycle. Their id is that of the assembly. */
  public Outcome whole() {
    return whole;
  }

  /**
   * The 6 × 6 matrix at the tool in the worst phase, in SI and in the machine's frame: by x, y, z
   * and the rotations about them. A rigid drive is left out. Empty if the results are withheld.
   */
  public double[][] stiffness() {
    return stiffness;
  }

  /** The {@link #stiffness} as a table, if there is one. */
  public Optional<Grid> stiffnessMatrix() {
    return StiffnessMatrix.of(
        stiffness, whole.results(), List.of("x", "y", "z", "about x", "about y", "about z"));
  }

  /** The cycle, the worst places and the matrix. {@link DeflectionShares} gives the shares. */
  public List<Grid> tables() {
    return Stream.concat(tables.get().stream(), stiffnessMatrix().stream()).toList();
  }

  /**
   * Computes the stiffness over the working area. It is empty if an axis follows the catalogue
   * method.
   *
   * @param counts the number of positions for each axis, in the order of the design; none for the
   *     grid of the plots
   * @throws InputException if the counts do not fit the machine
   */
  public Optional<MachineMap> map(int... counts) {
    return maps.apply(counts);
  }
}
