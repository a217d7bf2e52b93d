package org.lacuna.engine.tables.fit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * The parameters of a fit, as R's treatment contrasts have them: one for each term and each choice
 * of levels other than the first. Which of them have an estimate is decided exactly.
 */
public final class Coefficients {
  /** A model with more parameters gets no coefficients. */
  public static final int MOST = 3000;

  private final LogLinearModel model;
  private final List<List<Integer>> terms;
  private final int[] firsts;
  private final Run run;

  /**
   * One parameter. It has no estimate if the likelihood has its supremum only at infinity, and then
   * takes part in that.
   *
   * @param isAliased whether the model's cells cannot tell it from earlier ones, so that it is
   *     taken as 0
   */
  public record Parameter(
      List<Integer> axes,
      List<Integer> levels,
      boolean isAliased,
      OptionalDouble estimate,
      OptionalDouble standardError) {}

  private Coefficients(LogLinearModel model, Run run) {
    this.model = model;
    this.run = run;
    this.terms =
        model.terms().stream()
            .map(term -> term.stream().sorted().toList())
            .sorted(
                Comparator.<List<Integer>>comparingInt(List::size)
                    .thenComparing(
                        term -> IntVector.of(term.stream().mapToInt(axis -> axis).toArray())))
            .toList();
    this.firsts = new int[terms.size() + 1];
    for (int t = 0; t < terms.size(); t++) {
      firsts[t + 1] = firsts[t] + model.parameters(terms.get(t));
    }
  }

  public static List<Parameter> of(LogLinearModel model, ExtendedFit fit, Run run) {
    Coefficients coefficients = new Coefficients(model, run);
    return coefficients.count() > MOST ? List.of() : coefficients.estimate(fit);
  }

  private int count() {
    return firsts[terms.size()];
  }

  /**
   * The parameters that a cell's logarithm is the sum of. Within a term, the first axis runs
   * fastest.
   */
  private int[] parametersOf(int place) {
    int[] parameters = new int[terms.size()];
    int count = 0;
    for (int t = 0; t < terms.size(); t++) {
      int index = 0;
      int step = 1;
      for (int axis : terms.get(t)) {
        int level = place / model.stride(axis) % model.sizes().get(axis);
        index = level == 0 || index < 0 ? -1 : index + (level - 1) * step;
        step *= model.sizes().get(axis) - 1;
      }
      if (index >= 0) {
        parameters[count++] = firsts[t] + index;
      }
    }
    return Arrays.copyOf(parameters, count);
  }

  /** A triangular basis of the rows of some cells, on some of the parameters. */
  private List<IntVector> span(List<int[]> rows, int[] columns) {
    if (rows.size() == model.wholeSize()) {
      return IntVector.units(columns.length);
    }
    return Lattice.spannedBy(
            new AbstractList<>() {
              @Override
              public int size() {
                return rows.size();
              }

              @Override
              public IntVector get(int cell) {
                long[] row = new long[count()];
                Arrays.stream(rows.get(cell)).forEach(parameter -> row[parameter] = 1);
                return IntVector.of(row).select(columns);
              }
            },
            columns.length,
            run::poll)
        .basis();
  }

  private List<Parameter> estimate(ExtendedFit fit) {
    List<int[]> rows = model.cells().stream().map(this::parametersOf).toList();
    List<int[]> face = Arrays.stream(fit.face()).mapToObj(rows::get).toList();
    int[] kept =
        span(rows, IntStream.range(0, count()).toArray()).stream()
            .mapToInt(IntVector::leadingIndex)
            .toArray();
    List<IntVector> onFace =
        face.size() == rows.size() ? IntVector.units(kept.length) : span(face, kept);
    // A parameter that can change without changing the fit on the face has no estimate.
    BitSet loose = new BitSet();
    for (IntVector change :
        onFace.size() == kept.length
            ? List.<IntVector>of()
            : Lattice.kernel(onFace, kept.length).basis()) {
      IntStream.range(0, kept.length)
          .filter(k -> change.signum(k) != 0)
          .forEach(k -> loose.set(kept[k]));
    }
    int[] position = new int[count()];
    Arrays.fill(position, -1);
    IntStream.range(0, onFace.size())
        .forEach(k -> position[kept[onFace.get(k).leadingIndex()]] = k);
    List<int[]> design =
        face.stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .map(parameter -> position[parameter])
                        .filter(k -> k >= 0)
                        .toArray())
            .toList();

    // The logarithms of the fit lie in the design's span, so equal weights find the estimates, and
    // are better conditioned.
    DMatrixRMaj sums = new DMatrixRMaj(onFace.size(), 1);
    for (int c = 0; c < design.size(); c++) {
      for (int k : design.get(c)) {
        sums.add(k, 0, Math.log(fit.fitted()[c]));
      }
    }
    DMatrixRMaj estimates = new DMatrixRMaj(onFace.size(), 1);
    DMatrixRMaj covariance = new DMatrixRMaj(onFace.size(), onFace.size());
    if (!onFace.isEmpty()) {
      solver(design, onFace.size(), cell -> 1).solve(sums, estimates);
      solver(design, onFace.size(), cell -> fit.fitted()[cell]).invert(covariance);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      for (int j = firsts[t]; j < firsts[t + 1]; j++) {
        int k = loose.get(j) ? -1 : position[j];
        parameters.add(
            new Parameter(
                terms.get(t),
                levels(terms.get(t), j - firsts[t]),
                Arrays.binarySearch(kept, j) < 0,
                k < 0 ? OptionalDouble.empty() : OptionalDouble.of(estimates.get(k)),
                k < 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Math.sqrt(covariance.get(k, k)))));
      }
    }
    return parameters;
  }

  private List<Integer> levels(List<Integer> term, int index) {
    List<Integer> levels = new ArrayList<>();
    int rest = index;
    for (int axis : term) {
      levels.add(1 + rest % (model.sizes().get(axis) - 1));
      rest /= model.sizes().get(axis) - 1;
    }
    return levels;
  }

  /** For the sum, over the cells, of a weight times the outer square of the cell's row. */
  private LinearSolverChol_DDRM solver(List<int[]> design, int size, IntToDoubleFunction weight) {
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int c = 0; c < design.size(); c++) {
      run.poll();
      for (int i : design.get(c)) {
        for (int j : design.get(c)) {
          matrix.add(i, j, weight.applyAsDouble(c));
        }
      }
    }
    LinearSolverChol_DDRM solver =
        new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));
    if (!solver.setA(matrix)) {
      throw new LimitException(
          "the fitted counts differ by too many orders of magnitude for standard errors; merge the rarest levels");
    }
    return solver;
  }
}
