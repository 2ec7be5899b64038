package org.waybench.engine.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.waybench.core.DecodedText;
import org.waybench.core.InputException;

/** The lines of a text file of any size, read once, and the file's checksum. */
public final class TextLines implements AutoCloseable {
  /** The table must begin within so many bytes. */
  public static final int HEAD = 1 << 19;

  private static final int LONGEST_LINE = 100_000;

  /** The pages agree on digits and µ, so another page spoils at most a heading. */
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final MessageDigest digest = sha256();
  private final InputStream in;
  private final long size;
  private final char[] buffer = new char[2 * LONGEST_LINE];
  private Reader reader = Reader.nullReader();
  private int start;
  private int end;
  private boolean afterReturn;
  private boolean endsWithinLine;
  private int number;
  private long characters;
  private int bytesPerCharacter = 1;

  public TextLines(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException("this is a folder, not a file.");
    }
    size = Files.size(file);
    in = new DigestInputStream(Files.newInputStream(file), digest);
  }

  /**
   * The whole lines at the top of the file. Call it first; {@link #next} gives them again.
   *
   * @param ifBinary the message with which a file that is not text is refused
   */
  public List<String> head(String ifBinary) throws IOException {
    byte[] head = in.readNBytes(HEAD);
    Charset charset = charset(head);
    String text = new String(head, charset);
    if (text.indexOf(0) >= 0) {
      throw new InputException(ifBinary);
    }
    bytesPerCharacter = "00".getBytes(charset).length - "0".getBytes(charset).length;
    reader =
        new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(head), in), charset);
    List<String> lines = text.lines().map(TextLines::unmarked).toList();
    if (lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw tooLong();
    }
    return head.length < HEAD ? lines : lines.subList(0, lines.size() - 1);
  }

  /** The next line, or null at the end of the file. */
  public @Nullable String next() throws IOException {
    if (afterReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    int length = 0;
    while (start + length < end || fill()) {
      char each = buffer[start + length];
      if (each == '\n' || each == '\r') {
        afterReturn = each == '\r';
        return take(length, 1);
      }
      if (++length > LONGEST_LINE) {
        throw tooLong();
      }
    }
    endsWithinLine |= length > 0;
    return length == 0 ? null : take(length, 0);
  }

  /** Whether the last line has been read, and had no line break. */
  public boolean endsWithinLine() {
    return endsWithinLine;
  }

  /** The number of the line that was read last, from 1. */
  public int number() {
    return number;
  }

  /** How much of the file has been read, from 0 to 1. */
  public double share() {
    return Math.min(1, (double) characters * bytesPerCharacter / Math.max(1, size));
  }

  /** The SHA-256 of the file, once all lines are read. */
  public String checksum() {
    return HexFormat.of().formatHex(digest.digest());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private String take(int length, int ending) {
    String line = new String(buffer, start, length);
    start += length + ending;
    number++;
    return unmarked(line);
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    int read = Math.max(0, reader.read(buffer, end, buffer.length - end));
    end += read;
    characters += read;
    return read > 0;
  }

  private static String unmarked(String line) {
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** The head may end within a character, which has up to four bytes. */
  private static Charset charset(byte[] head) {
    for (int cut = 0; cut < (head.length < HEAD ? 1 : 4); cut++) {
      Optional<DecodedText> text = DecodedText.unicode(Arrays.copyOf(head, head.length - cut));
      if (text.isPresent()) {
        return text.get().charset();
      }
    }
    return WINDOWS;
  }

  private static InputException tooLong() {
    return new InputException("a line has more than " + LONGEST_LINE + " characters, the limit.");
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
