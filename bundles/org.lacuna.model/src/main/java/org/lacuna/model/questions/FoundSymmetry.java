package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.terms.ConeTerms;

/**
 * A cone that declares no symmetry, with the symmetry that can be found. That only serves for
 * speed: the answer is put back into the orbits of the model as it is written.
 */
record FoundSymmetry(CompiledModel compiled, RunContext context) {
  /**
   * With no more generators than this beyond the length of the vectors, a cone is placed as quickly
   * as its group is found.
   */
  private static final int FEW_RELATIONS = 12;

  /** Nothing if none is found, or if a checkpoint that was made without it waits to be resumed. */
  static Optional<FoundSymmetry> of(CompiledModel written, RunContext context) {

    if (!(written.terms() instanceof ConeTerms cone)
        || cone.findsSymmetry()
        || cone.level().isPresent()
        || !context.settings().symmetry()
        || !written.matrix().getSymmetries().isEmpty()
        || written.columnCount() <= written.rowCount() + FEW_RELATIONS
        || context.resumes()) {
      return Optional.empty();
    }
    List<Permutation> found;
    try (Run run = context.preparation()) {
      found = LinearSymmetry.of(written.cone(false), run);
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    DefiningMatrix matrix = EcoreUtil.copy(written.matrix());
    matrix.getSymmetries().addAll(found);
    return Optional.of(
        new FoundSymmetry(written.withMatrix(() -> matrix), context.forPart("symmetric")));
  }
}
