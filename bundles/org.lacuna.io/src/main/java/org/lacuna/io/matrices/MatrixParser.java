package org.lacuna.io.matrices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * The grammar of pasted matrices. It covers several programs at once, since no form means one thing
 * in one of them and another thing in another. Whatever it does not cover is an error.
 *
 * <pre>
 * text      = statement+                 all giving the same matrix, as an input and its echo do
 * statement = (name "=")? (printed | declaration | term ("," ? term)*) ";"*
 * term      = number | ring? list | name | function term | function "(" arguments ")" | term transposition
 * list      = "[" rows "]" | "{" rows "}" | "(" rows ")"
 * rows      = term ((" " | ",") term)* ((";" | line break) rows)?
 * </pre>
 */
final class MatrixParser {
  private static final int MAX_DEPTH = 20;
  private static final Map<String, String> CLOSERS = Map.of("[", "]", "{", "}", "(", ")");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("[\\p{L}_][\\p{L}\\w.]*+\\s*+(?::=|<-|=)");
  private static final Pattern ARGUMENT_NAME = Pattern.compile("(\\w++)\\s*+=");

  /** Oscar and Julia write the entries' ring or type right before the bracket. */
  private static final Pattern TYPED_LIST =
      Pattern.compile("(?:ZZ|QQ|ZZRingElem|QQFieldElem|fmpz|BigInt|Int(?:32|64|128)?)(?=\\[)");

