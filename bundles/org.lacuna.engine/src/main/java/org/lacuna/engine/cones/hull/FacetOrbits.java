package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;
import org.lacuna.engine.foundations.sets.SetTable;

/**
 * Facets in orbits. Every facet is there as the set of placed generators off it, because the search
 * for neighbours needs them all. Only an orbit's representative has its values on the generators;
 * another member knows the earlier member and the symmetry that it came from.
 */
public final class FacetOrbits implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int SHARD_SIZE = 4096;

  private final List<Representative> representatives = new ArrayList<>();
  private final SetList sets;
  private final List<Permutation> inverses;
  private int[] parent;
  private int[] via;

  /**
   * A facet whose values are worked out only if its orbit is new. The last three numbers tell its
   * maker how.
   */
  record Seed(long[] off, int liveFrom, int member, int partner, int transporter)
      implements Serializable {}

  /** Gives a seed's values. */
  interface Values {
    IntVector of(Seed seed);
  }

  /** Facets by their values on the generators, of which so many are placed, in orbits. */
  static FacetOrbits of(List<IntVector> values, int placed, SetAction group, int size, Run run) {
    List<Seed> seeds =
        run.map(
            values.size(),
            f ->
                new Seed(
                    Bits.of(
                        size,
                        IntStream.range(0, placed)
                            .filter(g -> values.get(f).signum(g) != 0)
                            .toArray()),
                    0,
                    f,
                    -1,
                    0));
    Values given = seed -> values.get(seed.member());
    return group.isTrivial()
        ? distinct(seeds, given, size, run)
        : closure(seeds, given, group, size, 16 * values.size(), run);
  }

  /**
   * The first member of an orbit.
   *
   * @param liveFrom no step before this one is live for the facet
   */
  public record Representative(IntVector values, int member, int liveFrom)
      implements Serializable {}

  private FacetOrbits(int words, int capacity, List<Permutation> inverses) {
    this.sets = new SetList(words, capacity);
    this.inverses = inverses;
    this.parent = new int[Math.max(capacity, 1)];
    this.via = new int[parent.length];
  }

  /** Facets that are known to be distinct, each as its own orbit. */
  static FacetOrbits distinct(List<Seed> seeds, Values maker, int size, Run run) {
    FacetOrbits all = new FacetOrbits(Bits.words(size), seeds.size(), List.of());
    List<IntVector> values = run.map(seeds.size(), i -> maker.of(seeds.get(i)));
    for (int i = 0; i < seeds.size(); i++) {
      all.lead(values.get(i), i, seeds.get(i).liveFrom());
      all.sets.add(seeds.get(i).off());
    }
    return all;
  }

  /**
   * The orbits of the seeds. Seeds are dealt into shards by an invariant of the orbit, so threads
   * share no table, each table is small, and the result does not depend on timing.
   */
  static FacetOrbits closure(
      List<Seed> seeds, Values maker, SetAction group, int size, int expected, Run run) {
    int[] pointOrbit = Permutation.orbitRepresentatives(group.generators(), size);
    long[] marks = Arrays.stream(pointOrbit).mapToLong(Bits::mix).toArray();
    List<List<Seed>> shards =
        Stream.<List<Seed>>generate(ArrayList::new).limit(1 + expected / SHARD_SIZE).toList();
    for (Seed seed : seeds) {
      long invariant = 0;
      for (int generator : Bits.elements(seed.off())) {
        invariant += marks[generator];
      }
      shards.get(Math.floorMod(invariant, shards.size())).add(seed);
    }
    List<FacetOrbits> parts =
        run.map(shards.size(), s -> expand(shards.get(s), maker, group, size, run));
    long total = parts.stream().mapToLong(FacetOrbits::size).sum();
    FacetOrbits all =
        new FacetOrbits(
            Bits.words(size),
            (int) Math.min(total, Integer.MAX_VALUE),
            group.generators().stream().map(Permutation::inverse).toList());
    parts.forEach(all::append);
    return all;
  }

  private static FacetOrbits expand(
      List<Seed> seeds, Values maker, SetAction group, int size, Run run) {
    FacetOrbits part = new FacetOrbits(Bits.words(size), 0, List.of());
    SetTable table = new SetTable(Bits.words(size));
    for (Seed seed : seeds) {
      run.poll();
      if (!table.contains(seed.off())) {
        part.lead(maker.of(seed), table.size(), 0);
        group.addOrbit(
            seed.off(),
            table,
            Integer.MAX_VALUE,
            (from, generator) -> part.link(table.size() - 1, from, generator),
            run);
      }
    }
    part.sets.addAll(table.sets());
    return part;
  }

  private void lead(IntVector values, int member, int liveFrom) {
    link(member, ~representatives.size(), 0);
    representatives.add(new Representative(values, member, liveFrom));
  }

  /** A negative parent is the complement of the number of the orbit that the member leads. */
  private void link(int member, int from, int generator) {
    if (member == parent.length) {
      parent = Arrays.copyOf(parent, member + member / 2 + 16);
      via = Arrays.copyOf(via, parent.length);
    }
    parent[member] = from;
    via[member] = generator;
  }

  private void append(FacetOrbits part) {
    int offset = size();
    for (int m = 0; m < part.size(); m++) {
      if (part.parent[m] < 0) {
        lead(part.representatives.get(~part.parent[m]).values(), offset + m, 0);
      } else {
        link(offset + m, offset + part.parent[m], part.via[m]);
      }
    }
    sets.addAll(part.sets);
  }

  public int size() {
    return sets.size();
  }

  public SetList sets() {
    return sets;
  }

  public List<Representative> representatives() {
    return representatives;
  }

  /** The generators off each representative. */
  public SetList representativeSets() {
    SetList first = new SetList(sets.words(), representatives.size());
    representatives.forEach(representative -> first.add(sets.get(representative.member())));
    return first;
  }

  /** An orbit's members follow its representative, up to just before this position. */
  public int end(int orbit) {
    return orbit + 1 < representatives.size() ? representatives.get(orbit + 1).member() : size();
  }

  /** Each member's sign on a generator. */
  byte[] signsAt(int generator, Run run) {
    byte[] signs = new byte[size()];
    boolean isFixed = inverses.stream().allMatch(back -> back.apply(generator) == generator);
    run.forEach(
        representatives.size(),
        orbit -> {
          Representative representative = representatives.get(orbit);
          for (int member = representative.member(); member < end(orbit); member++) {
            int point = generator;
            for (int m = member; !isFixed && parent[m] >= 0; m = parent[m]) {
              point = inverses.get(via[m]).apply(point);
            }
            signs[member] = (byte) representative.values().signum(point);
          }
        });
    return signs;
  }

  /** A member's values on all generators. */
  public IntVector values(int member) {
    if (parent[member] < 0) {
      return representatives.get(~parent[member]).values();
    }
    int[] points = new int[inverses.get(0).degree()];
    Arrays.setAll(points, i -> i);

    int m = member;
    for (; parent[m] >= 0; m = parent[m]) {
      Permutation back = inverses.get(via[m]);
      for (int i = 0; i < points.length; i++) {
        points[i] = back.apply(points[i]);
      }
    }
    return representatives.get(~parent[m]).values().select(points);
  }

  /** The values of all members, each from its parent's. */
  public List<IntVector> allValues() {
    List<IntVector> all = new ArrayList<>(size());
    for (int m = 0; m < size(); m++) {
      all.add(parent[m] < 0 ? values(m) : inverses.get(via[m]).pull(all.get(parent[m])));
    }
    return all;
  }

  /** A step before which the member is not live. */
  int liveFrom(int member) {
    return parent[member] < 0 ? representatives.get(~parent[member]).liveFrom() : 0;
  }
}
