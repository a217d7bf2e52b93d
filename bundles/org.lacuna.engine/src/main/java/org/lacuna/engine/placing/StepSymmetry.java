package org.lacuna.engine.placing;

import java.io.Serializable;
import java.util.List;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.group.SetAction;
import org.lacuna.engine.group.StabilizerChain;

/**
 * The symmetry of one step: a group U that keeps the cone placed so far.
 *
 * @param moves one element of U for each generator in the orbit of the step's generator
 * @param fixing the stabiliser H of the step's generator in U
 */
record StepSymmetry(List<Move> moves, SetAction fixing) implements Serializable {
  static StepSymmetry of(StabilizerChain group) {
    return new StepSymmetry(
        group.orbit(0).stream().map(target -> new Move(target, group.toBase(0, target))).toList(),
        new SetAction(group.generators(1), group.degree()));
  }

  static StepSymmetry none(int step, int size) {
    return new StepSymmetry(
        List.of(new Move(step, Permutation.identity(size))), new SetAction(List.of(), size));
  }

  boolean isTrivial() {
    return moves.size() == 1 && fixing.isTrivial();
  }
}
