package org.lacuna.io.matrices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.options.InputException;

/** The functions by which programs make a matrix from numbers, applied to one call's arguments. */
final class MatrixFunctions {
  private static final Set<String> TRANSPOSING =
      Set.of(
          "transpose",
          "Transpose",
          "t",
          "TransposedMat",
          "mattranspose",
          "permutedims",
          "column_matrix");
  private static final Set<String> VECTORS = Set.of("c", "N", "M", "vector", "intvec");
  private static final Set<String> MATRICES =
      Set.of(
          "matrix", "Matrix", "Mat", "array", "asarray", "intmat", "Cone", "Int", "Int64",
          "BigInt");
  private static final Set<String> BINDING = Set.of("rbind", "cbind");
  private static final Set<String> RINGS =
      Set.of("ZZ", "QQ", "int", "int32", "int64", "object", "float", "float64");
  private static final Set<String> TRUTHS = Set.of("TRUE", "T", "FALSE", "F");

  private final MatrixTokens tokens;
  private final int at;
  private final List<MatrixExpression> arguments;
  private final Map<String, MatrixExpression> named;

  MatrixFunctions(
      MatrixTokens tokens,
      int at,
      List<MatrixExpression> arguments,
      Map<String, MatrixExpression> named) {
    this.tokens = tokens;
    this.at = at;
    this.arguments = arguments;
    this.named = named;
  }

  static boolean isFunction(String word) {
    return Stream.of(TRANSPOSING, VECTORS, MATRICES, BINDING)
        .anyMatch(names -> names.contains(word));
  }

  static boolean isConstant(String word) {
    return RINGS.contains(word) || TRUTHS.contains(word);
  }

  private static boolean isRing(@Nullable MatrixExpression term) {
    return term instanceof MatrixExpression.Name name && RINGS.contains(name.word());
  }

  MatrixExpression apply(String function) {
    if (!arguments.isEmpty() && isRing(arguments.get(0))) {
      arguments.remove(0);
    }
    if (isRing(named.get("dtype"))) {
      named.remove("dtype");
    }
    Optional.ofNullable(named.remove("data")).ifPresent(data -> arguments.add(0, data));
    if (arguments.isEmpty()) {
      throw misfit();
    }
    MatrixExpression result;
    if (VECTORS.contains(function)) {
      result =
          arguments.size() == 1 && arguments.get(0).isVector()
              ? arguments.get(0)
              : new MatrixExpression.Items(arguments, at);
      result.vector(tokens);
    } else if (BINDING.contains(function)) {
      MatrixExpression rows = new MatrixExpression.Items(arguments, at);
      if (!arguments.stream().allMatch(MatrixExpression::isVector)) {
        throw misfit();
      }
      result = function.equals("rbind") ? rows : rows.transposed(tokens);
    } else {
      result =
          TRANSPOSING.contains(function) ? matrix(function).transposed(tokens) : matrix(function);
    }
    if (!named.isEmpty()) {
      throw tokens.error(
          at,
          "the argument '"
              + named.keySet().iterator().next()
              + "' is not understood; leave it out");
    }
    return result;
  }

  private MatrixExpression matrix(String function) {
    MatrixExpression first = arguments.get(0);
    MatrixExpression last = arguments.get(arguments.size() - 1);
    if (arguments.size() == 1
        && named.isEmpty()
        && !(first.isVector() && function.equals("matrix"))) {
      return MatrixExpression.of(first.rows(tokens), at);
    }
    if (first instanceof MatrixExpression.Entry
        && last instanceof MatrixExpression.Items
        && arguments.size() <= 3) {
      return sizesFirst(last);
    }
    // Without a size, R makes a column of a vector, and Sage a row.
    if (first.isVector()
        && function.equals("matrix")
        && (arguments.size() > 1 || !named.isEmpty())) {
      return inR(first.vector(tokens));
    }
    if (first.isVector() && function.equals("intmat") && arguments.size() == 3) {
      return MatrixExpression.of(
          fill(first.vector(tokens), size(arguments.get(1)), size(last), true, tokens, at), at);
    }
    throw misfit();
  }

  /** Sage's "matrix(ZZ, 2, 2, [1, 0, 1, 3])", which goes row by row. */
  private MatrixExpression sizesFirst(MatrixExpression entries) {
    List<IntVector> given = entries.rows(tokens);
    IntVector flat = IntVector.of(given.stream().flatMap(row -> row.entries().stream()).toList());
    List<IntVector> rows =
        fill(
            flat,
            size(arguments.get(0)),
            arguments.size() == 3 ? size(arguments.get(1)) : 0,
            true,
            tokens,
            at);
    if (!entries.isVector() && !rows.equals(given)) {
      throw tokens.error(at, "the rows do not have the stated sizes; correct either");
    }
    return MatrixExpression.of(rows, at);
  }

  /**
   * R's "matrix(c(1, 1, 0, 3), nrow = 2)". Arguments without a name take the places that are left.
   */
  private MatrixExpression inR(IntVector entries) {
    Deque<MatrixExpression> unnamed = new ArrayDeque<>(arguments.subList(1, arguments.size()));
    Function<String, Optional<MatrixExpression>> take =
        name ->
            Optional.ofNullable(named.remove(name)).or(() -> Optional.ofNullable(unnamed.poll()));
    int rows = take.apply("nrow").map(this::size).orElse(0);
    int columns = take.apply("ncol").map(this::size).orElse(0);
    MatrixExpression byRow = take.apply("byrow").orElse(new MatrixExpression.Name("F", at));
    if (!unnamed.isEmpty()
        || !(byRow instanceof MatrixExpression.Name truth)
        || !TRUTHS.contains(truth.word())) {
      throw misfit();
    }
    return MatrixExpression.of(
        fill(entries, rows, columns, truth.word().startsWith("T"), tokens, at), at);
  }

  private int size(MatrixExpression term) {
    if (term instanceof MatrixExpression.Entry entry
        && entry.value().signum() > 0
        && entry.value().bitLength() < 30) {
      return entry.value().intValue();
    }
    throw tokens.error(term.offset(), "a size should stand here; write a whole number from 1");
  }

  /** Cuts entries into rows. A size of 0 follows from the other. */
  static List<IntVector> fill(
      IntVector entries,
      int statedRows,
      int statedColumns,
      boolean byRow,
      MatrixTokens tokens,
      int at) {
    int rows = statedRows > 0 || statedColumns == 0 ? statedRows : entries.size() / statedColumns;
    int columns = statedColumns > 0 || rows == 0 ? statedColumns : entries.size() / rows;
    if ((long) rows * columns != entries.size()) {
      throw tokens.error(
          at,
          "the "
              + entries.size()
              + " entries do not fill a matrix of this size; check the numbers of rows and columns");
    }
    int length = byRow ? columns : rows;
    List<IntVector> pieces = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += length) {
      pieces.add(entries.slice(from, from + length));
    }
    return byRow ? pieces : IntVector.transpose(pieces, length);
  }

  private InputException misfit() {
    return tokens.error(
        at,
        "the arguments of this call are not understood; give it a list of rows, or the entries and the number of rows");
  }
}
