package org.waybench.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waybench.core.results.Finding;
import org.waybench.materials.Standing;
import org.waybench.model.Assembly;
import org.waybench.model.Element;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Elements;
import org.waybench.model.edit.Embedding;

/** Says where a design's materials and the installed libraries have come apart. */
final class MaterialFindings {
  private MaterialFindings() {}

  static List<Solution.Placed> of(Assembly assembly, Catalogue catalogue) {
    List<Solution.Placed> findings = new ArrayList<>();
    Set<String> embedded = new HashSet<>();
    for (EmbeddedMaterial copy : assembly.getMaterials()) {
      embedded.add(copy.getKey());
      finding(Standing.of(Embedding.material(copy), catalogue.libraries()))
          .ifPresent(finding -> findings.add(about(copy, finding)));
    }
    for (Embedding.Use use : Embedding.uses(assembly)) {
      if (!embedded.contains(use.key()) && catalogue.libraries().matches(use.key()).size() == 1) {
        String message =
            "The values of %s are not embedded in the design, so its results follow whichever library is installed. Embed them with 'waybench materials update', or by any edit."
                .formatted(use.key());
        findings.add(
            about(
                use.element(), Finding.warning("material-not-embedded", use.parameter(), message)));
      }
    }
    return findings;
  }

  private static Optional<Finding> finding(Standing standing) {
    return switch (standing.state()) {
      case CURRENT -> Optional.empty();
      case ABSENT -> Optional.of(Finding.info("library-missing", "", standing.text()));
      case WITHDRAWN, AMBIGUOUS ->
          Optional.of(
              Finding.warning(
                  "material-withdrawn", "", standing.text() + " Check that it is still approved."));
      case CHANGED -> {
        String message =
            standing.text()
                + " See the effect on the material's page, or with 'waybench materials update --preview'.";
        yield Optional.of(
            standing.changes().stream().anyMatch(Standing.Change::ofValue)
                ? Finding.warning("library-changed", "", message)
                : Finding.info("library-changed", "", message));
      }
    };
  }

  private static Solution.Placed about(Element element, Finding finding) {
    return new Solution.Placed(element.getId(), "", Elements.label(element), finding);
  }
}
