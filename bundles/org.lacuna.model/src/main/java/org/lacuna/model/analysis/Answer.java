package org.lacuna.model.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lacuna.model.ComparisonResult;
import org.lacuna.model.CountResult;
import org.lacuna.model.EffectResult;
import org.lacuna.model.EstimateResult;
import org.lacuna.model.FitResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.Result;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.terms.LevelOrder;
import org.lacuna.model.terms.TableTerms;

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

  /**
   * Whether it is about a table's own figures. Its reader has no use for the geometry of the model,
   * unless the margins are a hole.
   */
  public boolean isAboutCounts() {
    return result instanceof MarginsResult margins
        ? !margins.getVerdict().equals("hole")
        : result instanceof FitResult
            || result instanceof EstimateResult
            || result instanceof ComparisonResult
            || result instanceof EffectResult
            || (result instanceof CountResult count
                && count.getDegree() == null
                && compiled().terms() instanceof TableTerms);
  }

  /** Whether it lists the points of a polyhedron, of which few other questions can be asked. */
  public boolean isOfPolyhedron() {
    return result instanceof HilbertResult basis
        && BasisKind.of(basis) instanceof BasisKind.LatticePoints;
  }
}
