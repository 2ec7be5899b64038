package org.waybench.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The gate fails when it should, and only then. The nested types stand for versions of one type.
 */
public class GateTest {
  @TempDir Path corrections;

  public interface Released {
    int SIZE = 1;

    double load();
  }

  public interface WithDefault {
    int SIZE = 1;

    double load();

    default double speed() {
      return 0;
    }
  }

  public interface WithAbstract {
    int SIZE = 1;

    double load();

    double speed();
  }

  public interface WithoutMethod {
    int SIZE = 1;
  }

  public interface WithOtherTypeAndConstant {
    int SIZE = 2;

    float load();
  }

  public sealed interface One permits Point {}

  public sealed interface Two permits Point, Wider {}

  public record Point(double x) implements One, Two {}

  public record Wider(double x, double y) implements Two {}

  @Test
  void aTypeMayGainOnlyWhatNobodyMustSupply() throws IllegalAccessException {
    assertEquals(List.of(), breaks(Released.class, WithDefault.class));
    assertEquals(
        List.of("New, and existing users do not supply it: T :: demands speed()"),
        breaks(Released.class, WithAbstract.class));
    assertEquals(List.of("Removed: T :: load()"), breaks(Released.class, WithoutMethod.class));
    assertEquals(2, breaks(Released.class, WithOtherTypeAndConstant.class).size());
    assertTrue(breaks(One.class, Two.class).getFirst().startsWith("Changed: T :: permits"));
    assertTrue(breaks(Point.class, Wider.class).getFirst().startsWith("Changed: T :: components"));
  }

  @ParameterizedTest
  @CsvSource({
    "3.0E-5 m, 3.000002E-5 m, true",
    "3.0E-5 m, 3.00001E-5 m, false",
    "3.0E-5 m, 3.0E-5 mm, false",
    "1.0E-22 rad, -4.0E-20 rad, true",
    "0 rad, 1.0E-9 rad, false",
    "1.0E-16 m³/s, 2.0E-16 m³/s, false",
    "5 N, null N, false",
    "0 1, 1.0E-16 1, true",
    "passes, fails, false"
  })
  void onlyNoisePasses(String released, String present, boolean passes) throws IOException {
    assertEquals(passes, moves(released, present).isEmpty());
  }

  @Test
  void aPastedCorrectionPinsTheNewValueUntilItIsStale() throws IOException {
    assertEquals(
        List.of("run :: film = 3 m -> (gone)"),
        Gate.moves(result("3 m"), new Facts(), corrections));
    correct("first.txt", "# A reason\n" + moves("3 m", "2 m").getFirst());
    assertEquals(List.of(), moves("3 m", "2 m"));
    assertEquals(List.of("run :: film = 2 m -> 1 m"), moves("3 m", "1 m"));
    assertTrue(moves("3 m", "3 m").getFirst().startsWith("# Stale in first.txt"));
    assertTrue(moves("2 m", "2 m").getFirst().startsWith("# Stale in first.txt"));
    correct("another.txt", "# Another reason\nrun :: film = 2 m -> 1 m");
    assertEquals(List.of(), moves("3 m", "1 m"));
  }

  @Test
  void aCorrectionNeedsItsReason() throws IOException {
    correct("bare.txt", "run :: film = 3 m -> 2 m");
    assertEquals(List.of("# bare.txt must begin with # and the reason."), moves("3 m", "2 m"));
  }

  private void correct(String file, String text) throws IOException {
    Files.writeString(corrections.resolve(file), text);
  }

  private List<String> moves(String released, String present) throws IOException {
    return Gate.moves(result(released), result(present), corrections);
  }

  private static Facts result(String value) {
    Facts facts = new Facts();
    facts.add("run", "film", value);
    return facts;
  }

  private static List<String> breaks(Class<?> released, Class<?> present)
      throws IllegalAccessException {
    Facts before = new Facts();
    Facts after = new Facts();
    Api.describe("T", released, before);
    Api.describe("T", present, after);
    return Gate.breaks(before, after);
  }
}
