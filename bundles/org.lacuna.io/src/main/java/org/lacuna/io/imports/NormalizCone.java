package org.lacuna.io.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Congruence;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.terms.ConeTerms;

/**
 * Collects the matrices of a Normaliz file, and makes its cone. Inhomogeneous input gets one more
 * coordinate, its level.
 */
final class NormalizCone {
  private final SourceText source;
  private final List<Assumption> notes;
  private final List<Part> parts = new ArrayList<>();
  private final ConeModel model;

  private record Part(NormalizType type, List<RationalVector> rows, int at) {}

  NormalizCone(SourceText source, List<Assumption> notes) {
    this.source = source;
    this.notes = notes;
    this.model = Imported.named(source);
  }

  boolean has(Predicate<NormalizType> test) {
    return parts.stream().map(Part::type).anyMatch(test);
  }

  int rowCount(NormalizType type) {
    return parts.stream()
        .filter(part -> part.type() == type)
        .mapToInt(part -> part.rows().size())
        .sum();
  }

  private boolean hasRows(Predicate<NormalizType> test) {
    return parts.stream().anyMatch(part -> !part.rows().isEmpty() && test.test(part.type()));
  }

  /** A type that comes again gets the rows as well. */
  void add(NormalizType type, List<RationalVector> rows, int at) {
    if (type.needsWholeNumbers() && !rows.stream().allMatch(RationalVector::isIntegral)) {
      throw source.error(at, "'" + type + "' takes whole numbers only; clear the denominators");
    }
    if ((type.spansLattice() && has(other -> other != type && other.spansLattice()))
        || (type.role == NormalizType.Role.GENERATORS
            && has(other -> other != type && other.role == type.role))) {
      throw source.error(
          at, "this is a second matrix of generators for the cone or the lattice; keep one");
    }
    boolean isSigns = type == NormalizType.SIGNS || type == NormalizType.STRICT_SIGNS;
    if (type.isVector() && (rows.size() != 1 || (!isSigns && has(type::equals)))) {
      throw source.error(at, "'" + type + "' is one vector; give it one row, and give it once");
    }
    for (Part earlier : parts) {
      if (earlier.type() == type && !isSigns) {
        earlier.rows().addAll(rows);
        return;
      }
    }
    parts.add(new Part(type, new ArrayList<>(rows), at));
  }

  /**
   * The model, in which the orthant bounds a cone that nothing else does, unless the file forbids
   * that. A matrix with no rows adds nothing.
   */
  ConeModel finish(int dimension, boolean impliesOrthant) {
    boolean lifted = has(NormalizType::isInhomogeneous);
    int length = dimension + (lifted ? 1 : 0);
    if (length == 0) {
      throw source.error(
          0,
          "the dimension is 0 and nothing is inhomogeneous, so there is no cone; give it at least 1");
    }
    // Normaliz refuses a file with no rows at all. No generators can only mean the cone 0 then.
    boolean isEmpty = !hasRows(type -> true);
    Predicate<Part> counts =
        part ->
            !part.rows().isEmpty()
                || part.type().isIdeal()
                || (part.type().role == NormalizType.Role.GENERATORS
                    && (isEmpty || has(NormalizType.SUPPORT_HYPERPLANES::equals)));
    boolean isBounded = has(NormalizType::replacesOrthant);
    for (Part part : parts) {
      checkCompany(part, lifted);
      if (counts.test(part)) {
        place(part, dimension, lifted);
        isBounded |= part.type().role != NormalizType.Role.OTHER;
      } else if (part.type().role == NormalizType.Role.GENERATORS) {
        notes.add(
            source.convention(
                part.at(),
                "'" + part.type() + "' has no rows, so it bounds nothing, as in Normaliz"));
      }
    }
    if (impliesOrthant && !isBounded) {
      Imported.add(model.getInequalities(), IntVector.units(length).subList(0, dimension), length);
    }
    if (model.eContents().isEmpty()) {
      Imported.add(model.getInequalities(), List.of(), length);
    }
    if (lifted) {
      lift(IntVector.unit(length, dimension));
    }
    return model;
  }

  /** Generators without a vertex start at the origin, and so does a lattice without an offset. */
  private void lift(IntVector level) {
    model.setLevel(ConeTerms.tuple(level));
    if (hasRows(type -> type.spansLattice() && type.role == NormalizType.Role.GENERATORS)) {
      model.getLattice().addAll(EcoreUtil.copyAll(model.getSubspace()));
    }
    if (model.getGenerators().size() + model.getSubspace().size() > 0
        && !hasRows(Set.of(NormalizType.VERTICES, NormalizType.POLYHEDRON)::contains)) {
      model.getGenerators().add(ConeTerms.tuple(level));
    }
    if (!model.getLattice().isEmpty() && !has(NormalizType.OFFSET::equals)) {
      model.getLattice().add(ConeTerms.tuple(level));
    }
  }

  private void checkCompany(Part part, boolean lifted) {
    NormalizType type = part.type();
    boolean homogeneousOnly =
        type.isIdeal()
            || Set.of(
                    NormalizType.POLYTOPE,
                    NormalizType.REES_ALGEBRA,
                    NormalizType.DEHOMOGENIZATION,
                    NormalizType.EXTREME_RAYS,
                    NormalizType.SUPPORT_HYPERPLANES)
                .contains(type);
    if ((lifted && homogeneousOnly)
        || (has(NormalizType::standsAlone)
            && !type.standsAlone()
            && type != NormalizType.GRADING
            && type != NormalizType.GB_WEIGHT)) {
      throw source.error(
          part.at(), "'" + type + "' does not go with the other input; remove one of them");
    }
    if ((type == NormalizType.MAXIMAL_SUBSPACE || type == NormalizType.GENERATED_LATTICE)
        && !has(NormalizType.EXTREME_RAYS::equals)) {
      throw source.error(
          part.at(),
          "Normaliz reads '"
              + type
              + "' only beside 'extreme_rays'; write '"
              + (type.spansLattice() ? "lattice" : "subspace")
              + "'");
    }
  }

