package org.lacuna.engine.cones.hull;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * Every facet of a cone, by the way that suits its shape. The generators are placed in their order.
 */
public final class AllFacets {
  /** Each orbit of generators needs a hull of its own. */
  private static final int MOST_ORBITS = 3;

  private AllFacets() {}

  public static FacetOrbits of(PointedCone cone, Tuning tuning, Run run) {
    if (tuning.uses(Tuning.Shortcut.STRUCTURE)) {
      Optional<FacetOrbits> known =
          FewFacets.of(cone, run)
              .or(
                  () ->
                      isCrowdedInFewOrbits(cone)
                          ? throughGenerators(cone, Long.MAX_VALUE, run)
                          : Optional.empty());
      if (known.isPresent()) {
        return known.get();
      }
    }
    run.progress().phase("Placing generators");
    Hull hull = new Hull(cone, tuning, false, run);
    while (hull.step() < cone.size()) {
      advance(hull, cone, run);
    }
    run.progress().phase("Describing orbits");
    return hull.inWholeOrbits();
  }

  /**
   * Whether a polytope has many points for each dimension, and its symmetries make few kinds of
   * them.
   */
  public static boolean isCrowdedInFewOrbits(PointedCone cone) {
    return InsertionOrder.isCrowded(cone) && firstOfEachOrbit(cone).length <= MOST_ORBITS;
  }

  private static int[] firstOfEachOrbit(PointedCone cone) {
    return Arrays.stream(Permutation.orbitRepresentatives(cone.symmetries(), cone.size()))
        .distinct()
        .toArray();
  }

  /**
   * Without the whole hull, since each facet has an image through the first generator of some
   * orbit. Nothing, if more than so many turn up. The dimension is at least 2.
   */
  public static Optional<FacetOrbits> throughGenerators(PointedCone cone, long most, Run run) {
    run.progress().phase("Placing generators");
    Set<IntVector> found = new LinkedHashSet<>();
    for (int generator : firstOfEachOrbit(cone)) {
      Optional<List<IntVector>> facets = through(generator, cone, most, run);
      if (facets.isEmpty()) {
        return Optional.empty();
      }
      found.addAll(facets.get());
    }
    run.progress().phase("Describing orbits");
    return Optional.of(
            FacetOrbits.of(
                List.copyOf(found),
                cone.size(),
                new SetAction(cone.symmetries(), cone.size()),
                cone.size(),
                run))
        .filter(facets -> facets.size() <= most);
  }

  /**
   * A new facet holds a placed generator only if both its parents do, and then so does any facet
   * that could part them. So the facets through the first generator need no other.
   */
  private static Optional<List<IntVector>> through(
      int generator, PointedCone cone, long most, Run run) {
    Permutation first =
        Permutation.of(cone.size(), g -> g == 0 ? generator : g <= generator ? g - 1 : g);
    PointedCone proposed =
        new PointedCone(cone.dimension(), cone.generators(), List.of()).reordered(first);
    Permutation independent = Permutation.of(proposed.tableau().basisFirst(cone.size()));
    PointedCone ordered = proposed.reordered(independent);
    Hull hull = new Hull(ordered, Tuning.DEFAULT, false, run);
    hull.restore(
        hull.stage(), valuesOf(hull).stream().filter(values -> values.signum(0) == 0).toList());
    while (hull.step() < cone.size()) {
      advance(hull, ordered, run);
      if (hull.facets().size() > most) {
        return Optional.empty();
      }
    }
    Permutation back = first.after(independent).inverse();
    return Optional.of(valuesOf(hull).stream().map(back::pull).toList());
  }

  private static List<IntVector> valuesOf(Hull hull) {
    return hull.facets().representatives().stream()
        .map(FacetOrbits.Representative::values)
        .toList();
  }

  private static void advance(Hull hull, PointedCone cone, Run run) {
    hull.advance();
    run.progress().sample(hull.step(), hull.facets().size(), 0);
    run.progress()
        .advance((long) hull.step() - cone.dimension(), (long) cone.size() - cone.dimension());
  }
}
