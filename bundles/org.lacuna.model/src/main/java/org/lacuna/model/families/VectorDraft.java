package org.lacuna.model.families;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.Clause;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Congruence;
import org.lacuna.model.Constraint;
import org.lacuna.model.IndexExpr;
import org.lacuna.model.Item;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.Monomial;
import org.lacuna.model.PolyhedronModel;
import org.lacuna.model.Tuple;
import org.lacuna.model.Vertex;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.text.Words;

/**
 * A cone, a monoid or a polyhedron from rules. Its vectors are written out at the end, when all
 * coordinates are known.
 */
final class VectorDraft implements Draft {
  private final LacunaFactory factory = LacunaFactory.eINSTANCE;
  private final Model model;
  private final Evaluator evaluator;
  private final Coordinates coordinates = new Coordinates();
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();
  private boolean isGenerated;
  private boolean wantsGenerators;

  /** A tuple, a sum or a constraint, with the item that it is from. */
  private record Entry(ClauseKind kind, Value value, Optional<String> label, Item item) {}

  VectorDraft(Model model, boolean isFamily, Evaluator evaluator) {
    this.model = model;
    this.isGenerated = isFamily;
    this.evaluator = evaluator;
  }

  /** The variables of a polyhedron's literal clauses. */
  static List<String> literalNames(Model model) {
    return model instanceof PolyhedronModel polyhedron ? polyhedron.getVariables() : List.of();
  }

  @Override
  public Scope<Evaluator.Meaning> start(Scope<Evaluator.Meaning> parameters) {
    Scope<Evaluator.Meaning> scope = parameters;
    for (String name : literalNames(model)) {
      coordinates.open(name);
      scope = scope.with(name, new Evaluator.Declared(name));
    }
    return scope;
  }

  @Override
  public Scope<Evaluator.Meaning> add(Clause clause, Scope<Evaluator.Meaning> outer) {
    ClauseKind kind = ClauseKind.of(clause);
    Scope<Evaluator.Meaning> scope = outer;
    for (Item item : ClauseKind.items(clause)) {
      if (kind.declares()) {
        String name = ClauseKind.declared(item).orElseThrow().getName();
        declare(name, item, scope);
        scope = scope.with(name, new Evaluator.Declared(name));
      } else {
        isGenerated |= !item.getBinders().isEmpty();
        wantsGenerators |= kind == ClauseKind.GENERATORS || kind == ClauseKind.VERTICES;
        evaluator.forEach(item, scope, inner -> add(kind, item, inner));
      }
    }
    return scope;
  }

  private void declare(String name, Item item, Scope<Evaluator.Meaning> scope) {
    if (!(item.getValue() instanceof IndexExpr index)) {
      coordinates.open(name);
      return;
    }
    coordinates.close(name);
    evaluator.forEach(
        item,
        scope,
        inner ->
            declare(name, evaluator.indices(index, inner), item.getBinders().isEmpty(), List.of()));
  }

  /** Outside a comprehension, an index that is a list stands for each of its items. */
  private void declare(String name, List<Value> indices, boolean areRanges, List<Value> chosen) {
    evaluator.allowance().spend(1);
    if (chosen.size() == indices.size()) {
      coordinates.declare(new Value.Coordinate(name, chosen));
      return;
    }
    Value next = indices.get(chosen.size());
    for (Value one :
        areRanges && next instanceof Value.Sequence range ? range.items() : List.of(next)) {
      declare(name, indices, areRanges, Stream.concat(chosen.stream(), Stream.of(one)).toList());
    }
  }

  private void add(ClauseKind kind, Item item, Scope<Evaluator.Meaning> scope) {
    Value value = evaluator.value(item.getValue(), scope);
    for (Value thing :
        kind == ClauseKind.CONSTRAINTS
            ? flattened(value)
            : Draft.things(
                item, value, any -> any instanceof Value.Whole == (kind == ClauseKind.COUNTS))) {
      evaluator.allowance().spend(thing.weight());
      if (kind == ClauseKind.COUNTS) {
        ((ConeModel) model).getCounts().add(Arithmetic.whole(thing));
        continue;
      }
      Value entry = kind == ClauseKind.CONSTRAINTS ? constraint(thing) : thing;
      if (entry instanceof Value.Linear || entry instanceof Value.Relation) {
        (entry instanceof Value.Relation relation ? relation.excess() : (Value.Linear) entry)
            .terms()
            .keySet()
            .forEach(coordinates::mention);
      }
      entries.add(
          new Entry(
              kind,
              entry,
              kind == ClauseKind.GENERATORS ? label(item, scope) : Optional.empty(),
              item));
      checkSize(entry instanceof Value.Sequence tuple ? tuple.items().size() : coordinates.count());
    }
  }

