package org.lacuna.engine.cones.cone;

import static org.lacuna.engine.foundations.run.StateFields.digest;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that the states of the search for a Hilbert basis depend on.
 *
 * @param terms the algorithm, whether it has symmetry, and which elements are wanted
 * @param groupMayDiffer whether the same question can be put to the cone with another group
 */
public record BasisQuestion(Cone cone, List<Object> terms, boolean groupMayDiffer) {
  /** The fingerprint of the terms, the generators and the lattice. */
  public String withoutGroup() {
    return digest(Stream.of(terms, cone.generators(), cone.lattice()));
  }

  /** With the group, the degrees, and the order of the forms as well. */
  public String inFull() {
    return digest(
        Stream.of(
            List.of(withoutGroup(), String.valueOf(cone.grading())),
            cone.symmetries(),
            cone.inequalities()));
  }
}
