package org.lacuna.io.imports;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;

/**
 * Reads matrices and vectors in each of Normaliz's layouts. A row is its entries over one
 * denominator.
 */
final class NormalizMatrices {
  private final Tokens tokens;

  NormalizMatrices(Tokens tokens) {
    this.tokens = tokens;
  }

  /**
   * A matrix of the present syntax. The width is -1 where the first bracketed matrix is to set it.
   */
  List<RationalVector> matrix(int width) {
    boolean transposed = tokens.skip("transpose");
    if (tokens.peek().equals("[")) {
      return checked(transposed ? transpose(bracketed()) : bracketed(), width);
    }
    requireWidth(width);
    if (tokens.skip("unit_matrix")) {
      return IntVector.units(width).stream()
          .map(unit -> new RationalVector(unit, BigInteger.ONE))
          .toList();
    }
    int count = tokens.count("the number of rows");
    tokens.checkSize(count, width);
    if (!transposed) {
      return rows(count, width);
    }
    return count == 0 ? List.of() : transpose(rows(width, count));
  }

  RationalVector vector(int width) {
    if (tokens.peek().equals("[")) {
      return checked(List.of(bracketedRow()), width).get(0);
    }
    requireWidth(width);
    if (tokens.skip("unit_vector")) {
      return new RationalVector(IntVector.unit(width, position(width)), BigInteger.ONE);
    }
    return rows(1, width).get(0);
  }

  private void requireWidth(int width) {
    if (width < 0) {
      throw tokens.error(
          "with 'amb_space auto' the first matrix must be in brackets; bracket it, or state the dimension");
    }
  }

  List<RationalVector> rows(int count, int width) {
    boolean sparse = tokens.skip("sparse");
    List<RationalVector> rows = new ArrayList<>();
    while (rows.size() < count) {
      String where = "an entry of row " + (rows.size() + 1) + " of " + count;
      rows.add(
          sparse
              ? sparseRow(width)
              : join(Stream.generate(() -> tokens.rational(where)).limit(width).toList()));
    }
    return rows;
  }

  int position(int width) {
    int at = tokens.offset();
    int position = tokens.count("a position");
    if (position < 1 || position > width) {
      throw tokens
          .source()
          .error(at, "there is no position " + position + "; use one from 1 to " + width);
    }
    return position - 1;
  }

  private RationalVector sparseRow(int width) {
    List<RationalVector> entries =
        new ArrayList<>(
            Collections.nCopies(width, new RationalVector(IntVector.zero(1), BigInteger.ONE)));
    while (!tokens.skip(";")) {
      int at = tokens.offset();
      int from = position(width);
      int to = tokens.skip("..") ? position(width) : from;
      if (to < from) {
        throw tokens
            .source()
            .error(at, "this range runs backwards; write " + (to + 1) + ".." + (from + 1));
      }
      tokens.expect(":", "after the position");
      RationalVector value = tokens.rational("a value");
      for (int i = from; i <= to; i++) {
        entries.set(i, value);
      }
    }
    return join(entries);
  }

  private List<RationalVector> bracketed() {
    tokens.take();
    List<RationalVector> rows = new ArrayList<>();
    while (!tokens.skip("]")) {
      if (!tokens.skip(",") && !tokens.skip(";")) {
        int at = tokens.offset();
        rows.add(bracketedRow());
        if (rows.get(rows.size() - 1).size() != rows.get(0).size()) {
          throw tokens
              .source()
              .error(at, "this row is not as long as the first; give all rows the same length");
        }
      }
    }
    return rows;
  }

  private RationalVector bracketedRow() {
    tokens.expect("[", "to open a row");
    List<RationalVector> entries = new ArrayList<>();
    while (!tokens.skip("]")) {
      if (!tokens.skip(",") && !tokens.skip(";")) {
        entries.add(tokens.rational("an entry or ']'"));
      }
    }
    return join(entries);
  }

  private List<RationalVector> checked(List<RationalVector> rows, int width) {
    if (width < 0 && rows.isEmpty()) {
      throw tokens.error("an empty matrix does not tell the dimension; state it after amb_space");
    }
    if (width >= 0 && !rows.isEmpty() && rows.get(0).size() != width) {
      throw tokens.error(
          "the rows before this have "
              + rows.get(0).size()
              + " entries, and should have "
              + width
              + "; correct them or amb_space");
    }
    return rows;
  }

  private static List<RationalVector> transpose(List<RationalVector> rows) {
    return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
        .mapToObj(
            c ->
                join(
                    rows.stream()
                        .map(
                            row ->
                                new RationalVector(
                                    row.numerators().slice(c, c + 1), row.denominator()))
                        .toList()))
        .toList();
  }

  private static RationalVector join(List<RationalVector> entries) {
    BigInteger common =
        entries.stream()
            .map(RationalVector::denominator)
            .distinct()
            .reduce(BigInteger.ONE, RationalVector::lcm);
    return new RationalVector(
        IntVector.of(
            entries.size(),
            i ->
                entries
                    .get(i)
                    .numerators()
                    .get(0)
                    .multiply(common.divide(entries.get(i).denominator()))),
        common);
  }
}
