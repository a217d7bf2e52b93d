package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.BinaryExpr;
import org.lacuna.model.Binder;
import org.lacuna.model.CallExpr;
import org.lacuna.model.ChoiceExpr;
import org.lacuna.model.Clause;
import org.lacuna.model.Expr;
import org.lacuna.model.IndexExpr;
import org.lacuna.model.Item;
import org.lacuna.model.ListExpr;
import org.lacuna.model.Model;
import org.lacuna.model.NameExpr;
import org.lacuna.model.NumberExpr;
import org.lacuna.model.UnaryExpr;
import org.lacuna.model.terms.Problem;
import org.lacuna.model.text.Words;

/**
 * Goes through expressions without computing them, and finds unknown names, wrong numbers of
 * arguments and wrong types. A parameter may have any type, so some errors show only in a member.
 * It bears with the gaps of a text that is being typed.
 */
final class SortChecker {
  private static final Set<Sort> NUMBER = Set.of(Sort.NUMBER);
  private static final Set<Sort> TRUTH = Set.of(Sort.TRUTH);
  private static final Set<Sort> LIST = Set.of(Sort.LIST);

  private final List<SourceUnit.Definition> visible;
  private final boolean lacksImports;
  private final Resolution resolution =
      new Resolution(new ArrayList<>(), new ArrayList<>(), new IdentityHashMap<>());

  SortChecker(SourceUnit unit, boolean lacksImports) {
    this.visible = unit.visible();
    this.lacksImports = lacksImports;
  }

  Resolution resolution() {
    return resolution;
  }

  void mention(String name, Mention.Site site, Optional<Mention.Site> declaration, String help) {
    resolution.mentions().add(new Mention(name, site, declaration, help));
  }

  void note(EObject place, Scope<Resolver.Local> scope) {
    resolution.scopes().put(place, scope::names);
  }

  private static Problem problem(Mention.Site site, String message) {
    EStructuralFeature feature = site.object().eClass().getEStructuralFeature(site.feature());
    return new Problem(
        Problem.Kind.ERROR,
        site.object(),
        feature,
        feature.isMany() ? site.index() : -1,
        message,
        Optional.empty());
  }

  void report(Mention.Site site, String message) {
    resolution.problems().add(problem(site, message));
  }

  void report(EObject place, String message) {
    resolution
        .problems()
        .add(new Problem(Problem.Kind.ERROR, place, null, -1, message, Optional.empty()));
  }

  void unknown(Mention.Site site, String message, String word, List<String> choices) {
    resolution.problems().add(problem(site, message).suggesting(word, choices));
  }

  Scope<Resolver.Local> bind(Scope<Resolver.Local> scope, String name, Resolver.Local local) {
    mention(name, local.site(), Optional.of(local.site()), local.help());
    return scope.with(name, local);
  }

  Scope<Resolver.Local> binders(Item item, Scope<Resolver.Local> outer) {
    Scope<Resolver.Local> scope = outer;
    for (Binder binder : item.getBinders()) {
      note(binder, scope);
      expect(binder.getRange(), LIST, scope);
      Set<Sort> sorts = Operator.RANGE.isAtTopOf(binder.getRange()) ? NUMBER : Sort.ANY;
      for (int i = 0; i < binder.getNames().size(); i++) {
        scope =
            bind(
                scope,
                binder.getNames().get(i),
                new Resolver.Local(
                    new Mention.Site(binder, "names", i),
                    sorts,
                    List.of(),
                    false,
                    "takes each value of its list in turn"));
      }
      expect(binder.getCondition(), TRUTH, scope);
    }
    note(item, scope);
    return scope;
  }

  /** It follows {@link Evaluator#label}. */
  void label(Item item, Scope<Resolver.Local> scope, boolean isAllowed) {
    Expr label = item.getLabel();
    if (label != null && !isAllowed) {
      report(label, "only generators and members are named with 'as'; remove this");
    } else if (label instanceof CallExpr call) {
      call.getItems().forEach(one -> item(one, Sort.ANY, scope));
    } else if (label instanceof IndexExpr index && index.getTarget() instanceof NameExpr) {
      index.getIndices().forEach(one -> sorts(one, scope));
    } else if (!(label instanceof NameExpr name) || scope.find(name.getName()) != null) {
      sorts(label, scope);
    }
  }

  private Set<Sort> item(Item item, Set<Sort> wanted, Scope<Resolver.Local> outer) {
    Scope<Resolver.Local> scope = binders(item, outer);
    label(item, scope, false);
    return expect(item.getValue(), wanted, scope);
  }

