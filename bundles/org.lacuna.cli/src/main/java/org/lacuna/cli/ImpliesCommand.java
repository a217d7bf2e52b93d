package org.lacuna.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.data.Statements;
import org.lacuna.model.Model;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna implies}. */
@Command(
    footer = {
      "",
      "  lacuna implies --given 'a,b|c' --given 'a,c|d' --given 'a,d|b' --then 'a,c|b'"
    })
final class ImpliesCommand extends DataCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A .lac file with the question, or - for standard input.")
  private @Nullable Path file;

  @Option(
      names = "--given",
      paramLabel = "STATEMENT",
      description = "A premise, as in 'a b, c | d e' or 'a ⊥ b | c'.")
  private List<String> given = new ArrayList<>();

  @Option(names = "--then", paramLabel = "STATEMENT", description = "The conclusion.")
  private @Nullable String conclusion;

  @Option(
      names = "--imset",
      paramLabel = "IMSET",
      description =
          "An imset to classify instead: its entries, or a sum as in '{a b} - {a} - {b} + {}'.")
  private @Nullable String imset;

  ImpliesCommand(Terminal terminal) {
    super(terminal, Question.IMPLIES);
  }

  @Override
  List<Path> inputs() {
    return Stream.ofNullable(file).toList();
  }

  @Override
  List<ModelInput.Located> models(Progress reading) {
    SourceText expression = expression();
    if (Stream.of(file, conclusion, imset, expression).filter(Objects::nonNull).count() != 1
        || (conclusion == null && !given.isEmpty())) {
      throw new InputException(
          "ask one thing: give --then with any number of --given, or --imset, or a model file");
    }
    if (file != null) {
      return modelsOf(new FileOptions().read(file, terminal), List.of(), reading);
    }
    if (expression != null) {
      return modelsOf(expression, List.of(), reading);
    }
    Model model =
        conclusion != null
            ? Statements.implication(given, conclusion)
            : Statements.imset(Objects.requireNonNull(imset));
    return List.of(new ModelInput.Located(model, "implies").checked());
  }
}
