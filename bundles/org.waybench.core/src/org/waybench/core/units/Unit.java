package org.waybench.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * A product of unit symbols, such as "Pa s/m3". Everything after a slash divides.
 *
 * @param factor SI units in one of these
 * @param powers of metre, kilogram, second, kelvin and radian. The angle counts as a dimension so
 *     that a tilt without a unit is refused.
 * @param zero the SI value at which the scale begins
 */
record Unit(BigDecimal factor, List<Integer> powers, BigDecimal zero) {
  static final int DIMENSIONS = 5;
  static final Unit ONE =
      new Unit(BigDecimal.ONE, Collections.nCopies(DIMENSIONS, 0), BigDecimal.ZERO);

  private static final int CACHE_SIZE = 1000;
  private static final Pattern TERM = Pattern.compile("([^\\d^-]+)(?:\\^?(-?[1-4]))?");
  private static final Map<String, Unit> CACHE = new ConcurrentHashMap<>();

  static Unit parse(String text) {
    if (CACHE.size() > CACHE_SIZE) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(text, key -> parse(key, UnitSymbols::find));
  }

  static Unit parse(String text, Function<String, Unit> symbols) {
    // Compatibility decomposition turns superscripts into digits and the micro sign into mu.
    String plain =
        Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('−', '-')
            .replaceAll("°\\s+(?=[CF])", "°");
    Unit product = ONE;
    int sign = 1;
    for (String part : plain.split("/", -1)) {
      List<String> terms =
          Stream.of(part.split("[\\s*·⋅.()]+")).filter(term -> !term.isEmpty()).toList();
      if (terms.isEmpty() && sign < 0) {
        throw new InputException("the unit " + Spelling.quote(text) + " is incomplete.");
      }
      for (String term : terms) {
        if (!term.equals("1") || !(plain.equals("1") || plain.startsWith("1/"))) {
          product = product.times(term, sign, symbols);
        }
      }
      sign = -1;
    }
    return product;
  }

  boolean fits(Unit other) {
    return powers.equals(other.powers);
  }

  private Unit times(String term, int sign, Function<String, Unit> symbols) {
    Matcher parts = TERM.matcher(term);
    if (!parts.matches()) {
      throw new InputException(Spelling.quote(term) + " is not a unit.");
    }
    Unit symbol = symbols.apply(parts.group(1));
    int power = sign * Integer.parseInt(Objects.toString(parts.group(2), "1"));
    return new Unit(
        factor.multiply(symbol.factor.pow(power, MathContext.DECIMAL128), MathContext.DECIMAL128),
        IntStream.range(0, DIMENSIONS)
            .mapToObj(i -> powers.get(i) + power * symbol.powers.get(i))
            .toList(),
        this == ONE && power == 1 ? symbol.zero : BigDecimal.ZERO);
  }
}
