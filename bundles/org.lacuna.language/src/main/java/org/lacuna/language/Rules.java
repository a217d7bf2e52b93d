package org.lacuna.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.model.ModelFile;
import org.lacuna.model.families.Resolution;
import org.lacuna.model.families.SourceUnit;
import org.lacuna.model.terms.ModelChecks;

/**
 * What the rules of a file can use, and what they mean.
 *
 * @param origins the texts of the files that it imports, and of the library
 * @param files every file that was read for it, also through others
 * @param isSound whether its models with rules can be expanded
 */
public record Rules(
    SourceUnit unit,
    Resolution resolution,
    Map<ModelFile, Origin> origins,
    List<Path> files,
    boolean isSound) {
  /** A text that has definitions, and its file. The library has none. */
  public record Origin(String text, Optional<Path> file) {}

  /** Whether a file has anything that needs more than its own checks. */
  static boolean areIn(ModelFile file) {
    return !file.getHelpers().isEmpty()
        || !file.getImports().isEmpty()
        || !file.getSurveys().isEmpty()
        || file.getModels().stream().anyMatch(ModelChecks::hasRules);
  }
}
