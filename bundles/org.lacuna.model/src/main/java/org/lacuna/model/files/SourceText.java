package org.lacuna.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lacuna.engine.run.LimitException;

/**
 * A text with the name that messages give it.
 *
 * <p>All of a user's text files are decoded here: by their byte-order mark; as UTF-16 if they are
 * full of zero bytes; as UTF-8 if they are valid as such; and otherwise as Windows-1252.
 */
public record SourceText(String name, String text) {
  /** The size of the largest input file. */
  public static final int MAX_BYTES = 64 << 20;

  public static SourceText read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  public static SourceText read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new LimitException(
          name
              + ": the file is larger than the limit of 64 MB; split it, or check that it is the right file");
    }
    String text = decode(bytes);
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          name, 1, 1, "this is not a text file; save it as plain text, best in UTF-8");
    }
    return new SourceText(
        name,
        (text.startsWith("\uFEFF") ? text.substring(1) : text)
            .replace("\r\n", "\n")
            .replace('\r', '\n'));
  }

  /** The encoding that a file's bytes are in. */
  public static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 255) << 8 | (bytes[1] & 255);
    if (bytes.length >= 4 && mark == 0xFFFE && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (bytes.length >= 4 && mark == 0 && bytes[2] == (byte) 0xFE) {
      return Charset.forName("UTF-32BE");
    }
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 400);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > sample / 4 && zeros[0] < zeros[1] / 4.0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xFEFF || (zeros[0] > sample / 4 && zeros[1] < zeros[0] / 4.0)) {
      return StandardCharsets.UTF_16BE;
    }
    boolean utf8 =
        !StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
            .isError();
    return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  private static String decode(byte[] bytes) {
    return new String(bytes, charsetOf(bytes));
  }

  /** The file's name without its folder and ending, if the text is a file's. */
  public Optional<String> stem() {
    return Optional.of(
            name.replaceFirst("^.*[/\\\\]", "")
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("\\p{Cntrl}", "_"))
        .filter(stem -> !stem.startsWith("<"));
  }

  /** An error at a character of this text. */
  public InputException error(int offset, String message) {
    return new InputException(place(offset) + ": " + message);
  }

  /** The place of a character, as {@code file:line:column}. */
  public String place(int offset) {
    int at = Math.min(offset, text.length());
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return name + ":" + line + ":" + (at - text.lastIndexOf('\n', at - 1));
  }
}