  Set<Sort> expect(@Nullable Expr expression, Set<Sort> wanted, Scope<Resolver.Local> scope) {
    Set<Sort> found = sorts(expression, scope);
    if (expression != null && Collections.disjoint(found, wanted)) {
      report(
          expression,
          Sort.mismatch(found, wanted)
              + (found.equals(NUMBER) && wanted.equals(LIST) ? ", such as 1..n" : ""));
      return wanted;
    }
    return found;
  }

  /** The types that an expression may have. */
  Set<Sort> sorts(@Nullable Expr expression, Scope<Resolver.Local> scope) {
    if (expression == null) {
      return Sort.ANY;
    }
    note(expression, scope);
    if (expression instanceof NameExpr name) {
      return named(name, Objects.toString(name.getName(), ""), Optional.empty(), scope);
    }
    if (expression instanceof CallExpr call) {
      return named(call, call.getName(), Optional.of(call), scope);
    }
    if (expression instanceof BinaryExpr binary) {
      return binary(binary, scope);
    }
    if (expression instanceof IndexExpr index) {
      boolean isCoordinate =
          index.getTarget() instanceof NameExpr name
              && Optional.ofNullable(scope.find(name.getName()))
                  .filter(Resolver.Local::isCoordinate)
                  .isPresent();
      Set<Sort> target = expect(index.getTarget(), isCoordinate ? Sort.ANY : LIST, scope);
      index
          .getIndices()
          .forEach(
              one ->
                  expect(
                      one,
                      isCoordinate || !isKnown(index.getTarget(), scope) ? Sort.ANY : NUMBER,
                      scope));
      return isCoordinate ? target : Sort.ANY;
    }
    if (expression instanceof ListExpr list) {
      List<Set<Sort>> each =
          list.getItems().stream().map(one -> item(one, Sort.ANY, scope)).toList();
      return Evaluator.isGrouping(list) ? each.get(0) : LIST;
    }
    if (expression instanceof UnaryExpr unary) {
      return expect(unary.getOperand(), Evaluator.isNegation(unary) ? TRUTH : Sort.ADDABLE, scope);
    }
    if (expression instanceof ChoiceExpr choice) {
      expect(choice.getCondition(), TRUTH, scope);
      return union(sorts(choice.getThen(), scope), sorts(choice.getOtherwise(), scope));
    }
    return expression instanceof NumberExpr ? NUMBER : Set.of(Sort.TEXT);
  }

  private static boolean isKnown(Expr target, Scope<Resolver.Local> scope) {
    return !(target instanceof NameExpr name) || scope.find(name.getName()) != null;
  }

  private static Set<Sort> union(Set<Sort> one, Set<Sort> other) {
    Set<Sort> both = EnumSet.copyOf(one);
    both.addAll(other);
    return both;
  }

  private Set<Sort> binary(BinaryExpr binary, Scope<Resolver.Local> scope) {
    Operator operator = Operator.of(binary);
    if (operator == Operator.IN
        && binary.eContainer() instanceof Item item
        && item.getBinders().isEmpty()
        && binary.getLeft() instanceof NameExpr name
        && scope.find(name.getName()) == null
        && !lacksImports
        && visible.stream().noneMatch(any -> any.name().equals(name.getName()))) {
      report(binary, "this comprehension has no ':'; write it as in 'i in 1..n: x[i]'");
      return Sort.ANY;
    }
    if ((operator == Operator.PLUS || operator == Operator.MINUS)
        && Operator.MOD.isAtTopOf(binary.getRight())) {
      report(binary, "it is unclear what 'mod' applies to; write (a + b) mod m, or a + (b mod m)");
    }
    Set<Sort> operand =
        switch (operator) {
          case OR, AND -> TRUTH;
          case RANGE, POWER -> NUMBER;
          case PLUS, MINUS, TIMES, DIV, MOD -> Sort.ADDABLE;
          default -> Sort.ANY;
        };
    Set<Sort> left = expect(binary.getLeft(), operand, scope);
    Set<Sort> right =
        expect(
            binary.getRight(),
            operator == Operator.IN
                ? LIST
                : operator == Operator.DIV || operator == Operator.MOD ? NUMBER : operand,
            scope);
    return switch (operator) {
      case OR, AND, IN -> TRUTH;
      case RANGE -> LIST;
      case POWER -> NUMBER;
      case DIV, MOD -> left;
      case PLUS, MINUS, TIMES ->
          left.equals(NUMBER) ? right : right.equals(NUMBER) ? left : union(left, right);
      default ->
          Operator.isChain(binary)
              ? union(left, Set.of(Sort.CONSTRAINT))
              : left.equals(Set.of(Sort.SUM)) || right.equals(Set.of(Sort.SUM))
                  ? Set.of(Sort.CONSTRAINT)
                  : union(left, right).contains(Sort.SUM)
                      ? Set.of(Sort.TRUTH, Sort.CONSTRAINT)
                      : TRUTH;
    };
  }

