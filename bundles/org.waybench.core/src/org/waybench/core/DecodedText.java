package org.waybench.core;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The text of a file, and how it was encoded.
 *
 * @param text the text, without a byte-order mark
 * @param marked whether the file began with a byte-order mark
 */
public record DecodedText(String text, Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";
  private static final List<Charset> UNICODE =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Decodes what the bytes show themselves to be: marked Unicode, UTF-16 or valid UTF-8. */
  public static Optional<DecodedText> unicode(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return strictly(bytes, mark.length, charset);
      }
    }
    if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return strictly(
          bytes, 0, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return strictly(bytes, 0, StandardCharsets.UTF_8);
  }

  /** Decodes in the given encoding, unless some byte is not valid in it. */
  public static Optional<DecodedText> in(Charset charset, byte[] bytes) {
    return strictly(bytes, 0, charset);
  }

  /** Other text, encoded the way this one was. */
  public byte[] encode(String other) {
    return ((marked ? MARK : "") + other).getBytes(charset);
  }

  private static Optional<DecodedText> strictly(byte[] bytes, int from, Charset charset) {
    try {
      ByteBuffer body = ByteBuffer.wrap(bytes, from, bytes.length - from);
      return Optional.of(
          new DecodedText(charset.newDecoder().decode(body).toString(), charset, from > 0));
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
