package org.waybench.type.pad.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Fixtures.assertNear;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.InputException;
import org.waybench.core.results.Results;
import org.waybench.engine.support.Contact;
import org.waybench.engine.support.Loading;
import org.waybench.engine.support.Support;

class PadSupportTest {
  private static final String PAD = Pads.TABLE + "recessLength=100mm designFilm=30um tilt=0 ";

  private static Support support(String text) {
    return new PadSolver().support(Pads.inputs(text)).orElseThrow();
  }

  private static Results results(Support support, double approach) {
    double force = support.contacts(0.2).getFirst().law().force(approach);
    List<Loading.State> states =
        support.contacts(0.2).stream()
            .map(each -> new Loading.State(approach, each.law().force(approach)))
            .toList();
    return support.results(new Loading(0.2, force, 0, 0, 0, 0, 0, states));
  }

  @ParameterizedTest
  @ValueSource(strings = {Pads.CAPILLARY, Pads.ORIFICE, Pads.METERED})
  void agreesWithThePadAlone(String feed) {
    Support support = support(PAD + feed);
    Contact.Law law = support.contacts(0.2).getFirst().law();
    Results alone = Pads.solve(PAD + feed);
    assertNear(alone.si("load"), law.force(5e-6), 1e-12);
    assertNear(alone.si("stiffness"), law.stiffness(5e-6), 1e-6);
    assertNear(alone.si("frictionForce"), law.friction(5e-6, law.force(5e-6)), 1e-12);
    assertNear(alone.si("flow"), results(support, 5e-6).si("flow"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {Pads.CAPILLARY, Pads.ORIFICE, Pads.METERED})
  void risesWithItsTrueSlopeFromWideOpenToPastContact(String feed) {
    List<Contact> contacts = support(PAD + feed).contacts(0);
    DoubleUnaryOperator force =
        approach -> contacts.stream().mapToDouble(each -> each.law().force(approach)).sum();
    double before = 0;
    for (double approach : new double[] {-1e-2, -1e-4, 0, 2e-5, 2.995e-5, 3.1e-5, 1e-3}) {
      assertTrue(force.applyAsDouble(approach) > before);
      before = force.applyAsDouble(approach);
      assertNear(
          (force.applyAsDouble(approach + 1e-10) - force.applyAsDouble(approach - 1e-10)) / 2e-10,
          contacts.stream().mapToDouble(each -> each.law().stiffness(approach)).sum(),
          1e-4);
    }
    assertTrue(force.applyAsDouble(-1e-2) < 1e-6 * force.applyAsDouble(0));
  }

  @Test
  void reportsContactAndAThinFilm() {
    Support support = support(PAD + Pads.CAPILLARY);
    assertTrue(results(support, 3.1e-5).has("overload"));
    assertTrue(results(support, 2.8e-5).has("thin-film"));
  }

  @Test
  void needsADesignFilmAndACompensatedFeed() {
    assertEquals(
        "designFilm",
        assertThrows(InputException.class, () -> support(PAD + Pads.CAPILLARY + "designFilm="))
            .parameter());
    assertEquals(
        "recessPressure",
        assertThrows(InputException.class, () -> support(PAD + "recessPressure=10bar"))
            .parameter());
  }
}
