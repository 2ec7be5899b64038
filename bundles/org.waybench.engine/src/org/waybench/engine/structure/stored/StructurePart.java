package org.waybench.engine.structure.stored;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.imported.Match;
import org.waybench.mechanics.structure.imported.Site;
import org.waybench.model.Carriage;
import org.waybench.model.WayPackage;

/** What an FE model may stand for. */
public enum StructurePart {
  TABLE,
  BED;

  /** "table" or "bed". */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The carriage's attribute that stores it. */
  public EAttribute attribute() {
    return this == TABLE
        ? WayPackage.Literals.CARRIAGE__TABLE_MATRIX
        : WayPackage.Literals.CARRIAGE__BED_MATRIX;
  }

  /** The text that a carriage stores, if it has one. */
  public Optional<String> textOf(Carriage carriage) {
    return carriage.eGet(attribute()) instanceof String text && !text.isBlank()
        ? Optional.of(text)
        : Optional.empty();
  }

  /** The carriage's parameters that describe the same part in another way. */
  public List<String> rivals() {
    return this == TABLE
        ? List.of("tableLength", "tableWidth", "tableThickness")
        : List.of("bedSpan", "shaftSpan");
  }

  /** Finds the nodes for the points that touch this part. */
  public Match match(List<Site> sites, UsedPoints points) {
    return this == TABLE ? Match.ofTable(sites, points) : Match.ofBed(sites, points);
  }
}
