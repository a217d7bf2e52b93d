package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.PUBLISHED_MARGIN__COUNTS;
import static org.lacuna.model.LacunaPackage.Literals.SEMIGRAPHOID_MODEL__GIVEN;
import static org.lacuna.model.LacunaPackage.Literals.SEMIGRAPHOID_MODEL__IMSET;
import static org.lacuna.model.LacunaPackage.Literals.STATEMENT__CONDITION;
import static org.lacuna.model.LacunaPackage.Literals.STATEMENT__LEFT;
import static org.lacuna.model.LacunaPackage.Literals.STATEMENT__RIGHT;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__COUNTS;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__PUBLISHED;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.Statement;
import org.lacuna.model.TableModel;

/** The checks of what may be written beside a model: counts, published margins and statements. */
final class DataChecks {
  private static final int MAX_VARIABLES = SemigraphoidTerms.MAX_QUESTION_VARIABLES;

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
    BigInteger cells = sizes.reduce(BigInteger.ONE, BigInteger::multiply);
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

  static void check(SemigraphoidModel model, List<Problem> problems) {
    List<String> variables = model.getVariables();
    for (Statement statement :
        Stream.concat(model.getGiven().stream(), Stream.ofNullable(model.getConclusion()))
            .toList()) {
      Set<String> seen = new HashSet<>();
      for (EAttribute part : List.of(STATEMENT__LEFT, STATEMENT__RIGHT, STATEMENT__CONDITION)) {
        List<?> names = (List<?>) statement.eGet(part);
        for (int i = 0; i < names.size(); i++) {
          String name = String.valueOf(names.get(i));
          if (!variables.contains(name)) {
            problems.add(
                Problem.at(
                        statement,
                        part,
                        i,
                        "there is no variable '" + name + "'; use " + Words.some(variables))
                    .suggesting(name, variables));
          } else if (!seen.add(name)) {
            problems.add(
                Problem.at(
                    statement,
                    part,
                    i,
                    "the variable '"
                        + name
                        + "' is in this statement twice; make its three sets disjoint"));
          }
        }
      }
    }
    if (!model.getGiven().isEmpty() && model.getConclusion() == null) {
      problems.add(
          Problem.at(
              model,
              SEMIGRAPHOID_MODEL__GIVEN,
              0,
              "nothing is concluded from these statements; add one after them, as in 'then (a, b | c)'"));
    }
    if (problems.isEmpty()
        && (model.getConclusion() != null || !model.getImset().isEmpty())
        && variables.size() > MAX_VARIABLES) {
      problems.add(
          new Problem(
              Problem.Kind.LIMIT,
              model,
              null,
              -1,
              "there are "
                  + variables.size()
                  + " variables, and the limit for implication is "
                  + MAX_VARIABLES
                  + "; merge variables that always stand together",
              Optional.empty()));
    } else if (!model.getImset().isEmpty() && model.getImset().size() != 1 << variables.size()) {
      problems.add(
          Problem.at(
              model,
              SEMIGRAPHOID_MODEL__IMSET,
              0,
              "the imset has "
                  + model.getImset().size()
                  + " entries; give one for each of the "
                  + (1 << variables.size())
                  + " subsets, by size and then in order"));
    }
  }
}
