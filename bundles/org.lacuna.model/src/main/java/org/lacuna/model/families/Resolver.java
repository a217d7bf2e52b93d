package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.model.Axis;
import org.lacuna.model.BinaryExpr;
import org.lacuna.model.CalledModel;
import org.lacuna.model.Clause;
import org.lacuna.model.Helper;
import org.lacuna.model.IndexExpr;
import org.lacuna.model.Item;
import org.lacuna.model.Model;
import org.lacuna.model.NameExpr;
import org.lacuna.model.Rule;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.TableModel;
import org.lacuna.model.survey.SurveyOrder;

/**
 * Finds what each name of a unit means, and which definitions would never end. {@link SortChecker}
 * goes through the expressions.
 */
final class Resolver {
  /**
   * A name that is bound within a definition. A helper has parameters, and coordinates take any
   * indices.
   */
  record Local(
      Mention.Site site,
      Set<Sort> sorts,
      List<String> parameters,
      boolean isCoordinate,
      String help) {}

  private final SourceUnit unit;
  private final SortChecker checker;

  Resolver(SourceUnit unit, boolean lacksImports) {
    this.unit = unit;
    this.checker = new SortChecker(unit, lacksImports);
  }

  Resolution resolve() {
    Set<List<Object>> seen = new HashSet<>();
    for (SourceUnit.Definition own : unit.own()) {
      Mention.Site site = new Mention.Site(own.object(), "name", 0);
      checker.mention(own.name(), site, Optional.of(site), own.signature());
      if (!seen.add(List.of(own.name(), own.parameters().size()))
          && (!own.parameters().isEmpty()
              || own.object() instanceof Helper
              || !unit.file().getHelpers().isEmpty())) {
        checker.report(site, "'" + own.signature() + "' is defined twice; rename one of them");
      }
    }
    unit.file()
        .getHelpers()
        .forEach(
            helper ->
                checker.sorts(
                    helper.getValue(), parameters(helper, helper.getParameters(), Scope.empty())));
    unit.file().getModels().forEach(this::model);
    for (SurveyPlan survey : unit.file().getSurveys()) {
      rules(survey, survey.getRules(), Scope.empty());
      questions(survey);
    }
    recursion();
    return checker.resolution();
  }

  private void questions(SurveyPlan survey) {
    for (int i = 0; i < survey.getQuestions().size(); i++) {
      String word = Objects.toString(survey.getQuestions().get(i), "");
      if (!SurveyOrder.words().contains(word)) {
        checker.unknown(
            new Mention.Site(survey, "questions", i),
            "a survey cannot ask '"
                + word
                + "'; choose from "
                + String.join(", ", SurveyOrder.words()),
            word,
            SurveyOrder.words());
      }
    }
    if (BigInteger.ZERO.equals(survey.getLimit())) {
      checker.report(
          new Mention.Site(survey, "limit", 0), "the limit is 0 seconds; give a number from 1");
    }
    if (unit.file().getSurveys().stream()
        .anyMatch(
            other ->
                other != survey
                    && (survey.getName() == null || survey.getName().equals(other.getName())))) {
      checker.report(survey, "the file has several surveys; give each a name of its own");
    }
  }

  private Scope<Local> parameters(EObject owner, List<String> names, Scope<Local> outer) {
    Scope<Local> scope = outer;
    for (int i = 0; i < names.size(); i++) {
      Mention.Site site = new Mention.Site(owner, "parameters", i);
      if (names.indexOf(names.get(i)) < i) {
        checker.report(site, "the parameter '" + names.get(i) + "' is listed twice; rename one");
      }
      scope =
          checker.bind(
              scope, names.get(i), new Local(site, Sort.ANY, List.of(), false, "a parameter"));
    }
    return scope;
  }

  private void model(Model model) {
    Scope<Local> scope = parameters(model, SourceUnit.parameters(model), Scope.empty());
    if (model instanceof CalledModel call) {
      checker.expect(call.getValue(), Set.of(Sort.MODEL), scope);
    }
    if (model.getRules().isEmpty()) {
      return;
    }
    if (model instanceof TableModel table) {
      for (Axis axis : table.getAxes()) {
        for (int i = 0; i < axis.getLevels().size(); i++) {
          scope =
              word(scope, axis.getLevels().get(i), new Mention.Site(axis, "levels", i), "a level");
        }
        scope =
            word(
                scope,
                Objects.toString(axis.getName(), ""),
                new Mention.Site(axis, "name", 0),
                "an axis");
      }
    }
    List<String> variables = VectorDraft.literalNames(model);
    for (int i = 0; i < variables.size(); i++) {
      scope = coordinate(scope, variables.get(i), new Mention.Site(model, "variables", i));
    }
    rules(model, model.getRules(), scope);
  }

  private Scope<Local> word(Scope<Local> scope, String name, Mention.Site site, String help) {
    return scope.find(name) != null
        ? scope
        : checker.bind(scope, name, new Local(site, Set.of(Sort.TEXT), List.of(), false, help));
  }

