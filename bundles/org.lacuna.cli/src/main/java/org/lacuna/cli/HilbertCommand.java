package org.lacuna.cli;

import java.io.Writer;
import org.lacuna.engine.Algorithm;
import org.lacuna.engine.run.Progress;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lacuna hilbert}. */
@Command(
    description = "The Hilbert basis in orbits, with each hole in the model's own terms.",
    footer =
        "%nWith --output, a name that ends in .csv, .tex, .hil or .in exports the basis as CSV, LaTeX, 4ti2 or Normaliz.")
final class HilbertCommand extends ModelCommand {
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

  HilbertCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return HilbertAnalysis.basis(
        subject,
        options.settings(algorithm),
        new HilbertAnalysis.Extras(
            crossCheck, options.output().filter(file -> Format.ofFile(file).isEmpty()).isPresent()),
        progress);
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
