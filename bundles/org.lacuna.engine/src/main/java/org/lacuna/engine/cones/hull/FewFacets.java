package org.lacuna.engine.cones.hull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.Tuning;

/**
 * The facets of a symmetric cone that has far fewer of them than generators, without placing those.
 *
 * <p>Some facets cut out a larger cone. An extreme ray of that is a generator's, or else lies
 * outside, and then a linear program gives a facet that cuts it off. That facet's orbit is added,
 * until no ray is left outside.
 */
public final class FewFacets {
  private static final int LEAST_GENERATORS_PER_DIMENSION = 3;
  private static final int MOST_FACETS_PER_DIMENSION = 5;
  private static final int MOST_RAYS_PER_GENERATOR = 12;

  private final PointedCone cone;
  private final Predicate<IntVector> isWanted;
  private final Run run;
  private final Membership membership;

  /** By their primitive values on the generators. */
  private final NavigableMap<IntVector, IntVector> forms = new TreeMap<>();

  private FewFacets(PointedCone cone, Predicate<IntVector> isWanted, Run run) {
    this.cone = cone;
    this.isWanted = isWanted;
    this.run = run;
    this.membership = cone.membership(run);
  }

  private static boolean mayPay(PointedCone cone) {
    return !cone.symmetries().isEmpty()
        && cone.size() >= LEAST_GENERATORS_PER_DIMENSION * cone.dimension();
  }

  /** All facets, or nothing if they turn out to be many. */
  public static Optional<FacetOrbits> of(PointedCone cone, Run run) {
    return (mayPay(cone) ? values(cone, any -> true, run) : Optional.<List<IntVector>>empty())
        .map(
            values ->
                FacetOrbits.of(
                    values,
                    cone.size(),
                    new SetAction(cone.symmetries(), cone.size()),
                    cone.size(),
                    run));
  }

  /**
   * Whether it finds each generator on each facet or at height 1 over it. Then every pulling
   * triangulation is unimodular.
   */
  public static boolean showsCompressed(PointedCone cone, Run run) {
    return mayPay(cone)
        && values(
                cone,
                values ->
                    IntStream.range(0, cone.size())
                            .allMatch(g -> values.signum(g) == 0 || values.isUnit(g))
                        && cone.hasUnitHeight(values, values.leadingIndex()),
                run)
            .isPresent();
  }

  /** Nothing either if a facet is not wanted. */
  static Optional<List<IntVector>> values(
      PointedCone cone, Predicate<IntVector> isWanted, Run run) {
    FewFacets search = new FewFacets(cone, isWanted, run);
    Set<IntVector> own =
        cone.generators().stream().map(IntVector::primitive).collect(Collectors.toSet());
    while (true) {
      Optional<List<IntVector>> rays = search.outerRays();
      if (rays.isEmpty()) {
        return Optional.empty();
      }
      List<IntVector> others = rays.get().stream().filter(ray -> !own.contains(ray)).toList();
      if (others.isEmpty()) {
        return Optional.of(List.copyOf(search.forms.keySet()));
      }
      for (IntVector ray : others) {
        if (search.forms.values().stream().allMatch(form -> form.dot(ray).signum() >= 0)
            && !search.cutOff(ray)) {
          return Optional.empty();
        }
      }
    }
  }

  /** Tells whether to go on. */
  private boolean cutOff(IntVector point) {
    IntVector cut = membership.separate(point);
    Deque<IntVector> open = new ArrayDeque<>();
    if (cut != null) {
      open.add(cut.valuesOf(cone.generators()).primitive());
    }
    if (!open.stream().allMatch(isWanted)) {
      return false;
    }
    while (!open.isEmpty() && forms.size() <= MOST_FACETS_PER_DIMENSION * cone.dimension()) {
      IntVector values = open.pop();
      if (!forms.containsKey(values)) {
        forms.put(values, cone.formWithValues(values).numerators().primitive());
        cone.symmetries().forEach(symmetry -> open.add(symmetry.pull(values)));
      }
    }
    return open.isEmpty();
  }

  /**
   * Those of the cone that the facets so far cut out, or its lines in both directions. Nothing, if
   * they are too many.
   */
  private Optional<List<IntVector>> outerRays() {
    List<IntVector> known = List.copyOf(forms.values());
    List<IntVector> lines = Lattice.kernel(known, cone.dimension()).basis();
    if (!lines.isEmpty()) {
      return Optional.of(lines.stream().flatMap(line -> Stream.of(line, line.negate())).toList());
    }
    PointedCone unordered = new PointedCone(cone.dimension(), known, List.of());
    PointedCone dual = unordered.reordered(InsertionOrder.of(unordered, Tuning.DEFAULT, run));
    Hull hull = new Hull(dual, Tuning.DEFAULT, false, run);
    while (hull.step() < dual.size()) {
      hull.advance();
      if (hull.facets().size() > (long) MOST_RAYS_PER_GENERATOR * cone.size()) {
        return Optional.empty();
      }
    }
    return Optional.of(
        run
            .map(
                hull.facets().size(),
                f -> dual.formWithValues(hull.facets().values(f)).numerators().primitive())
            .stream()
            .sorted()
            .toList());
  }
}
