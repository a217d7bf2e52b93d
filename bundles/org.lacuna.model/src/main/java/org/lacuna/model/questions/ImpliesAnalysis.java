package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.holes.Monoid;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.ImplicationResult;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.terms.Independence;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.model.terms.Terms;

/** Whether statements of conditional independence imply another, or what kind an imset is. */
public final class ImpliesAnalysis implements Analysis.OfModel {
  private static final long MONOID_PROGRAMS = 1_000_000;

  @Override
  public String summary() {
    return "Conditional independence implication, by the semi-graphoid axioms and by imsets.";
  }

  @Override
  public Result run(CompiledModel compiled, RunContext context) {
    SemigraphoidTerms terms = (SemigraphoidTerms) compiled.terms();
    Settings settings = context.settings();
    Progress progress = context.progress();
    return terms.conclusion().isPresent()
        ? implication(compiled, terms, terms.conclusion().get(), settings, progress)
        : classification(compiled, terms.imset().orElseThrow(), settings, progress);
  }

  /**
   * The conclusion v follows by imsets when k·u - v is structural for some k, where u is the sum of
   * the given imsets: that is, when -v lies in the cone on the elementary imsets and -u.
   */
  private static Result implication(
      CompiledModel compiled,
      SemigraphoidTerms terms,
      Independence conclusion,
      Settings settings,
      Progress progress) {
    ImplicationResult result = LacunaFactory.eINSTANCE.createImplicationResult();
    return compiled.compute(
        settings,
        progress,
        result,
        run -> {
          Derivation derivation = new Derivation(terms);
          result.setSemigraphoid(derivation.implies(conclusion));
          if (result.isSemigraphoid()) {
            result.getDerivation().addAll(derivation.lines(conclusion));
          }
          progress.phase("Comparing imsets");
          List<Integer> subsets = terms.subsets();
          IntVector premises =
              terms.given().stream()
                  .map(statement -> statement.imset(subsets))
                  .reduce(IntVector.zero(subsets.size()), IntVector::plus);
          Membership cone =
              Membership.of(
                  Stream.concat(Stream.of(premises.negate()), compiled.columns().stream()).toList(),
                  subsets.size(),
                  run);
          IntVector target = conclusion.imset(subsets).negate();
          result.setFunction(cone.separate(target));
          result.setStructural(result.getFunction() == null);
          if (result.isStructural()) {
            RationalVector weights = cone.weights(target);
            result.setMultiple(weights.text(0));
            result.setWeights(
                new RationalVector(
                    weights.numerators().slice(1, weights.size()), weights.denominator()));
          }
        });
  }

  private static Result classification(
      CompiledModel compiled, IntVector imset, Settings settings, Progress progress) {
    ImsetResult result = LacunaFactory.eINSTANCE.createImsetResult();
    return compiled.answer(
        settings,
        progress,
        result,
        engine -> {
          Optional.ofNullable(
                  Membership.of(compiled.columns(), imset.size(), engine.run()).separate(imset))
              .ifPresentOrElse(result::setFunction, () -> result.setWeights(engine.weights(imset)));
          result.setStructural(result.getFunction() == null);
          result.setCombinatorial(
              result.isStructural() && (result.getWeights().isIntegral() || isSum(imset, engine)));
        });
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return terms instanceof SemigraphoidTerms asked && asked.hasQuestion()
        ? Optional.empty()
        : Optional.of(
            "asks nothing about implication; write a semigraphoid with its variables and 'given (a, b | c) then (a, b)', or with 'imset'");
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    boolean fits =
        answer.compiled().terms() instanceof SemigraphoidTerms terms
            && (answer.result() instanceof ImsetResult ? terms.imset() : terms.conclusion())
                .isPresent();
    return fits ? Optional.empty() : Optional.of("its model does not ask its question");
  }

  private static boolean isSum(IntVector imset, Engine engine) {
    LatticeCoordinates coordinates = engine.coordinates();
    return coordinates.lattice().contains(imset)
        && Monoid.contains(
            coordinates.cone(), coordinates.fromUser(imset), MONOID_PROGRAMS, engine.run());
  }
}
