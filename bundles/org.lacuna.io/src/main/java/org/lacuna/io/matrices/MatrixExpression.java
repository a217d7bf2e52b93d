package org.lacuna.io.matrices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.foundations.arith.IntVector;

/** A part of a pasted matrix, with the place where it starts. */
sealed interface MatrixExpression {
  int offset();

  /** A whole number. */
  record Entry(BigInteger value, int offset) implements MatrixExpression {}

  /** A word that stands for itself, such as ZZ or TRUE. */
  record Name(String word, int offset) implements MatrixExpression {}

  /** A list. A vector is a list of entries, and a matrix is a list of vectors. */
  record Items(List<MatrixExpression> items, int offset) implements MatrixExpression {}

  /** The term of some rows. */
  static MatrixExpression of(List<IntVector> rows, int offset) {
    List<MatrixExpression> lists = new ArrayList<>();
    for (IntVector row : rows) {
      lists.add(
          new Items(
              row.entries().stream()
                  .<MatrixExpression>map(entry -> new Entry(entry, offset))
                  .toList(),
              offset));
    }
    return new Items(lists, offset);
  }

  /** Whether this is a list of numbers. */
  default boolean isVector() {
    return this instanceof Items list && list.items().stream().allMatch(Entry.class::isInstance);
  }

  default IntVector vector(MatrixTokens tokens) {
    if (!(this instanceof Items list) || list.items().isEmpty()) {
      throw tokens.error(
          offset(),
          "a row of whole numbers should stand here; put each row in brackets, and leave out anything else");
    }
    List<BigInteger> entries = new ArrayList<>();
    for (MatrixExpression item : list.items()) {
      if (!(item instanceof Entry entry)) {
        throw tokens.error(
            item.offset(), "this is not a whole number; write the matrix as rows of whole numbers");
      }
      entries.add(entry.value());
    }
    return IntVector.of(entries);
  }

  /** The rows of a matrix. A vector is one row. */
  default List<IntVector> rows(MatrixTokens tokens) {
    if (!(this instanceof Items list)
        || list.items().isEmpty()
        || list.items().get(0) instanceof Entry) {
      return List.of(vector(tokens));
    }
    List<IntVector> rows = new ArrayList<>();
    for (MatrixExpression item : list.items()) {
      IntVector row = item.vector(tokens);
      if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
        throw tokens.error(item.offset(), BareMatrix.ragged(row, rows.get(0)));
      }
      rows.add(row);
    }
    return rows;
  }

  default MatrixExpression transposed(MatrixTokens tokens) {
    List<IntVector> rows = rows(tokens);
    return of(IntVector.transpose(rows, rows.get(0).size()), offset());
  }
}
