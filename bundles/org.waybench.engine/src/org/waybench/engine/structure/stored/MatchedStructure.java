package org.waybench.engine.structure.stored;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.core.results.Finding;
import org.waybench.mechanics.structure.UsedPoints;
import org.waybench.mechanics.structure.imported.Flexibility;
import org.waybench.mechanics.structure.imported.Match;

/** A stored table or bed whose nodes are matched to the points of an axis. */
public record MatchedStructure(
    EmbeddedStructure stored, Flexibility body, Match match, List<Finding> findings) {

  private record Key(StructurePart part, String text) {}

  private record Factored(EmbeddedStructure stored, Flexibility body) {}

  /** So many texts stay read and factored, for the next solves of a study or an editor. */
  private static final int KEPT = 4;

  private static final Map<Key, Factored> RECENT = new LinkedHashMap<>();

  /**
   * Matches a stored text.
   *
   * @throws InputException if the text is damaged, or the nodes do not fit
   */
  public static MatchedStructure of(StructurePart part, String text, UsedPoints points) {
    Factored factored = factored(new Key(part, text));
    Match match = part.match(factored.body().sites(), points);
    factored.body().requireNodes(match, part.word());
    List<Finding> findings = new ArrayList<>(factored.stored().findings());
    findings.addAll(match.findings());
    findings.addAll(factored.body().massFindings(points.bodies()));
    return new MatchedStructure(factored.stored(), factored.body(), match, List.copyOf(findings));
  }

  private static synchronized Factored factored(Key key) {
    Factored factored = RECENT.remove(key);
    if (factored == null) {
      EmbeddedStructure stored = StructureText.read(key.part(), key.text());
      factored =
          new Factored(
              stored, new Flexibility(stored.content(), key.part() == StructurePart.TABLE));
    }
    RECENT.put(key, factored);
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return factored;
  }
}
