package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.cone.ImplicitGrading;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.ConeModel;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Option;
import org.lacuna.model.terms.ConeTerms;

/**
 * The goals of a Normaliz file that are a question about another model than the file's: one with a
 * grading added, or with other generators. The answer is about that model, so it can be stored.
 *
 * @param subject that of the model
 */
public record NormalizGoals(
    ConeModel model, Subject subject, Settings settings, Progress progress) {
  /**
   * What Normaliz means by degrees.
   *
   * @param divides whether a grading is first divided by the greatest common divisor of its values
   * @param byFacets whether a missing grading comes from the facets, and not from the extreme rays
   */
  public record Degrees(boolean divides, boolean byFacets, Consumer<Assumption> notes) {}

  /** A model with a grading, and the value of that which Normaliz calls degree 1. */
  private record Graded(Subject subject, BigInteger unit) {}

  public boolean hasLines() {
    try (Run run = settings.resources().start(progress)) {
      return new LatticeCoordinates(subject.cone(false), run).lines().rank() > 0;
    }
  }

  /** The elements of degree 1. */
  public Answer degreeOne(Degrees degrees) {
    Graded graded = graded(degrees, false);
    return Question.HILBERT.ask(
        graded.subject,
        new Asking(settings, Choices.NONE.with(Option.MAX_DEGREE, graded.unit), progress));
  }

  /** Their number, the series or the volume. A polyhedron has its levels for degrees. */
  public Answer ask(Question question, Choices choices, Degrees degrees) {
    Option<BigInteger> unit = question == Question.COUNT ? CountAnalysis.DEGREE : Grading.UNIT;
    if (model.getLevel() != null) {
      return question.ask(subject, new Asking(settings, choices, progress));
    }
    Graded graded = graded(degrees, true);
    return question.ask(
        graded.subject,
        new Asking(
            settings, choices.has(unit) ? choices : choices.with(unit, graded.unit), progress));
  }

  /**
   * Unless it is always wanted, a grading is written into the model only if the model would have
   * another.
   */
  private Graded graded(Degrees degrees, boolean isAlwaysWritten) {
    boolean divides = degrees.divides;
    Consumer<String> notes = text -> degrees.notes.accept(Assumption.Kind.CONVENTION.at("", text));
    Subject graded = subject;
    BigInteger degree = BigInteger.ONE;
    try (Run run = settings.resources().start(progress)) {
      LatticeCoordinates coordinates = new LatticeCoordinates(subject.cone(false), run);
      if (model.getGrading() == null) {
        boolean isPointed = coordinates.lines().rank() == 0;
        IntVector form = implicit(coordinates.cone(), degrees.byFacets && isPointed, run);
        RationalVector extended = onUserCoordinates(form, coordinates);
        degree = divides ? form.content().max(degree) : degree;
        BigInteger divisor = degree.multiply(extended.denominator());
        notes.accept(
            " no grading is given, so degrees are the values of ("
                + extended.numerators().join(", ")
                + (divisor.equals(BigInteger.ONE) ? ")" : "), divided by " + divisor));
        if (isAlwaysWritten || !coordinates.grading().equals(Optional.of(form))) {
          graded = withGrading(extended.numerators());
          degree = divisor;
        }
      } else if (divides) {
        degree = coordinates.grading().orElseThrow().content().max(degree);
        if (!degree.equals(BigInteger.ONE)) {
          notes.accept(
              " all degrees are divided by " + degree + "; to prevent that, add NoGradingDenom");
        }
      }
    }
    return new Graded(graded, degree);
  }

  private IntVector implicit(PointedCone cone, boolean byFacets, Run run) {
    return (byFacets ? ImplicitGrading.byFacets(cone, run) : ImplicitGrading.onRays(cone, run))
        .orElseThrow(
            () ->
                new InputException(
                    subject.title()
                        + " has no degrees, since "
                        + (byFacets
                            ? "Normaliz would take them from coordinates that it chooses itself"
                            : "no integer form is 1 on all its extreme rays")
                        + "; give it a grading"));
  }

  private static RationalVector onUserCoordinates(IntVector form, LatticeCoordinates coordinates) {
    List<IntVector> basis = new ArrayList<>();
    IntVector.units(form.size()).forEach(unit -> basis.add(coordinates.toUser(unit)));
    basis.addAll(coordinates.lines().basis());
    int ambient = coordinates.source().ambient();
    DualBasis dual = DualBasis.of(basis, ambient);
    return new RationalVector(
        form.combination(dual.forms().subList(0, form.size()), ambient), dual.scale());
  }

  private Subject withGrading(IntVector form) {
    ConeModel graded = EcoreUtil.copy(model);
    graded.setGrading(
        ConeTerms.tuple(model.getRelations().isEmpty() ? form : form.valuesOf(subject.columns())));
    return Subject.of(graded, false, settings.resources(), progress);
  }

  /**
   * The Markov basis of the monoid of all lattice points, or for a polyhedron of its recession
   * cone. The generators are the Hilbert basis, by degree and then in lexicographic order.
   */
  public Answer movesOfBasis() {
    HilbertResult basis = HilbertAnalysis.basis(subject, settings, progress);
    if (!basis.getLineality().isEmpty()) {
      throw new InputException(
          subject.title() + " contains lines, so its fibres are infinite; ask for HilbertBasis");
    }
    OrbitElements.checkListable(basis.getOrbits());
    NavigableMap<BigInteger, Set<IntVector>> byDegree = new TreeMap<>();
    try (OrbitElements elements = new OrbitElements(subject, basis, progress)) {
      elements.forEach(
          basis.getOrbits(),
          (orbit, element) ->
              byDegree
                  .computeIfAbsent(
                      Objects.requireNonNullElse(orbit.getDegree(), BigInteger.ZERO),
                      degree -> new TreeSet<>())
                  .add(element));
    }
    ConeModel monoid = LacunaFactory.eINSTANCE.createConeModel();
    monoid.setName(model.getName());
    monoid.setMonoid(true);
    monoid.setFindsSymmetry(true);
    for (Set<IntVector> elements : byDegree.values()) {
      elements.forEach(element -> monoid.getGenerators().add(ConeTerms.tuple(element)));
    }
    if (byDegree.isEmpty()) {
      monoid.getInequalities().add(ConeTerms.tuple(IntVector.of(1)));
      monoid.getEquations().add(ConeTerms.tuple(IntVector.of(1)));
      monoid.setMonoid(false);
    }
    Subject generated = Subject.of(monoid, false, settings.resources(), progress);
    return Question.MARKOV.ask(generated, new Asking(settings, Choices.NONE, progress));
  }
}
