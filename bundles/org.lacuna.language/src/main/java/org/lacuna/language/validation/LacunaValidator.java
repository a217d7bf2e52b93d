package org.lacuna.language.validation;

import org.eclipse.xtext.validation.Check;
import org.lacuna.model.ModelFile;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Problem;

/** Shows the model layer's checks as Xtext issues. */
public class LacunaValidator extends AbstractLacunaValidator {
  @Check
  public void check(ModelFile file) {
    if (!file.eResource().getErrors().isEmpty()) {
      return;
    } // A broken parse would only add confusion.
    for (Problem problem : ModelChecks.of(file)) {
      String[] data = problem.replacement().stream().toArray(String[]::new);
      String code = problem.kind().name();
      if (problem.kind() == Problem.Kind.LIMIT) {
        warning(
            problem.message(), problem.object(), problem.feature(), problem.index(), code, data);
      } else {
        error(problem.message(), problem.object(), problem.feature(), problem.index(), code, data);
      }
    }
  }
}
