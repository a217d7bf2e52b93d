package org.lacuna.model.families;

import java.util.List;
import java.util.function.Predicate;
import org.lacuna.model.Clause;
import org.lacuna.model.Item;
import org.lacuna.model.ListExpr;

/** A model while its clauses are being added. */
interface Draft {
  /** Adds the names that the model's literal clauses declare. */
  Scope<Evaluator.Meaning> start(Scope<Evaluator.Meaning> parameters);

  /** Returns the scope of the clauses that follow. */
  Scope<Evaluator.Meaning> add(Clause clause, Scope<Evaluator.Meaning> scope);

  void finish();

  /**
   * The things that an item stands for: itself, or outside a comprehension the items of a list of
   * such things.
   */
  static List<Value> things(Item item, Value value, Predicate<Value> isThing) {
    boolean isWrittenEmpty = item.getValue() instanceof ListExpr list && list.getItems().isEmpty();
    return item.getBinders().isEmpty()
            && !isWrittenEmpty
            && value instanceof Value.Sequence list
            && list.items().stream().allMatch(isThing)
        ? list.items()
        : List.of(value);
  }
}