  private Scope<Local> coordinate(Scope<Local> scope, String name, Mention.Site site) {
    Local known = scope.find(name);
    if (known != null && known.isCoordinate()) {
      checker.mention(name, site, Optional.of(known.site()), known.help());
      return scope;
    }
    return checker.bind(
        scope, name, new Local(site, Set.of(Sort.SUM), List.of(), true, "a coordinate"));
  }

  private void rules(EObject owner, List<Rule> rules, Scope<Local> outer) {
    Scope<Local> scope = outer;
    for (Rule rule : rules) {
      checker.note(rule, scope);
      if (rule instanceof Helper helper && helper.getName() != null) {
        Set<Sort> sorts =
            checker.sorts(helper.getValue(), parameters(helper, helper.getParameters(), scope));
        String help =
            new SourceUnit.Definition(unit, helper, helper.getName(), helper.getParameters())
                .signature();
        scope =
            checker.bind(
                scope,
                helper.getName(),
                new Local(
                    new Mention.Site(helper, "name", 0),
                    sorts,
                    helper.getParameters(),
                    false,
                    "let " + help));
      } else if (rule instanceof Clause clause && clause.getKeyword() != null) {
        scope = clause(ClauseKind.owner(owner), clause, scope);
      }
    }
  }

  private Scope<Local> clause(String owner, Clause clause, Scope<Local> outer) {
    ClauseKind kind = ClauseKind.of(clause);
    if (!ClauseKind.wordsOf(owner).contains(kind.word())) {
      checker.report(
          new Mention.Site(clause, "keyword", 0),
          "'"
              + owner
              + "' has no '"
              + kind.word()
              + "'; use "
              + String.join(", ", ClauseKind.wordsOf(owner)));
    }
    Scope<Local> scope = outer;
    for (Item item : ClauseKind.items(clause)) {
      Optional<String> level =
          kind == ClauseKind.AXIS ? LabelDraft.level(clause, item) : Optional.empty();
      if (level.isPresent() && scope.find(level.get()) == null) {
        scope = word(scope, level.get(), new Mention.Site(item.getValue(), "name", 0), "a level");
        continue;
      }
      Scope<Local> inner = checker.binders(item, scope);
      checker.label(item, inner, kind == ClauseKind.GENERATORS || kind == ClauseKind.MEMBERS);
      if (kind.declares() && item.getValue() != null) {
        scope = declaration(item, inner, scope);
      } else if (kind == ClauseKind.EDGES
          && item.getValue() instanceof BinaryExpr edge
          && Operator.of(edge) == Operator.MINUS) {
        checker.sorts(edge.getLeft(), inner);
        checker.sorts(edge.getRight(), inner);
      } else if (kind == ClauseKind.EDGES
          && item.getValue() instanceof BinaryExpr sum
          && Operator.MINUS.isAtTopOf(sum.getLeft())) {
        checker.report(
            sum,
            "it is unclear where this edge's ends are; write them as a pair, as in (i, i + 1)");
      } else {
        checker.expect(item.getValue(), kind.sorts(), inner);
      }
    }
    return kind == ClauseKind.AXIS && clause.getName() != null
        ? word(scope, clause.getName(), new Mention.Site(clause, "name", 0), "an axis")
        : scope;
  }

  private Scope<Local> declaration(Item item, Scope<Local> inner, Scope<Local> outer) {
    Optional<NameExpr> name = ClauseKind.declared(item);
    if (name.isEmpty()) {
      checker.report(
          item.getValue(),
          "this declares no coordinate; write a name, perhaps with its indices, as in x[1..n, 1..n]");
      return outer;
    }
    if (item.getValue() instanceof IndexExpr index) {
      index.getIndices().forEach(one -> checker.sorts(one, inner));
    }
    return coordinate(outer, name.get().getName(), new Mention.Site(name.get(), "name", 0));
  }

  /** Imports have no circles, so a circle of definitions lies within one file. */
  private void recursion() {
    Map<EObject, List<Mention>> uses = new HashMap<>();
    for (Mention mention : checker.resolution().mentions()) {
      if (mention
          .declaration()
          .filter(
              site ->
                  !site.equals(mention.site())
                      && site.feature().equals("name")
                      && site.object().eContainer() == unit.file())
          .isPresent()) {
        uses.computeIfAbsent(top(mention.site().object()), key -> new ArrayList<>()).add(mention);
      }
    }
    uses.forEach(
        (definition, mentions) -> {
          for (Mention mention : mentions) {
            Set<EObject> reached = new HashSet<>();
            Deque<Mention> open = new ArrayDeque<>(List.of(mention));
            while (!open.isEmpty()) {
              EObject next = open.pop().declaration().orElseThrow().object();
              if (reached.add(next)) {
                open.addAll(uses.getOrDefault(next, List.of()));
              }
            }
            if (reached.contains(definition)) {
              checker.report(
                  mention.site(),
                  "'"
                      + mention.name()
                      + "' leads back to this definition, and the language has no recursion; write a comprehension instead");
            }
          }
        });
  }

  private EObject top(EObject part) {
    EObject top = part;
    while (top.eContainer() != unit.file()) {
      top = top.eContainer();
    }
    return top;
  }
}
