package org.lacuna.model.analysis;

import org.lacuna.model.LacunaPackage;
import org.lacuna.model.Result;
import org.lacuna.model.SurveyResult;

/** The questions that can be launched. Stored launches name them, so none is ever renamed. */
public enum Question {
  HILBERT("Hilbert Basis", "hilbert"),
  NORMAL("Normality Test", "normal"),
  FACETS("Facets", "facets"),
  TRIANGULATE("Triangulation", "triangulate"),
  HOLES("All Holes", "holes"),
  VERIFY("Verification", "verify"),
  SURVEY_CUTS("Survey of Cut Monoids", "survey"),
  SURVEY_TABLES("Survey of Tables", "survey");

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
      default -> HILBERT;
    };
  }
}
