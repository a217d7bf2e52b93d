package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lacuna.model.Axis;
import org.lacuna.model.BinaryExpr;
import org.lacuna.model.Cell;
import org.lacuna.model.Clause;
import org.lacuna.model.CutsModel;
import org.lacuna.model.Edge;
import org.lacuna.model.Item;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Margin;
import org.lacuna.model.Model;
import org.lacuna.model.NameExpr;
import org.lacuna.model.TableModel;
import org.lacuna.model.text.Words;

/** A table or a graph from rules. Their clauses list names and numbers. */
final class LabelDraft implements Draft {
  private final LacunaFactory factory = LacunaFactory.eINSTANCE;
  private final Model model;
  private final Evaluator evaluator;
  private final List<String> sizes = new ArrayList<>();
  private boolean hasMargins;

  LabelDraft(Model model, Evaluator evaluator) {
    this.model = model;
    this.evaluator = evaluator;
  }

  /** The axes of a table and their levels, which its rules can mention without quotes. */
  static List<String> literalNames(Model model) {
    List<String> names = new ArrayList<>();
    if (model instanceof TableModel table) {
      for (Axis axis : table.getAxes()) {
        names.addAll(axis.getLevels());
        names.add(axis.getName());
      }
    }
    return names;
  }

  /** The level that an item of an axis with several names, unless the name is already bound. */
  static Optional<String> level(Clause axis, Item item) {
    return !axis.getMore().isEmpty()
            && item.getBinders().isEmpty()
            && item.getValue() instanceof NameExpr name
        ? Optional.of(name.getName())
        : Optional.empty();
  }

  private static Scope<Evaluator.Meaning> naming(Scope<Evaluator.Meaning> scope, String name) {
    return scope.find(name) != null
        ? scope
        : scope.with(name, new Evaluator.Bound(new Value.Word(name)));
  }

  @Override
  public Scope<Evaluator.Meaning> start(Scope<Evaluator.Meaning> parameters) {
    Scope<Evaluator.Meaning> scope = parameters;
    for (String name : literalNames(model)) {
      scope = naming(scope, name);
    }
    return scope;
  }

  @Override
  public Scope<Evaluator.Meaning> add(Clause clause, Scope<Evaluator.Meaning> outer) {
    ClauseKind kind = ClauseKind.of(clause);
    Scope<Evaluator.Meaning> scope = outer;
    List<Value> levels = new ArrayList<>();
    hasMargins |= kind == ClauseKind.MARGINS;
    for (Item item : ClauseKind.items(clause)) {
      if (kind == ClauseKind.AXIS && level(clause, item).isPresent()) {
        scope = naming(scope, level(clause, item).get());
      }
      evaluator.forEach(
          item,
          scope,
          inner -> {
            if (kind == ClauseKind.AXIS) {
              levels.add(evaluator.value(item.getValue(), inner));
            } else {
              add(kind, item, inner);
            }
          });
    }
    if (kind != ClauseKind.AXIS) {
      return scope;
    }
    ((TableModel) model).getAxes().add(axis(clause, levels));
    return naming(scope, clause.getName());
  }

  /** One number is a size, and all else lists the levels. */
  private Axis axis(Clause clause, List<Value> levels) {
    Axis axis = factory.createAxis();
    axis.setName(clause.getName());
    boolean isAlone = clause.getBinders().isEmpty() && levels.size() == 1;
    if (isAlone && levels.get(0) instanceof Value.Whole size) {
      axis.setSize(size.number().max(BigInteger.ZERO));
    } else {
      axis.getLevels()
          .addAll(
              labels(
                  isAlone && levels.get(0) instanceof Value.Sequence all
                      ? all
                      : new Value.Sequence(levels)));
      axis.setSize(axis.getLevels().isEmpty() ? BigInteger.ZERO : null);
    }
    return axis;
  }

  private List<String> labels(Value list) {
    evaluator.allowance().spend(10 * list.weight());
    return Arithmetic.items(list).stream().map(Value::text).toList();
  }

  private Value value(ClauseKind kind, Item item, Scope<Evaluator.Meaning> scope) {
    if (kind == ClauseKind.EDGES
        && Operator.MINUS.isAtTopOf(item.getValue())
        && item.getValue() instanceof BinaryExpr edge) {
      return new Value.Sequence(
          List.of(evaluator.value(edge.getLeft(), scope), evaluator.value(edge.getRight(), scope)));
    }
    Value value = evaluator.value(item.getValue(), scope);
    return kind == ClauseKind.EDGES && value instanceof Value.Instance
        ? evaluator.edges(value)
        : value;
  }

  private void add(ClauseKind kind, Item item, Scope<Evaluator.Meaning> scope) {
    boolean isNumbers = kind == ClauseKind.LEVELS || kind == ClauseKind.COUNTS;
    for (Value thing :
        Draft.things(
            item,
            value(kind, item, scope),
            any -> any.sort() == (isNumbers ? Sort.NUMBER : Sort.LIST))) {
      switch (kind) {
        case LEVELS -> sizes.add(Arithmetic.whole(thing).max(BigInteger.ZERO).toString());
        case COUNTS -> ((TableModel) model).getCounts().add(Arithmetic.whole(thing));
        case MARGINS -> addMargin(labels(thing));
        case ZEROS -> {
          Cell cell = factory.createCell();
          cell.getLevels().addAll(labels(thing));
          ((InternalEList<Cell>) ((TableModel) model).getZeros()).addUnique(cell);
        }
        default -> addEdge(thing);
      }
    }
  }

  private void addMargin(List<String> axes) {
    Margin margin = factory.createMargin();
    margin.getAxes().addAll(axes);
    ((InternalEList<Margin>) ((TableModel) model).getMargins()).addUnique(margin);
  }

  private void addEdge(Value pair) {
    List<String> ends = labels(pair);
    if (ends.size() != 2) {
      throw RuleException.of(
          Words.shortened(pair.text()) + " is no edge; give a pair of vertices, as in (i, j)");
    }
    Edge edge = factory.createEdge();
    edge.setFrom(ends.get(0));
    edge.setTo(ends.get(1));
    ((InternalEList<Edge>) ((CutsModel) model).getEdges()).addUnique(edge);
  }

  @Override
  public void finish() {

    if (model instanceof TableModel table) {
      if (!sizes.isEmpty() && table.getShape() != null) {
        throw RuleException.of("the table has a size and 'levels'; remove one of them");
      }
      if (!sizes.isEmpty()) {
        table.setShape(String.join("x", sizes));
      }
      // A table that names no margin keeps all line sums, and one whose rules find none keeps only
      // its total.
      if (hasMargins && table.getMargins().isEmpty()) {
        addMargin(List.of());
      }
    }
  }
}
