package org.lacuna.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.CalledModel;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.ModelFile;
import org.lacuna.model.families.Expansion;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Problem;

/** A model file with its syntax tree and what is wrong with it. It belongs to one thread. */
public record Parsed(
    String text, XtextResource resource, List<Finding> findings, Optional<Rules> rules) {
  public ModelFile file() {
    return !resource.getContents().isEmpty()
            && resource.getContents().get(0) instanceof ModelFile file
        ? file
        : LacunaFactory.eINSTANCE.createModelFile();
  }

  /** Where an entry of a feature stands, or else its whole object. */
  public static ITextRegion region(
      EObject object, @Nullable EStructuralFeature feature, int index) {
    List<INode> nodes =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(object, feature);
    return Math.max(0, index) < nodes.size()
        ? nodes.get(Math.max(0, index)).getTextRegion()
        : region(object);
  }

  public static Finding finding(Problem problem) {
    ITextRegion region = region(problem.object(), problem.feature(), problem.index());
    return new Finding(
        problem.kind() == Problem.Kind.ERROR,
        region.getOffset(),
        region.getLength(),
        problem.message(),
        problem.replacement());
  }

  /** The models, which are incomplete where the text has errors. */
  public List<Model> models() {
    return file().getModels();
  }

  /** A call that stands alone is named by its text. */
  public static @Nullable String nameOf(Model model) {
    if (model.getName() != null || !(model instanceof CalledModel)) {
      return model.getName();
    }
    StringBuilder name = new StringBuilder();
    for (ILeafNode leaf : NodeModelUtils.getNode(model).getLeafNodes()) {
      if (!leaf.isHidden()) {
        name.append(leaf.getText().equals(",") ? ", " : leaf.getText());
      } else if (!name.isEmpty() && name.charAt(name.length() - 1) != ' ') {
        name.append(' ');
      }
    }
    return name.toString().replace("( ", "(").replaceAll(" ([,)])", "$1").strip();
  }

  /**
   * A model with rules has to be sound.
   *
   * @throws RuleException if it cannot be expanded
   */
  public Model expanded(Model written) {
    Model model = rules.map(own -> Expansion.of(written, own.unit())).orElse(written);
    if (model != written) {
      model.setName(nameOf(written));
    }
    return model;
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  public static ITextRegion region(EObject object) {
    return NodeModelUtils.getNode(object).getTextRegion();
  }

  /** Whether a model is complete and sensible, whatever is wrong elsewhere in the text. */
  public boolean isSound(Model model) {
    if (ModelChecks.hasRules(model) && rules.filter(Rules::isSound).isEmpty()) {
      return false;
    }
    ITextRegion region = region(model);
    return findings.stream()
            .noneMatch(
                f ->
                    f.isError()
                        && f.offset() >= region.getOffset()
                        && f.offset() <= region.getOffset() + region.getLength())
        && StreamSupport.stream(
                NodeModelUtils.getNode(model).getAsTreeIterable().spliterator(), false)
            .allMatch(node -> node.getSyntaxErrorMessage() == null)
        && (resource.getErrors().isEmpty()
            || region.getOffset() + region.getLength() < findings.get(0).offset()
            || isFollowed(model))
        && ModelChecks.of(model).stream()
            .noneMatch(problem -> problem.kind() == Problem.Kind.ERROR);
  }

  private boolean isFollowed(Model model) {
    return models().indexOf(model) < models().size() - 1;
  }
}
