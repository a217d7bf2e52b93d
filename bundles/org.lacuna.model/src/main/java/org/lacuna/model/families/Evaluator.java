package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.model.BinaryExpr;
import org.lacuna.model.Binder;
import org.lacuna.model.CallExpr;
import org.lacuna.model.ChoiceExpr;
import org.lacuna.model.Expr;
import org.lacuna.model.Helper;
import org.lacuna.model.IndexExpr;
import org.lacuna.model.Item;
import org.lacuna.model.ListExpr;
import org.lacuna.model.Model;
import org.lacuna.model.NameExpr;
import org.lacuna.model.NumberExpr;
import org.lacuna.model.TextExpr;
import org.lacuna.model.UnaryExpr;
import org.lacuna.model.text.Words;

/** Computes the expressions of one unit, in which {@link Resolver} has found no error. */
final class Evaluator {
  /** What a local name stands for. */
  sealed interface Meaning {}

  /** A value. */
  record Bound(Value value) implements Meaning {}

  /** Coordinates of this name, with any indices. */
  record Declared(String name) implements Meaning {}

  /** A helper with parameters, and the names that were bound where it was written. */
  record Closure(Helper helper, Scope<Meaning> scope) implements Meaning {}

  private final SourceUnit unit;
  private final Allowance allowance;
  private final Arithmetic arithmetic;
  private final Functions functions;
  private final Map<SourceUnit, Evaluator> others;
  private final List<SourceUnit.Definition> visible;
  private final Map<Expr, Optional<SourceUnit.Definition>> found = new IdentityHashMap<>();
  private final Map<EObject, Value> constants = new IdentityHashMap<>();

  Evaluator(SourceUnit unit) {
    this(unit, new Allowance(), new IdentityHashMap<>());
  }

  private Evaluator(SourceUnit unit, Allowance allowance, Map<SourceUnit, Evaluator> others) {
    this.unit = unit;
    this.allowance = allowance;
    this.arithmetic = new Arithmetic(allowance);
    this.functions = new Functions(allowance, instance -> Expansion.of(instance, this));
    this.others = others;
    this.visible = unit.visible();
    others.put(unit, this);
  }

  /** The evaluator of another unit, with the same allowance. */
  Evaluator in(SourceUnit other) {
    Evaluator known = others.get(other);
    return known != null ? known : new Evaluator(other, allowance, others);
  }

  Allowance allowance() {
    return allowance;
  }

  static Scope<Meaning> bound(Scope<Meaning> outer, List<String> names, List<Value> values) {
    Scope<Meaning> scope = outer;
    for (int i = 0; i < names.size(); i++) {
      scope = scope.with(names.get(i), new Bound(values.get(i)));
    }
    return scope;
  }

  Scope<Meaning> defining(Helper helper, Scope<Meaning> scope) {
    return scope.with(
        helper.getName(),
        helper.getParameters().isEmpty()
            ? new Bound(value(helper.getValue(), scope))
            : new Closure(helper, scope));
  }

  Value value(Expr expression, Scope<Meaning> scope) {
    try {
      allowance.spend(1);
      return computed(expression, scope);
    } catch (RuleException e) {
      throw e.at(expression);
    }
  }

  private Value computed(Expr expression, Scope<Meaning> scope) {
    if (expression instanceof NameExpr name) {
      Meaning meaning = scope.find(name.getName());
      return meaning instanceof Bound bound
          ? bound.value()
          : meaning != null
              ? Value.Linear.of(new Value.Coordinate(name.getName(), List.of()))
              : defined(definition(name, name.getName(), 0).orElseThrow(), List.of());
    }
    if (expression instanceof NumberExpr number) {
      return new Value.Whole(number.getValue());
    }
    if (expression instanceof BinaryExpr binary) {
      return binary(binary, scope);
    }
    if (expression instanceof IndexExpr index) {
      return indexed(index, scope);
    }
    if (expression instanceof CallExpr call) {
      return called(call, scope);
    }
    if (expression instanceof ListExpr list) {
      return isGrouping(list)
          ? value(list.getItems().get(0).getValue(), scope)
          : Allowance.list(values(list.getItems(), scope));
    }
    if (expression instanceof ChoiceExpr choice) {
      return value(
          holds(choice.getCondition(), scope) ? choice.getThen() : choice.getOtherwise(), scope);
    }
    if (expression instanceof UnaryExpr unary) {
      return isNegation(unary)
          ? new Value.Truth(!holds(unary.getOperand(), scope))
          : arithmetic.apply(
              Operator.TIMES,
              Value.of(unary.getOperator().strip().equals("+") ? 1 : -1),
              value(unary.getOperand(), scope));
    }
    return new Value.Word(((TextExpr) expression).getValue());
  }

