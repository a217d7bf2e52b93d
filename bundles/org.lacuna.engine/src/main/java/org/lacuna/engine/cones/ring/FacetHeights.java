package org.lacuna.engine.cones.ring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.AllFacets;
import org.lacuna.engine.cones.hull.FacetOrbits;
import org.lacuna.engine.cones.hull.InsertionOrder;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * The properties that the heights over a cone's facets decide. A few facets from linear programs
 * often refute one, and only then are all of them sought.
 */
final class FacetHeights {
  private static final int SAMPLES_PER_DIMENSION = 12;

  private final PointedCone cone;
  private final Run run;

  /** Primitive forms. */
  private final Set<IntVector> sample = new LinkedHashSet<>();

  private final List<IntVector> representatives = new ArrayList<>();
  private long count = -1;

  FacetHeights(PointedCone cone, Run run) {
    this.cone = cone;
    this.run = run;
    Random random = new Random(1);
    Membership membership = cone.membership(run);
    for (int tries = 0; tries < run.budget(SAMPLES_PER_DIMENSION) * cone.dimension(); tries++) {
      IntVector weights =
          IntVector.of(cone.size(), g -> BigInteger.valueOf(random.nextInt(7) - 4L));
      IntVector facet =
          membership.separate(weights.combination(cone.generators(), cone.dimension()));
      if (facet != null) {
        sample.add(facet.primitive());
      }
    }
  }

  /** One facet of each orbit. */
  private List<IntVector> orbits() {
    if (count < 0) {
      PointedCone ordered = cone.reordered(InsertionOrder.of(cone, Tuning.DEFAULT, run));
      FacetOrbits all = AllFacets.of(ordered, Tuning.DEFAULT, run);
      for (FacetOrbits.Representative facet : all.representatives()) {
        representatives.add(ordered.formWithValues(facet.values()).numerators().primitive());
      }
      Collections.sort(representatives);
      count = all.size();
    }
    return representatives;
  }

  Optional<Decision> refutedCompression() {
    return highFacet(sample);
  }

  Decision compression() {
    return highFacet(orbits()).orElseGet(() -> Decision.of(true, Ground.LOW_FACETS).with(count));
  }

  private Optional<Decision> highFacet(Collection<IntVector> facets) {
    for (IntVector facet : facets) {
      IntVector heights = facet.valuesOf(cone.generators());
      if (heights.bitLength() > 1) {
        return Optional.of(
            Decision.of(false, Ground.HIGH_FACET)
                .on(heights)
                .with(Collections.max(heights.entries())));
      }
    }
    return Optional.empty();
  }

  Optional<Decision> refutedCentre() {
    Set<IntVector> facets = withImages(sample);
    return atHeightOne(facets).isPresent()
        ? Optional.empty()
        : Optional.of(Decision.of(false, Ground.NO_CENTRE).with(facets.size()));
  }

  /**
   * Whether the ring of all lattice points is Gorenstein. A point at height 1 over some facets that
   * span and over their images is fixed by the group, so one facet of each orbit is enough.
   */
  Decision centre() {
    Set<IntVector> facets = new LinkedHashSet<>(orbits());
    for (int rank = -1; rank < cone.dimension(); facets = withImages(facets)) {
      rank = Lattice.spannedBy(List.copyOf(facets), cone.dimension(), run::poll).rank();
    }
    int used = facets.size();
    return atHeightOne(facets)
        .map(point -> Decision.of(true, Ground.CENTRE).at(point))
        .orElseGet(() -> Decision.of(false, Ground.NO_CENTRE).with(used));
  }

  private Set<IntVector> withImages(Set<IntVector> facets) {
    Set<IntVector> more = new LinkedHashSet<>(facets);
    for (IntVector facet : facets) {
      run.poll();
      IntVector heights = facet.valuesOf(cone.generators());
      cone.symmetries()
          .forEach(symmetry -> more.add(cone.formWithValues(symmetry.pull(heights)).numerators()));
    }
    return more;
  }

  /** A lattice point x at height 1 is a vector (1, x) on which each form (-1, facet) vanishes. */
  private Optional<IntVector> atHeightOne(Set<IntVector> facets) {
    int length = cone.dimension() + 1;
    List<IntVector> forms =
        Lattice.spannedBy(
                facets.stream().map(facet -> IntVector.of(-1).concat(facet)).toList(),
                length,
                run::poll)
            .basis();
    return Lattice.kernel(forms, length).basis().stream()
        .findFirst()
        .filter(row -> row.isUnit(0))
        .map(row -> row.slice(1, length));
  }
}
