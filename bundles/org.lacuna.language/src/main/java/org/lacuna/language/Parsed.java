package org.lacuna.language;

import java.util.List;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.lacuna.model.Model;
import org.lacuna.model.ModelFile;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Problem;

/** A model file with its syntax tree and what is wrong with it. It belongs to one thread. */
public record Parsed(String text, XtextResource resource, List<Finding> findings) {
  /** The models, which are incomplete where the text has errors. */
  public List<Model> models() {
    return !resource.getContents().isEmpty()
            && resource.getContents().get(0) instanceof ModelFile file
        ? file.getModels()
        : List.of();
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  public static ITextRegion region(EObject object) {
    return NodeModelUtils.getNode(object).getTextRegion();
  }

  /** Whether a model is complete and sensible, whatever is wrong elsewhere in the text. */
  public boolean isSound(Model model) {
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
