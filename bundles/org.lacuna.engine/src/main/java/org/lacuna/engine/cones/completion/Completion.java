package org.lacuna.engine.cones.completion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.arith.DegreeBound;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;

/**
 * The Hilbert basis of a pointed cone from its inequalities, starting from the whole lattice.
 *
 * <p>While the cone has lines, a new form is made to vanish on all but one basis vector h of them.
 * Each element then has two representatives modulo h, just above and just below the hyperplane.
 */
public final class Completion {
  private final List<IntVector> forms;
  private final long ceiling;
  private final StateKeeper<CompletionState> keeper;
  private final Run run;
  private final List<long[]> lines = new ArrayList<>();

  /** The numbers of the forms that have cut, or are cutting. */
  private final List<Integer> done = new ArrayList<>();

  private Completion(
      List<IntVector> forms, long ceiling, StateKeeper<CompletionState> keeper, Run run) {
    this.forms = forms;
    this.ceiling = ceiling;
    this.keeper = keeper;
    this.run = run;
  }

  /** Every basis element within the bound, or nothing if a number outgrows a machine word. */
  public static Optional<Set<IntVector>> hilbertBasis(
      List<IntVector> forms,
      int dimension,
      Optional<DegreeBound> bound,
      StateKeeper<CompletionState> keeper,
      Run run) {
    // The grading cuts first. From then on degrees only grow in sums, so high elements can be
    // forgotten.
    List<IntVector> all = new ArrayList<>(forms);
    bound.ifPresent(
        known -> {
          all.remove(known.grading());
          all.add(0, known.grading());
        });
    long ceiling =
        bound
            .map(known -> known.degree().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue())
            .orElse(Long.MAX_VALUE);
    try {
      return Optional.of(new Completion(all, ceiling, keeper, run).cutAll(dimension));
    } catch (OverflowException overflow) {
      return Optional.empty();
    }
  }

  private Set<IntVector> cutAll(int dimension) {
    // An element is its values on the forms, followed by its coordinates.
    List<long[]> elements = List.of();
    Optional<CompletionState> saved = keeper.load();
    if (saved.isPresent()) {
      elements = resumed(saved.get());
    } else {
      IntVector.units(dimension)
          .forEach(unit -> lines.add(unit.valuesOf(forms).concat(unit).words()));
    }
    while (done.size() < forms.size()) {
      elements = cutWithNext(elements);
    }
    return elements.stream()
        .filter(element -> element[0] <= ceiling)
        .map(element -> IntVector.of(element).slice(forms.size(), forms.size() + dimension))
        .collect(Collectors.toSet());
  }

  private List<long[]> resumed(CompletionState state) {
    state.lines().forEach(line -> lines.add(line.words()));
    done.addAll(state.forms());
    Cut cut = lastCut();
    state.elements().forEach(element -> cut.add(element.words()));
    return complete(
        cut,
        state.across().stream().map(IntVector::words).toList(),
        new Cut.Position(state.degree(), state.added(), state.sums()));
  }

  private List<long[]> cutWithNext(List<long[]> elements) {
    int form =
        done.isEmpty() && ceiling < Long.MAX_VALUE
            ? 0
            : IntStream.range(0, forms.size())
                .filter(f -> !done.contains(f))
                .boxed()
                .min(Comparator.comparingDouble(f -> cost(f, lines, elements)))
                .orElseThrow();
    done.add(form);
    Optional<long[]> across = takeAcross(lines, form);
    Cut cut = lastCut();
    for (long[] element : elements) {
      long[] above =
          across
              .map(h -> combine(element, -Math.floorDiv(element[form], h[form]), h))
              .orElse(element);
      cut.add(above);
      across.filter(h -> above[form] != 0).ifPresent(h -> cut.add(combine(above, -1, h)));
    }
    return complete(cut, across.stream().toList(), Cut.Position.before(0));
  }

  private Cut lastCut() {
    int last = done.size() - 1;
    return new Cut(
        done.get(last),
        done.subList(0, last).stream().mapToInt(f -> f).toArray(),
        element -> element[0] <= ceiling,
        run);
  }

  private List<long[]> complete(Cut cut, List<long[]> across, Cut.Position start) {
    List<Integer> cutting = List.copyOf(done);
    List<long[]> left = List.copyOf(lines);
    List<long[]> elements =
        cut.complete(
            start,
            position -> {
              int count = cut.arrivals().size();
              keeper.offer(
                  () ->
                      new CompletionState(
                          cutting,
                          vectors(left),
                          vectors(across),
                          vectors(cut.arrivals().subList(0, count)),
                          position.degree(),
                          position.added(),
                          position.sums()));
            });
    elements.addAll(across);
    run.progress().sample(done.size(), 0, elements.size());
    run.progress().advance(done.size(), forms.size());
    return elements;
  }

  static List<IntVector> vectors(List<long[]> elements) {
    return elements.stream().map(IntVector::of).toList();
  }

  /** A form that is 1 on a line costs nothing. Otherwise the work grows with the pairs to add. */
  static double cost(int form, List<long[]> lines, List<long[]> elements) {
    long step = lines.stream().mapToLong(line -> Checked.abs(line[form])).reduce(0, IntVector::gcd);
    if (step > 0) {
      return (step - 1.0) * (1 + elements.size());
    }
    return elements.stream().mapToDouble(e -> Math.max(0, e[form])).sum()
        * elements.stream().mapToDouble(e -> Math.max(0, -e[form])).sum();
  }

  /**
   * Changes the basis of the lines so that the form is zero on all but one, and removes that one.
   */
  static Optional<long[]> takeAcross(List<long[]> lines, int form) {
    while (true) {
      List<long[]> crossing =
          lines.stream()
              .filter(line -> line[form] != 0)
              .sorted(Comparator.comparingLong(line -> Math.abs(line[form])))
              .toList();
      if (crossing.size() <= 1) {
        lines.removeAll(crossing);
        return crossing.stream()
            .findFirst()
            .map(line -> line[form] > 0 ? line : combine(line, -2, line));
      }
      long[] least = crossing.get(0);
      lines.replaceAll(
          line ->
              Arrays.equals(line, least)
                  ? line
                  : combine(line, -(line[form] / least[form]), least));
    }
  }

  static long[] combine(long[] a, long times, long[] b) {
    long[] sum = new long[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Checked.plusProduct(a[i], times, b[i]);
    }
    return sum;
  }
}
