package org.lacuna.engine.cones.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.Tableau;
import org.lacuna.engine.cones.hull.PlainHull;
import org.lacuna.engine.cones.simplex.SimplexPoints;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * A cone from which nothing splits off, with its generators in the order of its image under the
 * group. A point's <em>coordinates</em> in it are its coefficients in the first simplex, up to a
 * positive factor.
 */
final class Core {
  /** With more generators than this for each dimension, pivots on all of them are too slow. */
  private static final int WIDE = 4;

  /** On the generators, and then on some columns that complete a set that generates the lattice. */
  final Tableau simplex;

  /** The generators' numbers in the whole cone, in some image of this one. */
  final int[] numbers;

  /**
   * If there are many generators, some columns that generate the lattice, with the basic ones among
   * them. Otherwise none.
   */
  final int[] frame;

  /** As forms on the coordinates. */
  final List<IntVector> facets = new ArrayList<>();

  /**
   * The generators of the first simplex and of each pyramid. A simplex has none, unless it is the
   * whole cone.
   */
  final List<long[]> parts = new ArrayList<>();

  /** Those that have been worked out and kept. */
  final AtomicReferenceArray<@Nullable Part> known;

  /** By the open facets. */
  final Map<BitSet, Fractions> series = new ConcurrentHashMap<>();

  /**
   * A part as a pyramid over another core.
   *
   * @param apexes for each generator that splits off, the form on the coordinates that is its
   *     weight
   * @param degrees of those
   * @param factors those as a denominator
   * @param coordinates the forms that give those of the base
   */
  record Part(
      List<IntVector> apexes,
      int[] degrees,
      IntVector factors,
      @Nullable Core base,
      List<IntVector> coordinates) {}

  /** The whole cone has no open facet, so the last step of its hull is not needed. */
  Core(Tableau simplex, int[] numbers, boolean isWhole, Run run) {
    this.simplex = simplex;
    this.numbers = numbers;
    int count = numbers.length;
    int[] basis = simplex.basis();
    this.frame =
        count <= run.budget(WIDE) * (long) basis.length
            ? new int[0]
            : IntStream.concat(
                    Arrays.stream(basis),
                    Arrays.stream(
                        new SimplexPoints(
                                simplex, IntStream.range(0, simplex.row(0).size()).toArray())
                            .latticeColumns()))
                .toArray();
    long[] placed = Bits.of(count, basis);
    int[] later = Bits.elements(Bits.minus(Bits.range(count, 0, count), placed));
    if (later.length > 0 || isWhole) {
      parts.add(placed.clone());
    }
    for (int r = 0; r < simplex.dimension(); r++) {
      if (simplex.row(r).select(later).isZero()) {
        facets.add(simplex.row(r).select(basis));
      }
    }
    PlainHull hull = new PlainHull(simplex, later, count);
    for (int apex : later) {
      Bits.add(placed, apex);
      for (int f = 0; f < hull.size(); f++) {
        if (hull.values(f).signum(apex) < 0) {
          parts.add(Bits.minus(placed, hull.off(f)));
        }
      }
      if (!isWhole || apex != later[later.length - 1]) {
        hull.place(apex, run);
      }
    }
    for (int f = 0; f < hull.size() && !isWhole; f++) {
      facets.add(hull.values(f).select(basis));
    }
    this.known = new AtomicReferenceArray<>(parts.size());
  }

  /** Roughly. */
  long bytes() {
    return 400
        + (facets.size() + 2L * simplex.dimension()) * (60 + 8L * simplex.dimension())
        + 50L * parts.size();
  }
}
