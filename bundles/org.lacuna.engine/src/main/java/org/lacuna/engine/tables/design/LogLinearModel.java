package org.lacuna.engine.tables.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * The engine's one form of a table: its shape, and the sums that are fixed. Its design is sparse,
 * and {@link #sums} gives it.
 *
 * @param margins each as a set of axes
 * @param cells the cells that are no structural zeros, by their places in the whole table with the
 *     last axis fastest
 * @param covariates the other terms. Without a margin, one of them is positive on every cell
 * @param logWeights for each place the logarithm of its known weight, or nothing if all are equal
 */
public record LogLinearModel(
    List<Integer> sizes,
    List<Set<Integer>> margins,
    List<Integer> cells,
    List<Covariate> covariates,
    double[] logWeights) {

  /** A model of margins alone. */
  public LogLinearModel(List<Integer> sizes, List<Set<Integer>> margins, List<Integer> cells) {
    this(sizes, margins, cells, List.of(), new double[0]);
  }

  public int wholeSize() {
    return sizes.stream().reduce(1, Math::multiplyExact);
  }

  public int stride(int axis) {
    int stride = 1;
    for (int later = axis + 1; later < sizes.size(); later++) {
      stride *= sizes.get(later);
    }
    return stride;
  }

  /** The places of all choices of levels on some axes, with the first level on the others. */
  public int[] places(Set<Integer> axes) {
    int[] places = {0};
    for (int axis : new TreeSet<>(axes)) {
      int stride = stride(axis);
      int size = sizes.get(axis);
      places =
          Arrays.stream(places)
              .flatMap(place -> IntStream.range(0, size).map(level -> place + level * stride))
              .toArray();
    }
    return places;
  }

  /**
   * For each cell, the place that has its levels on some axes and the first level on the others.
   */
  public int[] projected(Set<Integer> axes) {
    int[] places = new int[cells.size()];
    for (int axis : axes) {
      int stride = stride(axis);
      for (int c = 0; c < places.length; c++) {
        places[c] += cells.get(c) / stride % sizes.get(axis) * stride;
      }
    }
    return places;
  }

  /** The same model on some of its cells, given by their positions in the list. */
  public LogLinearModel on(int[] chosen) {
    return new LogLinearModel(
        sizes,
        margins,
        Arrays.stream(chosen).mapToObj(cells::get).toList(),
        covariates,
        logWeights);
  }

  /** The model with more terms. */
  public LogLinearModel with(List<Set<Integer>> moreMargins, List<Covariate> moreCovariates) {
    return new LogLinearModel(
        sizes,
        Stream.concat(margins.stream(), moreMargins.stream()).distinct().toList(),
        cells,
        Stream.concat(covariates.stream(), moreCovariates.stream()).toList(),
        logWeights);
  }

  /** The logarithm of each cell's weight. */
  public double[] offsets() {
    return cells.stream()
        .mapToDouble(place -> logWeights.length == 0 ? 0 : logWeights[place])
        .toArray();
  }

  public Sums sums() {
    return Sums.of(this);
  }

  /** The defining matrix. */
  public List<IntVector> columns() {
    return sums().columns();
  }

  /** The sets of axes that lie within a margin. */
  public Set<Set<Integer>> terms() {
    Set<Set<Integer>> terms = new HashSet<>();
    Deque<Set<Integer>> open = new ArrayDeque<>();
    margins.forEach(
        margin ->
            open.add(
                margin.stream().filter(axis -> sizes.get(axis) > 1).collect(Collectors.toSet())));
    while (!open.isEmpty()) {
      Set<Integer> term = open.pop();
      for (int left : terms.add(term) ? term : Set.<Integer>of()) {
        open.add(term.stream().filter(axis -> axis != left).collect(Collectors.toSet()));
      }
    }
    return terms;
  }

  /** A term's parameters in a whole table: one for each choice of levels other than the first. */
  int parameters(Collection<Integer> term) {
    return term.stream().mapToInt(axis -> sizes.get(axis) - 1).reduce(1, Math::multiplyExact);
  }

  /** The number of free parameters. */
  public int rank(Run run) {
    if (covariates.isEmpty() && cells.size() == wholeSize()) {
      return terms().stream().mapToInt(this::parameters).sum();
    }
    return RowSpan.of(Contrasts.absorbing(this), run).rank();
  }

  /** Whether this model allows every fit that another on the same cells does. */
  public boolean contains(LogLinearModel other, Run run) {
    return (other.covariates.isEmpty()
            && other.margins.stream()
                .allMatch(margin -> margins.stream().anyMatch(own -> own.containsAll(margin))))
        || with(other.margins, other.covariates).rank(run) == rank(run);
  }

  /** The term of some axes, as a covariate with a sum for each choice of their levels. */
  public Covariate interaction(Set<Integer> axes) {
    int[] corners = places(axes);
    int[] sums = new int[wholeSize()];
    BitSet references = new BitSet();
    for (int place = 0; place < sums.length; place++) {
      int corner = 0;
      boolean isReference = false;
      for (int axis : axes) {
        int level = place / stride(axis) % sizes.get(axis);
        corner += level * stride(axis);
        isReference |= level == 0;
      }
      sums[place] = Arrays.binarySearch(corners, corner);
      references.set(sums[place], isReference);
    }
    long[] ones = new long[sums.length];
    Arrays.fill(ones, 1);
    return new Covariate(corners.length, sums, ones, references);
  }

  /**
   * Exchanges of levels that keep the set of cells. They are tried pair by pair, so zeros spoil
   * only those that they touch.
   */
  public List<Permutation> symmetries() {
    Map<Integer, Integer> position = new HashMap<>();
    cells.forEach(cell -> position.put(cell, position.size()));
    List<Permutation> symmetries = new ArrayList<>();
    for (int axis = 0; axis < sizes.size(); axis++) {
      int[] own = projected(Set.of(axis));
      int stride = stride(axis);
      for (int high = 1; high < sizes.get(axis); high++) {
        for (int low = high - 1; low >= 0; low--) {
          int[] images = new int[own.length];
          for (int c = 0; c < own.length; c++) {
            int other =
                own[c] == low * stride
                    ? high * stride
                    : own[c] == high * stride ? low * stride : own[c];
            images[c] = position.getOrDefault(cells.get(c) - own[c] + other, -1);
          }
          if (Arrays.stream(images).allMatch(image -> image >= 0)) {
            symmetries.add(Permutation.of(images));
            break;
          }
        }
      }
    }
    return symmetries;
  }

  /**
   * The margins in an order in which each meets those before it within a single one, if the model
   * is decomposable and has no structural zeros, covariates or weights.
   */
  public Optional<List<Set<Integer>>> decomposition() {
    List<Set<Integer>> left = new ArrayList<>(margins);
    Deque<Set<Integer>> order = new ArrayDeque<>();
    for (int m = 0; m < left.size() && left.size() > 1; m++) {
      List<Set<Integer>> others = new ArrayList<>(left);
      Set<Integer> shared = new HashSet<>(others.remove(m));
      shared.removeIf(axis -> others.stream().noneMatch(other -> other.contains(axis)));
      if (others.stream().anyMatch(other -> other.containsAll(shared))) {
        order.push(left.remove(m));
        m = -1;
      }
    }
    left.forEach(order::push);
    return left.size() == 1
            && cells.size() == wholeSize()
            && covariates.isEmpty()
            && logWeights.length == 0
        ? Optional.of(List.copyOf(order))
        : Optional.empty();
  }
}
