package org.lacuna.model.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.EffectResult;
import org.lacuna.model.EstimateResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.terms.LevelOrder;

/** A result, with the model that it is about if it is about one. */
public record Answer(Result result, Optional<CompiledModel> model) {
  public Answer(Result result, CompiledModel compiled) {
    this(result, Optional.of(compiled));
  }

  /**
   * Puts what the readers of its input have assumed into the result, before the question's own
   * assumptions.
   */
  public Answer assuming(List<Assumption> read) {
    List<Assumption> all = new ArrayList<>(read);
    all.addAll(StoredAssumptions.of(result));
    result.getAssumptions().clear();
    boolean hasBaseline = result instanceof EstimateResult || result instanceof EffectResult;
    StoredAssumptions.add(
        result, LevelOrder.weighed(all, model.map(CompiledModel::terms), hasBaseline));
    return this;
  }

  /** The model of a result that has one. */
  public CompiledModel compiled() {
    return model.orElseThrow();
  }

  /** Whether it lists the points of a polyhedron, of which few other questions can be asked. */
  public boolean isOfPolyhedron() {
    return result instanceof HilbertResult basis
        && BasisKind.of(basis) instanceof BasisKind.LatticePoints;
  }
}
