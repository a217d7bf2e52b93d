package org.lacuna.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lacuna.io.imports.LinearSystem;
import org.lacuna.model.options.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna 4ti2}. */
@Command(
    description =
        "Stands in for 4ti2's hilbert, markov, zsolve, graver, groebner, circuits, rays, qsolve and zbasis, with their arguments and files.",
    footer =
        "%n4ti2's options for precision, methods, logs and backups are accepted, and change nothing.",
    preprocessor = FourTiTwoFlags.class)
final class FourTiTwoCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "One of those, or output with --degrees.")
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

  @Option(
      names = {"-G", "--graver"},
      description = "Makes zsolve act as graver.")
  private boolean actsAsGraver;

  @Option(
      names = "--untruncated",
      description = "Makes groebner pass over a .zsol file, as --truncation=none does.")
  private boolean isUntruncated;

  @Option(
      names = "--degrees",
      description = "Makes output count the vectors of a file by their norms.")
  private boolean showsDegrees;

  @Mixin private RunOptions options = new RunOptions();

  private final Terminal terminal;

  /** The programs. */
  enum Program {
    HILBERT,
    MARKOV,
    ZSOLVE,
    GRAVER,
    GROEBNER,
    CIRCUITS,
    RAYS,
    QSOLVE,
    ZBASIS,
    OUTPUT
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
              () -> run(new FourTiTwoPrograms(project, options.settings(), supervisor)));
      if (!quiet) {
        terminal.out().println((program == Program.OUTPUT ? "" : "Lacuna: ") + summary);
      }
    }
    return ExitStatus.ANSWERED;
  }

  private String run(FourTiTwoPrograms programs) {
    if (program == Program.OUTPUT && !showsDegrees) {
      throw new InputException(
          "of 4ti2's output, Lacuna has only --degrees; add that, or use 4ti2");
    }
    return switch (program) {
      case MARKOV -> programs.markov();
      case HILBERT -> programs.solve(LinearSystem.Kind.HILBERT);
      case ZSOLVE ->
          actsAsGraver
              ? programs.graver()
              : programs.solve(
                  actsAsHilbert ? LinearSystem.Kind.HILBERT : LinearSystem.Kind.ZSOLVE);
      case GRAVER -> programs.graver();
      case GROEBNER -> programs.groebner(!isUntruncated);
      case CIRCUITS -> programs.circuits("circuits", 2, "cir");
      case RAYS -> programs.circuits("rays", 1, "ray");
      case QSOLVE -> programs.circuits("qsolve", 0, "qhom");
      case ZBASIS -> programs.zbasis();
      case OUTPUT -> programs.degrees();
    };
  }
}
