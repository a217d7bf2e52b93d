package org.lacuna.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.Terms;
import picocli.CommandLine.Option;

/** A command about data, which come either from its own options or from the models of a file. */
abstract class DataCommand extends ModelCommand {
  @Option(
      names = {"-e", "--expression"},
      paramLabel = "TEXT",
      description = "A model with its data or question.")
  private @Nullable String expression;

  @Option(names = "--model", paramLabel = "NAME", description = "One model of several.")
  private @Nullable String name;

  DataCommand(Terminal terminal, Question question) {
    super(terminal, question);
  }

  /** The text of -e, or null if there is none. */
  @Nullable SourceText expression() {
    return expression == null ? null : ModelInput.expression(expression);
  }

  /**
   * The models of a text that have something to ask, or all if none has, so that the error is
   * theirs.
   */
  List<ModelInput.Located> modelsOf(SourceText source, List<Setting> settings, Progress reading) {
    List<ModelInput.Located> chosen =
        ModelInput.choose(
            ModelInput.parse(source, terminal),
            name,
            !question.analysis().takesAllFormulas(),
            settings,
            terminal,
            reading);
    List<ModelInput.Located> applicable =
        chosen.stream()
            .filter(found -> question.analysis().anyObjection(Terms.of(found.model())).isEmpty())
            .toList();
    List<ModelInput.Located> ready =
        applicable.stream().filter(found -> question.isOffered(Terms.of(found.model()))).toList();
    if (!ready.isEmpty() && choices().values().isEmpty()) {
      return ready;
    }
    return applicable.isEmpty() ? chosen : applicable;
  }
}