  /** A chain of comparisons is a list of constraints. */
  private static List<Value> flattened(Value value) {
    return value instanceof Value.Sequence list
        ? list.items().stream().flatMap(item -> flattened(item).stream()).toList()
        : List.of(value);
  }

  /** A sum of no coordinates makes a comparison of numbers. */
  private static Value constraint(Value thing) {
    if (thing instanceof Value.Truth truth) {
      return new Value.Relation(
          new Value.Linear(Map.of(), truth.holds() ? BigInteger.ZERO : BigInteger.ONE),
          Operator.EQUAL,
          Optional.empty());
    }
    if (thing instanceof Value.Relation) {
      return thing;
    }
    throw Arithmetic.mismatch(thing, Set.of(Sort.CONSTRAINT));
  }

  private void checkSize(int rows) {
    if (entries.size() > MatrixSize.MAX_SIDE
        || (long) rows * entries.size() > MatrixSize.MAX_ENTRIES) {
      throw RuleException.limit(
          "the model is too large: it passes the limit of "
              + Words.count(MatrixSize.MAX_SIDE)
              + " vectors or "
              + Words.count(MatrixSize.MAX_ENTRIES)
              + " entries; choose smaller arguments");
    }
  }

  /** Generators of two comprehensions that would get the same name are told apart by primes. */
  private Optional<String> label(Item item, Scope<Evaluator.Meaning> scope) {
    if (item.getLabel() != null) {
      String label = evaluator.label(item.getLabel(), scope);
      if (!labels.add(label)) {
        throw RuleException.of(
                "two generators are both named " + label + "; give the name more indices")
            .at(item.getLabel());
      }
      return Optional.of(label);
    }
    if (item.getBinders().isEmpty()) {
      return Optional.empty();
    }
    String label = evaluator.label("g", Evaluator.chosen(item, scope));
    while (!labels.add(label)) {
      evaluator.allowance().spend(label.length());
      label += "'";
    }
    return Optional.of(label);
  }

  @Override
  public void finish() {
    List<Value.Coordinate> all = coordinates.all();
    checkSize(all.size());
    Map<Value.Coordinate, Integer> places = new HashMap<>();
    all.forEach(coordinate -> places.put(coordinate, places.size()));
    model.getCoordinates().addAll(all.stream().map(Coordinates::stored).toList());
    if (model instanceof PolyhedronModel polyhedron && !all.isEmpty()) {
      polyhedron.getVariables().clear();
      polyhedron.getVariables().addAll(all.stream().map(Value.Coordinate::text).toList());
    }
    for (Entry entry : entries) {
      try {
        if (model instanceof PolyhedronModel polyhedron) {
          write(polyhedron, entry, places);
        } else {
          write((ConeModel) model, entry, places);
        }
      } catch (RuleException e) {
        throw e.at(entry.item().getValue());
      }
    }
    // Without generators, its constraints would cut the whole space.
    if (wantsGenerators
        && (model instanceof PolyhedronModel polyhedron
                ? polyhedron.getVertices()
                : ((ConeModel) model).getGenerators())
            .isEmpty()) {
      throw RuleException.of("the rules give no generator; check their ranges and conditions");
    }
    if (model instanceof ConeModel cone) {
      cone.setFindsSymmetry(
          cone.isFindsSymmetry()
              || (isGenerated && cone.getSymmetries().isEmpty() && cone.getLevel() == null));
    }
  }

  private void write(
      PolyhedronModel polyhedron, Entry entry, Map<Value.Coordinate, Integer> places) {
    if (entry.value() instanceof Value.Relation relation) {
      append(polyhedron.getConstraints(), written(relation));
    } else if (entry.kind() == ClauseKind.RAYS) {
      append(polyhedron.getRays(), tuple(entry.value(), false, places));
    } else {
      Vertex vertex = factory.createVertex();
      vertex
          .getCoordinates()
          .addAll(
              tuple(entry.value(), false, places).getEntries().stream()
                  .map(number -> monomial(number, null))
                  .toList());
      append(polyhedron.getVertices(), vertex);
    }
  }

