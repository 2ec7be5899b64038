package org.waybench.engine.internal.axis;

import java.util.List;
import java.util.Optional;
import org.waybench.mechanics.Axis;
import org.waybench.mechanics.Structure;
import org.waybench.mechanics.structure.CarriageOnBed;
import org.waybench.mechanics.structure.ElasticCarriage;
import org.waybench.mechanics.structure.SeatedTable;
import org.waybench.mechanics.structure.beam.Beam;
import org.waybench.mechanics.structure.beam.Beams;
import org.waybench.mechanics.structure.plate.Plate;
import org.waybench.mechanics.structure.plate.PlateTable;

/**
 * The members of an axis whose outline the design gives, for drawings.
 *
 * @param beams the bed's beam, or the free shafts
 * @param tableBody the mass that stands for the elastic table itself
 */
public record ElasticParts(Optional<Plate> plate, List<Beam> beams, Optional<Axis.Body> tableBody) {
  public static ElasticParts of(Structure structure) {
    Structure carriage = structure;
    List<Beam> beams = List.of();
    if (structure instanceof CarriageOnBed onBed) {
      carriage = onBed.carriage();
      beams = onBed.bed() instanceof Beams all ? all.beams() : List.of();
    }
    return withoutSeat(carriage) instanceof ElasticCarriage elastic
            && elastic.table() instanceof PlateTable table
        ? new ElasticParts(Optional.of(table.plate()), beams, table.ownBody())
        : new ElasticParts(Optional.empty(), beams, Optional.empty());
  }

  /** The carriage with each point on the table itself, and not on a lever from its seat. */
  public static Structure withoutSeat(Structure carriage) {
    return carriage instanceof ElasticCarriage elastic
            && elastic.table() instanceof SeatedTable seated
        ? new ElasticCarriage(elastic.rigid(), seated.table())
        : carriage;
  }

  /** The free shaft on whose axis a bearing lies. */
  public Optional<Beam> shaftUnder(Axis.Mounted mount) {
    return beams.stream()
        .filter(beam -> beam.outline().round())
        .filter(
            beam -> Math.hypot(beam.y() - mount.at().getY(), beam.z() - mount.at().getZ()) < 1e-6)
        .findFirst();
  }

  /** Whether a mass is the plate's own. */
  public boolean isTable(Axis.Body body) {
    return tableBody.filter(body::equals).isPresent();
  }
}
