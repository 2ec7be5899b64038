package org.waybench.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.waybench.core.InputException;
import org.waybench.engine.Engine;
import org.waybench.materials.Material;
import org.waybench.model.Assembly;
import org.waybench.model.edit.Embedding;
import org.waybench.report.internal.Block.Text;

/** The materials, oils and catalogue parts that a design names, each value with its source. */
record MaterialTables(Engine engine, Assembly assembly) {
  List<Block> blocks() {
    return Embedding.uses(assembly).stream()
        .filter(use -> !use.isListed())
        .map(Embedding.Use::key)
        .distinct()
        .flatMap(key -> material(key).stream())
        .toList();
  }

  private List<Block> material(String key) {
    Material material;
    try {
      material = engine.material(assembly, key);
    } catch (InputException e) {
      return List.of(
          new Block.Heading(3, key), new Text(String.valueOf(e.getMessage()), Block.Tone.BAD));
    }
    List<String> sources =
        material.values().values().stream().map(Material.Sourced::source).distinct().toList();
    List<List<Text>> rows = new ArrayList<>();
    material
        .values()
        .forEach(
            (id, sourced) ->
                rows.add(
                    List.of(
                        Text.plain(engine.catalogue().libraries().label(id)),
                        Text.plain(sourced.value()),
                        Text.plain("[" + (sources.indexOf(sourced.source()) + 1) + "]"))));
    String kept =
        Embedding.find(assembly, key).isPresent()
            ? "as stored in the design"
            : "as installed; the design stores no copy";
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(3, material.name()));
    blocks.add(
        Text.faint(
            "%s, from the library %s %s, %s."
                .formatted(key, material.library(), material.libraryVersion(), kept)));
    blocks.add(new Block.Rows(List.of("Property", "Value", "Source"), rows));
    for (int i = 0; i < sources.size(); i++) {
      String source = sources.get(i).isBlank() ? "No source is given." : sources.get(i);
      blocks.add(Text.plain("[" + (i + 1) + "] " + source));
    }
    return blocks;
  }
}
