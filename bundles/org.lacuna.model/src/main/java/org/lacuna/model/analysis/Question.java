package org.lacuna.model.analysis;

import java.util.Optional;
import org.lacuna.model.LacunaPackage;
import org.lacuna.model.Model;
import org.lacuna.model.Result;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.TableModel;

/** The questions that can be launched. Stored launches name them, so none is ever renamed. */
public enum Question {
  HILBERT("Hilbert Basis", "hilbert"),
  NORMAL("Normality Test", "normal"),
  FACETS("Facets", "facets"),
  TRIANGULATE("Triangulation", "triangulate"),
  HOLES("All Holes", "holes"),
  VERIFY("Verification", "verify"),
  SURVEY_CUTS("Survey of Cut Monoids", "survey"),
  SURVEY_TABLES("Survey of Tables", "survey"),
  MARGINS("Margins and Cell Bounds", "margins"),
  IMPLIES("Implication", "implies");

  private final String title;
  private final String command;

  Question(String title, String command) {
    this.title = title;
    this.command = command;
  }

  public String title() {
    return title;
  }

  public String command() {
    return command;
  }

  /** Whether it is asked of one model's generators, and not of a result, a family or data. */
  public boolean isAboutGenerators() {
    return compareTo(HOLES) <= 0;
  }

  /** The question that the data or statements in a model ask, if it has any. */
  public static Optional<Question> beside(Model model) {
    if (model instanceof TableModel table
        && (!table.getCounts().isEmpty() || !table.getPublished().isEmpty())) {
      return Optional.of(MARGINS);
    }
    return model instanceof SemigraphoidModel asking
            && (asking.getConclusion() != null || !asking.getImset().isEmpty())
        ? Optional.of(IMPLIES)
        : Optional.empty();
  }

  public boolean isSurvey() {
    return this == SURVEY_CUTS || this == SURVEY_TABLES;
  }

  /** The question that a result answers. */
  public static Question of(Result result) {
    return switch (result.eClass().getClassifierID()) {
      case LacunaPackage.NORMALITY_RESULT -> NORMAL;
      case LacunaPackage.FACETS_RESULT -> FACETS;
      case LacunaPackage.TRIANGULATION_RESULT -> TRIANGULATE;
      case LacunaPackage.HOLES_RESULT -> HOLES;
      case LacunaPackage.VERIFICATION_RESULT -> VERIFY;
      case LacunaPackage.SURVEY_RESULT ->
          ((SurveyResult) result).getFamily().equals("cuts") ? SURVEY_CUTS : SURVEY_TABLES;
      case LacunaPackage.MARGINS_RESULT -> MARGINS;
      case LacunaPackage.IMPLICATION_RESULT, LacunaPackage.IMSET_RESULT -> IMPLIES;
      default -> HILBERT;
    };
  }

  /** Whether a saved Hilbert basis spares most of its work. */
  public boolean startsFromBasis() {
    return this == HOLES || this == NORMAL;
  }
}
