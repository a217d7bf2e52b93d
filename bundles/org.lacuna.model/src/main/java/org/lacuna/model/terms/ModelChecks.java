package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.CUTS_MODEL__COMPLETE;
import static org.lacuna.model.LacunaPackage.Literals.CUTS_MODEL__EDGES;
import static org.lacuna.model.LacunaPackage.Literals.MODEL__NAME;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lacuna.model.ConeModel;
import org.lacuna.model.CutsModel;
import org.lacuna.model.Edge;
import org.lacuna.model.Model;
import org.lacuna.model.ModelFile;
import org.lacuna.model.NamedFormula;
import org.lacuna.model.ParametrisedModel;
import org.lacuna.model.PolyhedronModel;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.InputLimitException;
import org.lacuna.model.text.Words;

/** Finds what makes models senseless. It builds no matrix, and answers in milliseconds. */
public final class ModelChecks {
  private ModelChecks() {}

  public static List<Problem> of(ModelFile file) {
    List<Problem> problems = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Model model : file.getModels()) {
      if (model instanceof ParametrisedModel family
          && (!family.getParameters().isEmpty() || model.getName() == null)) {
        continue;
      }
      String name = model.getName();
      if (name == null
          && file.getModels().stream()
                  .filter(
                      other ->
                          !(other instanceof ParametrisedModel family)
                              || family.getParameters().isEmpty())
                  .count()
              > 1) {
        problems.add(
            Problem.at(
                model,
                null,
                "this model has no name, and the file has several; write a name after its keyword"));
      } else if (name != null && !names.add(name)) {
        problems.add(
            Problem.at(
                    model,
                    MODEL__NAME,
                    "a second model is named '" + name + "'; give it another name")
                .replacedBy(Words.quoted(name + file.getModels().indexOf(model))));
      }
      problems.addAll(of(model));
      if (model instanceof TableModel table && table.getFormulas().size() > 1) {
        for (NamedFormula formula : table.getFormulas()) {
          String own = Formulas.modelName(formula);
          if (file.getModels().stream().anyMatch(other -> own.equals(other.getName()))) {
            problems.add(
                Problem.at(
                    formula,
                    null,
                    "this formula's model is called '"
                        + own
                        + "', as another is; rename one of them"));
          }
        }
      }
    }
    return problems;
  }

  /** Whether it has to be expanded before anything else can read it. */
  public static boolean hasRules(Model model) {
    return model instanceof ParametrisedModel || !model.getRules().isEmpty();
  }

  /** A model with rules is checked once it is expanded. */
  public static List<Problem> of(Model model) {
    List<Problem> problems = new ArrayList<>();
    if (hasRules(model)) {
      return problems;
    }
    if (model instanceof TableModel table) {
      TableChecks.check(table, problems);
    } else if (model instanceof SemigraphoidModel semigraphoid) {
      SemigraphoidChecks.check(semigraphoid, problems);
    } else if (model instanceof CutsModel cuts) {
      check(cuts, problems);
    } else if (model instanceof PolyhedronModel polyhedron) {
      Polyhedra.check(polyhedron, problems);
    } else if (model instanceof ConeModel cone) {
      ConeChecks.check(cone, problems);
    }
    // Questions about counts need no matrix, and the others meet its limit when they ask for it.
    boolean isData =
        model instanceof TableModel table
            && (table.getData() != null
                || (!table.getCounts().isEmpty()
                    && table.getCounts().size() <= MatrixSize.MAX_SIDE));
    if (problems.isEmpty() && !isData) {
      MatrixSize.of(model)
          .excess()
          .filter(excess -> !isReducible(model))
          .ifPresent(message -> problems.add(Problem.limit(model, message)));
    }
    return problems;
  }

  /** Normality needs no matrix then either. */
  private static boolean isReducible(Model model) {
    return model instanceof TableModel table
        && MatrixSize.of(model).columns().compareTo(BigInteger.valueOf(MatrixSize.MAX_SIDE)) <= 0
        && !Piece.of(TableTerms.of(table)).isEmpty();
  }

  /**
   * Throws the model's first problem, if it has one, with a place such as "file:1:1: " before it.
   */
  public static void require(Model model, String place) {
    require(of(model), place);
  }

  /** The same, for a model that may be too large to compute with. */
  public static void requireSound(Model model, String place) {
    require(
        of(model).stream().filter(problem -> problem.kind() != Problem.Kind.LIMIT).toList(), place);
  }

  private static void require(List<Problem> problems, String place) {
    for (Problem problem : problems) {
      Failure failure = Failure.of(problem.message()).at(place);
      throw problem.kind() == Problem.Kind.LIMIT
          ? new InputLimitException(failure)
          : new InputException(failure);
    }
  }

  private static void check(CutsModel model, List<Problem> problems) {
    if (model.getComplete() != null && model.getComplete().compareTo(BigInteger.TWO) < 0) {
      problems.add(
          Problem.at(
              model,
              CUTS_MODEL__COMPLETE,
              "a graph needs two vertices to have an edge; give it at least 2"));
    }
    if (model.getComplete() == null && model.getEdges().isEmpty()) {
      problems.add(Problem.at(model, null, "the graph has no edges; give it at least one"));
    }
    Set<Set<String>> seen = new HashSet<>();
    for (int i = 0; i < model.getEdges().size(); i++) {
      Edge edge = model.getEdges().get(i);
      String text = "the edge " + edge.getFrom() + "-" + edge.getTo();
      if (edge.getFrom().equals(edge.getTo())) {
        problems.add(
            Problem.at(
                    model,
                    CUTS_MODEL__EDGES,
                    i,
                    text + " is a loop, which no cut crosses; remove it")
                .replacedBy(""));
      } else if (!seen.add(Set.of(edge.getFrom(), edge.getTo()))) {
        problems.add(
            Problem.at(model, CUTS_MODEL__EDGES, i, text + " is listed twice; remove one")
                .replacedBy(""));
      }
    }
  }

  static void repeats(
      EObject owner,
      EStructuralFeature feature,
      List<String> words,
      String noun,
      List<Problem> problems) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      if (!seen.add(words.get(i))) {
        problems.add(
            Problem.at(
                    owner,
                    feature,
                    i,
                    "the " + noun + " '" + words.get(i) + "' is listed twice; remove or rename one")
                .replacedBy(""));
      }
    }
  }
}
