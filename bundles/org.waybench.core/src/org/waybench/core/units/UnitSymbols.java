package org.waybench.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/** The unit symbols that the product knows. Letter case matters: mPa is not MPa. */
final class UnitSymbols {
  private static final List<String> BASE = List.of("m", "kg", "s", "K", "rad");

  /** Spellings, then a factor and a unit defined further up. "u" stands for µ. */
  private static final String DEFINITIONS =
      """
      km = 1e3 m; dm = 0.1 m; cm = 0.01 m; mm = 1e-3 m; um micron = 1e-6 m; nm = 1e-9 m
      in inch " = 0.0254 m; ft = 12 in; mi = 5280 ft; mil thou = 1e-3 in; uin = 1e-6 in
      g = 1e-3 kg; t = 1e3 kg; lb = 0.45359237 kg
      sec = 1 s; ms = 1e-3 s; min = 60 s; h = 3600 s; Hz = 1 1/s; kHz = 1e3 Hz
      mrad = 1e-3 rad; urad = 1e-6 rad; ° deg = 0.01745329251994329576923690768489 rad
      arcmin = 60 deg s/h; arcsec = 1 deg s/h; rpm = 360 deg/min
      N = 1 kg m/s2; mN = 1e-3 N; daN = 10 N; kN = 1e3 N; MN = 1e6 N; kgf kp = 9.80665 N
      lbf = 4.4482216152605 N; Nm = 1 N m; kNm = 1 kN m; Nmm = 1 N mm; Ns = 1 N s
      Pa = 1 N/m2; mPa = 1e-3 Pa; kPa = 1e3 Pa; MPa = 1e6 Pa; GPa = 1e9 Pa
      bar = 1e5 Pa; mbar = 100 Pa; psi = 1 lbf/in2; ksi = 1e3 psi
      Pas = 1 Pa s; mPas cP = 1 mPa s; reyn = 1 psi s; cSt = 1 mm2/s
      l L = 1 dm3; ml mL = 1 cm3; gal = 231 in3; gpm = 1 gal/min; ipm = 1 in/min
      J = 1 N m; kJ = 1e3 J; W = 1 J/s; mW = 1e-3 W; kW = 1e3 W; MW = 1e6 W
      % = 0.01 1; ppm = 1e-6 1
      """;

  private static final Map<String, Unit> SYMBOLS = new LinkedHashMap<>();

  static {
    for (String base : BASE) {
      List<Integer> powers = BASE.stream().map(other -> other.equals(base) ? 1 : 0).toList();
      SYMBOLS.put(base, new Unit(BigDecimal.ONE, powers, BigDecimal.ZERO));
    }
    for (String definition : DEFINITIONS.strip().split("[;\n] ?")) {
      String[] sides = definition.split(" = ");
      String[] value = sides[1].split(" ", 2);
      Unit unit = Unit.parse(value[1], UnitSymbols::find);
      define(sides[0], new BigDecimal(value[0]).multiply(unit.factor()), unit, BigDecimal.ZERO);
    }
    BigDecimal rankine =
        BigDecimal.valueOf(5).divide(BigDecimal.valueOf(9), MathContext.DECIMAL128);
    define("°C degC C", BigDecimal.ONE, find("K"), new BigDecimal("273.15"));
    define("°F degF F", rankine, find("K"), new BigDecimal("459.67").multiply(rankine));
  }

  private UnitSymbols() {}

  static Unit find(String symbol) {
    Unit unit = SYMBOLS.get(symbol);
    if (unit != null) {
      return unit;
    }
    List<String> sameLetters = sameLetters(symbol);
    throw new InputException(
        Spelling.quote(symbol)
            + " is not a unit."
            + (sameLetters.isEmpty()
                ? Spelling.hint(symbol, SYMBOLS.keySet())
                : " Letter case matters: did you mean " + String.join(" or ", sameLetters) + "?"));
  }

  /** The one unit that has these letters in any case, or else the symbol as it is. */
  static String respell(String symbol) {
    String plain = symbol.replaceAll("[µμΜ]", "u");
    List<String> known = sameLetters(plain);
    if (known.contains(plain) && !symbol.contains("Μ")
        || known.stream().map(SYMBOLS::get).distinct().count() != 1) {
      return symbol;
    }
    return known.getFirst().replaceFirst("^u", "µ");
  }

  private static List<String> sameLetters(String symbol) {
    return SYMBOLS.keySet().stream().filter(known -> known.equalsIgnoreCase(symbol)).toList();
  }

  private static void define(String spellings, BigDecimal factor, Unit like, BigDecimal zero) {
    for (String spelling : spellings.split(" ")) {
      SYMBOLS.put(spelling, new Unit(factor, like.powers(), zero));
    }
  }
}
