package org.lacuna.model.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.model.MoveOrbit;
import org.lacuna.model.Result;

/** Checks that a loaded result fits its model well enough to be shown. It proves nothing more. */
public final class ResultShape {
  private ResultShape() {}

  public static Optional<String> flaw(Analysis analysis, Result result, CompiledModel compiled) {
    int rows = compiled.rowCount();
    int columns = compiled.columnCount();
    Optional<String> own = analysis.flaw(new Answer(result, compiled));
    if (own.isPresent()) {
      return own;
    }
    List<EObject> objects = new ArrayList<>(List.of(result));
    result.eAllContents().forEachRemaining(objects::add);
    for (EObject object : objects) {

      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        Object value = object.eGet(attribute);
        for (Object item :
            value instanceof List<?> list ? list : Collections.singletonList(value)) {
          // By the metamodel's convention, integer vectors other than moves run over rows and
          // rational ones over columns.
          if ((item instanceof IntVector vector
                  && vector.size() != (object instanceof MoveOrbit ? columns : rows))
              || (item instanceof RationalVector weights && weights.size() != columns)) {
            return Optional.of("a vector's length does not fit the model");
          }
        }
      }
    }
    return Optional.empty();
  }
}
