package org.lacuna.io.imports;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.io.text.Typography;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.terms.Words;

/**
 * The words, numbers and signs of another program's file, each with its place. Comments are left
 * out.
 */
final class Tokens {
  private static final int MAX_DIGITS = 10_000;
  private static final Pattern NUMBER_START = Pattern.compile("[-+]?[0-9]");
  private static final Pattern TOKEN =
      Pattern.compile(
          "/\\*|#[^\\n]*+|[-+]?+[0-9]++(?:/[0-9]++|\\.(?!\\.)[0-9]*+)?+(?:[eE][-+]?+[0-9]{1,3}+(?![0-9]))?+|[A-Za-z_][A-Za-z_0-9]*+|\\.\\.|[<>]=|\\S");

  private final SourceText source;
  private final String text;
  private final Matcher matcher;
  private String next = "";
  private int offset;

  Tokens(SourceText source) {
    this.source = source;
    this.text = Typography.plain(source.text());
    this.matcher = TOKEN.matcher(text);
    advance(0);
  }

  private void advance(int from) {

    int at = from;
    while (matcher.find(at)) {
      offset = matcher.start();
      next = matcher.group();
      if (!next.startsWith("#") && !next.equals("/*")) {
        return;
      }
      at = next.equals("/*") ? text.indexOf("*/", matcher.end()) + 2 : matcher.end();
      if (at < offset + 1 || at == 1) {
        throw error("this comment is never closed; end it with */");
      }
    }
    offset = from;
    next = "";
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

  String take() {
    String taken = next;
    if (!atEnd()) {
      advance(offset + taken.length());
    }
    return taken;
  }

  boolean skip(String token) {
    boolean there = next.equals(token);
    if (there) {
      take();
    }
    return there;
  }

  void expect(String token, String purpose) {
    if (!skip(token)) {
      throw unexpected("'" + token + "' " + purpose);
    }
  }

  boolean atNumber() {
    return NUMBER_START.matcher(next).lookingAt();
  }

  /** A whole number, a fraction or a decimal. */
  RationalVector rational(String what) {
    if (!atNumber()) {
      throw unexpected(what);
    }
    if (next.length() > MAX_DIGITS) {
      throw new LimitException(
          source.place(offset)
              + ": this number is longer than the limit of 10,000 digits; scale the input down");
    }
    int slash = next.indexOf('/');
    BigDecimal above = new BigDecimal(slash < 0 ? next : next.substring(0, slash));
    BigDecimal below = slash < 0 ? BigDecimal.ONE : new BigDecimal(next.substring(slash + 1));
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
    int at = offset;
    RationalVector number = rational(what);
    if (!number.isIntegral()) {
      throw source.error(
          at, "this is not a whole number; scale the vector so that all its entries are");
    }
    return number.numerators().get(0);
  }

  /** A number of rows or columns. */
  int count(String what) {
    int at = offset;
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
              throw new LimitException(source.place(offset) + ": " + excess);
            });
  }

  InputException unexpected(String wanted) {
    return error(
        atEnd()
            ? "the file ends where "
                + wanted
                + " should follow; check that it is whole, and that the stated sizes are right"
            : "'"
                + Words.shortened(next)
                + "' stands where "
                + wanted
                + " should; check the stated sizes against the entries");
  }

  InputException error(String message) {
    return source.error(offset, message);
  }

  SourceText source() {
    return source;
  }
}
