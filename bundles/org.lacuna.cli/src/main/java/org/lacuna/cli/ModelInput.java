package org.lacuna.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.data.DataFiles;
import org.lacuna.io.imports.Goal;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.input.InputFile;
import org.lacuna.language.LibraryCall;
import org.lacuna.language.PlainModels;
import org.lacuna.model.ConeModel;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.audit.ModelSettings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.InputLimitException;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.Wording;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which models a command is about. */
final class ModelInput {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A .lac model, a Normaliz, 4ti2, LattE or cdd input, a bare matrix, or - for standard input.")
  private @Nullable Path file;

  @Option(
      names = {"-e", "--expression"},
      paramLabel = "TEXT",
      description = "The model itself, as in -e 'table 6x4x3' or -e 'Birkhoff(4)'.")
  private @Nullable String expression;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "One model of several, or a call such as 'Family(3)'. Without it, all in turn.")
  private @Nullable String name;

  @Option(
      names = "--generators",
      paramLabel = "rows|columns",
      description = "Read a bare matrix, whose rows or columns generate a cone in Z^n.")
  private Imports.@Nullable Direction direction;

  @Option(
      names = "--own-lattice",
      description = "Take another program's generators in the lattice that they span.")
  private boolean ownLattice;

  @Mixin private FileOptions reading = new FileOptions();

  /** How a 4ti2 project is read, which depends on the question. */
  Function<Path, Imported> projects = Imports::project;

  /** The goals of a file that need no note. */
  Set<Goal> answered = Goal.answeredBy(Question.HILBERT);

  /**
   * A model, where it starts, and the folder in which its data file is sought.
   *
   * @param assumed in reading that file
   * @param file what was read, if it was another program's file
   */
  record Located(
      Model model, String place, Path folder, List<Assumption> assumed, Optional<Imported> file) {
    Located(Model model, String place, Path folder, List<Assumption> assumed) {
      this(model, place, folder, assumed, Optional.empty());
    }

    Located(Model model, String place) {
      this(model, place, Path.of(""), List.of());
    }

    Located checked() {
      ModelChecks.require(model, place);
      return this;
    }

    /**
     * With the counts of its data file, if it names one, and with some more settings for that or
     * for its releases.
     */
    Located completed(List<Setting> settings, Terminal terminal, Progress progress) {
      if (!(model instanceof TableModel table)) {
        return this;
      }
      List<Assumption> read = new ArrayList<>();
      try {
        TableModel whole =
            table.getData() == null
                ? ModelSettings.applied(table, settings)
                : new DataFiles().complete(table, folder, settings, read::add, progress);
        return new Located(whole, place, folder, read);
      } catch (InputException e) {
        throw new InputException(
                table.getData() == null ? e.failure() : e.failure().fixedIn(Wording.SETTINGS))
            .at(place);
      } finally {
        read.forEach(terminal::mention);
      }
    }

    private Stream<Located> formulas() {
      return Formulas.each(model).stream()
          .map(own -> new Located(own, place, folder, assumed, file));
    }

    private DefiningMatrix matrix(CompiledModel compiled) {
      try {
        return compiled.matrix();
      } catch (LimitException e) {
        throw new InputLimitException(Failure.of(e).at(place));
      }
    }

    /** What goes wrong only when the matrix is built still gets the model's place. */
    CompiledModel compiled(boolean forBasis, Settings settings, Progress progress) {
      try {
        CompiledModel compiled = CompiledModel.of(model, forBasis, settings.resources(), progress);
        return compiled.withMatrix(() -> matrix(compiled));
      } catch (InputException e) {
        throw e.at(place);
      }
    }
  }

  static ModelInput of(Path file) {
    ModelInput input = new ModelInput();
    input.file = file;
    return input;
  }

  static SourceText expression(String text) {
    return new SourceText("<expression>", text);
  }

  List<Path> files() {
    return Stream.ofNullable(file).toList();
  }

  /** Whether an option says which model is meant. */
  boolean choosesModel() {
    return expression != null || name != null || direction != null || ownLattice;
  }

  /** The 4ti2 project that is the input, if one is. */
  Optional<Path> project() {
    return Optional.ofNullable(file).filter(path -> direction == null && Imports.isProject(path));
  }

  /** The chosen models. All are checked before the first is computed. */
  List<Located> models(Terminal terminal, Progress progress) {
    try (InputFile input = open(terminal, progress)) {
      return choose(all(input, terminal), name, true, List.of(), terminal, progress);
    }
  }

  /** A 4ti2 project has several files, which are opened when they are read. */
  InputFile open(Terminal terminal, Progress progress) {
    if ((file == null) == (expression == null)) {
      throw new InputException(
          "give exactly one input: a file, - for standard input, or -e 'table 6x4x3'");
    }
    return file == null || project().isPresent()
        ? InputFile.of(expression(Objects.requireNonNullElse(expression, "")))
        : open(file, terminal, progress);
  }

  InputFile open(Path other, Terminal terminal, Progress progress) {
    return reading.open(other, terminal, progress);
  }

  /** The chosen models of the opened input, not yet checked. */
  List<Located> named(InputFile input, Terminal terminal, Progress progress) {
    return named(all(input, terminal), name).stream()
        .map(found -> found.completed(List.of(), terminal, progress))
        .toList();
  }

  static List<Located> parse(SourceText source, Terminal terminal) {
    return parse(source, Optional.empty(), terminal);
  }

  static Path folderOf(SourceText source, Terminal terminal) {
    return terminal
        .files()
        .getPath(source.name().startsWith("<") ? "" : source.name())
        .resolveSibling("");
  }

  /** If a model of the wanted name is there, no other is expanded. */
  private static List<Located> parse(
      SourceText source, Optional<String> wanted, Terminal terminal) {
    List<Located> plain = new ArrayList<>();
    for (PlainModels.Placed placed : PlainModels.of(source.text())) {
      plain.add(new Located(placed.model(), source.place(placed.offset())));
    }
    LibraryCall.of(source.text())
        .ifPresent(model -> plain.add(new Located(model, source.place(0))));
    if (!plain.isEmpty()) {
      return plain;
    }
    Path folder = folderOf(source, terminal);
    return terminal.language().get().program(source, folder).models(wanted).stream()
        .map(
            placed -> new Located(placed.model(), source.place(placed.offset()), folder, List.of()))
        .toList();
  }

  /**
   * The model of a name, or all, each with its data and checked. A table's formulas may be taken
   * one by one.
   */
  static List<Located> choose(
      List<Located> all,
      @Nullable String name,
      boolean byFormula,
      List<Setting> settings,
      Terminal terminal,
      Progress progress) {
    return named(all, name).stream()
        .map(found -> found.completed(settings, terminal, progress).checked())
        .flatMap(found -> byFormula ? found.formulas() : Stream.of(found))
        .toList();
  }

  /** Every model and formula with its data. Some may be too large to compute with. */
  static List<Located> each(List<Located> all, Terminal terminal, Progress progress) {
    return all.stream()
        .flatMap(found -> found.completed(List.of(), terminal, progress).formulas())
        .toList();
  }

  private static List<Located> named(List<Located> all, @Nullable String name) {
    if (name == null) {
      return all;
    }
    List<Located> known =
        Stream.concat(all.stream(), all.stream().flatMap(Located::formulas)).toList();
    List<Located> chosen =
        known.stream().filter(found -> name.equals(found.model().getName())).limit(1).toList();
    if (chosen.isEmpty()) {
      List<String> names =
          known.stream()
              .distinct()
              .map(found -> found.model().getName())
              .filter(Objects::nonNull)
              .toList();
      throw new InputException(
          all.get(0).place()
              + ": there is no model named '"
              + name
              + "'; "
              + (names.isEmpty()
                  ? "leave out --model"
                  : "choose one of " + String.join(", ", names)));
    }
    return chosen;
  }

  private List<Located> all(InputFile input, Terminal terminal) {
    if (project().isPresent()) {
      return List.of(accept(projects.apply(project().get()), file + ":1:1", terminal));
    }
    Optional<Imported> imported = Imports.read(input, Optional.ofNullable(direction));
    if (imported.isPresent()) {
      return List.of(accept(imported.get(), input.name() + ":1:1", terminal));
    }
    if (ownLattice || direction != null) {
      throw new InputException(
          "--generators and --own-lattice are for other programs' files; in a model, write 'monoid' for the generators' own lattice");
    }
    SourceText source = input.text();
    // A call that no model is named after is one more line of the file.
    boolean isCall =
        name != null
            && name.matches("\\w++\\(.*\\)")
            && !source.text().contains(Words.inQuotes(name));
    return parse(
        isCall
            ? new SourceText(
                source.name(),
                source.text()
                    + "\nmodel "
                    + Words.inQuotes(Objects.requireNonNull(name))
                    + " = "
                    + name)
            : source,
        Optional.ofNullable(name),
        terminal);
  }

  private Located accept(Imported imported, String place, Terminal terminal) {
    imported.notes().forEach(terminal::assume);
    if (imported.movesAreOfBasis() && answered.equals(Goal.answeredBy(Question.MARKOV))) {
      terminal.note(
          "note: these are the moves among the generators that 'lacuna matrix' lists; for the goal MarkovBasis, 'lacuna run' takes the Hilbert basis instead, as Normaliz does");
    }
    imported
        .goals()
        .forEach(
            (goal, note) -> {
              if (!note.isEmpty() && !answered.contains(goal)) {
                terminal.note(note);
              }
            });
    if (ownLattice && imported.model() instanceof ConeModel cone) {
      cone.setMonoid(true);
    }
    return new Located(imported.model(), place, Path.of(""), List.of(), Optional.of(imported));
  }
}
