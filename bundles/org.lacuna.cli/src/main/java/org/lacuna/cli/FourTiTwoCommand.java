package org.lacuna.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.markov.InfiniteFibres;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultExport;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.io.imports.LinearSystem;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Asking;
import org.lacuna.model.analysis.Choices;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.InputException;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.questions.MarkovAnalysis;
import org.lacuna.model.terms.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna 4ti2}. */
@Command(
    description =
        "Stands in for 4ti2's hilbert, markov and zsolve, with their arguments and files.",
    footer =
        "%n4ti2's options for precision, methods, logs and backups are accepted, and change nothing.",
    preprocessor = FourTiTwoFlags.class)
final class FourTiTwoCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "hilbert|markov|zsolve")
  private Program program = Program.HILBERT;

  @Parameters(index = "1", paramLabel = "PROJECT", description = "The stem of the project's files.")
  private Path project = Path.of("");

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing.")
  private boolean quiet;

  @Option(
      names = {"-H", "--hilbert"},
      description = "Makes zsolve act as hilbert.")
  private boolean actsAsHilbert;

  @Mixin private RunOptions options = new RunOptions();

  private final Terminal terminal;

  /** The programs. */
  enum Program {
    HILBERT,
    MARKOV,
    ZSOLVE
  }

  FourTiTwoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (project.getFileName() == null) {
      throw new InputException(project + ": this names no project; give the stem of its files");
    }
    try (Supervisor supervisor = options.supervise(terminal)) {
      String summary =
          supervisor.watch(
              () -> program == Program.MARKOV ? markov(supervisor) : solve(supervisor));
      if (!quiet) {
        terminal.out().println(summary);
      }
    }
    return ExitStatus.ANSWERED;
  }

  private String markov(Supervisor progress) {
    FourTiTwoReader.SignedMoves read = progress.read(() -> FourTiTwoReader.signedMoves(project));
    Subject subject =
        Subject.of(read.imported().model(), false, options.settings().resources(), progress);
    try (Run run = options.settings().resources().start(progress)) {
      MoveLattice lattice = MarkovAnalysis.lattice(subject, false);
      if (read.signs().entries().contains(BigInteger.ZERO) || lattice.grading(run).isEmpty()) {
        List<IntVector> moves = InfiniteFibres.moves(lattice.lattice(), read.signs(), run);
        AtomicFile.writeText(
            FourTiTwoReader.sibling(project, "mar"),
            out -> Exports.vectors(moves, lattice.length(), out));
        return "Lacuna: " + Words.count(moves.size(), "move");
      }
    }
    MarkovResult result =
        new MarkovAnalysis().run(subject, new Asking(options.settings(), Choices.NONE, progress));
    AtomicFile.writeText(
        FourTiTwoReader.sibling(project, "mar"),
        out ->
            new ResultExport(new Answer(result, subject)).write(Format.FOUR_TI_TWO, progress, out));
    return "Lacuna: " + Words.count(HilbertAnalysis.size(result.getOrbits()), "move");
  }

  /** As in 4ti2, the file of the free part is written only if there is one. */
  private String solve(Supervisor progress) {
    boolean isZsolve = program == Program.ZSOLVE && !actsAsHilbert;
    LinearSystem system = progress.read(() -> new LinearSystem(project, isZsolve));
    Subject subject = Subject.of(system.model(), true, options.settings().resources(), progress);
    HilbertResult result = HilbertAnalysis.basis(subject, options.settings(), progress);
    Map<String, List<IntVector>> files = new LinkedHashMap<>();
    if (isZsolve) {
      files.put(
          "zinhom",
          system.solutions(result.getPoints().stream().map(Orbit::getRepresentative).toList()));
    }
    files.put(
        isZsolve ? "zhom" : "hil",
        system.solutions(result.getOrbits().stream().map(Orbit::getRepresentative).toList()));
    if (!result.getLineality().isEmpty()) {
      files.put("zfree", system.solutions(result.getLineality()));
    }
    StringJoiner summary = new StringJoiner(", ", "Lacuna: ", "");
    files.forEach(
        (ending, vectors) -> {
          AtomicFile.writeText(
              LinearSystem.file(project, ending),
              out -> Exports.vectors(vectors, system.width(), out));
          summary.add(Words.count(vectors.size(), "vector") + " in ." + ending);
        });
    return summary.toString();
  }
}
