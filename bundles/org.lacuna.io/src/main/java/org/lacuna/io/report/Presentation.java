package org.lacuna.io.report;

import java.io.Writer;
import java.util.Optional;
import java.util.Set;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.JsonText;
import org.lacuna.io.questions.CheckPresentation;
import org.lacuna.io.questions.ComparePresentation;
import org.lacuna.io.questions.CountPresentation;
import org.lacuna.io.questions.EffectPresentation;
import org.lacuna.io.questions.FacetsPresentation;
import org.lacuna.io.questions.FitPresentation;
import org.lacuna.io.questions.GraverPresentation;
import org.lacuna.io.questions.HilbertPresentation;
import org.lacuna.io.questions.HolesPresentation;
import org.lacuna.io.questions.ImpliesPresentation;
import org.lacuna.io.questions.MarginsPresentation;
import org.lacuna.io.questions.MarkovPresentation;
import org.lacuna.io.questions.NormalPresentation;
import org.lacuna.io.questions.RaysPresentation;
import org.lacuna.io.questions.SeriesPresentation;
import org.lacuna.io.questions.SurveyPresentation;
import org.lacuna.io.questions.TestPresentation;
import org.lacuna.io.questions.TriangulatePresentation;
import org.lacuna.io.questions.VerifyPresentation;
import org.lacuna.io.questions.VolumePresentation;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Question;

/** A question's file in this layer. */
public interface Presentation {
  static Presentation of(Result result) {
    return of(Question.of(result));
  }

  static Presentation of(Question question) {
    return switch (question) {
      case HILBERT -> new HilbertPresentation();
      case NORMAL -> new NormalPresentation();
      case FACETS -> new FacetsPresentation();
      case TRIANGULATE -> new TriangulatePresentation();
      case HOLES -> new HolesPresentation();
      case MARKOV -> new MarkovPresentation();
      case GRAVER -> new GraverPresentation();
      case SERIES -> new SeriesPresentation();
      case VOLUME -> new VolumePresentation();
      case RAYS -> new RaysPresentation();
      case CHECK -> new CheckPresentation();
      case VERIFY -> new VerifyPresentation();
      case SURVEY_CUTS, SURVEY_TABLES -> new SurveyPresentation();
      case MARGINS -> new MarginsPresentation();
      case COUNT -> new CountPresentation();
      case TEST -> new TestPresentation();
      case FIT -> new FitPresentation();
      case COMPARE -> new ComparePresentation();
      case EFFECT -> new EffectPresentation();
      case IMPLIES -> new ImpliesPresentation();
    };
  }

  Report report(Answer answer);

  /** Writes the result's own fields. Users' scripts rely on every name. */
  void json(Answer answer, JsonText json);

  /** Writes the field that lists every element, for a result in orbits. */
  default void elements(Answer answer, Progress progress, JsonText json) {}

  /** The vectors in orbits that a result has. */
  default Optional<Listing> listing(Answer answer) {
    return Optional.empty();
  }

  /** The table that stands for the whole result in a spreadsheet, if there is one. */
  default Optional<Grid> sheet(Answer answer) {
    return listing(answer).map(orbits -> orbits.sheet(orbits.entries()));
  }

  /** The formats in which it lists those vectors in a layout of its own. */
  default Set<Format> ownFormats() {
    return Set.of();
  }

  /** Writes one of those. With {@code all}, every member of every orbit is wanted. */
  default void export(Answer answer, Format format, boolean all, Progress progress, Writer out) {}

  /** One number to stand beside a link to the result, or nothing. */
  default String figure(Result result) {
    return "";
  }
}
