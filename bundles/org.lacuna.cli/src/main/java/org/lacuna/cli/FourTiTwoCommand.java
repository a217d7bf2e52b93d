package org.lacuna.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.StateKeeper;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.imports.LinearSystem;
import org.lacuna.io.questions.MarkovPresentation;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.InputException;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.questions.MarkovAnalysis;
import org.lacuna.model.terms.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna 4ti2}. */
@Command(
    description =
        "Stands in for 4ti2's hilbert, markov and zsolve, with their arguments and files.")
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
      names = {"-p", "--precision"},
      paramLabel = "PREC",
      description =
          "Accepted and not needed, like the options that choose a method or a log: numbers have any size.")
  List<String> precisions = new ArrayList<>();

  @Option(
      names = {
        "-a",
        "--algorithm",
        "-g",
        "--generation",
        "-t",
        "--truncation",
        "-f",
        "--output-freq",
        "--auto-reduce-freq"
      },
      hidden = true)
  List<String> methods = new ArrayList<>();

  @Option(
      names = {"-u", "-v", "-n", "-l"},
      hidden = true)
  boolean[] logs = {};

  /** A minimal basis also serves where none is asked for. */
  @Option(
      names = {"--update", "--verbose", "--log", "--minimal"},
      arity = "0..1",
      hidden = true,
      parameterConsumer = AttachedValue.class)
  List<String> levels = new ArrayList<>();

  private final Terminal terminal;
  private final RunOptions options = new RunOptions();

  /** The programs. */
  enum Program {
    HILBERT,
    MARKOV,
    ZSOLVE
  }

  /**
   * Takes a value only if it is one of those that such options have, so that the project's name is
   * left.
   */
  static final class AttachedValue implements CommandLine.IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(
        Stack<String> arguments,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      if (arguments.size() > 1 && arguments.peek().matches("[0-3]|yes|no")) {
        arguments.pop();
      }
    }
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

  private String markov(Progress progress) {
    Subject subject = Subject.of(Imports.movesProject(project).model(), progress);
    MarkovResult result =
        MarkovAnalysis.of(
            subject, options.settings(), OptionalInt.empty(), StateKeeper.none(), progress);
    AtomicFile.writeText(
        FourTiTwoReader.sibling(project, "mar"),
        out ->
            MarkovPresentation.export(
                new Answer(result, subject), Format.FOUR_TI_TWO, progress, out));
    return "Lacuna: " + Words.count(HilbertAnalysis.size(result.getOrbits()), "move");
  }

  /** As in 4ti2, the file of the free part is written only if there is one. */
  private String solve(Progress progress) {
    LinearSystem system = new LinearSystem(project, program == Program.ZSOLVE);
    Subject subject = Subject.forBasis(system.model(), progress);
    HilbertResult result = HilbertAnalysis.basis(subject, options.settings(), progress);
    Map<String, List<IntVector>> files = new LinkedHashMap<>();
    if (program == Program.ZSOLVE) {
      files.put(
          "zinhom",
          system.solutions(result.getPoints().stream().map(Orbit::getRepresentative).toList()));
    }
    files.put(
        program == Program.ZSOLVE ? "zhom" : "hil",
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
