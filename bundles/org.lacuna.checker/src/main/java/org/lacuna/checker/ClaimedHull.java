package org.lacuna.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Lemma 4: inequalities that hold on the placed generators, in orbits, before the next is placed.
 * Each is known by the placed generators that are off it.
 */
final class ClaimedHull {
  /** The first of an orbit, with its form's value on the next generator. */
  record Facet(Vector form, Subset off, BigInteger value) {}

  final List<Facet> representatives = new ArrayList<>();
  final List<int[]> group;
  final Subset placed;
  final Subset next;
  private final int generators;
  private final Set<Subset> all = new HashSet<>();
  private final List<Subset> negative = new ArrayList<>();
  private final List<Subset> positive = new ArrayList<>();

  ClaimedHull(
      ClaimedCone cone, List<Integer> order, int step, List<int[]> group, List<Vector> forms) {
    this.generators = cone.generators.size();
    this.group = group;
    this.placed = Subset.of(generators, new HashSet<>(order.subList(0, step))::contains);
    this.next = Subset.of(generators, order.get(step)::equals);
    for (int[] symmetry : group) {
      Rejection.unless(
          placed.image(symmetry).equals(placed) && next.image(symmetry).equals(next),
          "a step's symmetry moves the placed generators or the next");
    }
    for (Vector form : forms) {
      Subset off = Subset.of(generators, g -> placed.has(g) && isOff(form, cone.generators.get(g)));
      BigInteger value = form.dot(cone.generators.get(order.get(step)));
      representatives.add(new Facet(form, off, value));
      List<Subset> orbit = Group.orbit(off, group, Subset::image, all, Group.LARGEST_ORBIT);
      if (value.signum() != 0) {
        (value.signum() < 0 ? negative : positive).addAll(orbit);
      }
    }
  }

  private static boolean isOff(Vector form, Vector generator) {
    int sign = form.dot(generator).signum();
    Rejection.unless(sign >= 0, "a form is negative on a placed generator");
    return sign > 0;
  }

  /**
   * If each facet is here or dead, then each facet of the next cone is in the next hull or dead.
   */
  void checkStep(ClaimedHull later, int rank, Predicate<Subset> dead, Runnable pulse) {
    for (int[] symmetry : group) {
      Rejection.unless(
          later.all.parallelStream().allMatch(off -> later.all.contains(off.image(symmetry))),
          "the next hull lacks this step's symmetry");
    }
    Step step =
        new Step(
            new Family(all, generators),
            new Family(negative, generators),
            new Family(positive, generators),
            placed.size() - (rank - 2),
            later.all,
            dead);
    boolean whole =
        representatives.parallelStream()
            .allMatch(
                facet -> {
                  pulse.run();
                  int sign = facet.value().signum();
                  Subset off = sign > 0 ? facet.off().plus(next) : facet.off();
                  return (sign < 0 || later.all.contains(off) || dead.test(off))
                      && (sign == 0 || step.hasCombinations(facet.off(), sign));
                });
    Rejection.unless(whole, "a facet is missing from the hull that ends here");
  }

  /** Two adjacent facets have at most {@code widest} generators off either. */
  private record Step(
      Family all,
      Family negative,
      Family positive,
      int widest,
      Set<Subset> later,
      Predicate<Subset> dead) {
    /** A pair is looked at from the facet that has more generators off it, or the negative one. */
    boolean hasCombinations(Subset off, int sign) {
      Subset none = off.minus(off);
      // A generator that alone is off one face of this facet parts it from all that lack more.
      Subset[] alone = {none};
      all.any(
          new Family.Near(off, 1, none, Integer.MAX_VALUE),
          other -> {
            alone[0] = alone[0].plus(other);
            return false;
          });
      int size = off.size();
      Family.Near near = new Family.Near(off, widest - size, alone[0], sign < 0 ? size : size - 1);
      return !(sign < 0 ? positive : negative).any(near, other -> isMissing(off, off.plus(other)));
    }

    private boolean isMissing(Subset off, Subset union) {
      Predicate<Subset> parts = third -> !third.isIn(off) && !union.isIn(off.plus(third));
      return !later.contains(union)
          && !all.any(Family.Near.inside(union), parts)
          && !dead.test(union);
    }
  }
}
