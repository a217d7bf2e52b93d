package org.lacuna.io.imports;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Normaliz's input types that Lacuna reads. */
enum NormalizType {
  CONE(0, Role.GENERATORS),
  INTEGRAL_CLOSURE(0, Role.GENERATORS),
  CONE_AND_LATTICE(0, Role.GENERATORS),
  NORMALIZATION(0, Role.GENERATORS),
  MONOID(0, Role.GENERATORS),
  POLYTOPE(-1, Role.GENERATORS),
  REES_ALGEBRA(-1, Role.GENERATORS),
  POLYHEDRON(1, Role.GENERATORS),
  EXTREME_RAYS(0, Role.GENERATORS),
  LATTICE_IDEAL(0, Role.GENERATORS),
  TORIC_IDEAL(0, Role.GENERATORS),
  NORMAL_TORIC_IDEAL(0, Role.GENERATORS),
  VERTICES(1, Role.BOUNDS),
  SUBSPACE(0, Role.BOUNDS),
  MAXIMAL_SUBSPACE(0, Role.BOUNDS),
  INEQUALITIES(0, Role.BOUNDS),
  HYPERPLANES(0, Role.BOUNDS),
  SUPPORT_HYPERPLANES(0, Role.BOUNDS),
  EXCLUDED_FACES(0, Role.BOUNDS),
  SIGNS(0, Role.BOUNDS),
  INHOM_INEQUALITIES(1, Role.BOUNDS),
  INHOM_EXCLUDED_FACES(1, Role.BOUNDS),
  STRICT_INEQUALITIES(0, Role.BOUNDS),
  STRICT_SIGNS(0, Role.BOUNDS),
  EQUATIONS(0, Role.OTHER),
  INHOM_EQUATIONS(1, Role.OTHER),
  CONGRUENCES(1, Role.OTHER),
  INHOM_CONGRUENCES(2, Role.OTHER),
  LATTICE(0, Role.OTHER),
  SATURATION(0, Role.OTHER),
  GENERATED_LATTICE(0, Role.OTHER),
  OFFSET(0, Role.OTHER),
  GRADING(0, Role.OTHER),
  DEHOMOGENIZATION(0, Role.OTHER),
  HILBERT_BASIS_REC_CONE(1, Role.OTHER),
  GB_WEIGHT(0, Role.OTHER);

  /**
   * A file has one matrix of generators at most. With neither those nor bounds, it means the
   * nonnegative orthant.
   */
  enum Role {
    GENERATORS,
    BOUNDS,
    OTHER
  }

  /** The length of its rows less the dimension. */
  final int extra;

  final Role role;

  NormalizType(int extra, Role role) {
    this.extra = extra;
    this.role = role;
  }

  static Optional<NormalizType> of(String word) {
    return Arrays.stream(values()).filter(type -> type.toString().equals(word)).findFirst();
  }

  boolean isVector() {
    return Set.of(SIGNS, STRICT_SIGNS, OFFSET, GRADING, DEHOMOGENIZATION, GB_WEIGHT).contains(this);
  }

  boolean isInhomogeneous() {
    return name().startsWith("INHOM_")
        || name().startsWith("STRICT_")
        || this == VERTICES
        || this == POLYHEDRON
        || this == OFFSET;
  }

  boolean isIdeal() {
    return name().endsWith("_IDEAL");
  }

  boolean spansLattice() {
    return Set.of(CONE_AND_LATTICE, NORMALIZATION, MONOID, LATTICE, SATURATION, GENERATED_LATTICE)
        .contains(this);
  }

  /** Whether it stands for the orthant's inequalities even if it has no rows. */
  boolean replacesOrthant() {
    return Set.of(INEQUALITIES, HYPERPLANES, INHOM_INEQUALITIES, STRICT_INEQUALITIES)
        .contains(this);
  }

  /** Whether it defines a monoid or an ideal, which only degrees and weights may accompany. */
  boolean standsAlone() {
    return isIdeal() || this == MONOID;
  }

  /** Whether scaling a row would change its meaning. */
  boolean needsWholeNumbers() {
    return (spansLattice() && this != SATURATION)
        || isVector()
        || isIdeal()
        || Set.of(CONGRUENCES, INHOM_CONGRUENCES, REES_ALGEBRA, STRICT_INEQUALITIES).contains(this);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
