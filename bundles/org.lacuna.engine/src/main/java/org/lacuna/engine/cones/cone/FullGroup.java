package org.lacuna.engine.cones.cone;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;

/**
 * All symmetries of a pointed cone, whatever it costs to find and to use them. So every group that
 * a model can give the cone lies in this one.
 */
public final class FullGroup {
  private FullGroup() {}

  /**
   * What a symmetry keeps: the lattice of the values that integer forms take on the generators, and
   * the generators' degrees.
   */
  private record Values(List<IntVector> forms, IntVector degrees) {
    Values pulled(Permutation permutation) {
      List<IntVector> moved = forms.stream().map(permutation::pull).toList();
      return new Values(
          Lattice.spannedBy(moved, degrees.size()).basis(), permutation.pull(degrees));
    }
  }

  /**
   * Generators of the symmetries that keep a form, which may be zero. They are the stabiliser of
   * the lattice among the automorphisms of {@link LinearSymmetry}'s graph, by Schreier's lemma.
   */
  public static List<Permutation> of(PointedCone cone, IntVector form, Run run) {
    IntVector degrees = form.valuesOf(cone.generators());
    List<Permutation> linear =
        LinearSymmetry.graph(cone, degrees.entries().stream().map(Optional::of).toList())
            .generators(run);
    Permutation identity = Permutation.identity(cone.size());
    Values start =
        new Values(IntVector.transpose(cone.generators(), cone.dimension()), degrees)
            .pulled(identity);
    Map<Values, Permutation> orbit = new HashMap<>(Map.of(start, identity));
    Set<Permutation> stabiliser = new LinkedHashSet<>(cone.symmetries());
    for (Deque<Permutation> open = new ArrayDeque<>(List.of(identity)); !open.isEmpty(); ) {
      Permutation reached = open.remove();
      for (Permutation generator : linear) {
        run.poll();
        Permutation next = reached.after(generator);
        Permutation earlier = orbit.putIfAbsent(start.pulled(next), next);
        if (earlier == null) {
          open.add(next);
        } else {
          stabiliser.add(next.after(earlier.inverse()));
        }
      }
    }
    return new PointedCone(cone.dimension(), cone.generators(), List.copyOf(stabiliser))
        .group(run)
        .generators(0);
  }
}
