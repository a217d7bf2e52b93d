package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.certify.Certificates;
import org.lacuna.engine.hilbert.BasisSearch;
import org.lacuna.engine.hilbert.HilbertBasis;
import org.lacuna.engine.hilbert.HolesSoFar;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.verify.Certificate;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Orbit;
import org.lacuna.model.Statistics;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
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
    return subject.answer(
        settings,
        progress,
        result,
        engine -> {
          BasisSearch search = BasisSearch.on(engine).leaving(extras.remains());
          if (extras.maxDegree().isPresent()) {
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
          if (!search.isComplete()) {
            result.setMaxDegree(extras.maxDegree().orElseThrow());
          }
          fill(result, subject, basis);
          Map<IntVector, Certificate> certificates =
              extras.certify() ? Certificates.of(engine, basis) : Map.of();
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
    result.getOrbits().addAll(basis.orbits().stream().map(HilbertAnalysis::orbit).toList());
    Statistics statistics = result.getStatistics();
    statistics.setAlgorithm(basis.effort().method());
    basis.effort().confirmedBy().ifPresent(statistics::setConfirmedBy);
    basis.effort().structure().ifPresent(statistics::setStructure);
    statistics.setSimplices(basis.effort().simplices());
    statistics.setCandidates(basis.effort().candidates());
    statistics.setPeakFacets(basis.effort().peakFacets());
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
    return result.isNormal() && result.getMaxDegree() != null
        ? Optional.empty()
        : Optional.of(result.isNormal());
  }

  /** The verdict in a few words, as an editor shows it above the model. */
  public static String brief(HilbertResult result) {
    return (!result.isNormal() ? "not normal, " : result.getMaxDegree() == null ? "normal, " : "")
        + (result.getMaxDegree() == null ? "" : "up to degree " + result.getMaxDegree() + ", ")
        + Words.count(size(result.getOrbits()), "element")
        + " in "
        + Words.count(result.getOrbits().size(), "orbit");
  }

  /** The number of elements in some orbits. */
  public static BigInteger size(List<? extends Orbit> orbits) {
    return orbits.stream().map(Orbit::getSize).reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    return ((HilbertResult) answer.result())
            .getOrbits().stream().anyMatch(orbit -> orbit.getSize().signum() <= 0)
        ? Optional.of("an orbit is empty")
        : Optional.empty();
  }
}
