package org.lacuna.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.io.text.Origin;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;

/**
 * A text of any length, in pieces of whole lines. Unless its encoding is given or marked, it is
 * taken as ASCII for as long as it is, and the first other bytes decide.
 */
final class TextStream implements Iterator<String> {
  private static final int BYTES = 1 << 16;

  private final Origin origin;
  private final InputStream in;
  private final Consumer<Assumption> notes;
  private final LongConsumer pulse;
  private final ByteBuffer bytes = ByteBuffer.allocate(BYTES).flip();
  private final CharBuffer chars = CharBuffer.allocate(BYTES);
  private final StringBuilder open = new StringBuilder();
  private CharsetDecoder decoder;
  private boolean isDecided;
  private boolean hasEnded;
  private long read;
  private long line = 1;

  /** The pulse hears how many bytes have been read, and may throw to stop. */
  TextStream(
      Origin origin,
      InputStream in,
      Optional<Charset> certain,
      Consumer<Assumption> notes,
      LongConsumer pulse) {
    this.origin = origin;
    this.in = in;
    this.notes = notes;
    this.pulse = pulse;
    this.isDecided = certain.isPresent();
    this.decoder = certain.orElse(StandardCharsets.US_ASCII).newDecoder();
  }

  @Override
  public boolean hasNext() {
    return !hasEnded || bytes.hasRemaining() || !open.isEmpty();
  }

  @Override
  public String next() {
    int end = 0;
    while (end == 0 && (!hasEnded || bytes.hasRemaining())) {
      int known = Math.max(0, open.length() - 1);
      decode();
      // A carriage return at the very end may be half of a line's end.
      end = open.length();
      while (end > known
          && open.charAt(end - 1) != '\n'
          && (open.charAt(end - 1) != '\r' || end == open.length())) {
        end--;
      }
      end = end == known ? 0 : end;
      if (open.length() > SourceText.MAX_BYTES) {
        throw new LimitException(
            origin.place(line)
                + ": this line is longer than the limit of 64 MB; check that it is the right file");
      }
    }
    String piece = open.substring(0, end == 0 ? open.length() : end);
    open.delete(0, piece.length());
    piece = piece.replace("\r\n", "\n").replace('\r', '\n');
    if (piece.indexOf(0) >= 0) {
      throw origin.error(
          line + lines(piece.substring(0, piece.indexOf(0))),
          "this is not text; save the file as plain text, best in UTF-8");
    }
    line += lines(piece);
    return piece;
  }

  private static int lines(String text) {
    int lines = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    return lines;
  }

  private void decode() {
    fill();
    CoderResult result = decoder.decode(bytes, chars.clear(), hasEnded);
    open.append(chars.array(), 0, chars.position());
    if (result.isError()) {
      long at = line + lines(open.toString());
      if (isDecided) {
        throw origin
            .error(at, "the text here is not in " + decoder.charset().name())
            .remedy(
                Phrase.of("name the file's encoding with ", DataOptions.ENCODING)
                    .orElse("save the file as UTF-8"));
      }
      decide(at);
    }
  }

  private void decide(long at) {
    fill();
    int end = bytes.limit();
    while (!hasEnded && end > bytes.position() + 1 && bytes.get(end - 1) < 0) {
      end--;
    }
    byte[] sample = Arrays.copyOfRange(bytes.array(), bytes.position(), end);
    Optional<Charset> certain = Encodings.unicode(sample);
    decoder = certain.orElseGet(() -> Encodings.guess(sample)).newDecoder();
    isDecided = true;
    if (certain.isEmpty()) {
      decoder
          .onMalformedInput(CodingErrorAction.REPLACE)
          .onUnmappableCharacter(CodingErrorAction.REPLACE);
      notes.accept(Encodings.guessed(origin.place(at), decoder.charset()));
    }
  }

  private void fill() {
    bytes.compact();
    try {
      int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
      hasEnded = count < bytes.remaining();
      bytes.position(bytes.position() + count).flip();
      read += count;
    } catch (IOException e) {
      throw InputException.of(Path.of(origin.name()), "read", e);
    }
    pulse.accept(read);
  }
}
