package org.lacuna.model.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding of a user's text file. */
public final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * What Western text lacks: two signs in a row beyond ASCII that are not both letters, three of
   * any kind, or a rare one.
   */
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "[^\\x00-\\x7F\\u00A0]{3}|[\\uFFFD¤¦¨¬¯¶¸ƒ†‡ˆ˜‹›]|(?<![\\p{L}\\d.])[‘’][A-Za-z](?![\\p{L}’])|(?<!\\p{L})[À-ÿ]{2}(?!\\p{L})|[¡-©«-¹»-¿][À-ÿ]|[À-Þ][¡-©«-¹»-¿]");

  private static final int SAMPLE = 1 << 16;

  private Encodings() {}

  /** The encoding that a byte-order mark, zero bytes, or being valid UTF-8 make certain. */
  public static Optional<Charset> unicode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 255) << 8 | (bytes[1] & 255);
    if (bytes.length >= 4 && mark == 0xFFFE && bytes[2] == 0 && bytes[3] == 0) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (bytes.length >= 4 && mark == 0 && bytes[2] == (byte) 0xFE) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 400);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > sample / 4 && zeros[0] < zeros[1] / 4.0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (mark == 0xFEFF || (zeros[0] > sample / 4 && zeros[1] < zeros[0] / 4.0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.of(StandardCharsets.UTF_8).filter(utf8 -> firstError(bytes, utf8) < 0);
  }

  /** The position of the first byte that means nothing in an encoding, or -1. */
  static int firstError(byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    return charset.newDecoder().decode(in, CharBuffer.allocate(2 * bytes.length), true).isError()
        ? in.position()
        : -1;
  }

  /**
   * The likeliest code page. A table has few words, too few for a detector to tell Western text
   * from any other. So text that reads well as Windows-1252 is taken as that, and otherwise the
   * detector gets the words beyond ASCII, several times over.
   */
  public static Charset guess(byte[] bytes) {
    String asUnicode = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.UTF_8);
    if (asUnicode.chars().filter(c -> c > 127).count()
        > 4 * asUnicode.chars().filter(c -> c == 0xFFFD).count()) {
      return StandardCharsets.UTF_8; // It has a few stray bytes.
    }
    if (!UNLIKELY.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), WESTERN)).find()) {
      return WESTERN;
    }
    StringBuilder words = new StringBuilder();
    for (String word :
        new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1)
            .split("[\\x00-\\x2F;]+", -1)) {
      if (word.chars().anyMatch(c -> c > 127)) {
        words.append(word).append(' ');
      }
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(
        words.toString().repeat(1 + 2000 / words.length()).getBytes(StandardCharsets.ISO_8859_1));
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .flatMap(Encodings::lookUp)
        .filter(found -> firstError(bytes, found) < 0)
        .orElse(WESTERN);
  }

  /** What a reader says of a guess. */
  public static Assumption guessed(String place, Charset charset) {
    return Assumption.Kind.ENCODING
        .at(
            place,
            "the file is not valid Unicode, and its encoding is guessed to be " + charset.name())
        .or("labels look wrong", DataOptions.ENCODING.set());
  }

  /** The encoding of a name that a user has typed. */
  public static Charset named(String name) {
    return lookUp(name.strip())
        .or(() -> lookUp("windows-" + name.strip()))
        .orElseThrow(
            () ->
                new InputException(
                    Phrase.of(
                        DataOptions.ENCODING,
                        " "
                            + name
                            + ": there is no such encoding; name one such as UTF-8, windows-1251 or Shift_JIS")));
  }

  private static Optional<Charset> lookUp(String name) {
    return name.matches("[A-Za-z0-9][-+.:\\w]*") && Charset.isSupported(name)
        ? Optional.of(Charset.forName(name))
        : Optional.empty();
  }
}
