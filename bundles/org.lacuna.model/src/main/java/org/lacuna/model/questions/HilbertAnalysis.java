package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
import org.lacuna.engine.cones.hilbert.HolesSoFar;
import org.lacuna.engine.evidence.certify.Certificates;
import org.lacuna.engine.evidence.verify.Certificate;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.MinimalPoint;
import org.lacuna.model.Orbit;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.Words;

/** The Hilbert basis of a model, and whether the model is normal. */
public final class HilbertAnalysis implements Analysis {

  /**
   * What is done beyond computing the basis.
   *
   * @param crossCheck whether an independent method has to find the same elements
   * @param certify whether the orbits get certificates, as they should when the result is stored
   * @param maxDegree the degree past which no element is wanted
   * @param remains where the candidates are left if the run is stopped
   */
  public record Extras(
      boolean crossCheck, boolean certify, Optional<BigInteger> maxDegree, HolesSoFar remains) {}

  public static HilbertResult basis(Subject subject, Settings settings, Progress progress) {
    return basis(
        subject, settings, new Extras(false, false, Optional.empty(), new HolesSoFar()), progress);
  }

  public static HilbertResult basis(
      Subject subject, Settings settings, Extras extras, Progress progress) {
    HilbertResult result = LacunaFactory.eINSTANCE.createHilbertResult();
    if (subject.columns().isEmpty()
        && subject.terms() instanceof ConeTerms cone
        && cone.polytope(Run.quiet()).isPresent()) {
      result.setPolyhedron(true);
      result.setGroupOrder(BigInteger.ONE);
      result.setAmbientDimension(subject.matrix().getRows().size());
      return subject.compute(
          settings,
          progress,
          result,
          run ->
              result
                  .getPoints()
                  .addAll(
                      cone.polytope(run).orElseThrow().points(run).stream()
                          .map(HilbertAnalysis::point)
                          .toList()));
    }
    return subject.answer(
        settings,
        progress,
        result,
        engine -> {
          BasisSearch search = BasisSearch.on(engine).leaving(extras.remains());
          IntVector level = subject.matrix().getLevel();
          if (level != null && extras.maxDegree().isPresent()) {
            throw new InputException(
                subject.title()
                    + " is a polyhedron, and --max-degree is for cones; bound the degree by a constraint");
          }
          if (level != null) {
            search = BasisSearch.on(engine).upToLevelOne(level);
          } else if (extras.maxDegree().isPresent()) {
            if (engine.coordinates().grading().isEmpty()) {
              throw new InputException(
                  subject.title()
                      + " has no degrees, since its generators lie on no common hyperplane; give it a grading, or leave out --max-degree");
            }
            search = search.upTo(extras.maxDegree().get());
          }
          HilbertBasis basis =
              extras.crossCheck()
                  ? search.crossChecked(settings.algorithm())
                  : search.hilbertBasis(settings.algorithm());
          if (level == null && !search.isComplete()) {
            result.setMaxDegree(extras.maxDegree().orElseThrow());
          }
          fill(result, subject, basis);
          Map<IntVector, Certificate> certificates =
              extras.certify() && level == null ? Certificates.of(engine, basis) : Map.of();
          result
              .getOrbits()
              .forEach(orbit -> orbit.setCertificate(certificates.get(orbit.getRepresentative())));
        });
  }

