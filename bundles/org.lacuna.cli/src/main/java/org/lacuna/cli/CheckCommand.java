package org.lacuna.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacuna.checker.ProofChecker;
import org.lacuna.checker.Rejection;
import org.lacuna.checker.Theorem;
import org.lacuna.engine.foundations.run.CheckFailedException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.io.export.JsonText;
import org.lacuna.model.CheckResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.questions.CheckAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lacuna check}. */
@Command(
    description = "Runs the independent checker on a proof that a Hilbert basis is complete.",
    footer =
        "%nFILE is a proof from 'hilbert --proof'. Given a model instead (-e, -, or a .lac, .in or .mat file), it writes the proof first.")
final class CheckCommand extends ConeCommand {
  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Keep a model's proof in this file.")
  private @Nullable Path kept;

  @Mixin private BasisOption basis = new BasisOption();

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Function<Progress, Answer>> tasks(Progress reading) {
    Optional<Path> proof = input.files().stream().filter(CheckCommand::isProof).findFirst();
    if (proof.isEmpty()) {
      List<Function<Progress, Answer>> tasks = super.tasks(reading);
      Optional.ofNullable(kept).ifPresent(file -> checkProofFile(file));
      return tasks;
    }
    if (kept != null || basis.isGiven() || input.choosesModel()) {
      throw new InputException(
          proof.get()
              + ": this is read as a proof, which holds its own matrix and basis; give it alone");
    }
    return List.of(
        progress -> {
          long start = System.nanoTime();
          CheckResult result = LacunaFactory.eINSTANCE.createCheckResult();
          check(proof.get(), result, progress);
          result.setFile(proof.get().toString());
          result.setSource("");
          result.setStatistics(options.settings().statistics(start));
          return new Answer(result, Optional.empty());
        });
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

  @Override
  Result answer(Subject subject, Progress progress) {
    CheckAnalysis.requireProvable(subject, progress);
    Settings settings = options.settings();
    CheckResult result = LacunaFactory.eINSTANCE.createCheckResult();
    Path file = kept != null ? kept : scratch();
    try {
      result.setFile(kept == null ? null : String.valueOf(kept.getFileName()));
      return subject.compute(
          settings,
          progress,
          result,
          run -> {
            CheckAnalysis.writeProof(
                subject, basis.of(subject, settings), settings, file, progress);
            check(file, result, progress);
          });
    } finally {
      if (kept == null) {
        file.toFile().delete();
      }
    }
  }

  private static Path scratch() {
    try {
      return Files.createTempFile("lacuna-", ".proof");
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), "write in", e);
    }
  }

  private void check(Path file, CheckResult result, Progress progress) {
    progress.phase("Checking the proof");
    // The checker's parallel streams use the pool that it is started in.
    ForkJoinPool pool = new ForkJoinPool(options.settings().threads());
    try (Run run = new Run(1, progress)) {
      Theorem theorem = pool.invoke(ForkJoinTask.adapt(() -> ProofChecker.check(file, run::poll)));
      result.setStatement(theorem.statement());
      result.setSize(theorem.size());
      result.setOrbits(theorem.orbitSizes().size());
      result.setHoles(theorem.holes());
      result.setBytes(file.toFile().length());
    } catch (Rejection e) {
      if (options.json()) {
        JsonText.line(
            terminal.out(), json -> json.field("verified", false).field("reason", e.getMessage()));
      }
      throw new CheckFailedException(
          "the check failed: "
              + e.getMessage()
              + "; nothing is proved, so write the proof again, and report it if that fails too");
    } finally {
      pool.shutdownNow();
    }
  }
}
