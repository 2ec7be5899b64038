package org.waybench.type.way.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.waybench.engine.Inputs;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Support;

/** What holds for every contact law and keeper. */
class WayPropertiesTest {
  @Property(seed = "14", tries = 150)
  void balancesLoadAndMoment(
      @ForAll @IntRange(max = 23) int variant,
      @ForAll @DoubleRange(min = -1e5, max = 1e5) double load,
      @ForAll @DoubleRange(min = -0.5, max = 0.5) double offset) {
    Way way = WayReader.read(Ways.inputs(Ways.variant(variant) + "padSpacing=300mm"));
    double moment = load * offset;
    Optional<Seating> found = Seating.under(way, load, moment);
    boolean leaves =
        way.keeper() == Keeper.NONE && (load < 0 || load > 0 && Math.abs(offset) >= 0.19);
    assertEquals(leaves, found.isEmpty());
    found.ifPresent(
        seating -> {
          assertEquals(load, seating.load(), 1e-8 * (1000 + Math.abs(load)));
          assertEquals(moment, seating.moment(), 1e-8 * (1000 + Math.abs(load)));
        });
  }

  @Property(seed = "14", tries = 100)
  void stiffnessesMatchFiniteDifferences(
      @ForAll @IntRange(max = 23) int variant,
      @ForAll @DoubleRange(min = 100, max = 9000) double load,
      @ForAll @DoubleRange(min = -0.03, max = 0.03) double offset) {
    Way way = WayReader.read(Ways.inputs(Ways.variant(variant)));
    Seating at = Seating.under(way, load, load * offset).orElseThrow();
    double step = 1e-12;
    double rise =
        new Seating(way, at.deflection() + step, at.tilt()).load()
            - new Seating(way, at.deflection() - step, at.tilt()).load();
    assertNear(rise / (2 * step), at.stiffness(), 1e-5);
    double turn = 1e-10;
    double moment =
        Seating.tilted(way, load, at.tilt() + turn).moment()
            - Seating.tilted(way, load, at.tilt() - turn).moment();
    assertNear(moment / (2 * turn), at.pitchStiffness(), 1e-4);
  }

  @Property(seed = "14", tries = 100)
  void theRequiredAreaGivesTheWantedStiffness(
      @ForAll @IntRange(max = 23) int variant,
      @ForAll @DoubleRange(min = 2e8, max = 2e10) double target) {
    Inputs inputs = Ways.inputs(Ways.variant(variant)).with("targetStiffness", target);
    inputs = inputs.with("load", inputs.number("preload", 0) > 0 ? 0 : 700);
    double width = Ways.type().solve(inputs).si("requiredPadWidth");
    assertNear(target, Ways.type().solve(inputs.with("padWidth", width)).si("stiffness"), 1e-9);
  }

  @Property(seed = "14", tries = 200)
  void aPatchLawRisesWithItsOwnSlope(
      @ForAll @IntRange(max = 23) int variant,
      @ForAll @DoubleRange(min = -1, max = 1) double sign,
      @ForAll @DoubleRange(min = -8, max = 0) double decade) {
    Support support =
        Ways.type().solver().support(Ways.inputs(Ways.variant(variant))).orElseThrow();
    Contact.Law law = support.contacts(0).getLast().law();
    double approach = Math.copySign(1.1 * Math.pow(10, decade), sign);
    double step = 1e-6 * Math.abs(approach);
    double rise = law.force(approach + step) - law.force(approach - step);
    assertTrue(law.force(approach) >= 0 && rise >= 0 && Double.isFinite(rise));
    assertNear(rise / (2 * step), law.stiffness(approach), 1e-4);
  }
}
