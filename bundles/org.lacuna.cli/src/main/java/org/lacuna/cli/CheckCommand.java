package org.lacuna.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.questions.CheckAnalysis;
import org.lacuna.reports.export.AssumptionsJson;
import org.lacuna.reports.layout.JsonText;
import picocli.CommandLine.Command;

/** {@code lacuna check}. */
@Command(
    footer =
        "%nFILE is a proof from 'hilbert --proof'. Given a model instead (-e, -, or a .lac, .in or .mat file), it writes the proof first.")
final class CheckCommand extends ConeCommand {
  CheckCommand(Terminal terminal) {
    super(terminal, Question.CHECK);
  }

  @Override
  public Integer call() {
    try {
      return super.call();
    } catch (CheckFailedException e) {
      if (options.json() && e.getCause() instanceof Exception rejection) {
        JsonText.line(
            terminal.out(),
            json ->
                AssumptionsJson.write(
                    terminal.assumed(),
                    json.field("verified", false).field("reason", rejection.getMessage())));
      }
      throw e;
    }
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    Optional<Path> proof = input.files().stream().filter(CheckCommand::isProof).findFirst();
    if (proof.isEmpty()) {
      return super.tasks(reading);
    }
    if (!choices().equals(Choices.NONE) || input.choosesModel()) {
      throw new InputException(
          proof.get()
              + ": this is read as a proof, which holds its own matrix and basis; give it alone");
    }
    return List.of(
        progress ->
            CheckAnalysis.ofProof(proof.get(), new RunContext(settings(), Choices.NONE, progress)));
  }

  /** Whatever is not plainly a model goes to the checker, so that a damaged proof fails as one. */
  private static boolean isProof(Path file) {
    if (file.toString().equals("-")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 0x1f || !file.toString().matches("(?is).*\\.(lac|in|mat)");
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }
}
