package org.waybench.mechanics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.results.Output;
import org.waybench.core.results.Results;
import org.waybench.core.units.Kind;

/** Which of table and bed yield in a model, and so what its stiffness includes. */
public enum StiffnessScope {
  BEARINGS("bearings only", " (bearings only)"),
  TABLE("bearings and table; rigid bed", " (rigid bed)"),
  BED("bearings and bed; rigid table", " (rigid table)"),
  ALL("bearings, table and bed", ""),
  MIXED("bearings, and some tables or beds; the others are rigid", " (partly rigid)");

  public static final Output OUTPUT =
      Output.of(
          "stiffnessScope",
          "Stiffness includes",
          Kind.NUMBER,
          "What yields in this model, apart from the drive. A table or a bed that is taken as rigid makes the axis look stiffer than it is.");

  private final String word;
  private final String suffix;
  private final List<Output> stiffnesses;

  StiffnessScope(String word, String suffix) {
    this.word = word;
    this.suffix = suffix;
    stiffnesses =
        List.of(
            labelled(AxisOutputs.STIFFNESS_X, suffix.replace("(bearings", "(drive and bearings")),
            labelled(AxisOutputs.STIFFNESS_Y, suffix),
            labelled(AxisOutputs.STIFFNESS_Z, suffix));
  }

  public static StiffnessScope of(Structure structure) {
    boolean table = structure.tableCoordinates() > 0;
    if (structure.size() > Structure.RIGID_MOTIONS + structure.tableCoordinates()) {
      return table ? ALL : BED;
    }
    return table ? TABLE : BEARINGS;
  }

  /** The scope of a machine with these structures. */
  public static StiffnessScope ofAll(List<Structure> structures) {
    return structures.stream()
        .map(StiffnessScope::of)
        .reduce((one, other) -> one == other ? one : MIXED)
        .orElseThrow();
  }

  /** The scope that the results of an axis or a phase state, if they have a stiffness. */
  public static Optional<StiffnessScope> of(Results results) {
    String stated = results.value(OUTPUT).word();
    return Stream.of(values()).filter(scope -> scope.word.equals(stated)).findFirst();
  }

  /** The value of {@link #OUTPUT}. */
  public String word() {
    return word;
  }

  /** A title about stiffness, with what that leaves out. */
  public String title(String plain) {
    return plain + suffix;
  }

  /** The stiffness at the tool along x (0), y (1) or z (2), labelled with what it leaves out. */
  public Output stiffness(int direction) {
    return stiffnesses.get(direction);
  }

  /** The same for a machine, where a drive may act along any direction. */
  public Output stiffness(int direction, boolean driven) {
    Output plain = ALL.stiffness(direction);
    return labelled(plain, driven ? suffix.replace("(bearings", "(drive and bearings") : suffix);
  }

  /** The output, with this scope's label if it is a stiffness at the tool. */
  public Output label(Output output) {
    return stiffnesses.stream()
        .filter(each -> each.name().equals(output.name()))
        .findFirst()
        .orElse(output);
  }

  private static Output labelled(Output plain, String suffix) {
    return plain.describedAs(plain.label() + suffix, plain.help());
  }
}
