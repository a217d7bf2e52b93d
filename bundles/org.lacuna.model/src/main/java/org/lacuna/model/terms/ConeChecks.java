package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.CONE_MODEL__LATTICE;
import static org.lacuna.model.LacunaPackage.Literals.CONE_MODEL__RELATIONS;
import static org.lacuna.model.LacunaPackage.Literals.CONGRUENCE__MODULUS;
import static org.lacuna.model.LacunaPackage.Literals.TUPLE__ENTRIES;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Congruence;
import org.lacuna.model.CycleProduct;
import org.lacuna.model.LacunaPackage;
import org.lacuna.model.Tuple;
import org.lacuna.model.text.Words;

/** The checks of a cone or monoid: lengths, and that each declared symmetry is one. */
final class ConeChecks {
  private ConeChecks() {}

  static void check(ConeModel cone, List<Problem> problems) {
    if (cone.isMonoid() && !cone.getLattice().isEmpty()) {
      problems.add(
          Problem.at(
              cone,
              CONE_MODEL__LATTICE,
              0,
              "a monoid has the lattice of its generators; remove this, or write 'cone'"));
    }
    List<String> known = Arrays.stream(Convention.values()).map(Convention::word).toList();
    for (int i = 0; i < cone.getConventions().size(); i++) {
      String word = cone.getConventions().get(i);
      if (!known.contains(word.toLowerCase(Locale.ROOT))) {
        problems.add(
            Problem.at(
                cone,
                LacunaPackage.Literals.CONE_MODEL__CONVENTIONS,
                i,
                "there is no convention '" + word + "'; use " + String.join(", ", known)));
      }
    }
    for (Congruence congruence : cone.getCongruences()) {
      if (congruence.getModulus().signum() == 0) {
        problems.add(
            Problem.at(
                congruence, CONGRUENCE__MODULUS, "the modulus is 0; write this as an equation"));
      }
    }
    if (cone.getLevel() != null && !cone.getSymmetries().isEmpty()) {
      problems.add(
          Problem.at(
              cone.getSymmetries().get(0),
              null,
              "a polyhedron is computed without symmetry; remove this"));
    }
    if (!cone.getRelations().isEmpty()
        && (!cone.isMonoid()
            || !cone.getSymmetries().isEmpty()
            || ConeTerms.tuples(cone).size()
                > cone.getRelations().size() + (cone.getGrading() == null ? 0 : 1))) {
      problems.add(
          Problem.at(
              cone,
              CONE_MODEL__RELATIONS,
              0,
              "relations define a monoid by themselves; write 'monoid', with no other clause but 'grading' and 'symmetry auto'"));
    }
    if (cone.isMonoid()
        ? cone.getGenerators().isEmpty() && cone.getRelations().isEmpty()
        : ConeTerms.tuples(cone).isEmpty()) {
      problems.add(
          Problem.at(
              cone, null, "there are no generators; list some, as in 'generators (1, 0), (1, 3)'"));
      return;
    }
    int ambient = ConeTerms.ambient(cone);
    for (Tuple vector : ConeTerms.tuples(cone)) {
      if (vector.getEntries().size() != ambient) {
        problems.add(
            Problem.at(
                vector,
                null,
                "this vector has length "
                    + vector.getEntries().size()
                    + ", but the first has length "
                    + ambient
                    + "; give all vectors the same length"));
      }
    }
    checkNames(cone, ambient, problems);
    if (problems.isEmpty()) {
      cone.getSymmetries()
          .forEach(symmetry -> checkSymmetry(cone, symmetry, ambient).ifPresent(problems::add));
      checkRelations(cone, problems);
      MonoidData.check(cone, problems);
    }
  }

  private static void checkNames(ConeModel cone, int ambient, List<Problem> problems) {
    if (!cone.getCoordinates().isEmpty()
        && (cone.getCoordinates().size() != ambient || !cone.getRelations().isEmpty())) {
      problems.add(
          Problem.at(
              cone,
              null,
              cone.getRelations().isEmpty()
                  ? "the vectors have length "
                      + ambient
                      + ", and "
                      + Words.count(cone.getCoordinates().size(), "coordinate")
                      + " are named; make the two agree"
                  : "a monoid given by relations has no coordinates to name; remove them"));
    }
    Set<String> labels = new HashSet<>();
    for (Tuple generator : cone.getGenerators()) {
      if (generator.getLabel() != null && !labels.add(generator.getLabel())) {
        problems.add(
            Problem.at(
                generator,
                null,
                "a second generator is named '"
                    + generator.getLabel()
                    + "'; give it another name"));
      }
    }
  }

  private static void checkRelations(ConeModel cone, List<Problem> problems) {
    for (Tuple relation : cone.getGrading() == null ? List.<Tuple>of() : cone.getRelations()) {
      IntVector entries = IntVector.of(relation.getEntries());
      if (entries.dot(IntVector.of(cone.getGrading().getEntries())).signum() != 0) {
        problems.add(
            Problem.at(
                relation,
                null,
                "the two sides of the relation ("
                    + entries.join(", ")
                    + ") have different degrees; change the grading, or remove it"));
      }
    }
  }

  private static Optional<Problem> checkSymmetry(
      ConeModel cone, CycleProduct symmetry, int ambient) {
    Set<BigInteger> seen = new HashSet<>();
    for (Tuple cycle : symmetry.getCycles()) {
      for (int i = 0; i < cycle.getEntries().size(); i++) {
        BigInteger point = cycle.getEntries().get(i);
        if (point.signum() == 0 || point.compareTo(BigInteger.valueOf(ambient)) > 0) {
          return Optional.of(
              Problem.at(
                  cycle,
                  TUPLE__ENTRIES,
                  i,
                  "there is no coordinate " + point + "; use a number from 1 to " + ambient));
        }
        if (!seen.add(point)) {
          return Optional.of(
              Problem.at(
                  cycle,
                  TUPLE__ENTRIES,
                  i,
                  "coordinate "
                      + point
                      + " is in this symmetry twice; write disjoint cycles, with a comma between two symmetries"));
        }
      }
    }
    Permutation back = ConeTerms.permutation(symmetry, ambient).inverse();
    Set<IntVector> generators = new LinkedHashSet<>(ConeTerms.vectors(cone.getGenerators()));
    return generators.stream()
        .filter(g -> !generators.contains(back.pull(g)))
        .findFirst()
        .map(
            g ->
                Problem.at(
                    symmetry,
                    null,
                    "this is no symmetry: it maps the generator ("
                        + g.join(", ")
                        + ") to ("
                        + back.pull(g).join(", ")
                        + "), which is none; remove it, or add the missing generators"));
  }
}