  /** It follows the order in which {@link Evaluator} looks a name up. */
  private Set<Sort> named(
      Expr mention, String name, Optional<CallExpr> call, Scope<Resolver.Local> scope) {
    Mention.Site site = new Mention.Site(mention, "name", 0);
    List<Item> items = call.<List<Item>>map(CallExpr::getItems).orElse(List.of());
    Resolver.Local local = scope.find(name);
    boolean isLocal = local != null && (call.isEmpty() || !local.parameters().isEmpty());
    List<SourceUnit.Definition> namesakes =
        visible.stream().filter(any -> any.name().equals(name)).toList();
    Optional<SourceUnit.Definition> definition =
        namesakes.stream().filter(any -> any.parameters().size() == items.size()).findFirst();
    Optional<Builtin> function = Builtin.named(name);
    if (!isLocal
        && definition.isEmpty()
        && call.isPresent()
        && function.filter(any -> any.takes(items.size())).isPresent()) {
      mention(
          name, site, Optional.empty(), function.get().signature() + ": " + function.get().help());
      arguments(
          items,
          function.get().takesAnyNumber(),
          at -> function.get().spreads(call.get()) ? LIST : function.get().argument(at),
          scope);
      return function.get().result();
    }
    arguments(items, !isLocal && definition.isEmpty(), at -> Sort.ANY, scope);
    if (isLocal && local != null) {
      mention(name, site, Optional.of(local.site()), local.help());
      if (local.parameters().size() != items.size()) {
        wrongCount(
            site,
            name,
            items.size(),
            List.of(name + "(" + String.join(", ", local.parameters()) + ")"));
      }
      return local.sorts();
    }
    if (definition.isPresent()) {
      mention(
          name,
          site,
          Optional.of(new Mention.Site(definition.get().object(), "name", 0)),
          definition.get().signature());
      return definition.get().object() instanceof Model ? Set.of(Sort.MODEL) : Sort.ANY;
    }
    List<String> signatures =
        Stream.concat(
                namesakes.stream().map(SourceUnit.Definition::signature),
                function.filter(any -> call.isPresent()).map(Builtin::signature).stream())
            .toList();
    if (local != null) {
      report(
          site,
          "'"
              + name
              + "' is no function; write its indices in square brackets, as in "
              + name
              + "[1]");
    } else if (!signatures.isEmpty() && !lacksImports) {
      wrongCount(site, name, items.size(), signatures);
    } else if (!lacksImports) {
      List<String> known = new ArrayList<>(scope.names());
      visible.forEach(any -> known.add(any.name()));
      Arrays.stream(Builtin.values())
          .filter(any -> call.isPresent())
          .forEach(any -> known.add(any.word()));
      unknown(
          site,
          call.isPresent()
              ? "there is no family or function '" + name + "'; define it, or import its file"
              : "'" + name + "' means nothing here; " + remedy(mention, name),
          name,
          known);
    }
    return Sort.ANY;
  }

  /** It looks for the two usual slips with a comprehension. */
  private static String remedy(Expr mention, String name) {
    for (EObject part = mention; part.eContainer() != null; part = part.eContainer()) {
      List<? extends Item> others =
          part instanceof Clause clause
              ? clause.getMore()
              : part.eContainer() instanceof Clause clause && part instanceof Item
                  ? ClauseKind.items(clause)
                  : part.eContainer() instanceof CallExpr call
                      ? call.getItems()
                      : part.eContainer() instanceof ListExpr list ? list.getItems() : List.of();
      for (Item other : others) {
        if (other.getBinders().stream().anyMatch(binder -> binder.getNames().contains(name))) {
          return "a comprehension ends at its comma, so give this item the range again";
        }
        if (part == mention.eContainer() && part instanceof Item && !other.getBinders().isEmpty()) {
          return "give each name its own range, as in 'i in 1..n, j in 1..n'";
        }
      }
    }
    return "make it a parameter, declare it with 'coordinates' or 'let', or put it in quotes";
  }

  private void wrongCount(Mention.Site site, String name, int count, List<String> signatures) {
    report(
        site,
        "'"
            + name
            + "' is given "
            + Words.count(count, "argument")
            + "; write "
            + String.join(" or ", signatures));
  }

  private void arguments(
      List<Item> items,
      boolean takesAnyNumber,
      IntFunction<Set<Sort>> wanted,
      Scope<Resolver.Local> scope) {
    for (int i = 0; i < items.size(); i++) {
      boolean isMisplaced = !takesAnyNumber && !items.get(i).getBinders().isEmpty();
      if (isMisplaced) {
        report(
            items.get(i),
            "one value is needed here; put this comprehension in square brackets to make it a list");
      }
      item(items.get(i), isMisplaced ? Sort.ANY : wanted.apply(i), scope);
    }
  }
}
