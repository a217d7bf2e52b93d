package org.lacuna.engine.hull;

import java.io.Serializable;
import java.util.List;
import org.lacuna.engine.group.Permutation;
import org.lacuna.engine.group.SetAction;
import org.lacuna.engine.group.StabilizerChain;

/**
 * The symmetry of one step: a group U that keeps the cone placed so far.
 *
 * @param transporters one element of U for each generator in the orbit of the step's generator
 * @param fixing the stabiliser H of the step's generator in U
 */
record StepSymmetry(List<Transporter> transporters, SetAction fixing) implements Serializable {
  static StepSymmetry of(StabilizerChain group) {
    return new StepSymmetry(
        group.orbit(0).stream()
            .map(target -> new Transporter(target, group.toBase(0, target)))
            .toList(),
        new SetAction(group.generators(1), group.degree()));
  }

  static StepSymmetry none(int step, int size) {
    return new StepSymmetry(
        List.of(new Transporter(step, Permutation.identity(size))), new SetAction(List.of(), size));
  }

  boolean isTrivial() {
    return transporters.size() == 1 && fixing.isTrivial();
  }
}