  /** Whether round brackets only group one expression. */
  static boolean isGrouping(ListExpr list) {
    return !list.isSquare()
        && list.getItems().size() == 1
        && list.getItems().get(0).getBinders().isEmpty();
  }

  static boolean isNegation(UnaryExpr unary) {
    return unary.getOperator().equalsIgnoreCase("not");
  }

  /** Whether it reads a = b mod m. */
  static boolean isCongruence(BinaryExpr binary) {
    Operator operator = Operator.of(binary);
    return (operator == Operator.EQUAL || operator == Operator.UNEQUAL)
        && Operator.MOD.isAtTopOf(binary.getRight());
  }

  private boolean holds(Expr condition, Scope<Meaning> scope) {
    Value value = value(condition, scope);
    try {
      return Arithmetic.holds(value);
    } catch (RuleException e) {
      throw e.at(condition);
    }
  }

  private Value binary(BinaryExpr binary, Scope<Meaning> scope) {
    Operator operator = Operator.of(binary);
    if (operator == Operator.AND) {
      return new Value.Truth(holds(binary.getLeft(), scope) && holds(binary.getRight(), scope));
    }
    if (operator == Operator.OR) {
      return new Value.Truth(holds(binary.getLeft(), scope) || holds(binary.getRight(), scope));
    }
    if (!Operator.isChain(binary)) {
      return applied(binary, binary.getLeft(), scope);
    }
    Value first = value(binary.getLeft(), scope);
    Value second = applied(binary, ((BinaryExpr) binary.getLeft()).getRight(), scope);
    return first instanceof Value.Truth one && second instanceof Value.Truth other
        ? new Value.Truth(one.holds() && other.holds())
        : new Value.Sequence(List.of(first, second));
  }

  private Value applied(BinaryExpr binary, Expr operand, Scope<Meaning> scope) {
    Operator operator = Operator.of(binary);
    Value left = value(operand, scope);
    // An edge has no direction.
    if (operator == Operator.IN
        && binary.getRight() instanceof CallExpr call
        && call.getName().equals(Builtin.EDGES.word())
        && left instanceof Value.Sequence pair
        && pair.items().size() == 2) {
      Value edges = value(call, scope);
      return new Value.Truth(
          Arithmetic.holds(arithmetic.apply(operator, pair, edges))
              || Arithmetic.items(edges)
                  .contains(new Value.Sequence(List.of(pair.items().get(1), pair.items().get(0)))));
    }
    if (isCongruence(binary) && binary.getRight() instanceof BinaryExpr reduced) {
      return arithmetic.congruent(
          operator,
          left,
          value(reduced.getLeft(), scope),
          Arithmetic.whole(value(reduced.getRight(), scope)));
    }
    return arithmetic.apply(operator, left, value(binary.getRight(), scope));
  }

  List<Value> indices(IndexExpr index, Scope<Meaning> scope) {
    List<Value> indices = new ArrayList<>(index.getIndices().size());
    for (Expr one : index.getIndices()) {
      indices.add(value(one, scope));
    }
    return indices;
  }

  private Value indexed(IndexExpr index, Scope<Meaning> scope) {
    List<Value> indices = indices(index, scope);
    if (index.getTarget() instanceof NameExpr name
        && scope.find(name.getName()) instanceof Declared declared) {
      allowance.spend(new Value.Sequence(indices).weight());
      return Value.Linear.of(new Value.Coordinate(declared.name(), indices));
    }
    Value value = value(index.getTarget(), scope);
    for (Value one : indices) {
      List<Value> items = Arithmetic.items(value);
      BigInteger position = Arithmetic.whole(one);
      if (position.signum() <= 0 || position.compareTo(BigInteger.valueOf(items.size())) > 0) {
        throw RuleException.of(
            Words.shortened(value.text())
                + " has no item "
                + position
                + "; "
                + (items.isEmpty()
                    ? "it is empty, so test its size first"
                    : "use a position from 1 to " + items.size()));
      }
      value = items.get(position.intValueExact() - 1);
    }
    return value;
  }

  private Value called(CallExpr call, Scope<Meaning> scope) {
    List<Value> given = values(call.getItems(), scope);
    if (scope.find(call.getName()) instanceof Closure closure) {
      return value(
          closure.helper().getValue(),
          bound(closure.scope(), closure.helper().getParameters(), given));
    }
    Optional<SourceUnit.Definition> definition =
        definition(call, call.getName(), call.getItems().size());
    if (definition.isPresent()) {
      return defined(definition.get(), given);
    }
    Builtin function = Builtin.named(call.getName()).orElseThrow();
    if (function != Builtin.SIZE) {
      allowance.spend(new Value.Sequence(given).weight());
    }
    return functions.apply(
        function, function.spreads(call) ? Arithmetic.items(given.get(0)) : given);
  }

