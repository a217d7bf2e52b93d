package org.lacuna.io.imports;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.ConeTerms;

/**
 * A project of 4ti2's {@code zsolve}, {@code hilbert} or {@code graver}, as a polyhedron.
 *
 * <p>A variable is free, has one sign, or counts with either sign without cancelling. One of the
 * last kind becomes the difference of two nonnegative ones. Bounds do not move the polyhedron: as
 * in 4ti2, they only select among the minimal solutions.
 */
public final class LinearSystem {
  private static final BigInteger NO_LOWER = BigInteger.ONE;
  private static final BigInteger NO_UPPER = BigInteger.ONE.negate();

  private final int width;
  private final boolean[] free;
  private final BigInteger[] lower;
  private final BigInteger[] upper;
  private final int[] split;
  private final ConeModel model = LacunaFactory.eINSTANCE.createConeModel();

  /**
   * The programs. Unless a file says otherwise, variables are nonnegative, free, or of either sign.
   */
  public enum Kind {
    HILBERT,
    ZSOLVE,
    GRAVER
  }

  public LinearSystem(Path project, Kind kind) {
    boolean isZsolve = kind != Kind.HILBERT;
    if (kind == Kind.GRAVER) {
      refuse(project, "rhs", "graver takes no such file; use zsolve");
    }
    boolean isLattice = exists(project, "lat");
    for (String ending : isZsolve ? List.<String>of() : List.of("rhs", "lb")) {
      refuse(project, ending, "hilbert takes no such file; use zsolve");
    }
    for (String ending : isLattice ? List.of("mat", "rhs", "rel") : List.<String>of()) {
      refuse(project, ending, "this does not go with a .lat file; keep one of them");
    }
    FourTiTwoReader.Matrix matrix =
        FourTiTwoReader.checked(SourceText.read(file(project, isLattice ? "lat" : "mat")));
    this.width = matrix.width();
    IntVector signs =
        FourTiTwoReader.row(
            file(project, "sign"),
            width,
            kind == Kind.GRAVER ? 2 : isZsolve ? 0 : 1,
            isZsolve ? Map.of("1", 1, "-1", -1, "0", 0, "2", 2) : Map.of("1", 1, "-1", -1, "0", 0),
            isZsolve ? "write 1, -1, 0 or 2" : "write 1, -1 or 0");
    this.free = new boolean[width];
    this.lower = bounds(project, "lb", NO_LOWER, v -> signs.word(v) == 1);
    this.upper = bounds(project, "ub", NO_UPPER, v -> signs.word(v) == -1);
    for (int v = 0; v < width; v++) {
      free[v] = signs.signum(v) == 0;
      if (free[v] && (lower[v].signum() <= 0 || upper[v].signum() >= 0)) {
        throw new InputException(
            file(project, "sign")
                + ": variable "
                + (v + 1)
                + " is free and has a bound; give it the sign 2, or the bound *");
      }
    }
    this.split =
        IntStream.range(0, width)
            .filter(v -> !free[v] && lower[v].signum() != 0 && upper[v].signum() != 0)
            .toArray();
    if (isLattice) {
      addLattice(matrix.rows());
    } else {
      addRows(project, matrix.rows());
    }
    addSigns();
  }

  /** The name is taken as it is, whatever it ends in. */
  public static Path file(Path project, String ending) {
    return project.resolveSibling(project.getFileName() + "." + ending);
  }

  private static boolean exists(Path project, String ending) {
    return Files.exists(file(project, ending));
  }

  private static void refuse(Path project, String ending, String reason) {
    if (exists(project, ending)) {
      throw new InputException(file(project, ending) + ": " + reason);
    }
  }

  private BigInteger[] bounds(
      Path project, String ending, BigInteger none, IntPredicate zeroBySign) {
    IntVector given =
        !exists(project, ending)
            ? IntVector.of(width, v -> zeroBySign.test(v) ? BigInteger.ZERO : none)
            : FourTiTwoReader.oneRow(
                file(project, ending),
                width,
                tokens -> {
                  int at = tokens.offset();
                  if (tokens.skip("*")) {
                    return none;
                  }
                  BigInteger bound = tokens.integer("a bound or *");
                  if (bound.signum() == none.signum()) {
                    throw tokens
                        .source()
                        .error(
                            at,
                            "a bound must admit 0, and 4ti2 would ignore this one; write * or a row of the matrix");
                  }
                  return bound;
                });
    return given.entries().toArray(new BigInteger[0]);
  }

  private int length() {
    return width + split.length + 1;
  }

  private void addRows(Path project, List<IntVector> rows) {
    IntVector relations = FourTiTwoReader.relations(file(project, "rel"), rows.size());
    IntVector sides =
        exists(project, "rhs")
            ? FourTiTwoReader.oneRow(
                file(project, "rhs"), rows.size(), tokens -> tokens.integer("an entry"))
            : IntVector.zero(rows.size());
    for (int r = 0; r < rows.size(); r++) {
      IntVector form =
          rows.get(r)
              .concat(rows.get(r).select(split).negate())
              .concat(sides.slice(r, r + 1).negate());
      (relations.signum(r) == 0 ? model.getEquations() : model.getInequalities())
          .add(ConeTerms.tuple(relations.signum(r) < 0 ? form.negate() : form));
    }
  }

  private void addLattice(List<IntVector> rows) {
    List<IntVector> spanning = new ArrayList<>(List.of(IntVector.unit(length(), length() - 1)));
    rows.forEach(row -> spanning.add(row.concat(IntVector.zero(split.length + 1))));
    for (int s = 0; s < split.length; s++) {
      spanning.add(IntVector.unit(length(), split[s]).plus(IntVector.unit(length(), width + s)));
    }
    Imported.add(model.getLattice(), spanning, length());
  }

  private void addSigns() {
    IntVector signs =
        IntVector.of(
            length(),
            v ->
                v >= width
                    ? BigInteger.ONE
                    : free[v]
                        ? BigInteger.ZERO
                        : lower[v].signum() != 0 && upper[v].signum() == 0
                            ? NO_UPPER
                            : BigInteger.ONE);
    Imported.add(model.getInequalities(), Imported.signs(signs), length());
    model.setLevel(ConeTerms.tuple(IntVector.unit(length(), length() - 1)));
  }

  public Model model() {
    return model;
  }

  public int width() {
    return width;
  }

  /**
   * Vectors of the polyhedron in the project's variables, without those that pass a bound or only
   * add and take the same.
   */
  public List<IntVector> solutions(List<IntVector> vectors) {
    List<IntVector> solutions = new ArrayList<>();
    for (IntVector vector : vectors) {
      BigInteger[] entries = vector.slice(0, width).entries().toArray(new BigInteger[0]);
      for (int s = 0; s < split.length; s++) {
        entries[split[s]] = entries[split[s]].subtract(vector.get(width + s));
      }
      IntVector solution = IntVector.of(Arrays.asList(entries));
      boolean within =
          IntStream.range(0, width)
              .allMatch(
                  v ->
                      (lower[v].signum() > 0 || entries[v].compareTo(lower[v]) >= 0)
                          && (upper[v].signum() < 0 || entries[v].compareTo(upper[v]) <= 0));
      if (within && (!solution.isZero() || vector.signum(length() - 1) != 0)) {
        solutions.add(solution);
      }
    }
    return solutions;
  }
}
