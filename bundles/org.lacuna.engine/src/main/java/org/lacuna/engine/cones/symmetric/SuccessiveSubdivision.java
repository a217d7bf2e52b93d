package org.lacuna.engine.cones.symmetric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * Subdivides a cone with one distinguished generator after another, down to simplicial cones.
 *
 * <p>Taking the last generator away leaves a largest cone, and one cone over each facet of it that
 * the generator sees. The largest cones form a chain, whose boundaries are computed from the
 * smallest up. Of the other cones, three kinds are dropped: those that an image of the largest cone
 * contains (the paper's lemma), all but one of each orbit, and those of height 1, which add no
 * basis element.
 */
final class SuccessiveSubdivision {
  private static final int FEW_FACETS = 200;

  private final List<IntVector> generators;
  private final List<Permutation> symmetries;
  private final int dimension;
  private final List<IntVector> rowsWithUnits;
  private final Run run;
  private final Set<IntVector> candidates = ConcurrentHashMap.newKeySet();
  private final LongAdder simplices = new LongAdder();
  private long peakFacets;
  private @Nullable ListedGroup group;

  SuccessiveSubdivision(
      List<IntVector> generators, List<Permutation> symmetries, int dimension, Run run) {
    this.generators = generators;
    this.symmetries = symmetries;
    this.dimension = dimension;
    this.run = run;
    List<IntVector> rows = IntVector.transpose(generators, dimension);
    this.rowsWithUnits =
        IntStream.range(0, dimension)
            .mapToObj(r -> rows.get(r).concat(IntVector.unit(dimension, r)))
            .toList();
  }

  Set<IntVector> candidates() {
    return candidates;
  }

  long simplices() {
    return simplices.sum();
  }

  long peakFacets() {
    return peakFacets;
  }

  ListedGroup group() {
    if (group == null) {
      group = new ListedGroup(symmetries, generators.size(), run);
    }
    return group;
  }

  /** Collects the candidates, and returns the whole cone's boundary. */
  Boundary subdivide() {
    int size = generators.size();
    BitSet all = new BitSet();
    all.set(0, size);
    simplex(new Boundary(rowsWithUnits, all));
    // Values on the generators are heights, and can be permuted, only if the generators span the
    // lattice.
    boolean spans = Lattice.spannedBy(generators, dimension).isEverything();
    Boundary largest =
        new Boundary(spans ? IntVector.transpose(generators, dimension) : rowsWithUnits, all);
    for (int next = largest.generators().nextClearBit(0);
        next < size;
        next = largest.generators().nextClearBit(0)) {
      BitSet absent = (BitSet) all.clone();
      absent.andNot(largest.generators());
      List<Permutation> keeping =
          spans && largest.facets().size() > FEW_FACETS ? group().keeping(absent, next) : List.of();
      List<Boundary.Facet> visible = largest.visible(next, keeping, run);
      List<BitSet> cones = conesOver(visible, next);
      List<long[]> absentImages = cones.isEmpty() ? List.of() : group().images(absent);
      run.forEach(cones.size(), c -> subdivide(cones.get(c), absentImages));
      largest.add(next, visible, keeping, run);
      peakFacets = Math.max(peakFacets, largest.facets().size());
      run.progress()
          .sample(largest.generators().cardinality(), largest.facets().size(), candidates.size());
      run.progress()
          .advance(largest.generators().cardinality() - (long) dimension, (long) size - dimension);
    }
    return largest;
  }

  private static List<BitSet> conesOver(List<Boundary.Facet> visible, int generator) {
    return visible.stream()
        .filter(facet -> !facet.values().isUnit(generator))
        .map(
            facet -> {
              BitSet cone = BitSet.valueOf(facet.on());
              cone.set(generator);
              return cone;
            })
        .toList();
  }

  private void subdivide(BitSet cone, List<long[]> absentImages) {
    run.poll();
    long[] present = Arrays.copyOf(cone.toLongArray(), generators.size() / 64 + 1);
    for (long[] absent : absentImages) {
      if (areDisjoint(absent, present)) {
        return;
      }
    }
    Boundary largest = new Boundary(rowsWithUnits, cone);
    simplex(largest);
    BitSet rest = (BitSet) cone.clone();
    rest.andNot(largest.generators());
    for (int next = rest.nextSetBit(0); next >= 0; next = rest.nextSetBit(next + 1)) {
      List<Boundary.Facet> visible = largest.visible(next, List.of(), run);
      conesOver(visible, next).forEach(smaller -> subdivide(smaller, absentImages));
      if (next + 1 < rest.length()) {
        largest.add(next, visible, List.of(), run);
      }
    }
  }

  private static boolean areDisjoint(long[] absent, long[] present) {
    for (int w = 0; w < absent.length; w++) {
      if ((absent[w] & present[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private void simplex(Boundary simplex) {
    simplices.increment();
    candidates.addAll(
        SimplicialCone.innerBasis(
            simplex.generators().stream().mapToObj(generators::get).toList(), forms(simplex), run));
  }

  private List<IntVector> forms(Boundary boundary) {
    return boundary.facets().stream()
        .map(facet -> facet.values().slice(generators.size(), generators.size() + dimension))
        .toList();
  }

  /** Writes points in the first simplex, so that facets and symmetries apply to them. */
  BasisCoordinates coefficients() {
    BitSet all = new BitSet();
    all.set(0, generators.size());
    Boundary first = new Boundary(rowsWithUnits, all);
    return new BasisCoordinates(generators, first.generators().stream().toArray(), forms(first));
  }
}
