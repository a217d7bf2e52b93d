package org.lacuna.engine.cones.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.hull.AllFacets;
import org.lacuna.engine.cones.hull.NeighbourScan;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * The volume of a cone without a triangulation. A face is the union of pyramids from one generator
 * over the facets that miss it, so its volume is a sum over those.
 *
 * <p>Each face is measured in the lattice of its own generators, and times the product of their
 * degrees. Then a generator in no relation changes nothing, and the volume depends only on the
 * <em>core</em> of the others, up to symmetry. A pyramid's factor is read off the relations: it is
 * the index that the columns of the generators off its base, but for the apex, have in their span.
 */
public final class Descent {
  private static final long BYTES_PER_CORE = 200;
  private static final int FACETS_WORTH_SHARING = 400;

  private final int size;
  private final IntVector degrees;
  private final Optional<SetImages> images;
  private final boolean takesLast;
  private final Run run;
  private final Map<Key, BigInteger> cores = new ConcurrentHashMap<>();
  private final long mostCores;

  /**
   * The lattice volume of the cone's part up to degree 1, in the lattice of the degrees' own unit.
   *
   * @param cores how many essentially different faces were measured
   */
  public record Volume(RationalVector multiplicity, long cores) {}

  /** The first two words stand alone, since most sets have no more. */
  private record Key(long low, long high, @Nullable IntVector rest) {
    static Key of(long[] set) {
      return new Key(
          set[0],
          set[1],
          set.length == 2
              ? null
              : IntVector.of(Arrays.stream(set).skip(2).mapToObj(BigInteger::valueOf).toList()));
    }
  }

  private Descent(GradedCone graded, boolean takesLast, Run run) {
    this.size = graded.cone().size();
    this.degrees = graded.degrees();
    this.images = graded.images(run);
    this.takesLast = takesLast;
    this.run = run;
    this.mostCores = run.memory().budget() / BYTES_PER_CORE;
  }

  /** The second way places the generators from another order, and takes other apexes. */
  public static Volume of(GradedCone given, boolean secondWay, Run run) {
    int size = given.cone().size();
    int dimension = given.cone().dimension();
    GradedCone graded =
        (secondWay
                ? new GradedCone(
                    given.cone().reordered(Permutation.of(size, g -> size - 1 - g)),
                    given.grading())
                : given)
            .ordered(run);
    List<IntVector> generators = graded.cone().generators();
    List<IntVector> relations =
        Lattice.kernel(IntVector.transpose(generators, dimension), size).basis();
    Descent descent = new Descent(graded, secondWay, run);
    BigInteger volume = BigInteger.ONE;
    if (!relations.isEmpty()) {
      SetList facets = AllFacets.of(graded.cone(), Tuning.DEFAULT, run).sets();
      run.progress().phase("Descending through the faces");
      volume =
          descent.measure(
              relations,
              descent.within(
                  facets, IntStream.range(0, facets.size()).toArray(), descent.core(relations)),
              true);
    }
    List<IntVector> spanned = Lattice.spannedBy(generators, dimension).basis();
    for (int r = 0; r < dimension; r++) {
      volume = volume.multiply(spanned.get(r).get(r));
    }
    BigInteger unit = graded.grading().content().max(BigInteger.ONE);
    return new Volume(
        new RationalVector(
            IntVector.of(List.of(volume.multiply(unit))),
            descent.degrees.entries().stream().reduce(BigInteger.ONE, BigInteger::multiply)),
        descent.cores.size());
  }

  private long[] core(List<IntVector> relations) {
    long[] core = Bits.empty(size);
    for (int g = 0; g < size; g++) {
      for (IntVector relation : relations) {
        if (relation.signum(g) != 0) {
          Bits.add(core, g);
          break;
        }
      }
    }
    return core;
  }

  /** Of some facets, each by the generators off it, what lies in a core. */
  private SetList within(SetList facets, int[] chosen, long[] core) {
    SetList kept = new SetList(core.length, chosen.length);
    for (int f : chosen) {
      long[] off = facets.get(f);
      long any = 0;
      for (int w = 0; w < off.length; w++) {
        off[w] &= core[w];
        any |= off[w];
      }
      if (any != 0) {
        kept.add(off);
      }
    }
    return kept;
  }

  /** The apex is the generator that the fewest facets miss. */
  private BigInteger measure(List<IntVector> relations, SetList facets, boolean isTop) {
    int[] misses = new int[size];
    for (int f = 0; f < facets.size(); f++) {
      for (int g : Bits.elements(facets.get(f))) {
        misses[g]++;
      }
    }
    int best = -1;
    for (int g = 0; g < size; g++) {
      best =
          misses[g] > 0 && (best < 0 || misses[g] < misses[best] + (takesLast ? 1 : 0)) ? g : best;
    }
    int apex = best;
    int[] bases =
        IntStream.range(0, facets.size()).filter(f -> Bits.has(facets.get(f), apex)).toArray();
    BigInteger[] pyramids = new BigInteger[bases.length];
    AtomicInteger done = new AtomicInteger();
    run.forEach(
        bases.length,
        isTop || facets.size() >= FACETS_WORTH_SHARING,
        b -> {
          pyramids[b] = pyramid(relations, facets, facets.get(bases[b]), apex);
          if (isTop) {
            run.progress().advance(done.incrementAndGet(), bases.length);
            run.progress().sample(done.get(), 0, cores.size());
          }
        });
    return Arrays.stream(pyramids).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private BigInteger pyramid(List<IntVector> relations, SetList facets, long[] off, int apex) {
    run.poll();
    List<IntVector> left = new ArrayList<>(relations);
    BigInteger factor = BigInteger.ONE;
    for (int g : Bits.elements(off)) {
      if (g != apex) {
        factor = factor.multiply(eliminate(left, g)).multiply(degrees.get(g));
      }
    }
    if (left.isEmpty()) {
      return factor;
    }
    long[] core = core(left);
    Key key = Key.of(images.isPresent() ? images.get().imageOf(core) : core);
    BigInteger base = cores.get(key);
    if (base == null) {
      int[] neighbours = NeighbourScan.of(run).neighbours(facets, off, left.size() + 1);
      base = measure(left, within(facets, neighbours, core), false);
      if (cores.size() < mostCores) {
        cores.put(key, base);
      }
    }
    return factor.multiply(base);
  }

  /**
   * Leaves a basis of the relations without a generator, and returns the divisor of its
   * coefficients in all.
   */
  private static BigInteger eliminate(List<IntVector> relations, int generator) {
    while (true) {
      int least = -1;
      for (int r = 0;
          r < relations.size() && (least < 0 || !relations.get(least).isUnit(generator));
          r++) {
        if (relations.get(r).signum(generator) != 0
            && (least < 0
                || relations
                        .get(r)
                        .get(generator)
                        .abs()
                        .compareTo(relations.get(least).get(generator).abs())
                    < 0)) {
          least = r;
        }
      }
      IntVector pivot = relations.remove(least);
      BigInteger step = pivot.get(generator);
      boolean isClear = true;
      for (int r = 0; r < relations.size(); r++) {
        IntVector relation = relations.get(r);
        if (relation.signum(generator) != 0) {
          relations.set(
              r,
              relation.combine(
                  BigInteger.ONE, pivot, relation.get(generator).divide(step).negate()));
          isClear &= relations.get(r).signum(generator) == 0;
        }
      }
      if (isClear) {
        return step.abs();
      }
      relations.add(pivot);
    }
  }
}