  private void write(ConeModel cone, Entry entry, Map<Value.Coordinate, Integer> places) {
    if (entry.value() instanceof Value.Relation relation) {
      write(
          cone,
          relation,
          tuple(relation.excess(), relation.comparison() == Operator.AT_MOST, places));
      return;
    }
    Tuple tuple = tuple(entry.value(), false, places);
    entry.label().ifPresent(tuple::setLabel);
    switch (entry.kind()) {
      case GENERATORS -> append(cone.getGenerators(), tuple);
      case SUBSPACE -> append(cone.getSubspace(), tuple);
      case LATTICE -> append(cone.getLattice(), tuple);
      case INEQUALITIES -> append(cone.getInequalities(), tuple);
      case EQUATIONS -> append(cone.getEquations(), tuple);
      default -> {
        if (cone.getGrading() != null) {
          throw RuleException.of(
              "this is a second grading; give one, as in 'grading sum(i in 1..n: x[i])'");
        }
        cone.setGrading(tuple);
      }
    }
  }

  private void write(ConeModel cone, Value.Relation relation, Tuple form) {
    if (relation.modulus().isPresent()) {
      Congruence congruence = factory.createCongruence();
      congruence.setForm(form);
      congruence.setModulus(relation.modulus().get());
      append(cone.getCongruences(), congruence);
    } else if (relation.comparison() == Operator.LESS
        || relation.comparison() == Operator.GREATER) {
      throw RuleException.of(
          "a cone is closed, and this inequality is strict; write <= or >=, or 'polyhedron'");
    } else {
      append(
          relation.comparison() == Operator.EQUAL ? cone.getEquations() : cone.getInequalities(),
          form);
    }
  }

  /** EMF's own way searches the whole list first. */
  private static <T> void append(EList<T> list, T item) {
    ((InternalEList<T>) list).addUnique(item);
  }

  private Tuple tuple(Value value, boolean isNegated, Map<Value.Coordinate, Integer> places) {
    Tuple tuple = factory.createTuple();
    if (value instanceof Value.Sequence list) {
      tuple.getEntries().addAll(list.items().stream().map(Arithmetic::whole).toList());
      return tuple;
    }
    Value.Linear sum = Arithmetic.linear(value);
    if (sum.constant().signum() != 0 || places.isEmpty()) {
      throw RuleException.of(
          places.isEmpty()
              ? "a number is no vector; write a list such as [1], or declare coordinates"
              : "this has the constant term "
                  + sum.constant()
                  + ", and a cone has none; give the constant a coordinate of its own, or write 'polyhedron'");
    }
    BigInteger[] dense = new BigInteger[places.size()];
    Arrays.fill(dense, BigInteger.ZERO);
    sum.terms()
        .forEach(
            (coordinate, times) ->
                dense[Objects.requireNonNull(places.get(coordinate))] =
                    isNegated ? times.negate() : times);
    tuple.getEntries().addAll(Arrays.asList(dense));
    return tuple;
  }

  private Constraint written(Value.Relation relation) {
    Constraint constraint = factory.createConstraint();
    relation
        .excess()
        .terms()
        .forEach(
            (coordinate, times) -> constraint.getLeft().add(monomial(times, coordinate.text())));
    if (constraint.getLeft().isEmpty()) {
      constraint.getLeft().add(monomial(BigInteger.ZERO, null));
    }
    constraint.setRelation(relation.comparison().sign());
    constraint.getRight().add(monomial(relation.excess().constant().negate(), null));
    relation.modulus().ifPresent(constraint::setModulus);
    return constraint;
  }

  private Monomial monomial(BigInteger times, @Nullable String variable) {
    Monomial term = factory.createMonomial();
    term.setSign(times.signum() < 0 ? "-" : "+");
    term.setVariable(variable);
    if (variable == null || !times.abs().equals(BigInteger.ONE)) {
      term.setCoefficient(factory.createFraction());
      term.getCoefficient().setNumerator(times.abs());
    }
    return term;
  }
}
