package org.waybench.engine.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits one line after another into cells. It keeps only where they begin and end, since a
 * recording has millions of rows and few of its columns are used.
 */
final class Cells {
  /** As the separator, a space stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  private final char separator;
  private String line = "";
  private int[] bounds = new int[64];
  private int count;

  Cells(char separator) {
    this.separator = separator;
  }

  static List<String> of(String line, char separator) {
    Cells cells = new Cells(separator);
    cells.split(line);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < cells.count; i++) {
      texts.add(cells.text(i));
    }
    return texts;
  }

  void split(String text) {
    line = text;
    count = 0;
    int at = skipBlanks(0);
    while (at < line.length() || at == line.length() && separator != SPACES) {
      int end = endOfCell(at);
      add(at, end);
      at = skipBlanks(end + 1);
    }
  }

  int count() {
    return count;
  }

  /** The number of cells without the empty ones at the end. */
  int filled() {
    int filled = count;
    while (filled > 0 && start(filled - 1) == end(filled - 1)) {
      filled--;
    }
    return filled;
  }

  String line() {
    return line;
  }

  int start(int cell) {
    return bounds[2 * cell];
  }

  int end(int cell) {
    return bounds[2 * cell + 1];
  }

  String text(int cell) {
    return line.substring(start(cell), end(cell));
  }

  private int endOfCell(int start) {
    int at = start;
    if (at < line.length() && line.charAt(at) == '"') {
      do {
        at = line.indexOf('"', at + 1) + 1;
      } while (at > 0 && at < line.length() && line.charAt(at) == '"');
      at = Math.max(at, start);
    }
    if (separator != SPACES) {
      int next = line.indexOf(separator, at);
      return next < 0 ? line.length() : next;
    }
    while (at < line.length() && !isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private void add(int start, int limit) {
    int end = limit;
    while (end > start && isBlank(line.charAt(end - 1))) {
      end--;
    }
    int quotes =
        end - start > 1 && line.charAt(start) == '"' && line.charAt(end - 1) == '"' ? 1 : 0;
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = start + quotes;
    bounds[2 * count++ + 1] = end - quotes;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < line.length() && isBlank(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean isBlank(char each) {
    return each == ' '
        || each == '\u00A0' && separator != SPACES
        || each == '\t' && separator != '\t';
  }
}
