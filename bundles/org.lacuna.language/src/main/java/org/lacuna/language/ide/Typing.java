package org.lacuna.language.ide;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a key does besides inserting its character: brackets are closed, a closing bracket that is
 * there is typed over, and lines are indented. So typing a whole text gives that text, up to its
 * layout.
 *
 * @param caret where the cursor is afterwards
 */
public record Typing(Edit edit, int caret) {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final String STEP = "  ";

  /** Comments and quoted names, which may be unfinished. */
  private static final Pattern PROSE =
      Pattern.compile("//.*+|(?s:/\\*.*?(?:\\*/|\\z))|[\"“](?:[^\"”\\\\\\n]|\\\\.)*+[\"”]?+");

  /**
   * Nothing, if the key only inserts what it types. The empty key deletes the character at the
   * offset.
   */
  public static Optional<Typing> of(String text, int offset, String key) {
    if (key.matches("\\r?\\n")) {
      return Optional.of(newLine(text, offset, key));
    }
    if (key.length() > 1 || !(OPENING + CLOSING).contains(key)) {
      return Optional.empty();
    }
    // A mark at the cursor is blanked with the prose if it stands inside some.
    String marked = code(text.substring(0, offset) + "@" + text.substring(offset));
    if (marked.charAt(offset) != '@') {
      return Optional.empty();
    }
    String code = marked.substring(0, offset) + marked.substring(offset + 1);
    if (key.isEmpty()) {
      int pair = OPENING.indexOf(code.charAt(offset));
      return pair >= 0 && code.startsWith(CLOSING.substring(pair, pair + 1), offset + 1)
          ? Optional.of(new Typing(new Edit(new Span(offset, 2), ""), offset))
          : Optional.empty();
    }
    return OPENING.contains(key)
        ? open(text, code, offset, OPENING.indexOf(key))
        : Optional.of(close(text, code, offset, CLOSING.indexOf(key)));
  }

  private static String code(String text) {
    return PROSE.matcher(text).replaceAll(found -> "_".repeat(found.end() - found.start()));
  }

  /** How many more brackets of a kind are opened than closed. */
  private static long unclosed(String code, int pair) {
    return code.chars()
        .mapToLong(c -> c == OPENING.charAt(pair) ? 1 : c == CLOSING.charAt(pair) ? -1 : 0)
        .sum();
  }

  private static Optional<Typing> open(String text, String code, int offset, int pair) {
    boolean isFree =
        offset == text.length()
            || Character.isWhitespace(text.charAt(offset))
            || (CLOSING + ",").indexOf(text.charAt(offset)) >= 0;
    return Optional.of(
            new Typing(
                new Edit(new Span(offset, 0), "" + OPENING.charAt(pair) + CLOSING.charAt(pair)),
                offset + 1))
        .filter(both -> isFree && unclosed(code, pair) >= 0);
  }

  private static Typing close(String text, String code, int offset, int pair) {
    String bracket = CLOSING.substring(pair, pair + 1);
    int next = offset;
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    int end = text.startsWith(bracket, next) && unclosed(code, pair) <= 0 ? next + 1 : offset;
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    boolean startsLine = bracket.equals("}") && text.substring(start, offset).isBlank();
    int from = startsLine ? start : offset;
    return new Typing(new Edit(new Span(from, end - from), bracket), from + 1);
  }

  /** Braces never nest, so a line after an opening one has one step, and a closing one none. */
  private static Typing newLine(String text, int offset, String key) {
    String line = text.substring(text.lastIndexOf('\n', offset - 1) + 1, offset);
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String code = code(line).replace("_", "").strip();
    boolean opens = unclosed(code, 2) > 0;
    String inserted = key + (opens ? STEP : code.endsWith("}") ? "" : indent);
    return new Typing(
        new Edit(new Span(offset, 0), inserted + (text.startsWith("}", offset) ? key : "")),
        offset + inserted.length());
  }
}
