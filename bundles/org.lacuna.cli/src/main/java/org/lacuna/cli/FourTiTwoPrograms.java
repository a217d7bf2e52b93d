package org.lacuna.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.cones.constraints.Circuits;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.moves.graver.ReducedGroebner;
import org.lacuna.engine.moves.markov.InfiniteFibres;
import org.lacuna.engine.moves.markov.MoveLattice;
import org.lacuna.io.imports.FourTiTwoReader;
import org.lacuna.io.imports.LinearSystem;
import org.lacuna.io.imports.ProjectFiles;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.VectorFile;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.questions.HilbertAnalysis;
import org.lacuna.model.questions.MarkovAnalysis;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.results.ResultExport;

/** 4ti2's programs, on the files of one project. Each returns what it has to say. */
record FourTiTwoPrograms(Path project, Settings settings, Supervisor progress) {
  private ProjectFiles files() {
    return new ProjectFiles(project);
  }

  private <T> T running(Function<Run, T> work) {
    try (Run run = settings.resources().start(progress)) {
      return work.apply(run);
    }
  }

  String markov() {
    FourTiTwoReader.SignedMoves read = progress.read(() -> FourTiTwoReader.signedMoves(project));
    CompiledModel compiled =
        CompiledModel.of(read.imported().model(), false, settings.resources(), progress);
    MoveLattice lattice = MarkovAnalysis.lattice(compiled, false);
    if (read.signs().entries().contains(BigInteger.ZERO) || running(lattice::grading).isEmpty()) {
      List<IntVector> moves =
          running(run -> InfiniteFibres.moves(lattice.lattice(), read.signs(), run));
      AtomicFile.writeText(
          FourTiTwoReader.sibling(project, "mar"),
          out -> VectorFile.write(moves, lattice.length(), out));
      return Words.count(moves.size(), "move");
    }
    return moves(Question.MARKOV, compiled, "mar");
  }

  private String moves(Question question, CompiledModel compiled, String ending) {
    Answer answer = question.ask(compiled, new RunContext(settings, Choices.NONE, progress));
    AtomicFile.writeText(
        FourTiTwoReader.sibling(project, ending),
        out -> new ResultExport(answer).write(Format.FOUR_TI_TWO, progress, out));
    return Words.count(OrbitElements.size(((MarkovResult) answer.result()).getOrbits()), "move");
  }

  /** A project with more than a matrix or a lattice is solved as zsolve's is. */
  String graver() {
    if (Stream.of("sign", "rel", "lb", "ub", "rhs").anyMatch(files()::has)) {
      return solve(LinearSystem.Kind.GRAVER);
    }
    return moves(
        Question.GRAVER,
        CompiledModel.of(
            progress.read(() -> FourTiTwoReader.lattice(project)).model(),
            false,
            settings.resources(),
            progress),
        "gra");
  }

  /**
   * As in 4ti2, the file of the free part is written only if there is one, and a Graver basis has
   * that part itself.
   */
  String solve(LinearSystem.Kind kind) {
    LinearSystem system = progress.read(() -> new LinearSystem(project, kind));
    HilbertResult result =
        HilbertAnalysis.basis(
            CompiledModel.of(system.model(), true, settings.resources(), progress),
            settings,
            progress);
    List<IntVector> basis =
        system.solutions(result.getOrbits().stream().map(Orbit::getRepresentative).toList());
    List<IntVector> lines = system.solutions(result.getLineality());
    if (kind == LinearSystem.Kind.GRAVER) {
      List<IntVector> moves =
          new ArrayList<>(oneOfEachPair(basis, Lattice.spannedBy(lines, system.width())));
      moves.addAll(lines);
      return files().write("gra", moves, system.width());
    }
    StringJoiner summary = new StringJoiner(", ");
    if (kind == LinearSystem.Kind.ZSOLVE) {
      summary.add(
          files()
              .write(
                  "zinhom",
                  system.solutions(
                      result.getPoints().stream().map(Orbit::getRepresentative).toList()),
                  system.width()));
    }
    summary.add(
        files().write(kind == LinearSystem.Kind.HILBERT ? "hil" : "zhom", basis, system.width()));
    if (!lines.isEmpty()) {
      summary.add(files().write("zfree", lines, system.width()));
    }
    return summary.toString();
  }

