package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.engine.tables.margins.Fibre;
import org.lacuna.engine.tables.margins.FibreSearch;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.terms.TableMatrix;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/**
 * Whether some margins belong to a table, how far each cell can range, and whether the MLE exists.
 */
public final class MarginsAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "What margins or a published table give away: is there such a table, how far can each cell range, and does the MLE exist?";
  }

  @Override
  public MarginsResult run(CompiledModel compiled, RunContext context) {
    TableTerms table = compiled.terms().table();

    MarginsResult result = LacunaFactory.eINSTANCE.createMarginsResult();
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          result.setVerdict("impossible");
          Optional<String> disagreement =
              table.data().published().flatMap(published -> disagreement(table, published));
          if (disagreement.isPresent()) {
            result.setDisagreement(disagreement.get());
          } else if (compiled.model() instanceof TableModel written
              && table.data().publication().isPresent()) {
            DisclosureAudit.run(result, written, table, run);
          } else {
            bound(result, table, run);
          }
          result.getStatistics().setCutShort(run.progress().isCancelled());
        });
  }

  private static void bound(MarginsResult result, TableTerms table, Run run) {
    SumSystem system = TableMatrix.system(table);
    LogLinearModel design = table.design();
    Fibre fibre =
        new FibreSearch(
                new LogLinearModel(
                    design.sizes(),
                    design.margins(),
                    design.cells(),
                    design.covariates(),
                    new double[0]),
                system,
                run)
            .from(table.observed().map(IntVector::words));
    fibre.violated().ifPresent(result::setViolated);
    fibre
        .forcedZero()
        .ifPresent(
            forced -> result.getForcedZero().addAll(forced.stream().map(c -> c + 1).toList()));
    result.setMleUnknown(fibre.forcedZero().isEmpty());
    result.getCells().addAll(fibre.ranges().stream().map(Disclosures::stored).toList());
    if (fibre.solution().isEmpty()) {
      result.setVerdict(fibre.ranges().isEmpty() ? "impossible" : "undecided");
      return;
    }
    RationalVector solution = fibre.solution().get();
    result.setVerdict(solution.isIntegral() ? "table" : "hole");
    result.setTable(solution);
    result.setMleExists(fibre.forcedZero().map(List::isEmpty).orElse(false));
    if (solution.isIntegral()) {
      new Disclosures(result, system)
          .explain(fibre.ranges(), system.completed(solution.numerators().words()), Set.of(), run);
    }
  }

  /** Two margins that give different sums for something that both determine. */
  private static Optional<String> disagreement(TableTerms table, IntVector sides) {
    List<List<Integer>> margins = table.hypothesis().margins();
    for (int a = 0; a < margins.size(); a++) {
      for (int b = a + 1; b < margins.size(); b++) {
        List<Integer> shared = margins.get(a).stream().filter(margins.get(b)::contains).toList();
        Map<List<Integer>, BigInteger> first = sums(table, sides, a, shared);
        Map<List<Integer>, BigInteger> second = sums(table, sides, b, shared);
        for (List<Integer> cell : first.keySet()) {
          if (!Objects.equals(first.get(cell), second.get(cell))) {
            String what = shared.isEmpty() ? "the total" : table.shape().where(shared, cell);
            return Optional.of(
                "The margin "
                    + table.shape().marginName(margins.get(a))
                    + " has "
                    + first.get(cell)
                    + " for "
                    + what
                    + ", and the margin "
                    + table.shape().marginName(margins.get(b))
                    + " has "
                    + second.get(cell)
                    + ".");
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Map<List<Integer>, BigInteger> sums(
      TableTerms table, IntVector sides, int number, List<Integer> shared) {
    List<Integer> margin = table.hypothesis().margins().get(number);
    int row =
        table.hypothesis().margins().subList(0, number).stream()
            .mapToInt(earlier -> table.shape().cellsOf(earlier).size())
            .sum();
    Map<List<Integer>, BigInteger> sums = new LinkedHashMap<>();
    for (List<Integer> cell : table.shape().cellsOf(margin)) {
      sums.merge(
          shared.stream().map(axis -> cell.get(margin.indexOf(axis))).toList(),
          sides.get(row++),
          BigInteger::add);
    }
    return sums;
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return terms.hasCounts() || (terms instanceof TableTerms table && table.data().hasAny())
        ? Optional.empty()
        : Optional.of(
            "has no data; write a table with 'counts' or with 'published' margins, or give a CSV file");
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    Terms terms = answer.compiled().terms();
    boolean fits =
        objection(terms).isEmpty()
            && new Disclosures((MarginsResult) answer.result(), TableMatrix.system(terms.table()))
                .fits();
    return fits ? Optional.empty() : Optional.of("its cells are not the model's");
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.model().isPresent();
  }
}