  private static final Pattern MODULE = Pattern.compile("(?:np|numpy|sympy|sp)\\.");
  private static final Pattern IMPORT = Pattern.compile("import numpy(?: as np)?+");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:intmat|bigintmat|matrix)\\s++\\w++\\s*+\\[\\s*+(\\d{1,6}+)\\s*+]\\s*+\\[\\s*+(\\d{1,6}+)\\s*+]\\s*+=");
  private static final Pattern TRANSPOSITION =
      Pattern.compile("\\.?['’]|~|\\.T\\b|\\.transpose\\(\\)|//\\s*+Transpose\\b");
  private static final Pattern DISPLAY = Pattern.compile("//\\s*+MatrixForm\\b");
  private static final Pattern SAGE_LATTICE = Pattern.compile("in (\\d{1,6}+)-d lattice \\w++");

  private final MatrixTokens tokens;
  private int depth;

  MatrixParser(MatrixTokens tokens) {
    this.tokens = tokens;
  }

  List<IntVector> text() {
    tokens.skip(IMPORT);
    List<IntVector> matrix = statement();
    while (!tokens.atEnd()) {
      int at = tokens.offset();
      if (!tokens.startsLine()) {
        throw tokens.unexpected("the end of the matrix");
      }
      if (!statement().equals(matrix)) {
        throw tokens.error(at, "a second matrix starts here; keep one");
      }
    }
    return matrix;
  }

  private List<IntVector> statement() {
    Optional<MatchResult> declared = tokens.skip(DECLARATION);
    tokens.skip(ASSIGNMENT);
    List<IntVector> matrix =
        declared.isPresent()
            ? declaration(declared.get())
            : PrintedMatrix.read(tokens).orElseGet(this::looseRows);
    tokens.skip(";");
    tokens.skip(";");
    return matrix;
  }

  /** Singular's "intmat A[2][2] = 1, 0, 1, 3". */
  private List<IntVector> declaration(MatchResult sizes) {
    int at = tokens.offset();
    List<BigInteger> entries = new ArrayList<>();
    do {
      entries.add(tokens.number());
    } while (tokens.skip(","));
    return MatrixFunctions.fill(
        IntVector.of(entries),
        Integer.parseInt(sizes.group(1)),
        Integer.parseInt(sizes.group(2)),
        true,
        tokens,
        at);
  }

  /** One term, or vectors with no brackets around them all, as Sage prints them. */
  private List<IntVector> looseRows() {
    boolean bare = !tokens.atWord() || tokens.peek().matches("[NM]");
    List<MatrixExpression> terms = new ArrayList<>(List.of(term()));
    if (!bare || !terms.get(0).isVector()) {
      return terms.get(0).rows(tokens);
    }
    tokens.skip(",");
    while (!tokens.atEnd() && !tokens.peek().equals(";") && !tokens.at(SAGE_LATTICE)) {
      terms.add(term());
      tokens.skip(",");
    }
    List<IntVector> rows = new MatrixExpression.Items(terms, terms.get(0).offset()).rows(tokens);
    int at = tokens.offset();
    if (tokens
        .skip(SAGE_LATTICE)
        .filter(lattice -> Integer.parseInt(lattice.group(1)) != rows.get(0).size())
        .isPresent()) {
      throw tokens.error(
          at, "the rays are not as long as this says; check that they were pasted whole");
    }
    return rows;
  }

  private MatrixExpression term() {
    int at = tokens.offset();
    if (tokens.atNumber()) {
      return new MatrixExpression.Entry(tokens.number(), at);
    }
    if (++depth > MAX_DEPTH) {
      throw tokens.error(at, "brackets nest too deep here; write the matrix as a list of rows");
    }
    MatrixExpression term = CLOSERS.containsKey(tokens.peek()) ? list() : call();
    while (tokens.at(TRANSPOSITION) || tokens.at(DISPLAY)) {
      if (tokens.skip(DISPLAY).isEmpty() && tokens.skip(TRANSPOSITION).isPresent()) {
        term = term.transposed(tokens);
      }
    }
    depth--;
    return term;
  }

  private MatrixExpression list() {
    int at = tokens.offset();
    String closer = Objects.requireNonNull(CLOSERS.get(tokens.take()));
    List<MatrixExpression> rows = new ArrayList<>();
    List<MatrixExpression> row = new ArrayList<>();
    while (!tokens.skip(closer)) {
      MatrixExpression item = term();
      row.add(item);
      boolean comma = tokens.skip(",");
      boolean closes = tokens.peek().equals(closer);
      if (comma
          && depth == 1
          && item instanceof MatrixExpression.Entry
          && tokens.startsLine()
          && !closes
          && closer.equals("]")) {
        throw tokens.error(
            tokens.offset(),
            "it is unclear whether a new row starts here; end each row with a semicolon, or put each in brackets");
      }
      if (tokens.skip(";")
          || (!comma && !closes && item instanceof MatrixExpression.Entry && tokens.startsLine())) {
        rows.add(joined(row));
        row = new ArrayList<>();
      } else if (!comma
          && !closes
          && (!tokens.followsSpace() || closer.equals("}"))
          && item instanceof MatrixExpression.Entry) {
        throw tokens.unexpected("a comma or '" + closer + "'");
      } else if (!comma
          && !closes
          && !(item instanceof MatrixExpression.Entry)
          && !tokens.startsLine()) {
        // Julia sets such lists side by side as columns, and MATLAB joins them into one row.
        throw tokens.unexpected("a comma, a semicolon or '" + closer + "'");
      }
    }
    if (rows.isEmpty()) {
      return closer.equals(")") && row.size() == 1 && row.get(0) instanceof MatrixExpression.Items
          ? row.get(0)
          : new MatrixExpression.Items(row, at);
    }
    if (!row.isEmpty()) {
      rows.add(joined(row));
    }
    return new MatrixExpression.Items(rows, at);
  }

  /** A row before a semicolon, which may have brackets of its own. */
  private static MatrixExpression joined(List<MatrixExpression> row) {
    return row.size() == 1 && row.get(0) instanceof MatrixExpression.Items
        ? row.get(0)
        : new MatrixExpression.Items(row, row.get(0).offset());
  }

  private MatrixExpression call() {
    tokens.skip(MODULE);
    int at = tokens.offset();
    if (!tokens.atWord()) {
      throw tokens.unexpected("a whole number or a bracket");
    }
    String name = tokens.peek();
    if (tokens.skip(TYPED_LIST).isPresent()) {
      return list();
    }
    if (MatrixFunctions.isConstant(name)) {
      return new MatrixExpression.Name(tokens.take(), at);
    }
    if (!MatrixFunctions.isFunction(name)) {
      throw tokens.unexpected("a matrix");
    }
    tokens.take();
    String closer =
        tokens.skip("(") ? ")" : name.equals("Transpose") && tokens.skip("[") ? "]" : "";
    List<MatrixExpression> arguments = new ArrayList<>();
    Map<String, MatrixExpression> named = new LinkedHashMap<>();
    do {
      Optional<MatchResult> key = tokens.skip(ARGUMENT_NAME);
      MatrixExpression argument = term();
      if (key.isEmpty()) {
        arguments.add(argument);
      } else if (named.put(key.get().group(1), argument) != null) {
        throw tokens.error(argument.offset(), "this argument is given twice; keep one");
      }
    } while (!closer.isEmpty() && tokens.skip(","));
    if (!closer.isEmpty()) {
      tokens.expect(closer);
    }
    return new MatrixFunctions(tokens, at, arguments, named).apply(name);
  }
}
