package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.SEMIGRAPHOID_MODEL__GIVEN;
import static org.lacuna.model.LacunaPackage.Literals.SEMIGRAPHOID_MODEL__IMSET;
import static org.lacuna.model.LacunaPackage.Literals.SEMIGRAPHOID_MODEL__SIZE;
import static org.lacuna.model.LacunaPackage.Literals.SEMIGRAPHOID_MODEL__VARIABLES;
import static org.lacuna.model.LacunaPackage.Literals.STATEMENT__CONDITION;
import static org.lacuna.model.LacunaPackage.Literals.STATEMENT__LEFT;
import static org.lacuna.model.LacunaPackage.Literals.STATEMENT__RIGHT;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.Statement;
import org.lacuna.model.text.Words;

/** The checks of a semi-graphoid: its variables, then the question that it asks. */
final class SemigraphoidChecks {
  private static final int MAX_VARIABLES = SemigraphoidTerms.MAX_QUESTION_VARIABLES;

  private SemigraphoidChecks() {}

  static void check(SemigraphoidModel model, List<Problem> problems) {
    boolean counted = model.getSize() != null;
    if (counted ? model.getSize().compareTo(BigInteger.TWO) < 0 : model.getVariables().size() < 2) {
      problems.add(
          Problem.at(
              model,
              counted ? SEMIGRAPHOID_MODEL__SIZE : null,
              "a semi-graphoid needs two variables to state anything; give it at least 2"));
    }
    ModelChecks.repeats(
        model, SEMIGRAPHOID_MODEL__VARIABLES, model.getVariables(), "variable", problems);
    checkQuestion(model, problems);
  }

  private static void checkQuestion(SemigraphoidModel model, List<Problem> problems) {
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
          Problem.limit(
              model,
              "there are "
                  + variables.size()
                  + " variables, and the limit for implication is "
                  + MAX_VARIABLES
                  + "; merge variables that always stand together"));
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
