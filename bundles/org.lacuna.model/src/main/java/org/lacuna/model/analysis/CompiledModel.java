package org.lacuna.model.analysis;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.Engine;
import org.lacuna.engine.Resources;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.MatrixColumn;
import org.lacuna.model.MatrixRow;
import org.lacuna.model.Model;
import org.lacuna.model.Result;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.TableMatrix;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/**
 * A sound model with its terms and its defining matrix. For a table, the matrix is built when it is
 * first asked for.
 */
public final class CompiledModel {
  private final Model model;
  private final String source;
  private final Terms terms;
  private final Supplier<DefiningMatrix> building;
  private @Nullable DefiningMatrix matrix;

  private CompiledModel(
      Model model, String source, Terms terms, Supplier<DefiningMatrix> building) {
    this.model = model;
    this.source = source;
    this.terms = terms;
    this.building = building;
  }

  /** The same model, with a matrix that is had in another way. */
  public CompiledModel withMatrix(Supplier<DefiningMatrix> other) {
    return new CompiledModel(model, source, terms, other);
  }

  /** For a polyhedron with strict inequalities, its closure; and otherwise this. */
  public CompiledModel closure(RunContext context) {
    if (!(terms instanceof ConeTerms cone) || cone.strict().isEmpty()) {
      return this;
    }
    try (Run run = context.preparation()) {
      DefiningMatrix closed = cone.closure(run);
      return withMatrix(() -> closed);
    }
  }

  /** It is not to be changed. */
  public Model model() {
    return model;
  }

  public static CompiledModel of(Model model) {
    return of(model, Progress.NONE);
  }

  /** Builds the matrix, or throws a {@link LimitException} before it starts if it is too large. */
  public static CompiledModel of(Model model, Progress progress) {
    return of(model, false, Settings.standard().resources(), progress);
  }

  /**
   * The same for a Hilbert basis, for which a polytope needs no vertices, and so gets no columns.
   */
  public static CompiledModel forBasis(Model model, Progress progress) {
    return of(model, true, Settings.standard().resources(), progress);
  }

  /** Either of those, with the threads and memory of a question. */
  public static CompiledModel of(
      Model model, boolean forBasis, Resources resources, Progress progress) {
    Terms terms = Terms.of(model);
    CompiledModel compiled =
        new CompiledModel(
            model,
            ModelText.of(model),
            terms,
            () -> {
              try (Run run = resources.here().start(Progress.until(progress::isCancelled))) {
                return forBasis && terms instanceof ConeTerms cone && cone.polytope(run).isPresent()
                    ? cone.rowsOnly()
                    : terms.matrix(run);
              }
            });
    if (!(terms instanceof TableTerms)) {
      compiled.matrix = compiled.building.get();
    }
    return compiled;
  }

  public @Nullable String name() {
    return model.getName();
  }

  public String source() {
    return source;
  }

  public Terms terms() {
    return terms;
  }

  public synchronized DefiningMatrix matrix() {
    if (matrix == null) {
      matrix = building.get();
    }
    return matrix;
  }

  /** The name, or for a model without one, what it is. */
  public String title() {
    return Objects.requireNonNullElseGet(name(), terms::description);
  }

  public List<IntVector> columns() {
    return matrix().getColumns().stream().map(MatrixColumn::getEntries).toList();
  }

  public List<IntVector> rows() {
    return IntVector.transpose(columns(), matrix().getRows().size());
  }

  public List<String> rowLabels() {
    return terms instanceof TableTerms table
        ? TableMatrix.rowLabels(table)
        : matrix().getRows().stream().map(MatrixRow::getLabel).toList();
  }

  public List<String> columnLabels() {
    return terms instanceof TableTerms table
        ? table.freeCells().stream().map(cell -> TableMatrix.label(table, cell)).toList()
        : matrix().getColumns().stream().map(MatrixColumn::getLabel).toList();
  }

  public int rowCount() {
    return terms instanceof TableTerms table ? TableMatrix.rows(table) : matrix().getRows().size();
  }

  public int columnCount() {
    return terms instanceof TableTerms table
        ? table.design().cells().size()
        : matrix().getColumns().size();
  }

  /** The matrix as the engine takes it. */
  public Cone cone(boolean withSymmetry) {
    return cone(matrix(), withSymmetry);
  }

  public static Cone cone(DefiningMatrix matrix, boolean withSymmetry) {
    List<IntVector> columns = matrix.getColumns().stream().map(MatrixColumn::getEntries).toList();
    int ambient = matrix.getRows().size();
    List<IntVector> lattice =
        switch (matrix.getLattice()) {
          case GENERATED -> columns;
          case INTEGERS -> IntVector.units(ambient);
          case GIVEN -> matrix.getLatticeBasis();
        };
    return new Cone(
        ambient,
        columns,
        lattice,
        withSymmetry ? matrix.getSymmetries() : List.of(),
        matrix.getInequalities(),
        matrix.getGrading());
  }

  /** Computes a result on a fresh engine. */
  public <R extends Result> R answer(
      Settings settings, Progress progress, R result, Consumer<Engine> computation) {
    return compute(
        settings,
        progress,
        result,
        run -> {
          try (Engine engine =
              new Engine(cone(settings.symmetry()), settings.resources(), progress)) {
            computation.accept(engine);
          }
        });
  }

  /** Computes a result, and records the model and the settings in it. */
  public <R extends Result> R compute(
      Settings settings, Progress progress, R result, Consumer<Run> computation) {
    long start = System.nanoTime();
    result.setStatistics(settings.statistics(start));
    result.setModelName(name());
    result.setSource(source);
    try (Run run = settings.resources().start(progress)) {
      computation.accept(run);
    }
    result.getStatistics().setSeconds(settings.statistics(start).getSeconds());
    return result;
  }

  /** Refuses a cone with lines, in the name of a command that is not for those. */
  public void requirePointed(Engine engine, String command) {
    if (!engine.isPointed()) {
      throw new InputException(
          title()
              + " contains lines, and '"
              + command
              + "' is for pointed cones; 'hilbert' shows the lines and the basis modulo them");
    }
  }
}
