package org.waybench.engine.fe;

import java.util.Arrays;
import java.util.Locale;

/**
 * Finds the data fields in a line of Nastran bulk data: eight of 8 characters, four of 16 on a line
 * that is marked with a star, or fields between commas. One object serves for all lines.
 */
final class BulkLine {
  private static final int SMALL = 8;
  private static final int DATA_END = 72;

  private final FortranNumbers numbers;
  private String text = "";
  private String card = "";
  private int[] starts = new int[SMALL];
  private int[] ends = new int[SMALL];
  private int size;

  BulkLine(FortranNumbers numbers) {
    this.numbers = numbers;
  }

  /** Takes the next line, and tells whether it has more than a comment. */
  boolean read(String line) {
    int comment = line.indexOf('$');
    text = comment < 0 ? line : line.substring(0, comment);
    if (FortranNumbers.isBlank(text, 0, text.length())) {
      return false;
    }
    size = 0;
    int comma = text.indexOf(',');
    if (comma < 0 && text.indexOf('\t') >= 0) {
      text = withoutTabs(text);
    }
    boolean large = readCard(comma < 0 ? Math.min(SMALL, text.length()) : comma);
    if (comma < 0) {
      int width = large ? 2 * SMALL : SMALL;
      for (int from = SMALL; from < DATA_END; from += width) {
        add(Math.min(from, text.length()), Math.min(from + width, text.length()));
      }
    } else {
      splitAtCommas(comma, large ? SMALL / 2 : SMALL);
    }
    return true;
  }

  /** The card that begins here, without its star; empty on a continuation line. */
  String card() {
    return card;
  }

  /** The number of data fields, a multiple of four. */
  int size() {
    return size;
  }

  boolean isBlank(int field) {
    return FortranNumbers.isBlank(text, starts[field], ends[field]);
  }

  String word(int field) {
    return text.substring(starts[field], ends[field]).strip().toUpperCase(Locale.ROOT);
  }

  long whole(int field, String what) {
    return numbers.whole(text, starts[field], ends[field], what);
  }

  long wholeOrZero(int field, String what) {
    return isBlank(field) ? 0 : whole(field, what);
  }

  double real(int field) {
    return numbers.real(text, starts[field], ends[field]);
  }

  /** Reads the first field, and tells whether the line has large fields. */
  private boolean readCard(int end) {
    if (text.charAt(0) == '*') {
      card = "";
      return true;
    }
    String first = text.substring(0, end).strip().toUpperCase(Locale.ROOT);
    card = first.startsWith("+") ? "" : first.replace("*", "").strip();
    return first.contains("*");
  }

  private void splitAtCommas(int firstComma, int perLine) {
    for (int comma = firstComma; comma >= 0; ) {
      int next = text.indexOf(',', comma + 1);
      add(comma + 1, next < 0 ? text.length() : next);
      comma = next;
    }
    if (size == perLine + 1 && word(perLine).matches("([+*].*)?")) {
      size--;
    }
    while (size % perLine != 0) {
      add(0, 0);
    }
  }

  private void add(int from, int to) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    starts[size] = from;
    ends[size++] = to;
  }

  private static String withoutTabs(String line) {
    StringBuilder spaced = new StringBuilder();
    for (char each : line.toCharArray()) {
      if (each == '\t') {
        spaced.repeat(' ', SMALL - spaced.length() % SMALL);
      } else {
        spaced.append(each);
      }
    }
    return spaced.toString();
  }
}
