package org.lacuna.cli;

import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.cones.hilbert.HolesSoFar;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.report.PlainText;
import org.lacuna.io.report.UnfinishedBasis;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.CheckpointFolder;
import org.lacuna.model.files.InputException;
import org.lacuna.model.questions.CheckAnalysis;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.questions.MonoidBasis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lacuna hilbert}. */
@Command(
    description = "The Hilbert basis in orbits, with each hole in the model's own terms.",
    footer =
        "%nWith --output, a name that ends in .csv, .tex, .hil or .in exports the basis as CSV, LaTeX, 4ti2 or Normaliz.")
final class HilbertCommand extends ConeCommand {
  /** How long a run that has passed a limit may take to prove holes among its candidates. */
  private static final Duration SALVAGE = Duration.ofSeconds(2);

  @Option(
      names = "--cross-check",
      description = "Run a second, independent method too. A difference is status 1.")
  private boolean crossCheck;

  @Option(names = "--all", description = "List every element too.")
  private boolean all;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  private Algorithm algorithm = Algorithm.AUTO;

  @Mixin private CheckpointOption checkpoint = new CheckpointOption();

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "Only the elements of degree at most D.")
  private @Nullable BigInteger maxDegree;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Also write a proof that nothing is missing, for 'lacuna check'.")
  private @Nullable Path proof;

  @Mixin private SparkOption spark = new SparkOption();

  private final HolesSoFar remains = new HolesSoFar();
  private @Nullable Subject unfinished;

  HilbertCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    try (SparkOption connection = spark) {
      connection.check(algorithm);
      if (maxDegree != null && maxDegree.signum() < 0) {
        throw negativeBound();
      }
      return super.call();
    } catch (LimitException e) {
      if (unfinished != null) {
        printHolesSoFar(unfinished);
      }
      throw e;
    }
  }

  private void printHolesSoFar(Subject subject) {
    List<IntVector> holes;
    try {
      holes = remains.holes(SALVAGE);
    } catch (OutOfMemoryError e) {
      holes = List.of();
    }
    if (holes.isEmpty()) {
      return;
    }
    if (options.json()) {
      UnfinishedBasis.json(subject, holes, terminal.out());
    } else {
      PlainText.print(UnfinishedBasis.report(subject, holes), terminal.out());
    }
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    if (proof != null) {
      if (maxDegree != null) {
        throw new InputException(
            "a proof is about the whole basis; leave out --max-degree or --proof");
      }
      checkProofFile(proof);
      CheckAnalysis.requireProvable(subject, progress);
    }
    Settings settings = options.settings(algorithm).on(spark.distributor(terminal));
    HilbertAnalysis.Extras extras =
        new HilbertAnalysis.Extras(
            crossCheck,
            options.output().filter(file -> Format.ofFile(file).isEmpty()).isPresent(),
            Optional.ofNullable(maxDegree),
            remains);
    unfinished = subject;
    Optional<Path> folder = checkpoint.folderOf(subject, several);
    if (folder.isEmpty()) {
      return written(HilbertAnalysis.basis(subject, settings, extras, progress), subject, progress);
    }

    if (algorithm == Algorithm.SYMMETRIC) {
      throw new InputException(
          "the symmetric algorithm keeps no checkpoints; leave out --checkpoint, or choose another algorithm");
    }
    try (CheckpointFolder kept =
        new CheckpointFolder(folder.get(), subject, settings, extras.maxDegree(), terminal::note)) {
      return written(
          CheckpointOption.resumable(
              folder.get(),
              terminal,
              () -> HilbertAnalysis.basis(subject, settings.keeping(kept), extras, progress)),
          subject,
          progress);
    }
  }

  /**
   * Like 4ti2, leaves the basis of a project in its .hil file, and the lines in its .zfree file.
   */
  private HilbertResult written(HilbertResult result, Subject subject, Progress progress) {
    unfinished = null;
    if (input.follows(Imported.Convention.OWN_BASIS)) {
      terminal.note(
          "note: this is the Hilbert basis of the monoid's normalisation; 'lacuna run' gives the monoid's own, as Normaliz does");
      MonoidBasis.count(result, subject, options.settings(), Progress.until(progress::isCancelled));
    }
    if (result.getMaxDegree() != null
        && options
            .output()
            .flatMap(Format::ofFile)
            .filter(format -> format != Format.JSON)
            .isPresent()) {
      terminal.note(
          "warning: the file lists elements only up to degree "
              + result.getMaxDegree()
              + ", and its format cannot say so");
    }
    try {
      projectFile("hil")
          .filter(file -> result.getMaxDegree() == null)
          .ifPresent(
              file ->
                  AtomicFile.writeText(
                      file,
                      out ->
                          Exports.basis(result, subject, Format.FOUR_TI_TWO, true, progress, out)));
      options
          .output()
          .or(input::project)
          .filter(file -> options.output().isEmpty() || file.toString().endsWith(".hil"))
          .map(file -> FourTiTwoReader.sibling(file, "zfree"))
          .filter(file -> !result.getLineality().isEmpty() || Files.exists(file))
          .ifPresent(
              file ->
                  AtomicFile.writeText(
                      file,
                      out ->
                          Exports.vectors(
                              result.getLineality(), result.getAmbientDimension(), out)));
    } catch (InputException | LimitException e) {
      terminal.note("warning: " + e.getMessage());
    }
    return result;
  }

  @Override
  void followUp(Answer answer, Progress progress) {
    if (proof != null) {
      CheckAnalysis.writeProof(
          answer.subject(),
          Optional.of((HilbertResult) answer.result()),
          options.settings(),
          proof,
          progress);
    }
  }

  @Override
  boolean writesFile() {
    return proof != null || super.writesFile();
  }

  @Override
  boolean listsPoints() {
    return algorithm == Algorithm.AUTO && !crossCheck && maxDegree == null;
  }

  @Override
  boolean exports(Format format) {
    return true;
  }

  @Override
  void export(Answer answer, Format format, Progress progress, Writer out) {
    Exports.basis((HilbertResult) answer.result(), answer.subject(), format, all, progress, out);
  }

  @Override
  void printText(Answer answer, Progress progress) {
    super.printText(answer, progress);
    if (all) {
      terminal.out().println("\nAll elements, orbit by orbit");
      export(answer, Format.FOUR_TI_TWO, progress, terminal.out());
    }
  }
}
