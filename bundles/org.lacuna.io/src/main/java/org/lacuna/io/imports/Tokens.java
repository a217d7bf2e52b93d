package org.lacuna.io.imports;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.io.text.TokenReader;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/**
 * The words, numbers and signs of another program's file, each with its place. Comments are left
 * out.
 */
final class Tokens extends TokenReader {
  private static final int MAX_DIGITS = 10_000;
  private static final Pattern NUMBER_START = Pattern.compile("[-+]?[0-9]");
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*|#[^\\n]*+|[-+]?+[0-9]++(?:/[0-9]++|\\.(?!\\.)[0-9]*+)?+(?:[eE][-+]?+[0-9]{1,3}+(?![0-9]))?+|[A-Za-z_][A-Za-z_0-9]*+|\\.\\.|[<>]=|\\S");

  Tokens(SourceText source) {
    super(source, Typography.plain(source.text()), TOKEN);
    moveTo(0);
  }

  @Override
  protected OptionalInt endOfComment(MatchResult token) {
    if (!token.group().equals("/*")) {
      return token.group().startsWith("#") ? OptionalInt.of(token.end()) : OptionalInt.empty();
    }
    int end = text.indexOf("*/", token.end());
    if (end < 0) {
      throw error("this comment is never closed; end it with */");
    }
    return OptionalInt.of(end + 2);
  }

  void expect(String token, String purpose) {
    if (!skip(token)) {
      throw unexpected("'" + token + "' " + purpose);
    }
  }

  boolean atNumber() {
    return NUMBER_START.matcher(peek()).lookingAt();
  }

  /** A whole number, a fraction or a decimal. */
  RationalVector rational(String what) {
    if (!atNumber()) {
      throw unexpected(what);
    }
    if (peek().length() > MAX_DIGITS) {
      throw new LimitException(
          source.place(offset())
              + ": this number is longer than the limit of 10,000 digits; scale the input down");
    }
    int slash = peek().indexOf('/');
    BigDecimal above = new BigDecimal(slash < 0 ? peek() : peek().substring(0, slash));
    BigDecimal below = slash < 0 ? BigDecimal.ONE : new BigDecimal(peek().substring(slash + 1));
    if (below.signum() == 0) {
      throw error("this fraction divides by zero; correct its denominator");
    }
    int shift = Math.max(0, Math.max(above.scale(), below.scale()));
    take();
    return new RationalVector(
        IntVector.of(List.of(above.movePointRight(shift).toBigInteger())),
        below.movePointRight(shift).toBigInteger());
  }

  BigInteger integer(String what) {
    int at = offset();
    RationalVector number = rational(what);
    if (!number.isIntegral()) {
      throw source.error(
          at, "this is not a whole number; scale the vector so that all its entries are");
    }
    return number.numerators().get(0);
  }

  /** A number of rows or columns. */
  int count(String what) {
    int at = offset();
    BigInteger count = integer(what);
    if (count.signum() < 0) {
      throw source.error(at, what + " cannot be negative; correct it");
    }
    if (count.compareTo(BigInteger.valueOf(MatrixSize.MAX_SIDE)) > 0) {
      throw new LimitException(
          source.place(at)
              + ": "
              + what
              + " passes the limit of "
              + Words.count(MatrixSize.MAX_SIDE)
              + "; check it, or choose a smaller input");
    }
    return count.intValue();
  }

  /** Refuses a matrix that is too large, before it is made. */
  void checkSize(long rows, long columns) {
    new MatrixSize(BigInteger.valueOf(rows), BigInteger.valueOf(columns))
        .excess()
        .ifPresent(
            excess -> {
              throw new LimitException(source.place(offset()) + ": " + excess);
            });
  }

  InputException unexpected(String wanted) {
    return error(
        atEnd()
            ? "the file ends where "
                + wanted
                + " should follow; check that it is whole, and that the stated sizes are right"
            : "'"
                + Words.shortened(peek())
                + "' stands where "
                + wanted
                + " should; check the stated sizes against the entries");
  }

  InputException error(String message) {
    return source.error(offset(), message);
  }

  SourceText source() {
    return source;
  }
}
