package org.lacuna.model.terms;

import java.util.List;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.ConeModel;
import org.lacuna.model.CutsModel;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.Model;
import org.lacuna.model.PolyhedronModel;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.InputException;

/** A sound model in its own vocabulary, and the transformation into its defining matrix. */
public sealed interface Terms permits TableTerms, SemigraphoidTerms, CutTerms, ConeTerms {
  /**
   * The terms of a model.
   *
   * @throws LimitException if its matrix is too large to build
   * @throws InputException if {@link ModelChecks} finds an error in it
   */
  static Terms of(Model model) {
    ModelChecks.require(model, "");
    if (model instanceof TableModel table) {
      return TableTerms.of(table);
    }
    if (model instanceof SemigraphoidModel semigraphoid) {
      return SemigraphoidTerms.of(semigraphoid);
    }
    if (model instanceof PolyhedronModel polyhedron) {
      return Polyhedra.terms(polyhedron);
    }
    return model instanceof CutsModel cuts
        ? CutTerms.of(cuts)
        : ConeTerms.of((ConeModel) model, List.of(), List.of(), ConeNames.of(model));
  }

  /** A phrase such as "the 6×4×3 table with all line sums". */
  String description();

  /**
   * Whether it is a monoid in the lattice that its generators span, whose cone may hold holes too.
   */
  default boolean mayHaveHoles() {
    return !(this instanceof ConeTerms cone) || cone.lattice() == LatticeKind.GENERATED;
  }

  /** Whether it has observed counts. */
  default boolean hasCounts() {
    return false;
  }

  /** A table, or a monoid with counts as a table. */
  default TableTerms table() {
    throw new IllegalStateException(description() + " is no table");
  }

  /** Builds the matrix. The run is for cancelling. */
  DefiningMatrix matrix(Run run);
}
