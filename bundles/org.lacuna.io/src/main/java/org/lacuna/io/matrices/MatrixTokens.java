package org.lacuna.io.matrices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.io.text.Typography;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.Words;

/**
 * The tokens of a pasted matrix, without prompts and comments. Each knows what space came before
 * it.
 */
final class MatrixTokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          "[-+]?+\\d++(?:\\.(?!\\.)\\d*+)?+(?:[eE][-+]?+\\d++)?+\\w*+|[\\p{L}_][\\p{L}\\w]*+|:=|<-|//|\\.\\.\\.?|\\S");

  /**
   * Prompts of Macaulay2, Sage, GAP, Julia, Python, R, MATLAB, PARI and Mathematica, and the type
   * that Macaulay2 prints.
   */
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:\\d++ ++\\d++ *+(?=\\no\\d++ : )|o\\d++ : .*+|[io]\\d++ [:=]|sage:|\\.\\.\\.\\.:|gap>|julia>|>++|\\+ |\\? |%\\d++ =|(?:In|Out) ?\\[\\d++\\](?::=|=|:))");

  /** Mathematica applies a function with //, so after a brace that is no comment. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "#.*+|--[ \\p{L}].*+|(?<!\\d ?)%.*+|(?<![}\\]] {0,9})//(?! *+(?:Transpose|MatrixForm)).*+|(?s:/\\*.*?\\*/|\\(\\*.*?\\*\\))");

  private static final Pattern WHOLE = Pattern.compile("([-+]?+\\d{1,10000}+)(?:\\.0*+|L)?+");

  /** NumPy saves whole numbers as 2.000000000000000000e+00. */
  private static final Pattern SCIENTIFIC =
      Pattern.compile("[-+]?+\\d\\.\\d{18}+e\\+(?:0\\d|1[0-4])");

  private final SourceText source;
  private final String text;
  private final Matcher matcher;
  private String next = "";
  private int offset;
  private int previousEnd;

  MatrixTokens(SourceText source) {
    this.source = source;
    this.text = blank(blank(Typography.plain(source.text()), PROMPT), COMMENT);
    this.matcher = TOKEN.matcher(text);
    moveTo(0);
  }

  private static String blank(String text, Pattern pattern) {
    return pattern.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\n]", " "));
  }

  private void moveTo(int from) {
    previousEnd = from;
    boolean found = matcher.find(from);
    offset = found ? matcher.start() : from;
    next = found ? matcher.group() : "";
  }

  /** The next token, or the empty text at the end. */
  String peek() {
    return next;
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return next.isEmpty();
  }

  boolean atNumber() {
    return !atEnd()
        && Character.isDigit(
            next.charAt(next.length() > 1 && "+-".indexOf(next.charAt(0)) >= 0 ? 1 : 0));
  }

  boolean atWord() {
    return !atEnd() && (Character.isLetter(next.charAt(0)) || next.charAt(0) == '_');
  }

  boolean startsLine() {
    for (int i = previousEnd; i < offset; i++) {
      if (text.charAt(i) == '\n') {
        return true;
      }
    }
    return false;
  }

  boolean followsSpace() {
    return offset > previousEnd;
  }

  String take() {
    String taken = next;
    moveTo(offset + taken.length());
    return taken;
  }

  boolean skip(String token) {
    boolean there = next.equals(token);
    if (there) {
      take();
    }
    return there;
  }

  /** Passes over a phrase if it comes next, and returns its parts. */
  Optional<MatchResult> skip(Pattern phrase) {
    Matcher found = phrase.matcher(text).region(offset, text.length());
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    moveTo(found.end());
    return Optional.of(found.toMatchResult());
  }

  boolean at(Pattern phrase) {
    return phrase.matcher(text).region(offset, text.length()).lookingAt();
  }

  void expect(String token) {
    if (!skip(token)) {
      throw unexpected("'" + token + "'");
    }
  }

  BigInteger number() {
    if (!atNumber()) {
      throw unexpected("a whole number");
    }
    BigInteger value = whole(next).orElseThrow(() -> source.error(offset, notWhole(next)));
    take();
    return value;
  }

  static Optional<BigInteger> whole(String word) {
    Matcher whole = WHOLE.matcher(word);
    if (whole.matches()) {
      return Optional.of(new BigInteger(whole.group(1)));
    }
    return Optional.of(word)
        .filter(SCIENTIFIC.asMatchPredicate())
        .map(BigDecimal::new)
        .filter(number -> number.stripTrailingZeros().scale() <= 0)
        .map(BigDecimal::toBigInteger);
  }

  static String notWhole(String word) {
    return "'"
        + Words.shortened(word)
        + "' is not a whole number; write the matrix with whole numbers only";
  }

  InputException unexpected(String wanted) {
    if (atEnd()) {
      return error(
          offset,
          "the text ends where "
              + wanted
              + " should follow; check that the whole matrix was pasted");
    }
    if (next.equals("...") || "…⋮⋱".contains(next)) {
      return error(offset, "entries are left out here; print the matrix in full");
    }
    return error(
        offset,
        "'"
            + Words.shortened(next)
            + "' is not understood here, where "
            + wanted
            + " should stand; paste one matrix of whole numbers, with nothing left to compute");
  }

  InputException error(int at, String message) {
    return source.error(at, message);
  }
}
