package org.lacuna.engine.cones.hull;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * Finds the neighbours of a facet that have the opposite sign on the step's generator.
 *
 * <p>Placing a generator makes one new facet from each pair of neighbours that it lies on opposite
 * sides of. Two facets are neighbours when they meet in a ridge, a face of dimension d - 2. Facet g
 * cuts from facet f the face that lacks off(g) - off(f), so g is a neighbour exactly when taking
 * those generators from f lowers its rank by 1. The invariant is that each pair reported has passed
 * that test, or the equivalent one that no third facet cuts a larger face.
 *
 * <p>For example, on a square's cone with corners a, b, c, d, the side ab has off = {c, d}. The
 * side bc takes a from it and leaves a ray; the side cd takes both and leaves nothing.
 *
 * <p>A small hull is scanned whole, by {@link NeighbourScan}. In a large one, about one neighbour
 * in a hundred has the opposite sign, so only facets of that sign are looked at, through an index,
 * and the facet's own relations stand in for the other neighbours. A generator that is in none of
 * them is the only one off some ridge. So it is off no other ridge, which rules out most of the
 * index. What the index leaves is settled by its rank.
 *
 * <p>Where generators are many more than dimensions, the index leaves far more. Then a facet that
 * cuts a smaller face than another does is dropped first, and ranks are read from a tableau.
 */
public final class PairSearch {
  private final PointedCone cone;
  private final SetList sets;
  private final int step;
  private final byte[] signs;
  private final Method method;
  private final @Nullable Holders holders;

  /**
   * The relations among all placed generators, while they are cheaper than a facet's own tableau.
   */
  private final @Nullable Relations placed;

  /** The facets that are negative on the step's generator, then the positive ones. */
  private final List<PatternTree> indexes;

  /** How neighbours are told. */
  public enum Method {
    /** By a scan, in a hull that has each facet that could part two others. */
    SCAN,
    /** By a scan, in a hull that may lack some. */
    SCAN_AND_RANK,
    INDEX_AND_RANK
  }

  public PairSearch(PointedCone cone, FacetOrbits facets, int step, Method method, Run run) {
    this(cone, facets.sets(), facets.signsAt(step, run), step, method, run);
  }

  /**
   * The search among facets that are given by the sets off them, and their signs on the generator.
   */
  PairSearch(PointedCone cone, SetList sets, byte[] signs, int step, Method method, Run run) {
    this.cone = cone;
    this.sets = sets;
    this.step = step;
    this.signs = signs;
    this.method = method;
    this.holders = method == Method.INDEX_AND_RANK ? null : Holders.ifTheyPay(sets);
    this.placed =
        method == Method.SCAN || step > 3 * cone.dimension() ? null : Relations.among(cone, step);
    this.indexes =
        method == Method.INDEX_AND_RANK
            ? run.map(2, side -> new PatternTree(sets, withSign(2 * side - 1), run))
            : List.of();
  }

  private int[] withSign(int sign) {
    return IntStream.range(0, signs.length).filter(f -> signs[f] == sign).toArray();
  }

  /** The search from a facet, and from its images under symmetries of the hull. */
  public Around around(long[] off) {
    return new Around(off);
  }

  /** One facet's search. It serves one thread. */
  public final class Around {
    private final long[] off;
    private @Nullable Ranks own;
    private long @Nullable [] alone;

    private Around(long[] off) {
      this.off = off;
    }

    /**
     * Reports each neighbour of the facet's image that has the given sign and at most {@code size}
     * generators off it.
     */
    public void neighbours(
        Transporter transporter, int sign, int size, IntConsumer found, Run run) {
      long[] image = transporter.apply(off);
      int limit = Math.min(size, step - cone.dimension() + 2 - Bits.size(off));
      IntConsumer ifNeighbour =
          facet -> {
            int outside = signs[facet] == sign ? sets.countOutside(facet, image) : 0;
            if (outside > 0
                && outside <= limit
                && sets.cardinality(facet) <= size
                && (outside == 1 || isRidge(transporter, facet))) {
              found.accept(facet);
            }
          };
      if (method != Method.INDEX_AND_RANK) {
        for (int facet : NeighbourScan.of(run).neighbours(sets, holders, image, limit)) {
          ifNeighbour.accept(facet);
        }
        return;
      }
      PatternTree index = indexes.get((sign + 1) / 2);
      PatternTree.Query query =
          new PatternTree.Query(image, transporter.apply(alone()), limit, size);
      if (placed != null) {
        index.find(query, ifNeighbour);
      } else {
        for (int facet : NeighbourScan.of(run).closest(sets, image, index, query)) {
          ifNeighbour.accept(facet);
        }
      }
    }

    /** The generators off a facet that was reported. */
    long[] off(int facet) {
      return sets.get(facet);
    }

    /** Whether a close facet meets this one's image in a ridge. */
    private boolean isRidge(Transporter transporter, int facet) {
      return method == Method.SCAN
          || own().rankLostWithout(Bits.minus(transporter.undo(sets.get(facet)), off)) == 1;
    }

    private Ranks own() {
      if (own == null) {
        own =
            placed != null
                ? placed.without(off)
                : new TableauRanks(cone, Bits.minus(Bits.range(cone.size(), 0, step), off));
      }
      return own;
    }

    /** The generators on the facet that are in none of its relations. */
    private long[] alone() {
      if (alone == null) {
        alone =
            Bits.minus(
                Bits.range(cone.size(), 0, step), Bits.union(off, own().support(cone.size())));
      }
      return alone;
    }
  }
}
