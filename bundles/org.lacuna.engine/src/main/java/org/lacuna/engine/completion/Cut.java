package org.lacuna.engine.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.run.Run;

/**
 * Cuts a monoid with one half-space, after Pottier.
 *
 * <p>The irreducible elements of both halves arise from the old ones by adding a positive to a
 * negative, again and again. Sums are formed in ascending degree in the old forms, so whatever
 * could reduce a sum is known before it, and nothing that is kept is ever dropped again.
 */
final class Cut {
  private static final int RECENT = 6;

  private final int form;
  private final int[] old;
  private final int[] compared;
  private final Run run;
  private final List<NavigableMap<Long, List<long[]>>> bySign =
      List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
  private final List<Dominance> reducers =
      List.of(new Dominance(), new Dominance(), new Dominance());
  private final NavigableSet<Long> degrees = new TreeSet<>();

  /** Elements are their values on all forms; {@code old} are those that have cut already. */
  Cut(int form, int[] old, Run run) {
    this.form = form;
    this.old = old;
    this.compared =
        IntStream.concat(
                IntStream.of(form),
                IntStream.range(0, old.length).map(i -> old[old.length - 1 - i]))
            .toArray();
    this.run = run;
  }

  void add(long[] element) {
    long degree = 0;
    for (int position : old) {
      degree = Math.addExact(degree, element[position]);
    }
    int sign = Long.signum(element[form]);
    if (sign != 0 && !bySign.get(1 + sign).containsKey(degree)) {
      for (long other : bySign.get(1 - sign).keySet()) {
        degrees.add(Math.addExact(degree, other));
      }
    }
    bySign.get(1 + sign).computeIfAbsent(degree, d -> new ArrayList<>()).add(element);
    reducers.get(1 + sign).add(element, compared);
    if (sign == 0) {
      reducers.get(0).add(element, compared);
      reducers.get(2).add(element, compared);
    }
  }

  /** The irreducible elements on which the form is nonnegative. */
  List<long[]> complete() {
    for (Long degree = degrees.pollFirst(); degree != null; degree = degrees.pollFirst()) {
      long total = degree;
      List<long[]> positives = new ArrayList<>();
      List<List<long[]>> partners = new ArrayList<>();
      bySign
          .get(2)
          .headMap(total)
          .forEach(
              (part, group) -> {
                List<long[]> negatives = bySign.get(0).get(total - part);
                if (negatives != null) {
                  positives.addAll(group);
                  partners.addAll(Collections.nCopies(group.size(), negatives));
                }
              });
      IntFunction<List<long[]>> sums = p -> irreducibleSums(positives.get(p), partners.get(p));
      for (long[] sum :
          positives.size() > 16
              ? run.flatMap(positives.size(), sums)
              : IntStream.range(0, positives.size())
                  .mapToObj(sums)
                  .flatMap(List::stream)
                  .toList()) {
        if (reducers
                .get(1 + Long.signum(sum[form]))
                .below(Arrays.stream(compared).mapToLong(c -> Math.abs(sum[c])).toArray(), 0)
            == null) {
          add(sum);
        }
      }
    }
    return bySign.stream()
        .skip(1)
        .flatMap(half -> half.values().stream())
        .flatMap(List::stream)
        .collect(Collectors.toList());
  }

  private List<long[]> irreducibleSums(long[] positive, List<long[]> negatives) {
    run.poll();
    List<long[]> sums = new ArrayList<>(0);
    long[] bounds = new long[compared.length];
    List<List<long[]>> recent = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (long[] negative : negatives) {
      for (int i = 0; i < bounds.length; i++) {
        bounds[i] = Math.abs(Math.addExact(positive[compared[i]], negative[compared[i]]));
      }
      int side = 1 + Long.signum(positive[form] + negative[form]);
      if (anyBelow(recent.get(side), bounds)) {
        continue;
      }
      long[] reducer = reducers.get(side).below(bounds, 0);
      if (reducer == null) {
        sums.add(Completion.combine(positive, 1, negative));
      } else {
        recent.get(side).add(0, reducer);
        if (recent.get(side).size() > RECENT) {
          recent.get(side).remove(RECENT);
        }
      }
    }
    return sums;
  }

  /** Sums with one summand in common are often reduced by the same few elements. */
  private static boolean anyBelow(List<long[]> vectors, long[] bounds) {
    for (int v = 0; v < vectors.size(); v++) {
      long[] vector = vectors.get(v);
      long above = 0;
      for (int i = 0; i < bounds.length; i++) {
        above |= bounds[i] - vector[i];
      }
      if (above >= 0) {
        return true;
      }
    }
    return false;
  }
}
