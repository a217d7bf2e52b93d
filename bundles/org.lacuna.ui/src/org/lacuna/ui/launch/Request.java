package org.lacuna.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
import org.lacuna.engine.foundations.run.StateFields;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Wording;
import org.lacuna.model.questions.SamplingOptions;
import org.lacuna.model.questions.SavedBasis;
import org.lacuna.model.text.Words;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/**
 * What a launch configuration asks for. Configurations are stored under these attribute names and
 * the keys of the options, so they never change; an attribute that is added later needs a default.
 *
 * @param file the path in the workspace of a model file, of a result to verify, or for a survey, of
 *     a graph6 file or the folder to save in
 * @param model the model's name, empty for a model without one; for a survey, its size
 * @param threads 0 for what the preferences say
 * @param megabytes the memory budget, or 0 likewise
 * @param chosen what was entered for options, by their keys
 */
public record Request(
    String file,
    String model,
    Question question,
    int threads,
    int megabytes,
    boolean symmetry,
    boolean checkpoints,
    Map<String, String> chosen) {
  public static final String TYPE = "org.lacuna.ui.launch";

  /**
   * Format 1 had every option of every question, some as numbers with 0 for none. Format 2 has
   * those that were chosen, as text.
   */
  private static final int FORMAT = 2;

  public static Request standard(String file, String model, Question question) {
    return new Request(file, model, question, 0, 0, true, true, Map.of());
  }

  public static Request read(ILaunchConfiguration from) throws CoreException {
    if (from.getAttribute("format", FORMAT) > FORMAT) {
      throw new CoreException(
          Status.error(
              "This launch configuration is from a newer Lacuna. Update Lacuna to use it."));
    }
    Map<String, String> chosen = new HashMap<>();
    for (Option<?> option :
        Arrays.stream(Question.values()).flatMap(any -> fields(any).stream()).toList()) {
      Object stored = from.getAttributes().getOrDefault(option.key(), "");
      if (!stored.equals(0) && !stored.equals(false) && !stored.toString().isBlank()) {
        chosen.put(option.key(), stored.toString().strip());
      }
    }
    try {
      return new Request(
          from.getAttribute("file", ""),
          from.getAttribute("model", ""),
          Question.valueOf(from.getAttribute("question", "HILBERT")),
          from.getAttribute("threads", 0),
          from.getAttribute("megabytes", 0),
          from.getAttribute("symmetry", true),
          from.getAttribute("checkpoints", true),
          chosen);
    } catch (IllegalArgumentException e) {
      throw new CoreException(
          Status.error("This launch configuration names an unknown question. Choose it again.", e));
    }
  }

  public void write(ILaunchConfigurationWorkingCopy to) {
    Arrays.stream(Question.values())
        .flatMap(any -> fields(any).stream())
        .filter(option -> !chosen.containsKey(option.key()))
        .forEach(option -> to.removeAttribute(option.key()));
    Map.<String, Object>of(
            "format",
            FORMAT,
            "file",
            file,
            "model",
            model,
            "question",
            question.name(),
            "threads",
            threads,
            "megabytes",
            megabytes,
            "symmetry",
            symmetry,
            "checkpoints",
            checkpoints)
        .forEach(to::setAttribute);
    chosen.forEach(to::setAttribute);
    to.setMappedResources(modelFile().map(found -> new IResource[] {found}).orElse(null));
  }

  /** The options of a question that a form has a field for. */
  static List<Option<?>> fields(Question question) {
    return question.analysis().options().stream()
        .filter(option -> !option.label().isEmpty())
        .toList();
  }

  /** How the launch form names options. */
  Wording wording() {
    return Wording.fields(fields(question)::contains);
  }

  /** What is chosen for this question's own options, or an {@link InputException}. */
  Choices choices() {
    Map<Option<?>, Object> values = new HashMap<>();
    for (Option<?> option : fields(question)) {
      Optional.ofNullable(chosen.get(option.key()))
          .ifPresent(text -> values.put(option, option.parse(text)));
    }
    return new Choices(values);
  }

  /** With other options. */
  Request with(Map<String, String> others) {
    return new Request(file, model, question, threads, megabytes, symmetry, checkpoints, others);
  }

  /** Throws an {@link InputException} with a whole sentence if an option is wrong for any model. */
  void checkOptions() {
    try {
      question.analysis().check(choices());
    } catch (InputException e) {
      throw new InputException(Words.capitalised(e.failure().withoutPlace(wording())) + ".");
    }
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
          isAboutModel() || question == Question.SURVEY_MODELS ? model : "",
          question);
    }
    IContainer folder =
        (IContainer)
            Objects.requireNonNull(ResourcesPlugin.getWorkspace().getRoot().findMember(file));
    return folder.getFile(IPath.fromOSString(family() + "-" + model + ".survey.lacr"));
  }

  /** The command's word for the family of a survey. */
  String family() {
    return question == Question.SURVEY_CUTS
        ? "cuts"
        : question == Question.SURVEY_TABLES ? "tables" : "complexes";
  }

  private boolean isAboutModel() {
    return question.analysis() instanceof Analysis.OfModel;
  }

  boolean surveysFamily() {
    return question == Question.SURVEY_TABLES
        || question == Question.SURVEY_COMPLEXES
        || (question == Question.SURVEY_CUTS && modelFile().isEmpty());
  }

  /** What the command reads, or an {@link InputException} that says why it cannot be launched. */
  String source() {
    checkOptions();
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
    if (!isAboutModel()) {
      return ModelFiles.text(found);
    }
    Symbol symbol =
        ModelFiles.model(found, model)
            .orElseThrow(
                () ->
                    new InputException(
                        found.getName()
                            + " has no model '"
                            + model
                            + "'. Choose one of its models, or call one of its families in a line of its own."));
    String source =
        symbol
            .source()
            .orElseThrow(
                () ->
                    new InputException(
                        "The model has an error. Mend it first: the Problems view says how."));
    if (symbol.objections().containsKey(question)) {
      throw new InputException(symbol.label() + " " + symbol.objections().get(question) + ".");
    }
    return source;
  }

  /** What was assumed in reading the model's data. */
  List<Assumption> assumed() {
    return modelFile()
        .filter(found -> isAboutModel())
        .map(found -> ModelFiles.assumed(found, model))
        .orElse(List.of());
  }

  public String title() {
    return surveysFamily()
        ? question.title() + " (" + model + ")"
        : (model.isEmpty() ? IPath.fromOSString(file).lastSegment() : model)
            + " - "
            + question.title();
  }

  boolean takes(Option<?> option) {
    return question.analysis().options().contains(option);
  }

  /** The folder for the checkpoints of this model and method, if they are kept. */
  Optional<Path> checkpointFolder(String source) {
    if (!checkpoints || !question.analysis().keepsState(choices())) {
      return Optional.empty();
    }
    List<Object> key =
        new ArrayList<>(
            List.of(
                file,
                source,
                takes(Option.ALGORITHM) ? choices().algorithm() : question,
                symmetry));
    Optional.ofNullable(chosen.get(Option.MAX_DEGREE.key())).ifPresent(key::add);
    return Optional.of(
        Platform.getStateLocation(Platform.getBundle(Plugin.ID))
            .toPath()
            .resolve("checkpoints")
            .resolve(StateFields.digest(Stream.of(key))));
  }

  /**
   * The Hilbert or Markov basis that this question can start from, if one is saved and up to date.
   */
  Optional<IFile> savedBasis(String source) {
    boolean walks = takes(SamplingOptions.MOVES);
    return modelFile()
        .filter(found -> walks || takes(Option.BASIS))
        .map(found -> ModelFiles.resultOf(found, model, walks ? Question.MARKOV : Question.HILBERT))
        .filter(
            basis ->
                ModelFiles.saved(basis)
                    .filter(
                        result ->
                            walks
                                ? SamplingOptions.hasMovesOf(result, source)
                                : SavedBasis.isAbout(result, source, symmetry))
                    .isPresent());
  }
}
