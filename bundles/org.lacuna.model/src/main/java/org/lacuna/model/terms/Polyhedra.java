package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Congruence;
import org.lacuna.model.Constraint;
import org.lacuna.model.Fraction;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.LacunaPackage;
import org.lacuna.model.Monomial;
import org.lacuna.model.PolyhedronModel;
import org.lacuna.model.Tuple;
import org.lacuna.model.Vertex;
import org.lacuna.model.text.Words;

/**
 * A polyhedron as it is written, and as a cone one dimension up, in which it is the slice where the
 * last coordinate is 1.
 */
final class Polyhedra {
  private Polyhedra() {}

  /** The variables as declared, or else in the order in which they first appear. */
  static List<String> variables(PolyhedronModel model) {
    if (!model.getVariables().isEmpty()) {
      return model.getVariables();
    }
    List<String> used =
        monomials(model).map(Monomial::getVariable).filter(Objects::nonNull).distinct().toList();
    int length =
        Stream.concat(
                model.getVertices().stream().map(vertex -> vertex.getCoordinates().size()),
                model.getRays().stream().map(ray -> ray.getEntries().size()))
            .findFirst()
            .orElse(0);
    return used.isEmpty()
        ? Words.numbered(length).stream().map(number -> "x" + number).toList()
        : used;
  }

  private static Stream<Monomial> monomials(PolyhedronModel model) {
    return model.getConstraints().stream()
        .flatMap(
            constraint ->
                Stream.concat(constraint.getLeft().stream(), constraint.getRight().stream()));
  }

  static void check(PolyhedronModel model, List<Problem> problems) {
    List<String> variables = variables(model);
    ModelChecks.repeats(
        model,
        LacunaPackage.Literals.POLYHEDRON_MODEL__VARIABLES,
        model.getVariables(),
        "variable",
        problems);
    if (variables.isEmpty()) {
      problems.add(
          Problem.at(
              model,
              null,
              "there are no variables; write some, as in 'constraints 2 x + 3 y <= 7'"));
    }
    if (model.getVariables().isEmpty()
        && monomials(model).anyMatch(term -> term.getVariable() != null)
        && model.getVertices().size() + model.getRays().size() > 0) {
      problems.add(
          Problem.at(
              model,
              null,
              "it is unclear which coordinate is which variable; list them, as in 'variables x, y'"));
    }
    for (Iterator<EObject> parts = model.eAllContents(); parts.hasNext(); ) {
      EObject part = parts.next();
      int length =
          part instanceof Vertex vertex
              ? vertex.getCoordinates().size()
              : part instanceof Tuple ray ? ray.getEntries().size() : variables.size();
      if (length != variables.size()) {
        problems.add(
            Problem.at(
                part,
                null,
                "this has "
                    + Words.count(length, "coordinate")
                    + "; give it one for each of the "
                    + Words.count(variables.size(), "variable")));
      } else if (part instanceof Monomial term
          && term.getVariable() != null
          && !variables.contains(term.getVariable())) {
        problems.add(
            Problem.at(
                part,
                null,
                "there is no variable '"
                    + term.getVariable()
                    + "'; add it to the variables, or use one of "
                    + Words.some(variables)));
      } else if (part instanceof Fraction fraction
          && BigInteger.ZERO.equals(fraction.getDenominator())) {
        problems.add(
            Problem.at(part, null, "this fraction divides by zero; correct its denominator"));
      } else if (part instanceof Constraint constraint
          && constraint.getModulus() != null
          && (constraint.getModulus().signum() == 0 || !constraint.getRelation().equals("="))) {
        problems.add(
            Problem.at(
                part,
                null,
                "a congruence has '=' and a positive modulus; write it as in 'x + y = 1 mod 2'"));
      }
    }
  }

