package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.waybench.Messages.assertRefused;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.waybench.Fixtures;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Numbers;
import org.waybench.core.units.Quantity;
import org.waybench.core.units.Range;
import org.waybench.core.units.UnitSystem;

/** Expected values follow from the definitions of the inch, the pound and standard gravity. */
class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0.3mm | LENGTH | 3e-4
      0,3 mm | LENGTH | 3e-4
      300 um | FILM | 3e-4
      300 µm | FILM | 3e-4
      300 μm | FILM | 3e-4
      4in | LENGTH | 0.1016
      2 thou | FILM | 5.08e-5
      −.5 m/s | SPEED | -0.5
      1 250 N | FORCE | 1250
      1'250.5 N | FORCE | 1250.5
      1.250,5 N | FORCE | 1250.5
      1,250,000 N | FORCE | 1250000
      1.250 N | FORCE | 1.25
      1 kgf | FORCE | 9.80665
      1 psi | PRESSURE | 6894.757293168361
      10bar | OIL_PRESSURE | 1e6
      2 N/mm² | PRESSURE | 2e6
      50 mPa s | VISCOSITY | 0.05
      50 MPa·s | VISCOSITY | 5e7
      50 cP | VISCOSITY | 0.05
      46 cSt | KINEMATIC_VISCOSITY | 4.6e-5
      6 l/min | FLOW | 1e-4
      1 gpm | FLOW | 6.30901964e-5
      30 m/min | SPEED | 0.5
      120 1/min | CYCLE_RATE | 2
      180° | ANGLE | 3.141592653589793
      60 arcmin | TILT | 0.017453292519943295
      0.2mrad | TILT | 2e-4
      40 °C | TEMPERATURE | 313.15
      104 °F | TEMPERATURE | 313.15
      9 °F | TEMPERATURE_CHANGE | 5
      12 µm/(m K) | EXPANSION | 1.2e-5
      80 % | NUMBER | 0.8
      0 | LENGTH | 0
      """)
  void readsAsSi(String text, Kind kind, double si) {
    Fixtures.assertNear(si, Quantity.parse(text).si(kind), 1e-15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.3 | LENGTH | needs a unit
      0.2 | TILT | needs a unit
      0 | TEMPERATURE | needs a unit
      1,000 N | FORCE | could mean 1000 or 1.000
      1.2.3 mm | LENGTH | not a number
      NaN | NUMBER | not a number
      1e999 m | LENGTH | too large
      3 kg | FORCE | does not fit
      3 mpa | PRESSURE | Letter case matters
      3 m/ | LENGTH | incomplete
      3 4 mm | LENGTH | not a unit
      3 1 | NUMBER | not a number
      3 -mm | LENGTH | not a unit
      """)
  void refusesWhatCouldBeMisread(String text, Kind kind, String cause) {
    assertRefused(() -> Quantity.parse(text).si(kind), cause);
  }

  /** A space in front takes a text off the short way for stored quantities. */
  @Test
  void aStoredQuantityReadsLikeATypedOne() {
    Function<String, String> read =
        text -> {
          try {
            return Quantity.parse(text).number() + "|" + Quantity.parse(text).unit();
          } catch (InputException e) {
            return "refused";
          }
        };
    for (String number :
        "0 -0 12 -12.5 007 1.250 0.250 1.2500 1. .5 - -.5 1.2.3 1,5 1e3 +2".split(" ")) {
      for (String unit : new String[] {"", "N", "m/s", "e", "E3", "/s", "250", "x", "N m", "-"}) {
        String text = number + " " + unit;
        assertEquals(read.apply(" " + text), read.apply(text), text);
      }
    }
  }

  @Test
  void equalLengthsGiveTheSameDouble() {
    assertEquals(Quantity.parse("25 µm").si(Kind.FILM), Quantity.parse("0.025 mm").si(Kind.FILM));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void whatIsShownReadsBack(Kind kind) {
    assertEquals(1, kind.in(1, kind.siUnit()));
    for (UnitSystem system : UnitSystem.values()) {
      Fixtures.assertNear(321.5, Quantity.parse(kind.text(321.5, system)).si(kind), 5e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "1.23456,1.235",
    "123456.7,123457",
    "9999.7,10000",
    "-0.5,-0.5",
    "2.4999999999999998E-5,2.5e-5",
    "9.99996e9,1e10"
  })
  void formatsToFourDigits(double value, String text) {
    assertEquals(text, Numbers.format(value, 4));
  }

  @Test
  void rangesKeepTheirEnds() {
    Range range = Range.parse("(0, 50 mm]", Kind.LENGTH);
    assertFalse(range.contains(0));
    assertTrue(range.contains(0.05));
    assertFalse(range.contains(Double.NaN));
    assertEquals("above 0 mm and at most 50 mm", range.text(Kind.LENGTH));
  }
}