  private static void fill(HilbertResult result, Subject subject, HilbertBasis basis) {
    result.setAmbientDimension(subject.matrix().getRows().size());
    result.setDimension(basis.dimension());
    result.setGenerators(subject.matrix().getColumns().size());
    result.setExtremeRays(basis.extremeRays());
    result.setGroupOrder(basis.groupOrder());
    result.setNormal(basis.isNormal());
    result.getLineality().addAll(basis.lineality());
    basis.missingUnit().ifPresent(result::setMissingUnit);
    IntVector level = subject.matrix().getLevel();
    result.setPolyhedron(level != null);
    List<Orbit> orbits = new ArrayList<>();
    List<MinimalPoint> points = new ArrayList<>();
    for (HilbertBasis.Orbit found : basis.orbits()) {
      if (level == null || level.dot(found.representative()).signum() == 0) {
        orbits.add(orbit(found));
      } else {
        points.add(point(found.representative()));
      }
    }
    points.sort(Comparator.comparing(Orbit::getRepresentative));
    result.getOrbits().addAll(orbits);
    result.getPoints().addAll(points);
    Statistics statistics = result.getStatistics();
    statistics.setAlgorithm(basis.effort().method());
    basis.effort().confirmedBy().ifPresent(statistics::setConfirmedBy);
    basis.effort().structure().ifPresent(statistics::setStructure);
    statistics.setSimplices(basis.effort().simplices());
    statistics.setCandidates(basis.effort().candidates());
    statistics.setPeakFacets(basis.effort().peakFacets());
  }

  private static MinimalPoint point(IntVector vector) {
    MinimalPoint point = LacunaFactory.eINSTANCE.createMinimalPoint();
    point.setSize(BigInteger.ONE);
    point.setRepresentative(vector);
    return point;
  }

  private static Orbit orbit(HilbertBasis.Orbit found) {
    Orbit orbit = LacunaFactory.eINSTANCE.createOrbit();
    found.degree().ifPresent(orbit::setDegree);
    found.weights().ifPresent(orbit::setWeights);
    orbit.setSize(found.size());
    orbit.setHole(found.isHole());
    orbit.setRepresentative(found.representative());
    return orbit;
  }

  /** Whether the model is normal, unless the result leaves that open. */
  public static Optional<Boolean> normality(HilbertResult result) {
    return result.isPolyhedron()
            || result.isOfMonoid()
            || (result.isNormal() && result.getMaxDegree() != null)
        ? Optional.empty()
        : Optional.of(result.isNormal());
  }

  /** The verdict in a few words, as an editor shows it above the model. */
  public static String brief(HilbertResult result) {
    if (result.isPolyhedron()) {
      return Words.count(
          result.getPoints().size(), isBounded(result) ? "lattice point" : "minimal point");
    }
    return (!result.isNormal() ? "not normal, " : result.getMaxDegree() == null ? "normal, " : "")
        + (result.getMaxDegree() == null ? "" : "up to degree " + result.getMaxDegree() + ", ")
        + Words.count(size(result.getOrbits()), "element")
        + " in "
        + Words.count(result.getOrbits().size(), "orbit");
  }

  /** Whether a polyhedron has no direction to recede in. */
  public static boolean isBounded(HilbertResult result) {
    return result.getOrbits().isEmpty() && result.getLineality().isEmpty();
  }

  /** The orbits, after the minimal points if there are any. */
  public static List<Orbit> listed(HilbertResult result) {
    return Stream.concat(result.getPoints().stream(), result.getOrbits().stream()).toList();
  }

  /** Whether a result is the whole basis of a cone. */
  public static boolean isWhole(HilbertResult result) {
    return result.getMaxDegree() == null && !result.isPolyhedron() && !result.isOfMonoid();
  }

  /** The number of elements in some orbits. */
  public static BigInteger size(List<? extends Orbit> orbits) {
    return orbits.stream().map(Orbit::getSize).reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    return ((HilbertResult) answer.result())
            .eContents().stream()
                .anyMatch(part -> part instanceof Orbit orbit && orbit.getSize().signum() <= 0)
        ? Optional.of("an orbit is empty")
        : Optional.empty();
  }

  @Override
  public boolean follows(Answer answer) {
    return !answer.isOfPolyhedron();
  }

  @Override
  public Set<Choice> choices() {
    return Set.of(Choice.values());
  }

  @Override
  public boolean keepsState(Algorithm algorithm, boolean hasMaxDegree) {
    return algorithm != Algorithm.SYMMETRIC;
  }
}
