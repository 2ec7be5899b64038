package org.waybench.cli.internal.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.cli.internal.console.Assignment;
import org.waybench.cli.internal.console.Console;
import org.waybench.cli.internal.console.DesignEdit;
import org.waybench.cli.internal.output.FormatOption;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;
import org.waybench.engine.fe.FeFiles;
import org.waybench.engine.structure.StructureImport;
import org.waybench.engine.structure.stored.StructurePart;
import org.waybench.model.Carriage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Imports, shows or removes a table or a bed from an FE program. */
@Command(
    name = "structure",
    description = "Imports a table or a bed from an FE program, and shows which nodes carry what.")
public final class StructureCommand implements Callable<Integer> {
  private final Console console;

  @CommandLine.Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A .way file with a carriage.")
  private Path file = Path.of("");

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "NAME=VALUE",
      description =
          "in, the axis, where there are several; units, the FE model's force and length, such as N,mm; optionally offsetX, offsetY and offsetZ, where its origin lies; stiffness and mass, the names of DMIG matrices.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--carriage",
      paramLabel = "MATRIX",
      description = "The table's matrices: Nastran DMIG, or an Abaqus or CalculiX substructure.")
  private @Nullable Path table;

  @Option(names = "--bed", paramLabel = "MATRIX", description = "The bed's matrices.")
  private @Nullable Path bed;

  @Option(
      names = "--nodes",
      paramLabel = "TABLE",
      description = "A table with the columns node, x, y and z.")
  private @Nullable Path nodes;

  @Option(
      names = "--mass",
      paramLabel = "MATRIX",
      description = "The mass matrix, if it has a file of its own.")
  private @Nullable Path mass;

  @Option(
      names = "--remove",
      paramLabel = "carriage|bed",
      description = "Removes that import from the design.")
  private @Nullable String removed;

  @Mixin private FormatOption format = new FormatOption();

  public StructureCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Path ofTable = table;
    Path ofBed = bed;
    String word = removed;
    if (Stream.of(ofTable != null, ofBed != null, word != null).filter(is -> is).count() > 1) {
      throw new InputException("give only one of --carriage, --bed and --remove.");
    }
    if (ofTable != null) {
      embed(StructurePart.TABLE, ofTable);
    } else if (ofBed != null) {
      embed(StructurePart.BED, ofBed);
    } else if (nodes != null || mass != null || !values().isEmpty()) {
      throw new InputException(
          "--nodes, --mass and name=value belong to an import. Give --carriage MATRIX or --bed MATRIX with them.");
    } else if (word != null) {
      remove(part(word));
    } else {
      show();
    }
    return 0;
  }

  private void embed(StructurePart part, Path matrix) {
    Path positions = nodes;
    if (positions == null) {
      throw new InputException(
          "a matrix file does not state where its nodes are. Give --nodes TABLE, with the columns node, x, y and z.");
    }
    // A fault in the design shows before a large matrix is read.
    carriage();
    FeFiles.Content content =
        new FeFiles(matrix, Optional.ofNullable(mass), positions, values()).read(share -> {});
    StructureImport done =
        DesignEdit.apply(
            console,
            file,
            (held, document) -> {
              Carriage carriage = axis().of(document.assembly());
              StructureImport read = StructureImport.of(held.engine(), carriage, part, content);
              carriage.eSet(part.attribute(), read.text());
              return read;
            });
    print(List.of(done));
  }

  private void remove(StructurePart part) {
    DesignEdit.apply(
        console,
        file,
        (held, document) -> {
          Carriage carriage = axis().of(document.assembly());
          if (part.textOf(carriage).isEmpty()) {
            throw new InputException("it has no imported " + part.word() + ".");
          }
          carriage.eUnset(part.attribute());
          return carriage;
        });
    console.note("The imported " + part.word() + " is removed.");
  }

  private void show() {
    Carriage carriage = carriage();
    try {
      print(
          Stream.of(StructurePart.values())
              .filter(part -> part.textOf(carriage).isPresent())
              .map(part -> StructureImport.stored(console.engine(), carriage, part))
              .toList());
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private AxisChoice axis() {
    return AxisChoice.take(Assignment.parse(assignments));
  }

  /** The name=value pairs of an import. */
  private Map<String, String> values() {
    Map<String, String> given = Assignment.parse(assignments);
    given.remove(AxisChoice.NAME);
    return given;
  }

  private Carriage carriage() {
    var assembly = console.catalogue().read(file).whole().assembly();
    try {
      return axis().of(assembly);
    } catch (InputException e) {
      throw e.at(file.toString());
    }
  }

  private void print(List<StructureImport> imports) {
    StructureOutput output = new StructureOutput(imports);
    console.print(format.choose(output::text, output::json, output::csv));
    if (format.format() == FormatOption.Format.CSV) {
      output.findings().forEach(console::note);
    }
  }

  private static StructurePart part(String word) {
    return switch (word) {
      case "carriage", "table" -> StructurePart.TABLE;
      case "bed" -> StructurePart.BED;
      default ->
          throw new InputException(
              "--remove takes carriage or bed, not " + Spelling.quote(word) + ".");
    };
  }
}
