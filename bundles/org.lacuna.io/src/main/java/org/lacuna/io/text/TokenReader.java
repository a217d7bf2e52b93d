package org.lacuna.io.text;

import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.model.files.SourceText;

/**
 * A text as a row of tokens, each with its place. A format says what a token is, and which to pass
 * over.
 */
public class TokenReader {
  protected final SourceText source;
  protected final String text;
  private final Matcher matcher;
  private String next = "";
  private int offset;
  private int previousEnd;

  /** The text is the source's, or one with the same places in which comments are blanked. */
  protected TokenReader(SourceText source, String text, Pattern token) {
    this.source = source;
    this.text = text;
    this.matcher = token.matcher(text);
  }

  /** Where the comment that starts with a token ends, or nothing if the token starts none. */
  protected OptionalInt endOfComment(MatchResult token) {
    return OptionalInt.empty();
  }

  protected final void moveTo(int from) {
    previousEnd = from;
    for (int at = from; matcher.find(at); ) {
      offset = matcher.start();
      next = matcher.group();
      at = endOfComment(matcher).orElse(-1);
      if (at < 0) {
        return;
      }
    }
    offset = from;
    next = "";
  }

  /** The next token, or the empty text at the end. */
  public final String peek() {
    return next;
  }

  public final int offset() {
    return offset;
  }

  public final boolean atEnd() {
    return next.isEmpty();
  }

  public final boolean followsSpace() {
    return offset > previousEnd;
  }

  public final boolean startsLine() {
    return text.substring(previousEnd, offset).contains("\n");
  }

  public final String take() {
    String taken = next;
    moveTo(offset + taken.length());
    return taken;
  }

  public final boolean skip(String token) {
    boolean there = next.equals(token);
    if (there) {
      take();
    }
    return there;
  }
}
