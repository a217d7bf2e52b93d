package org.lacuna.io.matrices;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.io.text.TokenReader;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/**
 * The tokens of a pasted matrix, without prompts and comments. Each knows what space came before
 * it.
 */
final class MatrixTokens extends TokenReader {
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

  MatrixTokens(SourceText source) {
    super(source, blank(blank(Typography.plain(source.text()), PROMPT), COMMENT), TOKEN);
    moveTo(0);
  }

  private static String blank(String text, Pattern pattern) {
    return pattern.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\n]", " "));
  }

  boolean atNumber() {
    return !atEnd()
        && Character.isDigit(
            peek().charAt(peek().length() > 1 && "+-".indexOf(peek().charAt(0)) >= 0 ? 1 : 0));
  }

  boolean atWord() {
    return !atEnd() && (Character.isLetter(peek().charAt(0)) || peek().charAt(0) == '_');
  }

  /** Passes over a phrase if it comes next, and returns its parts. */
  Optional<MatchResult> skip(Pattern phrase) {
    Matcher found = phrase.matcher(text).region(offset(), text.length());
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    moveTo(found.end());
    return Optional.of(found.toMatchResult());
  }

  boolean at(Pattern phrase) {
    return phrase.matcher(text).region(offset(), text.length()).lookingAt();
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
    BigInteger value = whole(peek()).orElseThrow(() -> source.error(offset(), notWhole(peek())));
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
          offset(),
          "the text ends where "
              + wanted
              + " should follow; check that the whole matrix was pasted");
    }
    if (peek().equals("...") || "…⋮⋱".contains(peek())) {
      return error(offset(), "entries are left out here; print the matrix in full");
    }
    return error(
        offset(),
        "'"
            + Words.shortened(peek())
            + "' is not understood here, where "
            + wanted
            + " should stand; paste one matrix of whole numbers, with nothing left to compute");
  }

  InputException error(int at, String message) {
    return source.error(at, message);
  }
}
