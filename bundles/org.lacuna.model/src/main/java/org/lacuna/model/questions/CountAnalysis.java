package org.lacuna.model.questions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.cones.constraints.Intersection;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.count.Count;
import org.lacuna.engine.tables.count.Counting;
import org.lacuna.model.CountResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.audit.AuditDoubts;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.TableMatrix;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/** How many tables have some margins, or how many lattice points a polytope has. */
public final class CountAnalysis implements Analysis.OfModel {
  /** With fewer effective samples, the standard error is itself a rough guess. */
  private static final int FEW_SAMPLES = 100;

  private static final int MOST_PERCENT = 12;

  public static final Option<BigInteger> DEGREE =
      new Option<>(
          "degree",
          BigInteger.class,
          "Degree",
          "D",
          "For a cone with a grading: count the points of this degree. Default: 1.");

  @Override
  public String summary() {
    return "The number of tables with these margins, or of lattice points in a polytope.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.EXACT, Option.DRAWS, SamplingOptions.SEED, DEGREE);
  }

  @Override
  public void check(Choices choices) {
    SamplingOptions.check(
        Choices.NONE.with(
            SamplingOptions.SAMPLES, choices.get(Option.DRAWS).orElse(Long.MAX_VALUE)));
    if (choices.get(DEGREE).orElse(BigInteger.ONE).signum() <= 0) {
      throw new InputException(Phrase.of(DEGREE, " is not positive; give 1 or more"));
    }
  }

  private static boolean hasData(Terms terms) {
    return terms.hasCounts() || (terms instanceof TableTerms table && table.data().hasAny());
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return hasData(terms)
            || (terms instanceof ConeTerms cone
                && (cone.level().isPresent()
                    || cone.grading().isPresent()
                    || cone.lattice() == LatticeKind.GENERATED))
        ? Optional.empty()
        : Optional.of(
            "has nothing to count; give a table with data, a polyhedron, a monoid, or a cone with a grading");
  }

  @Override
  public boolean listsPoints(Choices choices) {
    return true;
  }

  @Override
  public CountResult run(CompiledModel compiled, RunContext context) {
    Choices choices = context.choices();
    boolean isGraded =
        !hasData(compiled.terms()) && ((ConeTerms) compiled.terms()).level().isEmpty();
    if (choices.has(DEGREE) && !isGraded) {
      throw new InputException(Phrase.of(DEGREE, " is for a cone with a grading; leave it out"));
    }
    CountResult result = LacunaFactory.eINSTANCE.createCountResult();
    result.setSeed(choices.get(SamplingOptions.SEED).orElse(1L));
    result.setDegree(isGraded ? choices.get(DEGREE).orElse(BigInteger.ONE) : null);
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          Counting counting =
              new Counting(
                  choices.has(Option.EXACT),
                  choices.get(Option.DRAWS).orElse(0L),
                  result.getSeed(),
                  run);
          Count count =
              hasData(compiled.terms())
                  ? counting
                      .solutions(TableMatrix.system(compiled.terms().table()))
                      .orElseThrow(
                          () ->
                              new InputException(
                                      compiled.title()
                                          + " leaves a hidden cell without an upper bound, so infinitely many tables fit")
                                  .remedy(
                                      Phrase.of(
                                              "say which labels are totals with ",
                                              DataOptions.SUBTOTAL)
                                          .orElse("write a clause 'total'"))
                                  .remedy(
                                      Phrase.add(DataOptions.HIDDEN_RANGE.set())
                                          .orElse("give a range after 'hidden'")))
                  : points(compiled, choices.get(DEGREE).orElse(BigInteger.ONE), counting, context);
          if (count.isExact()) {
            result.setCount(count.value().toBigIntegerExact());
            result.getStatistics().setStructure(count.isByCones() ? "Barvinok's method" : null);
          } else {
            result.setEstimate(count.value().round(new MathContext(5)));
            result.setStandardError(count.standardError());
            result.setSamples(count.samples());
            result.setEffectiveSamples(count.effectiveSamples());
            result.getStatistics().setCutShort(run.progress().isCancelled());
          }
        });
  }

  private static Count points(
      CompiledModel compiled, BigInteger height, Counting counting, RunContext context) {
    ConeTerms terms = (ConeTerms) compiled.terms();
    Run run = counting.run();
    Optional<Polytope> given = terms.level().flatMap(level -> terms.cone().polytope(level, run));
    if (given.isPresent()) {
      return counting.points(given.get());
    }
    Optional<IntVector> form = terms.level().or(terms::grading);
    if (form.isPresent()
        && compiled.columns().stream()
            .anyMatch(ray -> !ray.isZero() && form.get().dot(ray).signum() == 0)) {
      if (terms.level().isEmpty()
          || !HilbertAnalysis.basis(compiled, context.settings(), context.progress())
              .getPoints()
              .isEmpty()) {
        throw new InputException(
            compiled.title()
                + " is unbounded, so its points cannot be counted; add constraints, or ask 'hilbert' to describe them");
      }
      return Count.of(BigInteger.ZERO);
    }
    LatticeCoordinates coordinates = new LatticeCoordinates(compiled.cone(false), run);
    int dimension = coordinates.cone().dimension();
    IntVector levels =
        form.map(coordinates::formOnPoints).orElseGet(() -> Grading.implied(compiled, coordinates));
    if (dimension == 0 || height.mod(levels.content()).signum() != 0) {
      return Count.of(BigInteger.ZERO);
    }
    return Polytope.at(
            Lattice.spannedBy(IntVector.units(dimension), dimension),
            Intersection.facets(coordinates.cone().generators(), dimension, run),
            levels,
            height,
            run)
        .map(counting::points)
        .orElse(Count.of(BigInteger.ONE));
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    CountResult result = (CountResult) answer.result();
    return result.getCount() != null
            || (result.getEstimate() != null
                && result.getEstimate().signum() > 0
                && result.getStandardError() != null)
        ? Optional.empty()
        : Optional.of("it has no count");
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.result() instanceof MarginsResult || answer.isOfPolyhedron();
  }

  @Override
  public boolean obeysStrictInequalities() {
    return true;
  }

  @Override
  public List<Assumption> assumptions(Answer answer) {
    CompiledModel compiled = answer.compiled();
    return compiled.model() instanceof TableModel table && !table.getReleases().isEmpty()
        ? AuditDoubts.of(table, compiled.terms().table())
        : List.of();
  }

  /**
   * Whether an estimate may be far off: its error is large, or a few of its samples carry all the
   * weight.
   */
  public static boolean isUnsettled(CountResult result) {
    return result.getCount() == null
        && (result
                    .getStandardError()
                    .movePointRight(2)
                    .compareTo(result.getEstimate().multiply(BigDecimal.valueOf(MOST_PERCENT)))
                > 0
            || result.getEffectiveSamples() < Math.min(FEW_SAMPLES, result.getSamples() / 10));
  }
}
