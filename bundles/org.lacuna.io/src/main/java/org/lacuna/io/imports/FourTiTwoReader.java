package org.lacuna.io.imports;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.text.Words;

/** Reads a project of 4ti2's {@code hilbert}, and LattE's rays, which use the same layout. */
public final class FourTiTwoReader {
  static final List<String> PARTS = List.of("mat", "lat", "rel", "sign");

  private FourTiTwoReader() {}

  /** Rows of a length that is known even if there are none. */
  record Matrix(List<IntVector> rows, int width) {}

  /**
   * The file with another ending in a project, which is named by any of its files or by their stem.
   */
  public static Path sibling(Path project, String ending) {
    return project.resolveSibling(
        project.getFileName().toString().replaceFirst("\\.(mat|lat|rel|sign|hil|mar|gra)$", "")
            + "."
            + ending);
  }

  static Matrix matrix(SourceText source) {
    return matrix(source, tokens -> tokens.integer("an entry"));
  }

  private static Matrix matrix(SourceText source, Function<Tokens, BigInteger> entry) {
    Tokens tokens = new Tokens(source);
    int count = tokens.count("the number of rows");
    int width = tokens.count("the number of columns");
    tokens.checkSize(count, width);
    List<IntVector> rows =
        Stream.generate(() -> IntVector.of(width, c -> entry.apply(tokens))).limit(count).toList();
    if (!tokens.atEnd()) {
      throw tokens.error(
          "there is more here than "
              + Words.count(count, "row")
              + " of "
              + width
              + "; correct the sizes in the first line");
    }
    return new Matrix(rows, width);
  }

  static Imported rays(SourceText source) {
    Matrix rays = matrix(source);
    if (rays.width() == 0) {
      throw source.error(0, "the rays have no coordinates; correct the sizes in the first line");
    }
    ConeModel model = Imported.named(source);
    Imported.add(model.getGenerators(), rays.rows(), rays.width());
    return new Imported(model, List.of());
  }

  static Imported project(Path project) {
    for (String ending : List.of("rhs", "ub", "lb")) {
      if (Files.exists(sibling(project, ending))) {
        throw new InputException(
            sibling(project, ending)
                + ": this command does not read 4ti2's ."
                + ending
                + " files, and the answer would be another without it; use 'lacuna 4ti2 zsolve', or move it away");
      }
    }
    boolean isLattice = Files.exists(sibling(project, "lat"));
    if (isLattice && Files.exists(sibling(project, "mat"))) {
      throw new InputException(
          sibling(project, "lat")
              + ": the project has both a matrix and a lattice; keep one of them");
    }
    SourceText source = SourceText.read(sibling(project, isLattice ? "lat" : "mat"));
    Matrix matrix = checked(source);
    int width = matrix.width();
    ConeModel model = Imported.named(source);
    if (isLattice) {
      Imported.add(model.getLattice(), matrix.rows(), width);
    } else {
      IntVector relations = relations(sibling(project, "rel"), matrix.rows().size());
      for (int r = 0; r < relations.size(); r++) {
        (relations.signum(r) == 0 ? model.getEquations() : model.getInequalities())
            .add(
                ConeTerms.tuple(
                    relations.signum(r) < 0
                        ? matrix.rows().get(r).negate()
                        : matrix.rows().get(r)));
      }
    }
    Imported.add(
        model.getInequalities(),
        Imported.signs(
            row(
                sibling(project, "sign"),
                width,
                1,
                Map.of("1", 1, "-1", -1, "0", 0),
                "write 1, -1 or 0 (2 is for 'lacuna 4ti2 graver')")),
        width);
    return new Imported(model, List.of());
  }

  /** A project of 4ti2's {@code markov}: the columns of its matrix, or its lattice of relations. */
  static Imported moves(Path project) {
    return moves(project, Map.of("1", 1)).imported();
  }

  /** Such a project with its signs: 1 for a nonnegative variable, and 0 for a free one. */
  public record SignedMoves(Imported imported, IntVector signs) {}

  /** A project with nothing but a matrix or a lattice. */
  public static Imported lattice(Path project) {
    return moves(project);
  }

  public static SignedMoves signedMoves(Path project) {
    return moves(project, Map.of("1", 1, "0", 0));
  }

  private static SignedMoves moves(Path project, Map<String, Integer> meanings) {
    for (String ending : List.of("rhs", "zsol", "weights", "weights.max", "lb", "ub")) {
      if (Files.exists(sibling(project, ending))) {
        throw new InputException(
                sibling(project, ending) + ": Lacuna does not truncate a Markov basis by this file")
            .remedy("move it away")
            .remedy(Phrase.of("use ", Option.MAX_DEGREE));
      }
    }
    boolean isLattice =
        Files.exists(sibling(project, "lat")) && !project.toString().endsWith(".mat");
    SourceText source =
        SourceText.read(
            !isLattice && !Files.exists(sibling(project, "mat")) && Files.isRegularFile(project)
                ? project
                : sibling(project, isLattice ? "lat" : "mat"));
    Matrix matrix = checked(source);
    IntVector signs =
        row(
            sibling(project, "sign"),
            matrix.width(),
            1,
            meanings,
            "write 1 for a nonnegative variable, or under 'lacuna 4ti2 markov' 0 for a free one");
    row(
        sibling(project, "rel"),
        matrix.rows().size(),
        0,
        Map.of("=", 0, "0", 0),
        "write =, and add a column for the slack");
    ConeModel model = Imported.named(source);
    model.setMonoid(true);
    if (isLattice) {
      Imported.add(model.getRelations(), matrix.rows(), matrix.width());
    } else {
      Imported.add(
          model.getGenerators(),
          IntVector.transpose(
              matrix.rows().isEmpty() ? List.of(IntVector.zero(matrix.width())) : matrix.rows(),
              matrix.width()),
          0);
    }
    return new SignedMoves(new Imported(model, List.of()), signs);
  }

  static Matrix checked(SourceText source) {
    Matrix matrix = matrix(source);
    if (matrix.width() == 0) {
      throw source.error(0, "the matrix has no columns; correct the sizes in the first line");
    }
    new Tokens(source).checkSize(matrix.width(), matrix.width());
    return matrix;
  }

  static IntVector relations(Path file, int count) {
    return row(
        file,
        count,
        0,
        Map.of("<", -1, "<=", -1, "-1", -1, ">", 1, ">=", 1, "1", 1, "=", 0, "0", 0),
        "write <, > or =");
  }

  static IntVector oneRow(Path file, int length, Function<Tokens, BigInteger> entry) {
    SourceText source = SourceText.read(file);
    Matrix row = matrix(source, entry);
    if (row.rows().size() != 1 || row.width() != length) {
      throw source.error(0, "this does not fit the project's matrix; it needs 1 row of " + length);
    }
    return row.rows().get(0);
  }

  static IntVector row(
      Path file, int length, int standard, Map<String, Integer> meanings, String remedy) {
    if (!Files.exists(file)) {
      return IntVector.of(length, i -> BigInteger.valueOf(standard));
    }
    return oneRow(
        file,
        length,
        tokens -> {
          Integer meaning = meanings.get(tokens.peek());
          if (meaning == null) {
            throw tokens.atEnd()
                ? tokens.unexpected("an entry")
                : tokens.error("'" + tokens.peek() + "' has no meaning here; " + remedy);
          }
          tokens.take();
          return BigInteger.valueOf(meaning);
        });
  }
}
