package org.lacuna.engine.cones.faces;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.AllFacets;
import org.lacuna.engine.cones.hull.FacetOrbits;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetImages;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * Which generators of a cone lie on which facets. A face is the set of its generators. The group
 * acts on the generators or on the facets, whichever are fewer.
 */
public final class Incidence {

  private final int size;
  private final List<long[]> facets = new ArrayList<>();
  private final List<IntVector> values = new ArrayList<>();
  private final boolean actsOnFacets;
  private final Optional<SetImages> images;

  public static Incidence of(PointedCone cone, Run run) {
    Permutation placing = InsertionOrder.of(cone, Tuning.DEFAULT, run);
    return new Incidence(
        cone, placing, AllFacets.of(cone.reordered(placing), Tuning.DEFAULT, run), run);
  }

  /**
   * From the facets through one generator of each orbit. Nothing, unless their number is in a
   * range.
   */
  static Optional<Incidence> ifFacetsNumber(PointedCone cone, long least, long most, Run run) {
    Permutation placing = InsertionOrder.of(cone, Tuning.DEFAULT, run);
    return AllFacets.throughGenerators(cone.reordered(placing), most, run)
        .filter(all -> all.size() >= least)
        .map(all -> new Incidence(cone, placing, all, run));
  }

  private Incidence(PointedCone cone, Permutation placing, FacetOrbits all, Run run) {
    this.size = cone.size();
    Permutation back = placing.inverse();
    all.allValues().forEach(placed -> values.add(back.pull(placed)));
    Collections.sort(values);
    for (IntVector heights : values) {
      long[] on = Bits.empty(size);
      for (int g = 0; g < size; g++) {
        if (heights.signum(g) == 0) {
          Bits.add(on, g);
        }
      }
      facets.add(on);
    }
    this.actsOnFacets = facets.size() < size;
    this.images =
        cone.symmetries().isEmpty() || Math.min(size, facets.size()) > SetImages.MOST_POINTS
            ? Optional.empty()
            : Optional.of(actsOnFacets ? new SetImages(onFacets(cone, run)) : cone.setImages(run));
  }

  private StabilizerChain onFacets(PointedCone cone, Run run) {
    Map<BitSet, Integer> numbers = new HashMap<>();
    facets.forEach(facet -> numbers.put(BitSet.valueOf(facet), numbers.size()));
    return new StabilizerChain(
        cone.symmetries().stream()
            .map(
                symmetry ->
                    Permutation.of(
                        facets.size(),
                        f ->
                            Objects.requireNonNull(
                                numbers.get(BitSet.valueOf(symmetry.apply(facets.get(f)))))))
            .toList(),
        facets.size(),
        IntStream.range(0, facets.size()).toArray(),
        run);
  }

  public int facetCount() {
    return facets.size();
  }

  /** Whether the cone's group is in use. */
  public boolean hasGroup() {
    return images.isPresent();
  }

  /** The generators on a facet. */
  public long[] facet(int facet) {
    return facets.get(facet);
  }

  /** A facet's primitive values on the generators. */
  public IntVector values(int facet) {
    return values.get(facet);
  }

  public long[] whole() {
    return Bits.range(size, 0, size);
  }

  /** Of some sets, one of each that lies in no larger one. */
  public static List<long[]> largest(List<long[]> sets) {
    List<long[]> kept = new ArrayList<>();
    for (long[] set :
        sets.stream().sorted(Comparator.comparingInt(set -> -Bits.size(set))).toList()) {
      boolean isNew = true;
      for (int k = 0; k < kept.size() && isNew; k++) {
        isNew = !Bits.isInside(set, kept.get(k));
      }
      if (isNew) {
        kept.add(set);
      }
    }
    return kept;
  }

  /** The first of some generators that the most facets hold, or -1 if there are none. */
  public static int mostHeld(long[] among, List<long[]> facets) {
    int[] holding = new int[Long.SIZE * among.length];
    for (long[] facet : facets) {
      for (int generator : Bits.elements(Bits.common(among, facet))) {
        holding[generator]++;
      }
    }
    int best = -1;
    for (int generator : Bits.elements(among)) {
      best = best < 0 || holding[generator] > holding[best] ? generator : best;
    }
    return best;
  }

  /** The facets of a face. */
  public List<long[]> below(long[] face) {
    List<long[]> parts = new ArrayList<>();
    for (long[] facet : facets) {
      if (!Bits.isInside(face, facet)) {
        parts.add(Bits.common(face, facet));
      }
    }
    return parts.size() == facets.size() ? parts : largest(parts);
  }

  /** Of some facets of the cone, one for each facet of a face that they cut. */
  List<Integer> cutting(long[] face, List<Integer> among) {
    Map<long[], Integer> cuts = new IdentityHashMap<>();
    List<long[]> parts = new ArrayList<>();
    for (int f : among) {
      if (!Bits.isInside(face, facets.get(f))) {
        long[] part = Bits.common(face, facets.get(f));
        parts.add(part);
        cuts.put(part, f);
      }
    }
    return (parts.size() == facets.size() ? parts : largest(parts))
        .stream().map(cuts::get).toList();
  }

  private long[] points(long[] face) {
    if (!actsOnFacets) {
      return face;
    }
    long[] above = Bits.empty(facets.size());
    for (int f = 0; f < facets.size(); f++) {
      if (Bits.isInside(face, facets.get(f))) {
        Bits.add(above, f);
      }
    }
    return above;
  }

  /** Faces with one key are in one orbit. An orbit has, as a rule, one key. */
  public BitSet key(long[] face) {
    return BitSet.valueOf(images.isPresent() ? images.get().imageOf(points(face)) : face);
  }

  /** The orbit of a face, with the same representative for all its members. */
  public FaceOrbit orbitOf(long[] face, int dimension, Run run) {
    if (images.isEmpty()) {
      return new FaceOrbit(dimension, BigInteger.ONE, BitSet.valueOf(face));
    }
    SetImages.Canonical canonical = images.get().canonical(points(face), run);
    BitSet generators =
        actsOnFacets
            ? BitSet.valueOf(
                canonical.image().stream().mapToObj(facets::get).reduce(whole(), Bits::common))
            : canonical.image();
    return new FaceOrbit(
        dimension, images.get().groupOrder().divide(canonical.stabiliser()), generators);
  }
}
