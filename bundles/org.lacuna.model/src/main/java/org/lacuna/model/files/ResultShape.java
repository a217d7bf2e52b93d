package org.lacuna.model.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.model.HoleFamily;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.model.terms.TableTerms;

/** Checks that a loaded result fits its model well enough to be shown. It proves nothing more. */
public final class ResultShape {
  private ResultShape() {}

  public static Optional<String> flaw(Result result, Subject subject) {
    int rows = subject.matrix().getRows().size();
    int columns = subject.matrix().getColumns().size();
    if (result instanceof MarginsResult margins
        && !(subject.terms() instanceof TableTerms table
            && table.hasData()
            && (margins.getCells().isEmpty() || margins.getCells().size() == columns)
            && margins.getForcedZero().stream().allMatch(c -> c >= 1 && c <= columns))) {
      return Optional.of("its cells are not the model's");
    }
    if (Question.of(result) == Question.IMPLIES
        && !(subject.terms() instanceof SemigraphoidTerms terms
            && (result instanceof ImsetResult ? terms.imset() : terms.conclusion()).isPresent())) {
      return Optional.of("its model does not ask its question");
    }
    List<EObject> objects = new ArrayList<>(List.of(result));
    result.eAllContents().forEachRemaining(objects::add);
    for (EObject object : objects) {
      if (object instanceof Orbit orbit && orbit.getSize().signum() <= 0) {
        return Optional.of("an orbit is empty");
      }
      if (object instanceof HoleFamily family
          && family.getFace().stream().anyMatch(column -> column < 1 || column > columns)) {
        return Optional.of("a face names a column that the model lacks");
      }
      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        Object value = object.eGet(attribute);
        for (Object item :
            value instanceof List<?> list ? list : Collections.singletonList(value)) {
          // By the metamodel's convention, integer vectors run over rows and rational ones over
          // columns.
          if ((item instanceof IntVector vector && vector.size() != rows)
              || (item instanceof RationalVector weights && weights.size() != columns)) {
            return Optional.of("a vector's length does not fit the model");
          }
        }
      }
    }
    return Optional.empty();
  }
}
