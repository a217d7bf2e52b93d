package org.lacuna.engine.completion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.arith.DegreeBound;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Run;

/**
 * The Hilbert basis of a pointed cone from its inequalities, starting from the whole lattice.
 *
 * <p>While the cone has lines, a new form is made to vanish on all but one basis vector h of them.
 * Each element then has two representatives modulo h, just above and just below the hyperplane.
 */
public final class Completion {
  private Completion() {}

  /** Every basis element within the bound, or nothing if a number outgrows a machine word. */
  public static Optional<Set<IntVector>> hilbertBasis(
      List<IntVector> forms, int dimension, Optional<DegreeBound> bound, Run run) {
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
      return Optional.of(cutAll(all, dimension, ceiling, run));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  private static Set<IntVector> cutAll(
      List<IntVector> forms, int dimension, long ceiling, Run run) {
    int count = forms.size();
    // An element is its values on the forms, followed by its coordinates.
    List<long[]> lines =
        IntVector.units(dimension).stream()
            .map(unit -> unit.valuesOf(forms).concat(unit))
            .map(IntVector::words)
            .collect(Collectors.toList());
    List<long[]> elements = new ArrayList<>();
    List<Integer> done = new ArrayList<>();
    while (done.size() < count) {
      List<long[]> current = elements;
      int form =
          done.isEmpty() && ceiling < Long.MAX_VALUE
              ? 0
              : IntStream.range(0, count)
                  .filter(f -> !done.contains(f))
                  .boxed()
                  .min(Comparator.comparingDouble(f -> cost(f, lines, current)))
                  .orElseThrow();
      Optional<long[]> across = takeAcross(lines, form);
      Cut cut =
          new Cut(
              form,
              done.stream().mapToInt(f -> f).toArray(),
              element -> element[0] <= ceiling,
              run);
      for (long[] element : elements) {
        long[] above =
            across
                .map(h -> combine(element, -Math.floorDiv(element[form], h[form]), h))
                .orElse(element);
        cut.add(above);
        across.filter(h -> above[form] != 0).ifPresent(h -> cut.add(combine(above, -1, h)));
      }
      elements = cut.complete();
      across.ifPresent(elements::add);
      done.add(form);
      run.progress().sample(done.size(), 0, elements.size());
      run.progress().advance(done.size(), count);
    }
    return elements.stream()
        .filter(element -> element[0] <= ceiling)
        .map(element -> IntVector.of(element).slice(count, count + dimension))
        .collect(Collectors.toSet());
  }

  /** A form that is 1 on a line costs nothing. Otherwise the work grows with the pairs to add. */
  private static double cost(int form, List<long[]> lines, List<long[]> elements) {
    long step =
        lines.stream().mapToLong(line -> Math.absExact(line[form])).reduce(0, IntVector::gcd);
    if (step > 0) {
      return (step - 1.0) * (1 + elements.size());
    }
    return elements.stream().mapToDouble(e -> Math.max(0, e[form])).sum()
        * elements.stream().mapToDouble(e -> Math.max(0, -e[form])).sum();
  }

  /**
   * Changes the basis of the lines so that the form is zero on all but one, and removes that one.
   */
  private static Optional<long[]> takeAcross(List<long[]> lines, int form) {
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
      sum[i] = Math.addExact(a[i], Math.multiplyExact(times, b[i]));
    }
    return sum;
  }
}
