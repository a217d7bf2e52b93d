package org.lacuna.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A set of generators is settled if each irreducible point in its cone is listed. */
final class Settling {
  private final Input in;
  private final ClaimedCone cone;
  private final Group group;
  private final ClaimedBasis basis;
  private final Runnable pulse;
  private final Covers covers;
  private final int generators;
  private final Subset all;
  private final List<Subset> settled = new ArrayList<>();

  /** The generators before this one are settled. */
  private int prefix;

  Settling(Input in, ClaimedCone cone, Group group, ClaimedBasis basis, Runnable pulse) {
    this.in = in;
    this.cone = cone;
    this.group = group;
    this.basis = basis;
    this.pulse = pulse;
    this.generators = cone.generators.size();
    this.covers = new Covers(group, generators);
    this.all = Subset.of(generators, g -> true);
  }

  void readAll() {
    in.expect("summands");
    cone.generators.forEach(generator -> basis.readSummand(in, generator));
    in.expect("complete");
    Rejection.unless(cone.dimension <= generators, "the columns do not span the lattice");
    readPlacing(IntStream.range(0, generators).boxed().toList(), cone.dimension, true);
  }

  private void read(Subset given) {
    Subset set = given;
    String rule = in.word();
    for (; rule.equals("unit"); rule = in.word()) {
      set = readUnit(set);
    }
    List<Integer> members = IntStream.range(0, generators).filter(set::has).boxed().toList();
    switch (rule) {
      case "covered" ->
          Rejection.unless(covers.hasImage(prefix, all.minus(set)), "the pyramid is not covered");
      case "image" -> {
        Subset known = settled.get(in.index(settled.size()));
        Rejection.unless(
            set.isIn(known.image(group.readWord(in))), "the pyramid is not in that image");
      }
      case "simplex" -> {
        new SimplexLemma(in, basis, cone.dimension, vectors(members)).read();
        settled.add(set);
      }
      case "place" -> {
        List<Integer> order = in.list(members.size(), () -> in.index(generators));
        Rejection.unless(order.containsAll(members), "the order leaves out a generator");
        readPlacing(order, in.index(order.size() + 1), false);
        settled.add(set);
      }
      default -> throw new Rejection("the proof of a pyramid is expected");
    }
  }

  /** Lemma 2: a form that is 1 on one member and 0 on the others removes that member. */
  private Subset readUnit(Subset set) {
    int member = in.index(generators);
    Vector form = in.vector(cone.dimension);
    for (int g = 0; g < generators; g++) {
      Rejection.unless(
          !set.has(g)
              || form.dot(cone.generators.get(g)).equals(BigInteger.valueOf(g == member ? 1 : 0)),
          "the form is not 1 on its generator and 0 on the others");
    }
    return set.minus(Subset.of(generators, g -> g == member));
  }

  private List<Vector> vectors(List<Integer> members) {
    return members.stream().map(cone.generators::get).toList();
  }

  /** Lemma 4. Only the placing of all generators may leave out dead facets. */
  private void readPlacing(List<Integer> order, int rank, boolean isOfAll) {
    List<Vector> first = vectors(order.subList(0, rank));
    List<Vector> forms = in.vectors(rank, cone.dimension);
    checkSpan(first, forms, vectors(order.subList(rank, order.size())));
    read(Subset.of(generators, new HashSet<>(order.subList(0, rank))::contains));
    if (rank == order.size()) {
      return;
    }
    ClaimedHull hull = new ClaimedHull(cone, order, rank, List.of(), forms);
    for (int step = rank; ; step++) {
      prefix = isOfAll ? step : prefix;
      for (ClaimedHull.Facet facet : hull.representatives) {
        if (facet.value().compareTo(BigInteger.ONE.negate()) < 0) {
          read(hull.placed.minus(facet.off()).plus(hull.next));
        }
      }
      if (step + 1 == order.size()) {
        return;
      }
      ClaimedHull later = readHull(hull, order, step + 1);
      Predicate<Subset> dead = isOfAll ? covers.deadAfter(step, hull.group) : off -> false;
      hull.checkStep(later, rank, dead, pulse);
      hull = later;
    }
  }

  private void checkSpan(List<Vector> first, List<Vector> forms, List<Vector> later) {
    Vector heights = ClaimedCone.diagonal(forms, first);
    BigInteger product = heights.entries().stream().reduce(BigInteger.ONE, BigInteger::multiply);
    for (Vector generator : later) {
      Vector values = generator.under(forms).times(product);
      Vector weights = Vector.of(first.size(), i -> values.get(i).divide(heights.get(i)));
      Rejection.unless(
          Vector.sum(weights, first, cone.dimension).equals(generator.times(product)),
          "the first generators do not span the others");
    }
  }

  private ClaimedHull readHull(ClaimedHull earlier, List<Integer> order, int step) {
    in.expect("hull");
    List<int[]> stepGroup = in.list(in.index(1000), () -> group.readWord(in));
    List<Vector> forms = new ArrayList<>();
    if (in.index(2) == 1) {
      earlier.representatives.stream()
          .filter(facet -> facet.value().signum() >= 0)
          .forEach(facet -> forms.add(facet.form()));
    }
    forms.addAll(in.vectors(in.count(), cone.dimension));
    return new ClaimedHull(cone, order, step, stepGroup, forms);
  }
}
