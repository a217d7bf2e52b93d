package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.tables.fit.GoodnessOfFit;
import org.lacuna.model.FitResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.questions.TestAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lacuna test}. */
@Command(
    description =
        "Does the log-linear model fit? Exact conditional p-values beside the usual approximation.",
    footer = {"", "  lacuna test data.csv --keep '(Hair + Eye + Sex)^2'"})
final class TestCommand extends DataCommand {
  @Mixin private TableInput input = new TableInput();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description =
          "How many tables to draw, if the fibre is too large to sum over. Default: enough for an error of "
              + GoodnessOfFit.TARGET_ERROR
              + ".")
  private @Nullable Long samples;

  @Option(names = "--seed", paramLabel = "N", description = "The seed for sampling. Default: 1.")
  private long seed = GoodnessOfFit.Options.STANDARD.seed();

  TestCommand(Terminal terminal) {
    super(terminal, Question.TEST);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    FitResult result =
        TestAnalysis.of(
            subject,
            options.settings(),
            new GoodnessOfFit.Options(
                samples == null ? OptionalLong.empty() : OptionalLong.of(samples), seed),
            progress);
    if (result.isChainsDisagree()) {
      terminal.note("warning: the chains disagree or have not moved; ask for more with --samples");
    }
    return result;
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    if (samples != null && samples < GoodnessOfFit.Options.FEWEST_SAMPLES) {
      throw new InputException(
          "--samples "
              + samples
              + " is too few to estimate an error from; give at least "
              + GoodnessOfFit.Options.FEWEST_SAMPLES);
    }
    return input.models(expression(), terminal, reading, this::modelsOf);
  }
}
