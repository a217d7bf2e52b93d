package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.model.Helper;
import org.lacuna.model.Model;
import org.lacuna.model.ModelFile;
import org.lacuna.model.ParametrisedModel;

/**
 * A file of models, with the files whose names it can use: those that it imports, and last the
 * library.
 */
public record SourceUnit(ModelFile file, List<SourceUnit> imported) {
  /** A model or a helper, and the unit that has it. */
  record Definition(SourceUnit unit, EObject object, String name, List<String> parameters) {
    String signature() {
      return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    }
  }

  List<Definition> own() {
    List<Definition> own = new ArrayList<>();
    for (Helper helper : file.getHelpers()) {
      if (helper.getName() != null) {
        own.add(new Definition(this, helper, helper.getName(), helper.getParameters()));
      }
    }
    for (Model model : file.getModels()) {
      if (model.getName() != null) {
        own.add(new Definition(this, model, model.getName(), parameters(model)));
      }
    }
    return own;
  }

  /** Its own first. What an imported file imports is not passed on. */
  List<Definition> visible() {
    List<Definition> visible = own();
    imported.forEach(other -> visible.addAll(other.own()));
    return visible;
  }

  static List<String> parameters(Model model) {
    return model instanceof ParametrisedModel family ? family.getParameters() : List.of();
  }

  /** Whether it is a model as it stands, and no family that waits for arguments. */
  public static boolean isComplete(Model model) {
    return parameters(model).isEmpty();
  }

  /** As in "Claw(leaves, m)". */
  public static String signature(Model model) {
    return model.getName() + "(" + String.join(", ", parameters(model)) + ")";
  }
}
