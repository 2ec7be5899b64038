package org.waybench.materials;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.waybench.Fixtures;

class WaltherTest {
  @Test
  void passesThroughBothGivenPoints() {
    Material oil = Fixtures.CATALOGUE.libraries().get("iso-vg-68");
    double at40 = oil.get(MaterialProperty.VISCOSITY_40);
    double at100 = oil.get(MaterialProperty.VISCOSITY_100);
    assertEquals(68e-6, Walther.kinematicViscosity(at40, at100, 313.15), 1e-15);
    assertEquals(8.7e-6, Walther.kinematicViscosity(at40, at100, 373.15), 1e-15);
  }
}
