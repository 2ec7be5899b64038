package org.waybench.report.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waybench.core.results.Verdict;

/** A part of a report, in no particular format. All text is plain. */
public sealed interface Block {
  /** What a piece of text signals. */
  enum Tone {
    PLAIN(0x1c2128),
    FAINT(0x5c6570),
    GOOD(0x1a7040),
    WARNING(0x9a5b00),
    BAD(0xb42318);

    private final int colour;

    Tone(int colour) {
      this.colour = colour;
    }

    int colour() {
      return colour;
    }

    static Tone of(Verdict verdict) {
      return switch (verdict) {
        case PASSES -> GOOD;
        case WARNINGS -> WARNING;
        case FAILS, INVALID -> BAD;
      };
    }
  }

  /** Level 1 is the title, 2 a chapter, 3 a part of one and 4 a table's caption. */
  record Heading(int level, String text) implements Block {}

  /** A paragraph, or a cell of a table. Line breaks are kept. */
  record Text(String text, Tone tone) implements Block {
    static Text plain(String text) {
      return new Text(text, Tone.PLAIN);
    }

    static Text faint(String text) {
      return new Text(text, Tone.FAINT);
    }
  }

  /** A statement that must not be missed. */
  record Banner(Text text) implements Block {}

  /** A table; it has no head if there are no headings. */
  record Rows(List<String> headings, List<List<Text>> rows) implements Block {}

  /** A table to fill in by hand, of which only the first column is printed. */
  record Form(List<String> headings, List<String> labels) implements Block {
    Rows blank() {
      List<Text> empty = Collections.nCopies(headings.size() - 1, Text.plain(""));
      return new Rows(
          headings,
          labels.stream()
              .map(label -> Stream.concat(Stream.of(Text.plain(label)), empty.stream()).toList())
              .toList());
    }
  }

  /** Figures side by side, which together are at most {@link Figure#FULL_WIDTH} wide. */
  record Figures(List<Figure> figures) implements Block {}

  /** A drawing, with its size in the units of a {@link Surface}. */
  record Figure(String title, int width, int height, Consumer<Surface> drawing) {
    static final int FULL_WIDTH = 820;
  }
}
