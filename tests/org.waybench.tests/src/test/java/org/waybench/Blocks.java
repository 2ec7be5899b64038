package org.waybench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.UserFiles;
import org.waybench.model.io.Document;

/** A small document of the type test-block, at 1 MPa in one case and 4 MPa in the other. */
public final class Blocks {
  public static final String TEXT =
      new String(
          UserFiles.read(
              Fixtures.ROOT.resolve("tests/org.waybench.tests/src/test/resources/block.way")),
          StandardCharsets.UTF_8);

  private Blocks() {}

  /** The text with the first occurrence of a part replaced. */
  public static String with(String part, String replacement) {
    assertTrue(TEXT.contains(part), part);
    return TEXT.replaceFirst(Pattern.quote(part), Matcher.quoteReplacement(replacement));
  }

  /** The line on which a part of the text begins. */
  public static int lineOf(String part) {
    return TEXT.substring(0, TEXT.indexOf(part)).split("\n", -1).length;
  }

  public static Document read(String text) {
    return Fixtures.CATALOGUE.read("block.way", text.getBytes(StandardCharsets.UTF_8));
  }

  public static String saved(Document document) {
    return new String(document.bytes(), StandardCharsets.UTF_8);
  }
}
