package org.lacuna.engine.placing;

import java.io.Serializable;
import java.util.List;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.group.SetAction;
import org.lacuna.engine.group.StabilizerChain;

/**
 * The symmetry of one step: a group U that keeps the cone placed so far.
 *
 * @param targets the orbit of the step's generator under U
 * @param toStep for each target, an element of U that maps it to the step's generator
 * @param fixing the stabiliser H of the step's generator in U
 */
record StepSymmetry(List<Integer> targets, List<Permutation> toStep, SetAction fixing)
    implements Serializable {
  static StepSymmetry of(StabilizerChain group) {
    List<Integer> targets = group.orbit(0);
    return new StepSymmetry(
        targets,
        targets.stream().map(p -> group.toBase(0, p)).toList(),
        new SetAction(group.generators(1), group.degree()));
  }

  static StepSymmetry none(int step, int size) {
    return new StepSymmetry(
        List.of(step), List.of(Permutation.identity(size)), new SetAction(List.of(), size));
  }

  boolean isTrivial() {
    return targets.size() == 1 && fixing.isTrivial();
  }

  /** Moves a set along with target number {@code t}. */
  long[] move(int t, long[] set) {
    return t == 0 ? set : toStep.get(t).apply(set);
  }

  /** Moves a form along with target number {@code t}. */
  IntVector move(int t, IntVector values) {
    return t == 0 ? values : toStep.get(t).inverse().pull(values);
  }
}
