package org.lacuna.cli;

import java.util.List;
import java.util.function.Supplier;
import org.lacuna.language.Language;
import org.lacuna.language.PlainModels;
import org.lacuna.model.Model;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.survey.Clerk;
import org.lacuna.reports.results.ResultJson;

/** Reads a survey's members and writes their answers, here or on a machine of a cluster. */
record SurveyClerk() implements Clerk {
  private static final Supplier<Language> LANGUAGE = Terminal.lazyLanguage();

  @Override
  public Model read(String source) {
    List<PlainModels.Placed> plain = PlainModels.of(source);
    return plain.isEmpty()
        ? LANGUAGE.get().models(new SourceText("member", source)).get(0)
        : plain.get(0).model();
  }

  @Override
  public String json(Answer answer) {
    return ResultJson.withoutVectors(answer);
  }
}
