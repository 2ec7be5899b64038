package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waybench.core.units.Kind;
import org.waybench.core.units.UnitSystem;

/** Expected values follow from the definitions of the inch, the pound and standard gravity. */
class InchGlossTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A film of 25.4 µm, below 50.8 µm. | A film of 25.4 µm (1 mil), below 50.8 µm (2 mil).
          -1000 N in phase 2                | -1000 N (-225 lbf) in phase 2
          100 N more than 100 N m           | 100 N (22.5 lbf) more than 100 N m (885 lbf in)
          10 K above 100 °C                 | 10 K (18 °F) above 100 °C (212 °F)
          $1 for 2.54e-5 mm                 | $1 for 2.54e-5 mm (1e-6 in)
          """)
  void eachMetricValueIsFollowedByItsEquivalent(String sentence, String expected) {
    assertEquals(expected, UnitSystem.INCH.gloss(sentence));
    assertEquals(sentence, UnitSystem.METRIC.gloss(sentence));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 000 N",
        "2,5 mm",
        "1/2 mm",
        "−5 °C",
        "1e+3 N",
        "1e-300 mm",
        "5 N m/rad",
        "5 N s/m",
        "3 mm³",
        "2 Newtons",
        "M8 mm",
        "6.5 in",
        "20 W",
        "50 %"
      })
  void aPartOfANumberOrOfAUnitIsNeverConverted(String sentence) {
    assertEquals(sentence, UnitSystem.INCH.gloss(sentence));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void noKindIsTakenForAnother(Kind kind) {
    double si = 300;
    String metric = kind.text(si, UnitSystem.METRIC, 12);
    boolean same = kind.unit(UnitSystem.INCH).equals(kind.unit(UnitSystem.METRIC));
    assertEquals(
        same ? metric : metric + " (" + kind.text(si, UnitSystem.INCH, 3) + ")",
        UnitSystem.INCH.gloss(metric));
  }
}