  private Optional<SourceUnit.Definition> definition(Expr mention, String name, int count) {
    return found.computeIfAbsent(
        mention,
        key ->
            visible.stream()
                .filter(any -> any.name().equals(name) && any.parameters().size() == count)
                .findFirst());
  }

  private Value defined(SourceUnit.Definition definition, List<Value> given) {
    if (!(definition.object() instanceof Helper helper)) {
      return new Value.Instance(definition.unit(), (Model) definition.object(), given);
    }
    Value value = constants.get(helper);
    if (value == null) {
      value =
          in(definition.unit())
              .value(helper.getValue(), bound(Scope.empty(), helper.getParameters(), given));
      if (given.isEmpty()) {
        constants.put(helper, value);
      }
    }
    return value;
  }

  SourceUnit unit() {
    return unit;
  }

  /** Those of a list of pairs, or of a cuts model. */
  Value edges(Value graph) {
    return functions.apply(Builtin.EDGES, List.of(graph));
  }

  /** With each comprehension written out. */
  private List<Value> values(List<Item> items, Scope<Meaning> scope) {
    List<Value> values = new ArrayList<>();
    for (Item item : items) {
      forEach(item, scope, inner -> values.add(value(item.getValue(), inner)));
    }
    return values;
  }

  /** Visits each choice of values for an item's binders. Without binders there is one. */
  void forEach(Item item, Scope<Meaning> scope, Consumer<Scope<Meaning>> visit) {
    forEach(item, 0, scope, visit);
  }

  private void forEach(Item item, int depth, Scope<Meaning> scope, Consumer<Scope<Meaning>> visit) {
    if (depth == item.getBinders().size()) {
      try {
        visit.accept(scope);
      } catch (RuleException e) {
        throw e.at(item.getValue()).with(bindings(item, scope));
      }
      return;
    }
    Binder binder = item.getBinders().get(depth);
    try {
      for (Value next : Arithmetic.items(value(binder.getRange(), scope))) {
        allowance.spend(1);
        Scope<Meaning> inner = bound(scope, binder.getNames(), parts(binder, next));
        if (binder.getCondition() == null || holds(binder.getCondition(), inner)) {
          forEach(item, depth + 1, inner, visit);
        }
      }
    } catch (RuleException e) {
      throw e.at(binder.getRange());
    }
  }

  private static List<Value> parts(Binder binder, Value next) {
    int count = binder.getNames().size();
    if (count > 1 && Arithmetic.items(next).size() != count) {
      throw RuleException.of(
          Words.shortened(next.text())
              + " does not have "
              + count
              + " entries; write as many names as it has");
    }
    return count == 1 ? List.of(next) : Arithmetic.items(next);
  }

  /** The values of an item's binders. */
  static List<Value> chosen(Item item, Scope<Meaning> scope) {
    List<Value> values = new ArrayList<>();
    item.getBinders()
        .forEach(
            binder ->
                binder
                    .getNames()
                    .forEach(
                        name ->
                            values.add(
                                ((Bound) Objects.requireNonNull(scope.find(name))).value())));
    return values;
  }

  private static String bindings(Item item, Scope<Meaning> scope) {
    Iterator<Value> values = chosen(item, scope).iterator();
    StringJoiner text = new StringJoiner(", ");
    item.getBinders()
        .forEach(
            binder ->
                binder
                    .getNames()
                    .forEach(
                        name -> text.add(name + " = " + Words.shortened(values.next().text()))));
    return text.toString();
  }

  /**
   * What follows 'as'. A name that is called or indexed there stands for itself, as does one that
   * means nothing.
   */
  String label(Expr label, Scope<Meaning> scope) {
    if (label instanceof CallExpr call) {
      return label(call.getName(), values(call.getItems(), scope));
    }
    if (label instanceof IndexExpr index && index.getTarget() instanceof NameExpr name) {
      return new Value.Coordinate(name.getName(), indices(index, scope)).text();
    }
    return label instanceof NameExpr name && !(scope.find(name.getName()) instanceof Bound)
        ? name.getName()
        : value(label, scope).text();
  }

  /** A single tuple needs no second pair of brackets. */
  String label(String name, List<Value> values) {
    Value.Sequence all = new Value.Sequence(values);
    allowance.spend(all.weight());
    return name
        + (values.size() == 1 && values.get(0) instanceof Value.Sequence tuple ? tuple : all)
            .text();
  }
}
