package org.waybench.core.tables;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;
import org.waybench.core.Spelling;

/**
 * Decodes a table that is not Unicode. Such a file does not say which Windows code page it is in,
 * so the page is the first under which its words are spelt in one language's alphabet. The pages
 * agree on digits, µ and °: a wrong choice can spoil a name, but no number.
 */
final class CodePages {
  private static final int SAMPLE_WORDS = 2000;
  private static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xFF]++");

  /** Signs of a workshop, which Unicode or another page takes for letters. */
  private static final Pattern SIGNS =
      Pattern.compile("[µºª]|Ø(?!\\p{L})|(?<=m|in|ft)³(?!\\p{L})|(?<!\\p{L})[¿£¥¼¾]");

  /** What no language writes. */
  private static final Pattern MISREAD =
      Pattern.compile(
          "[^\\p{L}\\h°²³¹·±×½–—„“”‚‘’´«»€§‰…•®©™¡№]|\\p{L}[³¹]|\\p{L}[„”‚«»€§‰•®©™¡№]\\p{L}"
              + "|[\\p{Ll}&&[^a-zß]]\\p{Lu}\\P{ASCII}|\\p{Ll}[\\p{Lu}&&[^A-Z]]|(mł|Ř)(?!\\p{L})"
              + "|(?<!\\p{L})[\\p{IsLatin}&&[^A-Za-z]]{3,}+(?!\\p{L})"
              + "|[A-Za-z][\\p{IsCyrillic}\\p{IsGreek}]|[\\p{IsCyrillic}\\p{IsGreek}][A-Za-z]");

  private static final List<Alphabet> ALPHABETS =
      List.of(
          new Alphabet(1252, "äöüßé"), // German
          new Alphabet(1252, "àâæçéèêëîïôœùûüÿ"), // French
          new Alphabet(1252, "áéíñóúü"), // Spanish
          new Alphabet(1252, "áàâãçéêíóôõú"), // Portuguese
          new Alphabet(1252, "àèéìòù"), // Italian
          new Alphabet(1252, "åäöæøé"), // Scandinavian
          new Alphabet(1250, "áčďéěíňóřšťúůýž"), // Czech
          new Alphabet(1250, "áäčďéíĺľňóôŕšťúýž"), // Slovak
          new Alphabet(1250, "ąćęłńóśźż"), // Polish
          new Alphabet(1250, "áéíóöőúüű"), // Hungarian
          new Alphabet(1250, "čćđšž"), // Croatian, Slovene
          new Alphabet(1250, "ăâîşţ"), // Romanian
          new Alphabet(1254, "âçğıİîöşûü"), // Turkish
          new Alphabet(1251, "а-яёєіїґў"),
          new Alphabet(1253, "ά-ώΐ"),
          new Alphabet(1252, "ß-ÿœšž")); // Several western languages in one table

  private CodePages() {}

  private record Alphabet(Charset page, Pattern foreign) {
    Alphabet(int page, String letters) {
      this(
          Charset.forName("windows-" + page),
          Pattern.compile("(?iu)[\\p{L}&&[^a-z" + letters + "]]"));
    }

    String read(String bytes) {
      return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), page);
    }

    boolean spells(String bytes) {
      String word = SIGNS.matcher(read(bytes)).replaceAll(" ");
      return !MISREAD.matcher(word).find() && !foreign.matcher(word).find();
    }
  }

  /** The text, unless no known page makes words of it. */
  static String decode(byte[] bytes) {
    List<String> words = words(bytes);
    return fitting(words).stream()
        .findFirst()
        .filter(alphabet -> !isDamagedUtf8(bytes))
        .flatMap(alphabet -> DecodedText.in(alphabet.page(), bytes))
        .orElseThrow(() -> unknown(bytes))
        .text();
  }

  /** How the table was read, if its names could be wrong. */
  static Optional<String> doubt(byte[] bytes) {
    List<String> words = words(bytes);
    List<Alphabet> fitting = fitting(words);
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    Alphabet chosen = fitting.getFirst();
    Alphabet mixed = ALPHABETS.getLast();
    return words.stream()
        .filter(word -> chosen.read(word).matches(".*[\\p{L}&&[^A-Za-zµ]].*"))
        .filter(
            word ->
                chosen == mixed
                    || fitting.stream()
                        .anyMatch(other -> !other.read(word).equals(mixed.read(word))))
        .findFirst()
        .map(
            word ->
                "the table is not Unicode, and was read as %s. If %s is spelt wrong, save it as CSV UTF-8."
                    .formatted(chosen.page().name(), Spelling.quote(chosen.read(word))));
  }

  private static List<Alphabet> fitting(List<String> words) {
    return ALPHABETS.stream().filter(each -> words.stream().allMatch(each::spells)).toList();
  }

  /** Words that are not ASCII, with a character for each byte. */
  private static List<String> words(byte[] bytes) {
    return WORD.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(each -> each > Byte.MAX_VALUE))
        .distinct()
        .limit(SAMPLE_WORDS)
        .toList();
  }

  private static boolean isDamagedUtf8(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8)
            .chars()
            .map(each -> each == 0xFFFD ? -1 : each > Byte.MAX_VALUE ? 1 : 0)
            .sum()
        >= 0;
  }

  private static InputException unknown(byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    return new InputException(
        "line %d is in an unknown encoding. Save the table as CSV UTF-8."
            .formatted(lenient.substring(0, lenient.indexOf(0xFFFD) + 1).lines().count()));
  }
}
