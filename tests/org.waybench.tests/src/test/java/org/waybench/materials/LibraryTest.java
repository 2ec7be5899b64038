package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.waybench.Messages.assertRefused;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;

class LibraryTest {
  private static Library read(String id, String rows) {
    String table = "id,category,source,youngsModulus [GPa],poisson\n" + rows;
    return Library.read(
        id, id, "1", "m.csv", table.getBytes(StandardCharsets.UTF_8), Property.STANDARD);
  }

  @Test
  void everyInstalledLibraryAndTypeLoads() {
    assertEquals(List.of(), Fixtures.CATALOGUE.problems());
    assertEquals(
        46e-6, Fixtures.CATALOGUE.libraries().get("iso-vg-46").get(MaterialProperty.VISCOSITY_40));
  }

  @Test
  void eachValueKeepsItsOwnSource() {
    Material material = read("a", "x,solid,Sheet,2,\nx,,Guess,,0.3").materials().getFirst();
    assertEquals(2e9, material.get(MaterialProperty.YOUNGS_MODULUS));
    assertEquals(new Material.Sourced("0.3", "Guess"), material.values().get("poisson"));
    assertEquals(List.of("density"), material.lacks(List.of("density", "friction|poisson")));
  }

  @Test
  void reportsEveryFaultyRow() {
    assertRefused(
        () -> read("a", "x,solid,,2,\ny,solid,s,,0.7\nz,gas,s,1,\nw,solid,s,1,\nw,,s,2,"),
        "row 2, column C (source)",
        "row 3, column E (poisson)",
        "row 4, column B (category)",
        "row 6, column D (youngsModulus)");
  }

  @Test
  void anIdInTwoLibrariesMustBeQualified() {
    Libraries both =
        new Libraries(List.of(read("a", "x,solid,s,1,"), read("b", "x,solid,s,2,")), List.of());
    assertRefused(() -> both.get("x"), "a/x or b/x");
    assertEquals(2e9, both.get("b/x").get(MaterialProperty.YOUNGS_MODULUS));
  }
}
