package org.waybench.type.rail.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waybench.core.results.Results;
import org.waybench.materials.PreloadClass;
import org.waybench.materials.RailBlock;

/** The shipped blocks against the figures and rules of their catalogues. */
class CatalogueBlocksTest {
  @Test
  void withoutPreloadEachDirectionGivesTheRatings() {
    assertEquals(255, Blocks.ALL.size());
    for (RailBlock block : Blocks.ALL) {
      RailBlock.Directions shares = block.directions();
      assertRated(block, 1, 1, "load=2kN", "lateralLoad=0N");
      assertRated(block, shares.pullOff(), shares.pullOffStatic(), "load=-2kN", "lateralLoad=0N");
      assertRated(block, shares.lateral(), shares.lateralStatic(), "load=0N", "lateralLoad=2kN");
    }
  }

  /** IKO CAT-1578E, pp. I-21 and I-22. */
  @Test
  void ikosPrintedLives() {
    assertEquals(220e6, Blocks.solve("part=MXG45", "load=10kN").si("lifeDistance"), 1e6);
    assertEquals(43e6, Blocks.solve("part=MHG45", "load=10kN").si("lifeDistance"), 0.5e6);
  }

  /** 7890 N (1 + 10000 / (2.8 · 7890))^1.5 = 13814 N, and 100 km (106600 / 13814)^(10/3). */
  @Test
  void rexrothsRuleCountsThePreload() {
    Results results = Blocks.solve("part=R1851 FNS 45", "preloadClass=C2", "load=10kN");
    assertEquals(90.8e6, results.si("makerLifeDistance"), 0.1e6);
  }

  @Test
  void theStiffnessIsThePrintedOrTheKnownOne() {
    assertEquals(
        830e6, Blocks.solve("part=HGH35CA", "preloadClass=ZA", "load=0N").si("stiffness"), 1e3);
    Results known =
        Blocks.solve("part=MXG45", "knownStiffness=2000N/µm", "knownStiffnessLoad=9kN", "load=9kN");
    assertEquals(2000e6, known.si("stiffness"), 1e4);
  }

  /** Other makers' classes end at 8 to 18.5 % of C. */
  @Test
  void anInterferenceGivesAPreloadLikeThoseOfOtherMakers() {
    for (RailBlock block : Blocks.ALL) {
      if (block.preloadClasses().isEmpty()) {
        continue;
      }
      PreloadClass heaviest = block.preloadClasses().getLast();
      Results results =
          Blocks.solve("part=" + block.entry().id(), "preloadClass=" + heaviest.name(), "load=0N");
      double share = results.si("preload") / block.dynamicRating();
      assertTrue(
          Double.isNaN(heaviest.interference()) || share > 0.01 && share < 0.2,
          block.entry().id() + " " + share);
    }
  }

  @Test
  void fourBlocksUnder650KilogramsHaveTheMakersFriction() {
    for (String each :
        List.of(
            "HGH35CA ZA",
            "EGH35CA ZA",
            "HSR35A C1",
            "HSR35A C0",
            "SHS35C C1",
            "SHS35C C0",
            "MH35 T2")) {
      String[] names = each.split(" ");
      double friction =
          4
              * Blocks.solve("part=" + names[0], "preloadClass=" + names[1], "load=1594N")
                  .si("frictionForce");
      assertTrue(friction > 40 && friction < 140, each + " " + friction);
    }
  }

  private static void assertRated(
      RailBlock block, double ofDynamic, double ofStatic, String load, String lateral) {
    String id = block.entry().id();
    Results results = Blocks.solve("part=" + id, load, lateral);
    double exponent = block.element().equals("ball") ? 3 : 10.0 / 3;
    double life =
        block.ratingBasis() * Math.pow(ofDynamic * block.dynamicRating() / 2000, exponent);
    assertEquals(1, results.si("lifeDistance") / life, 1e-9, id + " " + load);
    assertEquals(
        ofStatic * block.staticRating() / 2000, results.si("staticSafety"), 1e-6, id + " " + load);
  }
}
