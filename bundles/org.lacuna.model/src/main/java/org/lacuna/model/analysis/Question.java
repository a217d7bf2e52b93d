package org.lacuna.model.analysis;

import java.util.Arrays;
import java.util.List;
import org.lacuna.model.CheckResult;
import org.lacuna.model.FacetsResult;
import org.lacuna.model.FitResult;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.HolesResult;
import org.lacuna.model.ImplicationResult;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.Model;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Result;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.TriangulationResult;
import org.lacuna.model.VerificationResult;
import org.lacuna.model.terms.Words;

/**
 * The list of questions. The command's subcommands, the workbench's menus and links, and the test
 * of every question read it.
 *
 * <p>The question with the command {@code triangulate} has the files {@code TriangulateAnalysis},
 * {@code TriangulatePresentation} and {@code TriangulateCommand}, which are found by those names.
 * Stored launches name the questions, so none is ever renamed.
 */
public enum Question {
  HILBERT("hilbert", "Hilbert Basis", About.GENERATORS, HilbertResult.class),
  NORMAL("normal", "Normality Test", About.GENERATORS, NormalityResult.class),
  FACETS("facets", "Facets", About.GENERATORS, FacetsResult.class),
  TRIANGULATE("triangulate", "Triangulation", About.GENERATORS, TriangulationResult.class),
  HOLES("holes", "All Holes", About.GENERATORS, HolesResult.class),
  MARKOV("markov", "Markov Basis", About.GENERATORS, MarkovResult.class),
  CHECK("check", "Checked Proof", About.GENERATORS, CheckResult.class),
  VERIFY("verify", "Verification", About.RESULT, VerificationResult.class),
  SURVEY_CUTS("survey", "Survey of Cut Monoids", About.FAMILY, SurveyResult.class),
  SURVEY_TABLES("survey", "Survey of Tables", About.FAMILY, SurveyResult.class),
  MARGINS("margins", "Margins and Cell Bounds", About.DATA, MarginsResult.class),
  TEST("test", "Test the Fit", About.DATA, FitResult.class),
  IMPLIES("implies", "Implication", About.DATA, ImplicationResult.class, ImsetResult.class);

  /** What a question is asked of. */
  public enum About {
    /** Any model's generators. */
    GENERATORS,
    /** The counts or statements in a model. */
    DATA,
    /** A saved result. */
    RESULT,
    /** A family of models. */
    FAMILY
  }

  private final String command;
  private final String title;
  private final About about;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Class<?>> results;

  Question(String command, String title, About about, Class<?>... results) {
    this.command = command;
    this.title = title;
    this.about = about;
    this.results = List.of(results);
  }

  public String title() {
    return title;
  }

  public String command() {
    return command;
  }

  public About about() {
    return about;
  }

  public boolean isSurvey() {
    return about == About.FAMILY;
  }

  /**
   * The question's class in a layer: that package's class with this question's name and the ending.
   */
  public <T> Class<? extends T> fileIn(String packageName, String ending, Class<T> type) {
    String name = packageName + "." + Words.capitalised(command) + ending;
    try {
      return Class.forName(name, true, type.getClassLoader()).asSubclass(type);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the question '" + command + "' lacks " + name, e);
    }
  }

  /** An instance of that class. */
  public <T> T instanceIn(String packageName, String ending, Class<T> type) {
    try {
      return fileIn(packageName, ending, type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the question '" + command + "' cannot make its " + ending, e);
    }
  }

  public Analysis analysis() {
    return instanceIn("org.lacuna.model.questions", "Analysis", Analysis.class);
  }

  /** The questions that the data or statements in a model ask. */
  public static List<Question> beside(Model model) {
    return Arrays.stream(values())
        .filter(question -> question.analysis().isAskedBy(model))
        .toList();
  }

  /** The question that a result answers. */
  public static Question of(Result result) {
    if (result instanceof SurveyResult survey) {
      return survey.getFamily().equals("cuts") ? SURVEY_CUTS : SURVEY_TABLES;
    }
    for (Question question : values()) {
      if (question.results.contains(result.eClass().getInstanceClass())) {
        return question;
      }
    }
    throw new IllegalStateException("no question has a " + result.eClass().getName());
  }
}
