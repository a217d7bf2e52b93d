package org.lacuna.engine.cones.slices;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Inequalities for the projections of a polytope on its first coordinates, by Fourier and Motzkin's
 * elimination.
 *
 * <p>Each derived form remembers which of the given ones it combines. After k eliminations, one
 * that combines more than k + 1, or all that another does, is redundant (Chernikov). Past a cap,
 * needed forms are dropped too. That only lets more starts lead nowhere, since every given form is
 * still tested as soon as its coordinates are known.
 */
final class FourierMotzkin {
  private static final int MOST_FORMS = 400;

  private record Derived(IntVector form, long[] sources) {}

  private FourierMotzkin() {}

  /**
   * For each coordinate, the forms that end there. Coordinate 0 is the level, and the polytope is
   * bounded.
   */
  static List<List<IntVector>> of(List<IntVector> forms, int dimension, Run run) {
    List<Derived> open = new ArrayList<>();
    for (IntVector form : forms) {
      open.add(new Derived(form, Bits.of(forms.size(), open.size())));
    }
    List<List<IntVector>> byEnd = new ArrayList<>();
    for (int last = dimension - 1; last >= 0; last--) {
      int at = last;
      List<Derived> lower = open.stream().filter(known -> known.form().signum(at) > 0).toList();
      List<Derived> upper = open.stream().filter(known -> known.form().signum(at) < 0).toList();
      List<IntVector> ending =
          Stream.concat(lower.stream(), upper.stream())
              .map(known -> known.form().slice(0, at + 1))
              .distinct()
              .collect(Collectors.toList());
      for (int sign : last == 0 ? new int[0] : new int[] {1, -1}) {
        if ((sign > 0 ? lower : upper).isEmpty()) {
          ending.add(bound(forms, last, sign, run).orElseThrow().slice(0, last + 1));
        }
      }
      byEnd.add(0, ending);
      open.removeIf(known -> known.form().signum(at) != 0);
      if (last > 1) {
        eliminate(lower, upper, last, dimension - last + 1, open, run);
      }
    }
    return byEnd;
  }

  /**
   * A valid form that has the sign on one coordinate and is otherwise constant. There is none if
   * the polyhedron is unbounded that way.
   */
  private static Optional<IntVector> bound(
      List<IntVector> forms, int coordinate, int sign, Run run) {
    int length = forms.get(0).size();
    Membership cone =
        Membership.of(forms.stream().map(form -> form.slice(1, length)).toList(), length - 1, run);
    IntVector wanted = IntVector.unit(length - 1, coordinate - 1).times(BigInteger.valueOf(sign));
    return cone.contains(wanted)
        ? Optional.of(cone.weights(wanted).numerators().combination(forms, length))
        : Optional.empty();
  }

  private static void eliminate(
      List<Derived> lower,
      List<Derived> upper,
      int last,
      int mostSources,
      List<Derived> kept,
      Run run) {
    List<List<Derived[]>> bySize =
        Stream.<List<Derived[]>>generate(ArrayList::new).limit(mostSources + 1L).toList();
    for (Derived low : lower) {
      run.poll();
      for (Derived high : upper) {
        int size = Bits.size(Bits.union(low.sources(), high.sources()));
        if (size <= mostSources) {
          bySize.get(size).add(new Derived[] {low, high});
        }
      }
    }
    int room = MOST_FORMS;
    for (List<Derived[]> pairs : bySize) {
      for (int i = 0; i < pairs.size() && room > 0; i++) {
        run.poll();
        long[] sources = Bits.union(pairs.get(i)[0].sources(), pairs.get(i)[1].sources());
        if (!holdsAny(sources, kept)) {
          kept.add(
              new Derived(pairs.get(i)[0].form().eliminate(pairs.get(i)[1].form(), last), sources));
          room--;
        }
      }
    }
  }

  private static boolean holdsAny(long[] sources, List<Derived> others) {
    for (Derived other : others) {
      long outside = 0;
      for (int w = 0; w < sources.length; w++) {
        outside |= other.sources()[w] & ~sources[w];
      }
      if (outside == 0) {
        return true;
      }
    }
    return false;
  }
}
