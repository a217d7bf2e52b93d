package org.lacuna.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.foundations.run.StateFields;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.SavedBasis;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.Words;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/**
 * What a launch configuration asks for. Configurations are stored under these attribute names, so
 * they never change; an attribute that is added later needs a default.
 *
 * @param file the path in the workspace of a model file, of a result to verify, or for a survey, of
 *     a graph6 file or the folder to save in
 * @param model the model's name, empty for a model without one; for a survey, its size
 * @param threads 0 for all cores
 * @param megabytes the memory budget, or 0 for half of the machine's memory
 * @param maxDegree the greatest degree in a basis, or 0 for all
 */
public record Request(
    String file,
    String model,
    Question question,
    Algorithm algorithm,
    int threads,
    int megabytes,
    boolean symmetry,
    boolean crossCheck,
    boolean checkpoints,
    String spark,
    int maxDegree) {
  public static final String TYPE = "org.lacuna.ui.launch";

  private static final int FORMAT = 1;

  public static Request standard(String file, String model, Question question) {
    return new Request(file, model, question, Algorithm.AUTO, 0, 0, true, false, true, "", 0);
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
          from.getAttribute("symmetry", true),
          from.getAttribute("crossCheck", false),
          from.getAttribute("checkpoints", true),
          from.getAttribute("spark", ""),
          from.getAttribute("maxDegree", 0));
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
            symmetry,
            "crossCheck",
            crossCheck)
        .forEach(to::setAttribute);
    to.setAttribute("checkpoints", checkpoints);
    to.setAttribute("spark", spark);
    to.setAttribute("maxDegree", maxDegree);
    to.setMappedResources(modelFile().map(found -> new IResource[] {found}).orElse(null));
  }

  Optional<IFile> modelFile() {
    return ResourcesPlugin.getWorkspace().getRoot().findMember(file) instanceof IFile found
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Where the result goes. */
  IFile result() {
    if (!surveysFamily()) {
      return ModelFiles.resultOf(
          modelFile().orElseThrow(),
          question == Question.VERIFY || question.isSurvey() ? "" : model,
          question);
    }
    IContainer folder =
        (IContainer)
            Objects.requireNonNull(ResourcesPlugin.getWorkspace().getRoot().findMember(file));
    return folder.getFile(
        IPath.fromOSString(
            (question == Question.SURVEY_CUTS ? "cuts-" : "tables-") + model + ".survey.lacr"));
  }

  private boolean surveysFamily() {
    return question == Question.SURVEY_TABLES
        || (question == Question.SURVEY_CUTS && modelFile().isEmpty());
  }

  /** What the command reads, or an {@link InputException} that says why it cannot be launched. */
  String source() {
    if (surveysFamily()) {
      if (!(ResourcesPlugin.getWorkspace().getRoot().findMember(file) instanceof IContainer folder)
          || folder instanceof IWorkspaceRoot) {
        throw new InputException(
            "There is no folder '" + file + "'. Choose a project to save the survey in.");
      }
      if (!Words.isNumber(model)) {
        throw new InputException(
            "Enter the survey's size: the number of vertices, or the most cells.");
      }
      return "";
    }
    IFile found =
        modelFile()
            .orElseThrow(
                () -> new InputException("There is no file '" + file + "'. Choose a model file."));
    if (question == Question.VERIFY || question.isSurvey()) {
      return ModelFiles.text(found);
    }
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
    return surveysFamily()
        ? question.title() + " (" + model + ")"
        : (model.isEmpty() ? IPath.fromOSString(file).lastSegment() : model)
            + " - "
            + question.title();
  }

  private boolean takes(Analysis.Choice choice) {
    return question.analysis().choices().contains(choice);
  }

  boolean usesSpark() {
    return !spark.isBlank() && takes(Analysis.Choice.SPARK);
  }

  /** The folder for the checkpoints of this model and method, if they are kept. */
  Optional<Path> checkpointFolder(String source) {
    if (!checkpoints || !question.analysis().keepsState(algorithm, maxDegree != 0)) {
      return Optional.empty();
    }
    List<Object> key =
        new ArrayList<>(
            List.of(
                file, source, takes(Analysis.Choice.ALGORITHM) ? algorithm : question, symmetry));
    if (maxDegree > 0) {
      key.add(maxDegree);
    }
    return Optional.of(
        Platform.getStateLocation(Platform.getBundle(Plugin.ID))
            .toPath()
            .resolve("checkpoints")
            .resolve(StateFields.digest(Stream.of(key))));
  }

  /** The Hilbert basis that this question can start from, if one is saved and up to date. */
  Optional<IFile> savedBasis(String source) {
    return modelFile()
        .filter(found -> question.analysis().startsFromBasis())
        .map(found -> ModelFiles.resultOf(found, model, Question.HILBERT))
        .filter(
            basis ->
                ModelFiles.saved(basis)
                    .filter(result -> SavedBasis.isAbout(result, source, symmetry))
                    .isPresent());
  }

  /** The arguments of the command, which reads the model from standard input. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of(question.command()));
    if (question.isSurvey()) {
      arguments.add(question == Question.SURVEY_CUTS ? "cuts" : "tables");
    }
    arguments.add(
        !surveysFamily()
            ? "-"
            : (question == Question.SURVEY_CUTS ? "--vertices=" : "--max-cells=") + model);
    if (takes(Analysis.Choice.ALGORITHM)) {
      arguments.add("--algorithm=" + algorithm);
    }
    if (crossCheck && takes(Analysis.Choice.CROSS_CHECK)) {
      arguments.add("--cross-check");
    }
    if (maxDegree > 0 && takes(Analysis.Choice.MAX_DEGREE)) {
      arguments.add("--max-degree=" + maxDegree);
    }
    if (usesSpark()) {
      arguments.add("--spark=" + spark.strip());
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
