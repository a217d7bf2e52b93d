package org.lacuna.ui;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.text.Words;

/**
 * What a result's file is called for people. It goes by the names that {@link ModelFiles#resultOf}
 * gives.
 */
public final class ResultNames {
  private ResultNames() {}

  private static String stem(IFile result) {
    return History.current(result).getName().replaceFirst("\\.(lacr|gz)$", "");
  }

  public static Question question(IFile result) {
    return Arrays.stream(Question.values())
        .filter(any -> stem(result).endsWith("." + any.command()))
        .findFirst()
        .orElse(Question.HILBERT);
  }

  /** As in "Five · Facets". */
  public static String title(IFile result) {
    Question question = question(result);
    String rest = stem(result).replaceFirst("\\.(proof|" + question.command() + ")$", "");
    return ModelFiles.namesake(result).map(models -> model(models, rest)).orElse(rest)
        + " · "
        + (result.getName().endsWith(".gz")
            ? "Proof File"
            : question.isSurvey() ? "Survey" : question.title())
        + History.time(result).map(when -> ", " + when).orElse("");
  }

  /**
   * A name that no file can have stands in the file's with a hash, and is looked up among the
   * models.
   */
  private static String model(IFile models, String rest) {
    String stem = models.getFullPath().removeFileExtension().lastSegment();
    if (rest.length() <= stem.length()) {
      return stem;
    }
    String part = rest.substring(stem.length() + 1);
    int hash = part.indexOf('-');
    return hash < 0
        ? part
        : ModelFiles.names(models).stream()
            .filter(name -> Words.fileName(name).equals(part))
            .findFirst()
            .orElse(part.substring(0, hash));
  }
}
