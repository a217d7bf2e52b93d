package org.lacuna.model.questions;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.BasisSearch;
import org.lacuna.engine.cones.hilbert.HilbertBasis;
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
import org.lacuna.model.analysis.CheckpointFolder;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ConeTerms;

/** The Hilbert basis of a model, and whether the model is normal. */
public final class HilbertAnalysis implements Analysis.OfModel {
  public static final Option<Boolean> CROSS_CHECK =
      new Option<>(
          "crossCheck",
          Boolean.class,
          "Cross-check",
          "",
          "Run a second, independent method too. A difference is a failure.");
  public static final Option<Path> PROOF =
      new Option<>(
          "proof",
          Path.class,
          "",
          "FILE",
          "Also write a proof that nothing is missing, for 'lacuna check'.");

  @Override
  public String summary() {
    return "The Hilbert basis in orbits, with each hole in the model's own terms.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CROSS_CHECK,
        Option.ALL,
        Option.ALGORITHM,
        Option.CHECKPOINT,
        Option.MAX_DEGREE,
        PROOF,
        Option.SPARK);
  }

  @Override
  public void check(Choices choices) {
    checkDegree(choices);
    if (choices.has(Option.SPARK) && choices.algorithm() == Algorithm.SYMMETRIC) {
      throw new InputException("the symmetric algorithm runs on one machine")
          .remedy(Phrase.leaveOut(Option.SPARK))
          .remedy("choose another algorithm");
    }
    if (choices.has(PROOF) && choices.has(Option.MAX_DEGREE)) {
      throw new InputException("a proof is about the whole basis")
          .remedy(Phrase.leaveOut(Option.MAX_DEGREE))
          .remedy(Phrase.leaveOut(PROOF));
    }
    if (choices.has(Option.CHECKPOINT) && !keepsState(choices)) {
      throw new InputException("the symmetric algorithm keeps no checkpoints")
          .remedy(Phrase.leaveOut(Option.CHECKPOINT))
          .remedy("choose another algorithm");
    }
  }

  static void checkDegree(Choices choices) {
    if (choices.get(Option.MAX_DEGREE).orElse(BigInteger.ZERO).signum() < 0) {
      throw new InputException(Phrase.of(Option.MAX_DEGREE, " is negative; give 0 or more"));
    }
  }

  @Override
  public boolean keepsState(Choices choices) {
    return choices.algorithm() != Algorithm.SYMMETRIC;
  }

  @Override
  public boolean listsPoints(Choices choices) {
    return choices.algorithm() == Algorithm.AUTO
        && !choices.has(CROSS_CHECK)
        && !choices.has(Option.MAX_DEGREE);
  }

  /** The whole basis, with nothing chosen. */
  public static HilbertResult basis(CompiledModel compiled, Settings settings, Progress progress) {
    return basis(compiled, settings, new RunContext(settings, Choices.NONE, progress));
  }

  @Override
  public HilbertResult run(CompiledModel compiled, RunContext context) {
    if (context.choices().has(PROOF)) {
      CheckAnalysis.requireProvable(compiled, context);
    }
    Optional<HilbertResult> glued =
        Reducible.of(compiled, context)
            .filter(any -> listsPoints(context.choices()))
            .flatMap(pieces -> ofNormalPieces(pieces, context));
    if (glued.isPresent()) {
      return glued.get();
    }
    Optional<FoundSymmetry> richer =
        listsPoints(context.choices()) ? FoundSymmetry.of(compiled, context) : Optional.empty();
    return richer
        .map(found -> inOwnOrbits(found, compiled, context))
        .orElseGet(() -> whole(compiled, context));
  }

  private static HilbertResult inOwnOrbits(
      FoundSymmetry richer, CompiledModel compiled, RunContext context) {
    long start = System.nanoTime();
    HilbertResult found = whole(richer.compiled(), richer.context());
    List<IntVector> all = new ArrayList<>();
    try (OrbitElements elements = new OrbitElements(richer.compiled(), found, context.progress())) {
      elements.forEach(found.getOrbits(), (orbit, element) -> all.add(element));
    }
    HilbertResult result = described(compiled, all, context);
    result.setStatistics(found.getStatistics());
    result.getStatistics().setSeconds(context.settings().statistics(start).getSeconds());
    return result;
  }

  /** The result for a basis whose elements are known. */
  private static HilbertResult described(
      CompiledModel compiled, List<IntVector> elements, RunContext context) {
    HilbertResult result = LacunaFactory.eINSTANCE.createHilbertResult();
    HilbertBasis.Effort effort = new HilbertBasis.Effort(Algorithm.COMBINED.toString(), 0, 0, 0);
    return compiled.answer(
        context.settings(),
        context.progress(),
        result,
        engine ->
            fill(
                result,
                compiled,
                BasisSearch.on(engine).described(elements, effort),
                engine,
                context));
  }

  private static HilbertResult whole(CompiledModel compiled, RunContext context) {
    Settings settings = context.settings();
    Optional<Path> folder = context.choices().get(Option.CHECKPOINT);
    if (folder.isEmpty()) {
      return basis(compiled, settings, context);
    }
    try (CheckpointFolder kept =
        new CheckpointFolder(
            folder.get(),
            compiled,
            settings.symmetry(),
            context.choices().algorithm(),
            context.choices().get(Option.MAX_DEGREE),
            context.notes())) {
      return kept.noted(basis(compiled, settings.keeping(kept), context));
    }
  }

  /** The generators, if every piece is normal. */
  private static Optional<HilbertResult> ofNormalPieces(Reducible pieces, RunContext context) {
    long start = System.nanoTime();
    if (pieces.hole(context).isPresent()) {
      return Optional.empty();
    }
    CompiledModel compiled = pieces.compiled();
    HilbertResult result =
        context.settings().symmetry() && compiled.terms().table().hypothesis().zeros().isEmpty()
            ? pieces.basis(context)
            : described(compiled, compiled.columns(), context);
    result.getStatistics().setStructure(pieces.structure());
    result.getStatistics().setSeconds(context.settings().statistics(start).getSeconds());
    return Optional.of(result);
  }

  @Override
  public void finish(Answer answer, RunContext context) {
    context
        .choices()
        .get(PROOF)
        .ifPresent(
            file ->
                CheckAnalysis.writeProof(
                    answer.compiled(),
                    Optional.of((HilbertResult) answer.result()),
                    file,
                    context));
  }

  private static HilbertResult basis(
      CompiledModel compiled, Settings settings, RunContext context) {
    Progress progress = context.progress();
    Optional<BigInteger> maxDegree = context.choices().get(Option.MAX_DEGREE);
    Algorithm algorithm = context.choices().algorithm();
    HilbertResult result = LacunaFactory.eINSTANCE.createHilbertResult();
    if (compiled.columns().isEmpty()
        && compiled.terms() instanceof ConeTerms cone
        && cone.polytope(Run.quiet()).isPresent()) {
      result.setPolyhedron(true);
      result.setGroupOrder(BigInteger.ONE);
      result.setAmbientDimension(compiled.matrix().getRows().size());
      return compiled.compute(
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
    return compiled.answer(
        settings,
        progress,
        result,
        engine -> {
          BasisSearch search = BasisSearch.on(engine).leaving(context.remains());
          IntVector level = compiled.matrix().getLevel();
          if (level != null && maxDegree.isPresent()) {
            throw new InputException(
                Phrase.of(compiled.title() + " is a polyhedron, and ", Option.MAX_DEGREE)
                    .then(" is for cones; bound the degree by a constraint"));
          }
          if (level != null) {
            search = BasisSearch.on(engine).upToLevelOne(level);
          } else if (maxDegree.isPresent()) {
            if (engine.coordinates().grading().isEmpty()) {
              throw new InputException(
                      compiled.title()
                          + " has no degrees, since its generators lie on no common hyperplane")
                  .remedy("give it a grading")
                  .remedy(Phrase.leaveOut(Option.MAX_DEGREE));
            }
            search = search.upTo(maxDegree.get());
          }
          HilbertBasis basis =
              context.choices().has(CROSS_CHECK)
                  ? search.crossChecked(algorithm)
                  : search.hilbertBasis(algorithm);
          if (level == null && !search.isComplete()) {
            result.setMaxDegree(maxDegree.orElseThrow());
          }
          fill(result, compiled, basis, engine, context);
        });
  }

  private static void fill(
      HilbertResult result,
      CompiledModel compiled,
      HilbertBasis basis,
      Engine engine,
      RunContext context) {
    result.setAmbientDimension(compiled.matrix().getRows().size());
    result.setDimension(basis.dimension());
    result.setGenerators(compiled.matrix().getColumns().size());
    result.setExtremeRays(basis.extremeRays());
    result.setGroupOrder(basis.groupOrder());
    result.setNormal(basis.isNormal());
    result.getLineality().addAll(basis.lineality());
    basis.missingUnit().ifPresent(result::setMissingUnit);
    IntVector level = compiled.matrix().getLevel();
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
    Map<IntVector, Certificate> certificates =
        context.isStored() && level == null ? Certificates.of(engine, basis) : Map.of();
    orbits.forEach(orbit -> orbit.setCertificate(certificates.get(orbit.getRepresentative())));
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

  /** The orbits, after the minimal points if there are any. */
  public static List<Orbit> listed(HilbertResult result) {
    return Stream.concat(result.getPoints().stream(), result.getOrbits().stream()).toList();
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
  public boolean obeysStrictInequalities() {
    return true;
  }
}
