package org.waybench.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Drive;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.structure.Bed;
import org.waybench.mechanics.structure.CarriageOnBed;
import org.waybench.mechanics.structure.ElasticCarriage;
import org.waybench.mechanics.structure.RigidBody;
import org.waybench.mechanics.structure.SeatedTable;
import org.waybench.mechanics.structure.TableDeformation;
import org.waybench.mechanics.structure.UsedPoints;

/** Puts a carriage's table and bed together. Each is rigid unless the design describes it. */
final class StructureReader {
  /** The bodies are all moving masses, with the table's own. */
  record Read(Structure structure, List<Axis.Body> bodies) {}

  private StructureReader() {}

  /** The loads are all forces of the axis, with those of its phases. */
  static Read read(StructureInput input, Drive drive, List<Axis.Load> loads) {
    UsedPoints points = input.points();
    Optional<TableDeformation> table = table(input);
    if (table.isPresent() && !input.place().alone()) {
      new SeatFindings(input).ofTable(loads);
      table = Optional.of(new SeatedTable(table.get(), points, points.from()));
    }
    List<Axis.Body> bodies = new ArrayList<>(points.bodies());
    table.flatMap(TableDeformation::ownBody).ifPresent(bodies::add);
    RigidBody rigid = RigidBody.of(points.mounts(), bodies, drive);
    Structure carriage = table.isPresent() ? new ElasticCarriage(rigid, table.get()) : rigid;
    Optional<Bed> bed = bed(input);
    return new Read(
        bed.isPresent() ? CarriageOnBed.of(carriage, bed.get(), points.from()) : carriage,
        List.copyOf(bodies));
  }

  private static Optional<TableDeformation> table(StructureInput input) {
    return PlateReader.read(input).or(() -> ImportReader.table(input));
  }

  private static Optional<Bed> bed(StructureInput input) {
    refuseTwoBeds(input);
    return BeamReader.read(input)
        .or(() -> ShaftReader.read(input))
        .or(() -> ImportReader.bed(input));
  }

  private static void refuseTwoBeds(StructureInput input) {
    List<String> given =
        new ArrayList<>(Stream.of("bedSpan", "shaftSpan").filter(input.own()::has).toList());
    if (!Objects.toString(input.carriage().getBedMatrix(), "").isBlank()) {
      given.add("bedMatrix");
    }
    if (given.size() > 1) {
      throw new InputException(
          given.getFirst(),
          "give %s or %s, not both: the bed is one beam, or free shafts on rigid supports, or an FE model."
              .formatted(given.get(0), given.get(1)));
    }
  }
}
