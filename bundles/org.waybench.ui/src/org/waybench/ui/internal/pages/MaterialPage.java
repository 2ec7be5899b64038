package org.waybench.ui.internal.pages;

import org.waybench.materials.Material;
import org.waybench.materials.MaterialProperty;
import org.waybench.model.EmbeddedMaterial;
import org.waybench.model.edit.Embedding;

/** The page of an embedded material: the values that the design uses, with their sources. */
final class MaterialPage {
  private MaterialPage() {}

  static void fill(Form form, EmbeddedMaterial embedded) {
    Material material = Embedding.material(embedded);
    form.addHeading(material.name());
    form.addText(
        "Copied into this design from the library %s, version %s."
            .formatted(material.library(), material.libraryVersion()));
    material
        .values()
        .forEach(
            (property, sourced) -> {
              String label =
                  MaterialProperty.named(property).map(MaterialProperty::label).orElse(property);
              form.addHeading(label + ": " + sourced.value());
              form.addText(sourced.source());
            });
  }
}
