package org.lacuna.engine.cones.cone;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;

/**
 * A rational cone, the lattice whose points count, and symmetries of both.
 *
 * @param ambient the length of the vectors
 * @param generators any vectors of the lattice: repeated, zero and inner ones are allowed
 * @param lattice vectors that span the lattice
 * @param symmetries permutations of the generators that extend to linear maps of the lattice points
 *     in the cone's span; the engine checks that they do. Of equal generators, only the first one's
 *     image counts
 * @param inequalities forms that cut exactly this cone out of its span, or none if they are not
 *     known
 * @param grading the form that gives degrees, if the generators' own hyperplane is not meant
 */
public record Cone(
    int ambient,
    List<IntVector> generators,
    List<IntVector> lattice,
    List<Permutation> symmetries,
    List<IntVector> inequalities,
    @Nullable IntVector grading)
    implements Serializable {
  public Cone {
    generators = List.copyOf(generators);
    lattice = List.copyOf(lattice);
    symmetries = List.copyOf(symmetries);
    inequalities = List.copyOf(inequalities);
    int count = generators.size();
    if (Stream.of(generators, lattice, inequalities)
            .flatMap(List::stream)
            .anyMatch(v -> v.size() != ambient)
        || symmetries.stream().anyMatch(p -> p.degree() != count)) {
      throw new IllegalArgumentException(
          "every vector needs " + ambient + " entries, and every symmetry " + count);
    }
  }

  public Cone(
      int ambient,
      List<IntVector> generators,
      List<IntVector> lattice,
      List<Permutation> symmetries) {
    this(ambient, generators, lattice, symmetries, List.of(), null);
  }

  /** A cone in the lattice that its generators span. */
  public static Cone inOwnLattice(
      int ambient, List<IntVector> generators, List<Permutation> symmetries) {
    return new Cone(ambient, generators, generators, symmetries);
  }

  /** A cone in Z^n. */
  public static Cone inIntegerLattice(
      int ambient, List<IntVector> generators, List<Permutation> symmetries) {
    return new Cone(ambient, generators, IntVector.units(ambient), symmetries);
  }

  public Cone withoutSymmetry() {
    return new Cone(ambient, generators, lattice, List.of(), inequalities, grading);
  }
}
