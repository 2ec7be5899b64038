package org.waybench.model.io.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;

/** The text of a document, with the exact places of its tags, which a SAX parser does not give. */
public final class SourceText {
  private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=.([\\w-]+)");
  private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}|>{7}) ");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|(<(?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+>)");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s([^\\s=]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");
  private static final int DECLARATION_BYTES = 200;

  private final String text;
  private final Matcher markup;
  private int counted;
  private int line = 1;

  SourceText(String text) {
    this.text = text;
    markup = MARKUP.matcher(text);
  }

  /** Decodes as Unicode where the bytes are that, whatever an outdated declaration says. */
  public static DecodedText decode(String source, byte[] bytes) {
    return DecodedText.unicode(bytes)
        .or(() -> declared(bytes).flatMap(charset -> DecodedText.in(charset, bytes)))
        .orElseThrow(() -> notUnicode(source, bytes));
  }

  /** Refuses text that holds Git's conflict markers. */
  static void refuseConflicts(String source, String text) {
    Matcher marker = CONFLICT.matcher(text);
    if (marker.find()) {
      throw new InputException(
          "%s:%d: the file holds Git conflict markers. Resolve the conflict, then open it again."
              .formatted(source, new SourceText(text).lineAt(marker.start())));
    }
  }

  /** Moves to the next start tag, which the parser has just accepted. */
  void nextStartTag() {
    while (markup.find()) {
      if (markup.group(1) != null && text.charAt(markup.start() + 1) != '/') {
        return;
      }
    }
  }

  /** The lines of the current tag's attributes by name, and of the tag under the empty name. */
  Map<String, Integer> lines() {
    Map<String, Integer> lines = new HashMap<>();
    lines.put("", lineAt(markup.start()));
    Matcher attribute = ATTRIBUTE.matcher(text).region(markup.start(), markup.end());
    while (attribute.find()) {
      lines.put(attribute.group(1), lineAt(attribute.start(1)));
    }
    return lines;
  }

  /** The text of the whole element that the current tag opens; moves to its end. */
  String takeElement() {
    int start = markup.start();
    int end = start;
    int depth = 0;
    do {
      end = markup.end();
      String tag = markup.group(1);
      if (tag != null && !tag.endsWith("/>")) {
        depth += tag.startsWith("</") ? -1 : 1;
      }
    } while (depth > 0 && markup.find());
    return text.substring(start, end);
  }

  /** The line of a place that is not before the last one asked for. */
  private int lineAt(int offset) {
    for (; counted < offset; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }

  private static Optional<Charset> declared(byte[] bytes) {
    int length = Math.min(bytes.length, DECLARATION_BYTES);
    Matcher name = ENCODING.matcher(new String(bytes, 0, length, StandardCharsets.ISO_8859_1));
    try {
      return name.lookingAt() ? Optional.of(Charset.forName(name.group(1))) : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static InputException notUnicode(String source, byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    return new InputException(
        "%s:%d: the text is not valid UTF-8. Save the file as UTF-8."
            .formatted(source, new SourceText(lenient).lineAt(lenient.indexOf(0xFFFD))));
  }
}
