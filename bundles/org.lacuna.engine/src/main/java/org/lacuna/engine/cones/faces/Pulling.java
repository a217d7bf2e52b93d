package org.lacuna.engine.cones.faces;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.AllFacets;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The pyramids that can hold an irreducible point, by descent through orbits of faces.
 *
 * <p>A face is the union of the pyramids from one generator, its apex, over its facets that miss
 * the apex. Where the height is 1, a lattice point has a whole weight on the apex, so an
 * irreducible one lies in the facet, and the descent goes on there. The other pyramids, and the
 * faces with few generators, are left to be searched. Each is given with the apexes above it, which
 * makes it of full dimension and adds no irreducible point.
 */
public final class Pulling {
  private static final int MOST_FACETS_PER_GENERATOR = 16;
  private static final int FEW_GENERATORS_PER_DIMENSION = 4;

  private static final int MOST_PER_DIMENSION = 7;

  /** Beside its generators, which it has twice, in the list here and among those that are done. */
  private static final int BYTES_FOR_A_PYRAMID = 120;

  private final PointedCone cone;
  private final Incidence incidence;
  private final int fewPerDimension;
  private final int largest;
  private final long room;
  private final Run run;
  private final List<IntVector> forms;
  private final Set<BitSet> seen = new HashSet<>();
  private final List<long[]> pyramids = new ArrayList<>();

  /** The pyramids, each by its generators, and the forms of the cone's facets. */
  public record Found(List<long[]> pyramids, List<IntVector> facets) {}

  /**
   * A face on the way down.
   *
   * @param lattice a basis of the lattice points in its span
   * @param cuts facets of the whole cone, among which are some for each of its own
   */
  private record Face(
      long[] generators, long[] apexes, List<IntVector> lattice, List<Integer> cuts) {}

  private Pulling(
      PointedCone cone, Incidence incidence, int fewPerDimension, int largest, Run run) {
    this.cone = cone;
    this.largest = largest;
    this.room = run.memory().budget() / 4 / (BYTES_FOR_A_PYRAMID + 16L * Bits.words(cone.size()));
    this.incidence = incidence;
    this.fewPerDimension = fewPerDimension;
    this.run = run;
    this.forms =
        run.map(incidence.facetCount(), f -> cone.formWithValues(incidence.values(f)).numerators());
  }

  /**
   * Nothing, if the facets are so few that the hull of a placing stays small, or so many that most
   * of the cone is left, or if a crowded pyramid is left, or more pyramids than a quarter of the
   * memory holds.
   */
  public static Optional<Found> ifItPays(PointedCone cone, Run run) {
    if (!AllFacets.isCrowdedInFewOrbits(cone)) {
      return Optional.empty();
    }
    return Incidence.ifFacetsNumber(
            cone, cone.size() / 2, (long) MOST_FACETS_PER_GENERATOR * cone.size(), run)
        .flatMap(
            incidence ->
                pyramids(
                    cone,
                    incidence,
                    FEW_GENERATORS_PER_DIMENSION,
                    MOST_PER_DIMENSION * cone.dimension(),
                    run));
  }

  /**
   * The descent stops at a face with no more than so many generators for each dimension, and gives
   * up at a pyramid past the largest size.
   */
  static Optional<Found> pyramids(
      PointedCone cone, Incidence incidence, int fewPerDimension, int largest, Run run) {
    run.progress().phase("Descending through the faces");
    Pulling pulling = new Pulling(cone, incidence, fewPerDimension, largest, run);
    boolean isDone =
        pulling.descend(
            new Face(
                incidence.whole(),
                Bits.empty(cone.size()),
                IntVector.units(cone.dimension()),
                IntStream.range(0, incidence.facetCount()).boxed().toList()));
    return isDone ? Optional.of(new Found(pulling.pyramids, pulling.forms)) : Optional.empty();
  }

  /** Tells whether to go on. */
  private boolean descend(Face face) {
    run.poll();
    int dimension = face.lattice().size();
    if (dimension <= 1 || Bits.size(face.generators()) <= fewPerDimension * dimension) {
      pyramids.add(Bits.union(face.generators(), face.apexes()));
      return true;
    }
    List<Integer> cuts = incidence.cutting(face.generators(), face.cuts());
    int apex = Incidence.mostHeld(face.generators(), cuts.stream().map(incidence::facet).toList());
    long[] apexes = Bits.with(face.apexes(), apex);
    for (int cut : cuts) {
      if (pyramids.size() + seen.size() > room) {
        return false;
      }
      if (Bits.has(incidence.facet(cut), apex)) {
        continue;
      }
      long[] base = Bits.common(face.generators(), incidence.facet(cut));
      IntVector form = forms.get(cut);
      IntVector onLattice = form.valuesOf(face.lattice());
      if (!form.dot(cone.generators().get(apex)).equals(onLattice.content())) {
        if (Bits.size(base) > largest) {
          return false;
        }
        pyramids.add(Bits.union(base, apexes));
      } else if (seen.add(incidence.key(base))) {
        List<IntVector> lattice =
            Lattice.kernel(List.of(onLattice), dimension).basis().stream()
                .map(factors -> factors.combination(face.lattice(), cone.dimension()))
                .toList();
        if (!descend(new Face(base, apexes, lattice, cuts))) {
          return false;
        }
      }
    }
    return true;
  }
}
