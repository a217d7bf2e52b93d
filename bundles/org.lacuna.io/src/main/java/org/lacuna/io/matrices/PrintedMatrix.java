package org.lacuna.io.matrices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * Matrices with one row on each line: plain numbers, and what Macaulay2, R, Julia, MATLAB and
 * Singular print.
 */
final class PrintedMatrix {
  private static final Pattern JULIA_SIZE =
      Pattern.compile("(\\d{1,6}+)[×x](\\d{1,6}+) (?:Matrix|Array|transpose|adjoint).*:");
  private static final Pattern BAR = Pattern.compile("(?:\\{[-\\d, ]++} *+)?+\\|");
  private static final Pattern R_COLUMN = Pattern.compile("\\[,(\\d{1,6}+)]");
  private static final Pattern R_ROW = Pattern.compile("\\[ *+(\\d{1,6}+),]");
  private static final Pattern R_NAMES =
      Pattern.compile("(?:[\\p{L}][\\w.]*+[ \\t]*+)++(?=\\n *+\\[ *+1,])");

  private final MatrixTokens tokens;
  private final List<MatrixExpression> rows = new ArrayList<>();

  private PrintedMatrix(MatrixTokens tokens) {
    this.tokens = tokens;
  }

  /** The matrix, if one of these forms comes next. */
  static Optional<List<IntVector>> read(MatrixTokens tokens) {
    int at = tokens.offset();
    PrintedMatrix matrix = new PrintedMatrix(tokens);
    Optional<MatchResult> size = tokens.skip(JULIA_SIZE);
    if (tokens.atNumber()) {
      matrix.plain();
    } else if (tokens.at(BAR)) {
      matrix.barred();
    } else if (tokens.skip(R_NAMES).isPresent() || tokens.at(R_COLUMN) || tokens.at(R_ROW)) {
      matrix.labelled();
    } else if (size.isEmpty()) {
      return Optional.empty();
    }
    List<IntVector> rows = new MatrixExpression.Items(matrix.rows, at).rows(tokens);
    if (size.isPresent()
        && (Integer.parseInt(size.get().group(1)) != rows.size()
            || Integer.parseInt(size.get().group(2)) != rows.get(0).size())) {
      throw tokens.error(
          at, "the matrix below is not of this size; check that it was pasted whole");
    }
    return Optional.of(rows);
  }

  /** A semicolon parts entries if nothing else does, and otherwise ends a row. */
  private void plain() {
    int lines = 0;
    int mixed = -1;
    for (; tokens.atNumber(); lines++) {
      int at = tokens.offset();
      List<MatrixExpression.Items> parts = new ArrayList<>(List.of(entries()));
      while (!tokens.startsLine() && tokens.skip(";")) {
        if (!tokens.atEnd() && !tokens.startsLine() && !tokens.peek().equals(";")) {
          parts.add(entries());
        } else if (tokens.peek().equals(";") && !tokens.startsLine()) {
          requireLineEnd(";");
        }
      }
      if (parts.stream().allMatch(part -> part.items().size() == 1)) {
        rows.add(
            new MatrixExpression.Items(
                parts.stream().map(part -> part.items().get(0)).toList(), at));
      } else {
        rows.addAll(parts);
        mixed = parts.size() > 1 ? at : mixed;
      }
      if (!tokens.atEnd() && !tokens.startsLine()) {
        throw tokens.unexpected("a whole number");
      }
      while (tokens.peek().equals(",") || tokens.peek().equals(";")) {
        requireLineEnd(tokens.take());
      }
    }
    if (mixed >= 0 && lines > 1) {
      throw tokens.error(
          mixed,
          "this line has semicolons and other separators; write whole numbers only, one row on each line");
    }
  }

  /** Spreadsheets pad lines with separators. Anywhere else, two in a row mean an empty entry. */
  private void requireLineEnd(String separator) {
    int at = tokens.offset();
    while (!tokens.startsLine() && tokens.peek().equals(separator)) {
      tokens.take();
    }
    if (!tokens.atEnd() && !tokens.startsLine()) {
      throw tokens.error(at, "an entry of this row is empty; write 0 for it");
    }
  }

  /** Numbers with spaces or commas between them, up to the end of the line or anything else. */
  private MatrixExpression.Items entries() {
    int at = tokens.offset();
    List<MatrixExpression> entries = new ArrayList<>();
    boolean comma;
    do {
      entries.add(new MatrixExpression.Entry(tokens.number(), at));
      comma = !tokens.startsLine() && tokens.skip(",");
      if (comma && tokens.peek().equals(",")) {
        requireLineEnd(",");
      }
    } while (tokens.atNumber() && !tokens.startsLine() && (comma || tokens.followsSpace()));
    return new MatrixExpression.Items(entries, at);
  }

  private void barred() {
    while (tokens.skip(BAR).isPresent()) {
      rows.add(entries());
      tokens.expect("|");
    }
  }

  /** R prints a wide matrix in several blocks, and numbers the rows and columns of each. */
  private void labelled() {
    List<List<MatrixExpression>> joined = new ArrayList<>();
    int at = tokens.offset();
    int columns = 0;
    do {
      while (tokens.at(R_COLUMN)) {
        requireLabel(R_COLUMN, ++columns);
      }
      for (int row = 0; tokens.at(R_ROW); row++) {
        requireLabel(R_ROW, row + 1);
        if (row == joined.size()) {
          joined.add(new ArrayList<>());
        }
        joined.get(row).addAll(entries().items());
      }
    } while (tokens.at(R_COLUMN));
    for (List<MatrixExpression> row : joined) {
      if (columns > 0 && row.size() != columns) {
        throw tokens.error(
            at, "the rows do not fit the columns' labels; check that the whole matrix was pasted");
      }
      rows.add(new MatrixExpression.Items(row, row.get(0).offset()));
    }
  }

  private void requireLabel(Pattern label, int number) {
    int at = tokens.offset();
    if (Integer.parseInt(tokens.skip(label).orElseThrow().group(1)) != number) {
      throw tokens.error(
          at, "the label " + number + " should stand here; check that the whole matrix was pasted");
    }
  }
}
