package org.waybench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.waybench.core.tables.Table;
import org.waybench.core.tables.Tables;
import org.waybench.core.units.Kind;
import org.waybench.core.units.Quantity;

/** Any text is either read or refused in words; nothing else may be thrown. */
class ParserFuzzTest {
  @Provide
  Arbitrary<String> quantities() {
    return joined(
        7, "0", "1", "25", "300", ".", ",", " ", "'", "-", "+", "e", "e9", "m", "mm", "in", "/",
        "^", "²", "(", "°", "%", "٣");
  }

  @Provide
  Arbitrary<String> tables() {
    return joined(
        25, "load", "case", " [N]", "[", "(", ",", ";", "\t", "\n", "\r", "\"", "1", "0,5", ".",
        " ", "µ");
  }

  @Property(seed = "1", tries = 3000)
  void aQuantityThatIsReadKeepsItsValueWhenStored(@ForAll("quantities") String text) {
    double si;
    try {
      si = Quantity.parse(text).si(Kind.LENGTH);
    } catch (InputException e) {
      assertFalse(e.getMessage().isBlank());
      return;
    }
    assertTrue(Double.isFinite(si));
    assertEquals(si, Quantity.parse(Quantity.parse(text).toString()).si(Kind.LENGTH));
  }

  @Property(seed = "2", tries = 1500)
  void aTableIsReadOrRefusedByName(@ForAll boolean headed, @ForAll("tables") String text) {
    byte[] bytes = ((headed ? "case,load [N]\n" : "") + text).getBytes(StandardCharsets.UTF_8);
    try {
      Table table = Tables.read("t.csv", bytes, List.of("case", "load"));
      assertFalse(table.rows().isEmpty() || table.columns().isEmpty());
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("t.csv: "));
    }
  }

  private static Arbitrary<String> joined(int most, String... parts) {
    return Arbitraries.of(parts).list().ofMaxSize(most).map(list -> String.join("", list));
  }
}
