package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.PUBLISHED_MARGIN__COUNTS;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__COUNTS;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__PUBLISHED;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lacuna.model.TableModel;

/** The checks of a table's data: its counts, or its published margins. */
final class DataChecks {

  private DataChecks() {}

  static void check(TableModel table, List<BigInteger> sizes, List<Problem> problems) {
    if (!table.getPublished().isEmpty()
        && (!table.getCounts().isEmpty() || !table.getMargins().isEmpty())) {
      problems.add(
          Problem.at(
              table,
              TABLE_MODEL__PUBLISHED,
              0,
              "published margins stand in for both 'margins' and 'counts'; keep them, or the other two"));
      return;
    }
    if (!table.getCounts().isEmpty()) {
      counts(table, TABLE_MODEL__COUNTS, table.getCounts(), sizes.stream(), problems);
    }
    List<List<Integer>> margins = TableTerms.margins(table, sizes.size());
    for (int m = 0; m < table.getPublished().size(); m++) {
      counts(
          table.getPublished().get(m),
          PUBLISHED_MARGIN__COUNTS,
          table.getPublished().get(m).getCounts(),
          margins.get(m).stream().map(sizes::get),
          problems);
    }
    if (problems.isEmpty() && !table.getCounts().isEmpty() && !table.getZeros().isEmpty()) {
      TableTerms terms = TableTerms.of(table);
      List<List<Integer>> cells = terms.cellsOf(terms.allAxes());
      IntStream.range(0, cells.size())
          .filter(
              c -> table.getCounts().get(c).signum() > 0 && terms.zeros().contains(cells.get(c)))
          .findFirst()
          .ifPresent(
              c ->
                  problems.add(
                      Problem.at(
                              table,
                              TABLE_MODEL__COUNTS,
                              c,
                              "this count is in a structural zero; make it 0, or free the cell")
                          .replacedBy("0")));
    }
  }

  private static void counts(
      EObject owner,
      EStructuralFeature feature,
      List<BigInteger> counts,
      Stream<BigInteger> sizes,
      List<Problem> problems) {
    BigInteger cells = MatrixSize.cells(sizes);
    if (!cells.equals(BigInteger.valueOf(counts.size()))) {
      problems.add(
          Problem.at(
              owner,
              feature,
              counts.size() - 1,
              "there are "
                  + Words.count(counts.size(), "count")
                  + " for "
                  + Words.count(cells, "cell")
                  + "; give one for each cell, the last axis fastest"));
    }
    IntStream.range(0, counts.size())
        .filter(c -> counts.get(c).signum() < 0)
        .findFirst()
        .ifPresent(
            c ->
                problems.add(
                    Problem.at(
                        owner,
                        feature,
                        c,
                        "the count " + counts.get(c) + " is negative; correct it")));
  }
}
