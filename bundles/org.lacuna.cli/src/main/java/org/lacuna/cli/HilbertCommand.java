package org.lacuna.cli;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.VectorFile;
import org.lacuna.model.questions.MonoidBasis;
import org.lacuna.model.terms.Convention;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.results.Presentations;
import org.lacuna.reports.results.UnfinishedBasis;
import picocli.CommandLine.Command;

/**
 * {@code lacuna hilbert}, with what users of 4ti2 and Normaliz expect beside the answer, and the
 * holes of a run that is stopped.
 */
@Command(
    footer =
        "%nWith --output, a name that ends in .hil or .in exports the basis for 4ti2 or Normaliz.")
final class HilbertCommand extends ConeCommand {
  /** How long a run that has passed a limit may take to prove holes among its candidates. */
  private static final Duration SALVAGE = Duration.ofSeconds(2);

  private @Nullable CompiledModel unfinished;

  HilbertCommand(Terminal terminal) {
    super(terminal, Question.HILBERT);
  }

  @Override
  public Integer call() {
    try {
      return super.call();
    } catch (LimitException e) {
      if (unfinished != null) {
        printHolesSoFar(unfinished);
      }
      throw e;
    }
  }

  private void printHolesSoFar(CompiledModel compiled) {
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
      UnfinishedBasis.json(compiled, holes, terminal.assumed(), terminal.out());
    } else {
      PlainText.print(UnfinishedBasis.report(compiled, holes), terminal.out());
    }
  }

  @Override
  Answer answer(CompiledModel compiled, Progress progress) {
    unfinished = compiled;
    Answer answer = super.answer(compiled, progress);
    unfinished = null;
    HilbertResult result = (HilbertResult) answer.result();
    if (Convention.OWN_BASIS.holdsIn(compiled.model())) {
      terminal.note(
          "note: this is the Hilbert basis of the monoid's normalisation; 'lacuna run' gives the monoid's own, as Normaliz does");
      MonoidBasis.count(
          result, compiled, options.settings(), Progress.until(progress::isCancelled));
    }
    if (!(BasisKind.of(result) instanceof BasisKind.UpToDegree part)) {
      writeBeside("hil", answer, progress);
    } else if (options
        .output()
        .flatMap(Format::ofFile)
        .filter(Presentations.of(question).ownFormats()::contains)
        .isPresent()) {
      terminal.note(
          "warning: the file lists elements only up to degree "
              + part.degree()
              + ", and its format cannot say so");
    }
    options
        .output()
        .or(input::project)
        .filter(file -> options.output().isEmpty() || file.toString().endsWith(".hil"))
        .map(file -> FourTiTwoReader.sibling(file, "zfree"))
        .filter(file -> !result.getLineality().isEmpty() || Files.exists(file))
        .ifPresent(
            file ->
                write(
                    file,
                    out ->
                        VectorFile.write(
                            result.getLineality(), result.getAmbientDimension(), out)));
    return answer;
  }
}