  /** Of two vectors that are opposite modulo some lines, one is left out. */
  private static List<IntVector> oneOfEachPair(List<IntVector> vectors, Lattice lines) {
    Set<IntVector> all = new HashSet<>();
    vectors.forEach(vector -> all.add(lines.remainder(vector)));
    List<IntVector> kept = new ArrayList<>();
    for (IntVector vector : vectors) {
      IntVector opposite = lines.remainder(vector.negate());
      if (!all.contains(opposite) || lines.remainder(vector).compareTo(opposite) >= 0) {
        kept.add(vector);
      }
    }
    return kept;
  }

  String zbasis() {
    ProjectFiles.Rows matrix = progress.read(files()::matrix);
    return files()
        .write(
            "lat",
            running(
                run ->
                    new ReducedBasis(
                            Lattice.kernel(matrix.rows(), matrix.width()).basis(), run::poll)
                        .vectors()),
            matrix.width());
  }

  /** The three programs differ in the sign of a variable that no file gives one. */
  String circuits(String program, int standardSign, String ending) {
    files().refuse(program, "rhs", "lb", "ub");
    ProjectFiles.Rows matrix = progress.read(files()::matrix);
    IntVector signs =
        standardSign == 1
            ? files().signs(matrix.width(), 1, 1, -1, 0)
            : files().signs(matrix.width(), standardSign, 1, -1, 0, 2);
    Circuits found =
        running(
            run -> Circuits.of(matrix.rows(), files().relations(matrix.rows().size()), signs, run));
    return files()
            .write(
                ending,
                standardSign == 2
                    ? oneOfEachPair(found.vectors(), Lattice.spannedBy(List.of(), matrix.width()))
                    : found.vectors(),
                matrix.width())
        + ", "
        + files().write("qfree", found.lines(), matrix.width());
  }

  /**
   * With {@code truncates}, a .zsol file leaves only the moves that a real point of its fibre
   * allows.
   */
  String groebner(boolean truncates) {
    ProjectFiles files = files();
    files.refuse("groebner", "rhs", "rel", "lb", "ub");
    ProjectFiles.Rows given =
        progress.read(
            () -> files.has("lat") ? ProjectFiles.read(files.file("lat")) : files.matrix());
    int width = given.width();
    Lattice lattice =
        files.has("lat")
            ? Lattice.spannedBy(given.rows(), width)
            : Lattice.kernel(given.rows(), width);
    if (files.rows("mat", width).stream()
        .anyMatch(row -> !row.valuesOf(lattice.basis()).isZero())) {
      throw new InputException(
          files.file("lat")
              + ": these are no relations of the matrix; correct one of the two, or move it away");
    }
    IntVector signs = files.signs(width, 1, 1, 0);
    List<IntVector> moves = files.rows("mar", width);
    if (!moves.stream().allMatch(lattice::contains)) {
      throw new InputException(
          files.file("mar")
              + ": these are no moves of this project; compute them again, or move the file away");
    }
    List<ReducedGroebner.Truncation> truncations = new ArrayList<>();
    List<IntVector> weights = files.rows("weights", width);
    if (!weights.isEmpty() && !files.has("weights.max")) {
      throw new InputException(
          files.file("weights")
              + ": the bounds for these weights are missing; write them as one row in "
              + files.file("weights.max"));
    }
    IntVector bounds =
        weights.isEmpty() ? IntVector.zero(0) : files.row("weights.max", weights.size());
    weights.forEach(
        row ->
            truncations.add(new ReducedGroebner.Truncation(row, bounds.get(truncations.size()))));
    Optional<IntVector> point =
        truncates && files.has("zsol") ? Optional.of(files.row("zsol", width)) : Optional.empty();
    return files.write(
        "gro",
        running(
            run -> {
              ReducedGroebner basis =
                  new ReducedGroebner(lattice, signs, files.rows("cost", width), run);
              if (!basis.isBounded()) {
                throw new InputException(
                    files.file("cost")
                        + ": this cost falls without end on a fibre, so it makes no term order; change it");
              }
              List<IntVector> generators =
                  files.has("mar") ? moves : InfiniteFibres.moves(lattice, signs, run);
              return point.isPresent()
                  ? basis.forFibre(point.get(), generators, truncations)
                  : basis.from(generators, truncations);
            }),
        width);
  }

  /** How many vectors of a file have each 1-norm, in the words that Macaulay2 prints. */
  String degrees() {
    Map<BigInteger, Integer> counts = new TreeMap<>();
    for (IntVector vector : progress.read(() -> ProjectFiles.read(project)).rows()) {
      counts.merge(
          vector.entries().stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add),
          1,
          Integer::sum);
    }
    return counts.entrySet().stream()
        .map(count -> "Norm = " + count.getKey() + ",   number of elements = " + count.getValue())
        .collect(Collectors.joining("\n"));
  }
}
