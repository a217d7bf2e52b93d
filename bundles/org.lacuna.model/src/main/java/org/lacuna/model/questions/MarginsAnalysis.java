package org.lacuna.model.questions;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.tables.margins.Fibre;
import org.lacuna.engine.tables.margins.FibreSearch;
import org.lacuna.model.CellRange;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/**
 * Whether some margins belong to a table, how far each cell can range, and whether the MLE exists.
 */
public final class MarginsAnalysis implements Analysis.OfModel {
  @Override
  public String summary() {
    return "Is there a table with these margins, how far can each cell range, and does the MLE exist?";
  }

  @Override
  public MarginsResult run(Subject subject, Asking asking) {
    TableTerms table = subject.terms().table();
    List<IntVector> columns = table.hasCounts() ? table.design().columns() : subject.columns();
    IntVector sides = table.sides(columns);
    MarginsResult result = LacunaFactory.eINSTANCE.createMarginsResult();
    return subject.compute(
        asking.settings(),
        asking.progress(),
        result,
        run -> {
          result.setVerdict("impossible");
          table
              .published()
              .flatMap(published -> disagreement(table, published))
              .ifPresentOrElse(
                  result::setDisagreement,
                  () -> fill(result, FibreSearch.of(columns, sides, table.observed(), run)));
        });
  }

  private static void fill(MarginsResult result, Fibre fibre) {
    fibre.violated().ifPresent(result::setViolated);
    fibre
        .solution()
        .ifPresent(
            solution -> {
              result.setVerdict(solution.isIntegral() ? "table" : "hole");
              result.setTable(solution);
              result.setMleExists(fibre.forcedZero().isEmpty());
            });
    fibre.forcedZero().forEach(column -> result.getForcedZero().add(column + 1));
    for (Fibre.Range range : fibre.ranges()) {
      CellRange cell = LacunaFactory.eINSTANCE.createCellRange();
      cell.setLower(range.lower().value());
      cell.setUpper(range.upper().value());
      cell.setLowerSharp(range.lower().sharp());
      cell.setUpperSharp(range.upper().sharp());
      cell.setLooser(range.lower().looser() || range.upper().looser());
      result.getCells().add(cell);
    }
  }

  /** Two margins that give different sums for something that both determine. */
  private static Optional<String> disagreement(TableTerms table, IntVector sides) {
    List<List<Integer>> margins = table.margins();
    for (int a = 0; a < margins.size(); a++) {
      for (int b = a + 1; b < margins.size(); b++) {
        List<Integer> shared = margins.get(a).stream().filter(margins.get(b)::contains).toList();
        Map<List<Integer>, BigInteger> first = sums(table, sides, a, shared);
        Map<List<Integer>, BigInteger> second = sums(table, sides, b, shared);
        for (List<Integer> cell : first.keySet()) {
          if (!Objects.equals(first.get(cell), second.get(cell))) {
            String what = shared.isEmpty() ? "the total" : table.where(shared, cell);
            return Optional.of(
                "The margin "
                    + table.marginName(margins.get(a))
                    + " has "
                    + first.get(cell)
                    + " for "
                    + what
                    + ", and the margin "
                    + table.marginName(margins.get(b))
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
    List<Integer> margin = table.margins().get(number);
    int row =
        table.margins().subList(0, number).stream()
            .mapToInt(earlier -> table.cellsOf(earlier).size())
            .sum();
    Map<List<Integer>, BigInteger> sums = new LinkedHashMap<>();
    for (List<Integer> cell : table.cellsOf(margin)) {
      sums.merge(
          shared.stream().map(axis -> cell.get(margin.indexOf(axis))).toList(),
          sides.get(row++),
          BigInteger::add);
    }
    return sums;
  }

  @Override
  public Optional<String> objection(Terms terms) {
    return terms.hasCounts() || (terms instanceof TableTerms table && table.hasData())
        ? Optional.empty()
        : Optional.of(
            "has no data; write a table with 'counts' or with 'published' margins, or give a CSV file");
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    MarginsResult result = (MarginsResult) answer.result();
    int columns = answer.subject().matrix().getColumns().size();
    boolean fits =
        objection(answer.subject().terms()).isEmpty()
            && (result.getCells().isEmpty() || result.getCells().size() == columns)
            && result.getForcedZero().stream().allMatch(c -> c >= 1 && c <= columns);
    return fits ? Optional.empty() : Optional.of("its cells are not the model's");
  }

  @Override
  public boolean follows(Answer answer) {
    return answer.model().isPresent();
  }
}