  private void place(Part part, int dimension, boolean lifted) {
    NormalizType type = part.type();
    int length = dimension + (lifted ? 1 : 0);
    List<IntVector> rows =
        part.rows().stream().map(row -> widened(row, type, dimension, lifted)).toList();
    switch (type) {
      case CONE,
          INTEGRAL_CLOSURE,
          EXTREME_RAYS,
          POLYHEDRON,
          VERTICES,
          POLYTOPE,
          REES_ALGEBRA,
          CONE_AND_LATTICE,
          NORMALIZATION,
          MONOID ->
          generators(part, rows, length, lifted);
      case SUBSPACE, MAXIMAL_SUBSPACE -> Imported.add(model.getSubspace(), rows, length);
      case INEQUALITIES,
          HYPERPLANES,
          SUPPORT_HYPERPLANES,
          INHOM_INEQUALITIES,
          STRICT_INEQUALITIES ->
          Imported.add(model.getInequalities(), rows, length);
      case EXCLUDED_FACES, INHOM_EXCLUDED_FACES -> {
        notes.add(
            source.convention(
                part.at(),
                "excluded faces are taken as inequalities, as Normaliz does for a Hilbert basis"));
        Imported.add(model.getInequalities(), rows, length);
      }
      case SIGNS, STRICT_SIGNS -> signs(part, length);
      case EQUATIONS, INHOM_EQUATIONS -> Imported.add(model.getEquations(), rows, length);
      case CONGRUENCES, INHOM_CONGRUENCES -> rows.forEach(row -> congruence(row, part.at()));
      case LATTICE, GENERATED_LATTICE, OFFSET -> Imported.add(model.getLattice(), rows, length);
      case SATURATION ->
          Imported.add(
              model.getLattice(), Lattice.spannedBy(rows, length).saturation().basis(), length);
      case LATTICE_IDEAL, TORIC_IDEAL, NORMAL_TORIC_IDEAL -> {
        model.setMonoid(true);
        Imported.add(
            model.getRelations(),
            type == NormalizType.LATTICE_IDEAL
                ? rows
                : Lattice.spannedBy(rows, length).saturation().basis(),
            length);
      }
      case DEHOMOGENIZATION -> model.setLevel(ConeTerms.tuple(rows.get(0)));
      case GRADING -> model.setGrading(ConeTerms.tuple(rows.get(0)));
      case HILBERT_BASIS_REC_CONE ->
          notes.add(
              source.convention(
                  part.at(),
                  "the recession cone's basis is computed afresh, and this one is not used"));
      case GB_WEIGHT ->
          notes.add(
              source.convention(
                  part.at(), "'gb_weight' bears on Gröbner bases only, and is passed over"));
    }
  }

  /** A row with its denominators cleared, and with the coordinate that its type leaves out. */
  private IntVector widened(RationalVector row, NormalizType type, int dimension, boolean lifted) {
    IntVector whole = row.numerators();
    return switch (type) {
      case POLYTOPE, REES_ALGEBRA -> whole.concat(IntVector.of(List.of(row.denominator())));
      case STRICT_INEQUALITIES -> whole.concat(IntVector.of(-1));
      case OFFSET -> whole.concat(IntVector.of(1));
      default ->
          !lifted || type.isInhomogeneous()
              ? whole
              : whole
                  .slice(0, dimension)
                  .concat(IntVector.zero(1))
                  .concat(whole.slice(dimension, whole.size()));
    };
  }

  private void generators(Part part, List<IntVector> rows, int length, boolean lifted) {
    NormalizType type = part.type();
    if (type.isInhomogeneous()
        && rows.stream()
            .anyMatch(row -> row.signum(length - 1) < (type == NormalizType.VERTICES ? 1 : 0))) {
      throw source.error(
          part.at(), "the last entry of a vertex is its denominator; make it positive");
    }
    if (type == NormalizType.REES_ALGEBRA) {
      Imported.add(model.getGenerators(), IntVector.units(length).subList(0, length - 1), length);
    }
    Imported.add(model.getGenerators(), rows, length);
    if (type.spansLattice() && lifted) {
      Imported.add(model.getLattice(), rows, length);
    }
    model.setMonoid(model.isMonoid() || (type.spansLattice() && !lifted));
    if (type == NormalizType.POLYTOPE && !has(NormalizType.GRADING::equals)) {
      model.setGrading(ConeTerms.tuple(IntVector.unit(length, length - 1)));
    }
  }

  private void signs(Part part, int length) {
    IntVector signs = part.rows().get(0).numerators();
    if (signs.bitLength() > 1) {
      throw source.error(part.at(), "a sign is 1, -1 or 0; correct the others");
    }
    IntVector last =
        length == signs.size()
            ? IntVector.zero(0)
            : IntVector.of(part.type() == NormalizType.STRICT_SIGNS ? -1 : 0);
    Imported.add(
        model.getInequalities(),
        Imported.signs(signs).stream().map(row -> row.concat(last)).toList(),
        length);
  }

  private void congruence(IntVector row, int at) {
    int last = row.size() - 1;
    if (row.signum(last) == 0) {
      throw source.error(at, "a congruence has the modulus 0; write it as an equation");
    }
    Congruence congruence = LacunaFactory.eINSTANCE.createCongruence();
    congruence.setForm(ConeTerms.tuple(row.slice(0, last)));
    congruence.setModulus(row.get(last).abs());
    model.getCongruences().add(congruence);
  }
}
