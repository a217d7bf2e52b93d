package org.lacuna.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.lacuna.engine.Algorithm;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.files.InputException;
import org.lacuna.ui.ModelFiles;

/**
 * What a launch configuration asks for. Configurations are stored under these attribute names, so
 * they never change; an attribute that is added later needs a default.
 *
 * @param file the model file's path in the workspace
 * @param model the model's name, or empty for a model without one
 * @param threads 0 for all cores
 * @param megabytes the memory budget, or 0 for half of the machine's memory
 */
public record Request(
    String file,
    String model,
    Question question,
    Algorithm algorithm,
    int threads,
    int megabytes,
    boolean symmetry) {
  public static final String TYPE = "org.lacuna.ui.launch";

  private static final int FORMAT = 1;

  public static Request standard(String file, String model, Question question) {
    return new Request(file, model, question, Algorithm.AUTO, 0, 0, true);
  }

  public static Request read(ILaunchConfiguration from) throws CoreException {
    if (from.getAttribute("format", FORMAT) > FORMAT) {
      throw new CoreException(
          Status.error(
              "This launch configuration is from a newer Lacuna. Update Lacuna to use it."));
    }
    try {
      return new Request(
          from.getAttribute("file", ""),
          from.getAttribute("model", ""),
          Question.valueOf(from.getAttribute("question", "HILBERT")),
          Algorithm.valueOf(from.getAttribute("algorithm", "AUTO")),
          from.getAttribute("threads", 0),
          from.getAttribute("megabytes", 0),
          from.getAttribute("symmetry", true));
    } catch (IllegalArgumentException e) {
      throw new CoreException(
          Status.error(
              "This launch configuration names an unknown question or algorithm. Choose them again.",
              e));
    }
  }

  public void write(ILaunchConfigurationWorkingCopy to) {
    Map.<String, Object>of(
            "format",
            FORMAT,
            "file",
            file,
            "model",
            model,
            "question",
            question.name(),
            "algorithm",
            algorithm.name(),
            "threads",
            threads,
            "megabytes",
            megabytes,
            "symmetry",
            symmetry)
        .forEach(to::setAttribute);
    to.setMappedResources(modelFile().map(found -> new IResource[] {found}).orElse(null));
  }

  Optional<IFile> modelFile() {
    return ResourcesPlugin.getWorkspace().getRoot().findMember(file) instanceof IFile found
        ? Optional.of(found)
        : Optional.empty();
  }

  /** The model's text, or an {@link InputException} that says why it cannot be launched. */
  String source() {
    IFile found =
        modelFile()
            .orElseThrow(
                () -> new InputException("There is no file '" + file + "'. Choose a model file."));
    return ModelFiles.model(found, model)
        .orElseThrow(
            () ->
                new InputException(
                    found.getName() + " has no model '" + model + "'. Choose one of its models."))
        .source()
        .orElseThrow(
            () ->
                new InputException(
                    "The model has an error. Mend it first: the Problems view says how."));
  }

  String title() {
    return (model.isEmpty() ? IPath.fromOSString(file).lastSegment() : model)
        + " - "
        + question.title();
  }

  /** The arguments of the command, which reads the model from standard input. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of(question.command(), "-"));
    if (question == Question.HILBERT) {
      arguments.add("--algorithm=" + algorithm);
    }
    if (threads > 0) {
      arguments.add("--threads=" + threads);
    }
    if (!symmetry) {
      arguments.add("--no-symmetry");
    }
    return arguments;
  }
}
