package org.lacuna.engine.cones.holes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.FamilyOrbits;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.cone.Narrowing;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;

/** Compares families with all images of each other, as long as there are not too many pairs. */
final class FamilyOverlaps {
  private static final int MAX_PAIRS = 3_000_000;

  private final Narrowing narrow;
  private final PointedCone cone;
  private final Run run;
  private final List<FamilyOrbits.Family> families;
  private final Map<FamilyOrbits.Family, List<FamilyOrbits.Family>> images = new HashMap<>();

  FamilyOverlaps(Narrowing narrow, FamilyOrbits action, Set<FamilyOrbits.Family> found, Run run) {
    this.narrow = narrow;
    this.cone = narrow.cone();
    this.run = run;
    this.families = new ArrayList<>(found);
    if (found.stream().mapToDouble(family -> family.size().doubleValue()).sum() * found.size()
        <= run.budget(MAX_PAIRS)) {
      found.forEach(family -> images.put(family, action.images(family)));
      List<Boolean> inside =
          run.map(
              families.size(),
              f -> others(families.get(f)).anyMatch(other -> isInside(families.get(f), other)));
      families.removeAll(
          IntStream.range(0, inside.size()).filter(inside::get).mapToObj(families::get).toList());
    }
  }

  /** The families, without those that were shown to lie in another. */
  List<FamilyOrbits.Family> largest() {
    return families;
  }

  boolean areDisjoint() {
    return families.isEmpty()
        || (!images.isEmpty()
            && families.stream()
                .allMatch(family -> others(family).noneMatch(other -> mayMeet(family, other))));
  }

  private Stream<FamilyOrbits.Family> others(FamilyOrbits.Family family) {
    return families.stream()
        .flatMap(f -> images.getOrDefault(f, List.of()).stream())
        .filter(other -> !other.equals(family));
  }

  private List<IntVector> vectors(FamilyOrbits.Family family) {
    return family.face().stream().map(cone.generators()::get).toList();
  }

  /** Tries one real solution only, so it may miss an inclusion. That costs a line and no truth. */
  private boolean isInside(FamilyOrbits.Family inner, FamilyOrbits.Family outer) {
    if (inner.face().size() > outer.face().size() || !outer.face().containsAll(inner.face())) {
      return false;
    }
    IntVector difference = narrow.point(inner.root().minus(outer.root()));
    Membership face = Membership.of(vectors(outer), cone.dimension(), run);
    return face.contains(difference) && face.weights(difference).isIntegral();
  }

  /** A common point needs the roots' difference to be both a real and an integer combination. */
  private boolean mayMeet(FamilyOrbits.Family a, FamilyOrbits.Family b) {
    List<IntVector> moves =
        Stream.concat(vectors(a).stream(), vectors(b).stream().map(IntVector::negate)).toList();
    IntVector difference = narrow.point(b.root().minus(a.root()));
    return Membership.of(moves, cone.dimension(), run).contains(difference)
        && Lattice.spannedBy(moves, cone.dimension()).contains(difference);
  }
}