  /** The model must be sound. Rays without vertices start at the origin. */
  static ConeTerms terms(PolyhedronModel model) {
    List<IntVector> strict = new ArrayList<>();
    List<String> variables = variables(model);
    int count = variables.size();
    ConeModel cone = LacunaFactory.eINSTANCE.createConeModel();
    IntVector level = IntVector.unit(count + 1, count);
    cone.setLevel(ConeTerms.tuple(level));
    for (Constraint constraint : model.getConstraints()) {

      RationalVector excess =
          sum(
              Stream.concat(
                      constraint.getLeft().stream()
                          .map(term -> value(term, placeOf(term, variables), count + 1, 1)),
                      constraint.getRight().stream()
                          .map(term -> value(term, placeOf(term, variables), count + 1, -1)))
                  .toList());
      add(cone, constraint, excess, strict);
    }
    for (Vertex vertex : model.getVertices()) {
      RationalVector point =
          sum(
              IntStream.range(0, count)
                  .mapToObj(i -> value(vertex.getCoordinates().get(i), i, count + 1, 1))
                  .toList());
      cone.getGenerators()
          .add(ConeTerms.tuple(point.numerators().plus(level.times(point.denominator()))));
    }
    if (model.getVertices().isEmpty() && !model.getRays().isEmpty()) {
      cone.getGenerators().add(ConeTerms.tuple(level));
    }
    model
        .getRays()
        .forEach(
            ray ->
                cone.getGenerators()
                    .add(
                        ConeTerms.tuple(IntVector.of(ray.getEntries()).concat(IntVector.zero(1)))));
    return ConeTerms.of(cone, variables, strict, ConeNames.of(model));
  }

  private static int placeOf(Monomial term, List<String> variables) {
    return term.getVariable() == null ? variables.size() : variables.indexOf(term.getVariable());
  }

  /** With its denominators cleared, a form has whole values. */
  private static void add(
      ConeModel cone, Constraint constraint, RationalVector excess, List<IntVector> strict) {
    String relation = constraint.getRelation();
    IntVector form =
        Set.of("<", "<=", "≤").contains(relation)
            ? excess.numerators().negate()
            : excess.numerators();
    if (constraint.getModulus() != null) {
      Congruence congruence = LacunaFactory.eINSTANCE.createCongruence();
      congruence.setForm(ConeTerms.tuple(form));
      congruence.setModulus(constraint.getModulus().multiply(excess.denominator()));
      cone.getCongruences().add(congruence);
    } else if (Set.of("<", ">").contains(relation)) {
      strict.add(form);
    } else {
      (relation.equals("=") ? cone.getEquations() : cone.getInequalities())
          .add(ConeTerms.tuple(form));
    }
  }

  private static RationalVector value(Monomial term, int place, int length, int side) {
    Fraction coefficient = term.getCoefficient();
    BigInteger above = coefficient == null ? BigInteger.ONE : coefficient.getNumerator();
    BigInteger below =
        coefficient == null || coefficient.getDenominator() == null
            ? BigInteger.ONE
            : coefficient.getDenominator();
    return new RationalVector(
        IntVector.unit(length, place)
            .times(isNegative(term) == (side > 0) ? above.negate() : above),
        below);
  }

  private static boolean isNegative(Monomial term) {
    return term.getSign() != null && !term.getSign().strip().equals("+");
  }

  private static RationalVector sum(List<RationalVector> terms) {
    return terms.stream().reduce(RationalVector::plus).orElseThrow();
  }

  static String text(Constraint constraint) {
    return text(constraint.getLeft())
        + " "
        + constraint.getRelation()
        + " "
        + text(constraint.getRight())
        + (constraint.getModulus() == null ? "" : " mod " + constraint.getModulus());
  }

  static String text(Vertex vertex) {
    return vertex.getCoordinates().stream()
        .map(term -> text(List.of(term)))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Quotes are always right, and a single plain letter, with any digits, needs none. */
  static String variable(String name) {
    return name.matches("[a-zA-Z][0-9]*") ? name : Words.inQuotes(name);
  }

  private static String text(List<Monomial> terms) {
    StringBuilder text = new StringBuilder();
    for (Monomial term : terms) {
      text.append(
          text.isEmpty() ? (isNegative(term) ? "-" : "") : isNegative(term) ? " - " : " + ");
      Fraction coefficient = term.getCoefficient();
      if (coefficient != null) {
        text.append(coefficient.getNumerator())
            .append(coefficient.getDenominator() == null ? "" : "/" + coefficient.getDenominator());
      }
      if (term.getVariable() != null) {
        text.append(coefficient == null ? "" : " ").append(variable(term.getVariable()));
      }
    }
    return text.toString();
  }
}
