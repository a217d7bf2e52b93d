package org.lacuna.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;

/** A text with the name that messages give it. All of a user's text files are decoded here. */
public record SourceText(String name, String text) {
  /** The size of the largest input file. */
  public static final int MAX_BYTES = 64 << 20;

  /** A file of numbers, in which a wrong guess of the encoding could change nothing. */
  public static SourceText read(Path file) {
    return decode(file.toString(), bytes(file), Optional.empty(), note -> {});
  }

  private static byte[] bytes(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return bytes(file.toString(), in);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  private static byte[] bytes(String name, InputStream in) throws IOException {
    return withinLimit(name, in.readNBytes(MAX_BYTES + 1));
  }

  public static byte[] withinLimit(String name, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new LimitException(
          name
              + ": the file is larger than the limit of 64 MB; split it, or check that it is the right file");
    }
    return bytes;
  }

  /**
   * Decodes a file in the given encoding, or in the one that it marks, or else in a guessed one,
   * which a note names.
   */
  public static SourceText decode(
      String name, byte[] bytes, Optional<Charset> given, Consumer<Assumption> notes) {
    Optional<Charset> certain = given.or(() -> Encodings.unicode(bytes));
    Charset charset = certain.orElseGet(() -> Encodings.guess(bytes));
    int error = given.isPresent() ? Encodings.firstError(bytes, charset) : -1;
    String text = new String(bytes, 0, error < 0 ? bytes.length : error, charset);
    SourceText source =
        new SourceText(
            name,
            (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n'));
    if (error >= 0) {
      throw source
          .error(text.length(), "the text here is not in " + charset.name())
          .remedy("name another encoding")
          .remedy(Phrase.leaveOut(DataOptions.ENCODING));
    }
    if (text.indexOf(0) >= 0) {
      throw source.error(0, "this is not a text file; save it as plain text, best in UTF-8");
    }
    if (certain.isEmpty()) {
      notes.accept(Encodings.guessed(source.place(0), charset));
    }
    return source;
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
    return new InputException(message).at(place(offset));
  }

  /** The place of a character, as {@code file:line:column}. */
  public String place(int offset) {
    int at = Math.min(offset, text.length());
    long line = 1 + text.chars().limit(at).filter(c -> c == '\n').count();
    return name + ":" + line + ":" + (at - text.lastIndexOf('\n', at - 1));
  }

  /**
   * What a reader takes the text at a character to mean, as the program does that it was written
   * for.
   */
  public Assumption convention(int offset, String text) {
    return Assumption.Kind.CONVENTION.at(place(offset), text);
  }
}
