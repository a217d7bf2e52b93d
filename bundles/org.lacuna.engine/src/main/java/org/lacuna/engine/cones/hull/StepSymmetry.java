package org.lacuna.engine.cones.hull;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.SetAction;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/**
 * The symmetry of one step: a group U that keeps the cone placed so far.
 *
 * @param group generators of U
 * @param transporters one element of U for each generator in the orbit of the step's generator
 * @param fixing the stabiliser H of the step's generator in U
 */
record StepSymmetry(List<Permutation> group, List<Transporter> transporters, SetAction fixing)
    implements Serializable {
  static StepSymmetry of(List<Permutation> generators, int step, PointedCone cone, Run run) {
    int size = cone.size();
    if (generators.isEmpty()) {
      return new StepSymmetry(
          List.of(),
          List.of(new Transporter(step, Permutation.identity(size))),
          new SetAction(List.of(), size));
    }
    StabilizerChain chain = chain(generators, step, cone, run);
    return new StepSymmetry(
        chain.generators(0), transporters(chain), new SetAction(chain.generators(1), size));
  }

  /** The chain of U that starts with the step's generator. */
  static StabilizerChain chain(List<Permutation> generators, int step, PointedCone cone, Run run) {
    int[] base =
        IntStream.concat(
                IntStream.of(Math.min(step, cone.size() - 1)), IntStream.range(0, cone.dimension()))
            .distinct()
            .toArray();
    return new StabilizerChain(generators, cone.size(), base, run);
  }

  static List<Transporter> transporters(StabilizerChain chain) {
    return chain.orbit(0).stream()
        .map(target -> new Transporter(target, chain.toBase(0, target)))
        .toList();
  }

  boolean isTrivial() {
    return transporters.size() == 1 && fixing.isTrivial();
  }
}
