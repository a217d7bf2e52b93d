package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.fit.LogLinearModel;
import org.lacuna.model.Axis;
import org.lacuna.model.Cell;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.Margin;
import org.lacuna.model.PublishedMargin;
import org.lacuna.model.TableModel;

/**
 * A contingency table: rows are the cells of its margins, and columns are its own cells.
 *
 * @param margins each as a list of axis positions
 * @param zeros the structural zeros, each as a list of level positions
 * @param counts an observed table, over all cells
 * @param published the margins' counts, over the matrix's rows
 */
public record TableTerms(
    List<Factor> axes,
    List<List<Integer>> margins,
    Set<List<Integer>> zeros,
    Optional<IntVector> counts,
    Optional<IntVector> published)
    implements Terms {
  /** A table with all line sums, and no zeros or data. */
  public TableTerms(List<Factor> axes) {
    this(axes, lineSums(axes.size()), Set.of(), Optional.empty(), Optional.empty());
  }

  /** An axis with the names of its levels. */
  public record Factor(String name, List<String> levels) {}

  static TableTerms of(TableModel table) {
    List<BigInteger> sizes = TableChecks.sizes(table);
    List<Factor> axes = new ArrayList<>();
    for (int a = 0; a < sizes.size(); a++) {
      Axis axis = table.getAxes().isEmpty() ? null : table.getAxes().get(a);
      axes.add(
          new Factor(
              axis == null ? "axis " + (a + 1) : axis.getName(),
              axis == null || axis.getLevels().isEmpty()
                  ? Words.numbered(sizes.get(a).intValueExact())
                  : List.copyOf(axis.getLevels())));
    }
    Set<List<Integer>> zeros = new LinkedHashSet<>();
    for (Cell cell : table.getZeros()) {
      zeros.add(position(cell.getLevels(), axes));
    }
    Function<List<BigInteger>, Optional<IntVector>> data =
        counts -> Optional.of(IntVector.of(counts)).filter(vector -> vector.size() > 0);
    return new TableTerms(
        axes,
        margins(table, axes.size()),
        zeros,
        data.apply(table.getCounts()),
        data.apply(
            table.getPublished().stream().flatMap(margin -> margin.getCounts().stream()).toList()));
  }

  /** The margins that are written, with or without counts. */
  static List<Margin> written(TableModel table) {
    return Stream.concat(
            table.getMargins().stream(),
            table.getPublished().stream().map(PublishedMargin::getMargin))
        .toList();
  }

  public boolean hasData() {
    return counts.isPresent() || published.isPresent();
  }

  /** The observed counts of the cells that are no structural zeros. */
  public Optional<IntVector> observed() {
    return counts.map(all -> all.select(design().cells().stream().mapToInt(c -> c).toArray()));
  }

  /** The table as the engine takes it. */
  public LogLinearModel design() {
    List<Integer> sizes = allAxes().stream().map(this::size).toList();
    BitSet free = new BitSet();
    free.set(0, sizes.stream().reduce(1, Math::multiplyExact));
    zeros.forEach(cell -> free.clear(place(allAxes(), cell)));
    return new LogLinearModel(
        sizes, margins.stream().map(Set::copyOf).toList(), free.stream().boxed().toList());
  }

  /** The place of a cell's levels on some axes among all choices of those, the last one fastest. */
  private int place(List<Integer> chosen, List<Integer> cell) {
    int place = 0;
    for (int axis : chosen) {
      place = place * size(axis) + cell.get(axis);
    }
    return place;
  }

  /** The margins of a table with data, given its matrix's columns. */
  public IntVector sides(List<IntVector> columns) {
    return published.orElseGet(
        () -> observed().orElseThrow().combination(columns, columns.get(0).size()));
  }

  /** The level positions of a cell that is written by names or numbers. */
  public static List<Integer> position(List<String> words, List<Factor> axes) {
    return IntStream.range(0, axes.size())
        .mapToObj(
            a -> Words.position(words.get(a), axes.get(a).levels(), axes.get(a).levels().size()))
        .toList();
  }

  static List<String> axisNames(TableModel table) {
    return table.getAxes().stream().map(Axis::getName).toList();
  }

  static List<List<Integer>> margins(TableModel table, int count) {
    if (written(table).isEmpty()) {
      return lineSums(count);
    }
    List<String> names = axisNames(table);
    return written(table).stream()
        .map(
            margin ->
                margin.getAxes().stream().map(word -> Words.position(word, names, count)).toList())
        .toList();
  }

  /** The margins that each sum over one axis. */
  public static List<List<Integer>> lineSums(int count) {
    return IntStream.range(0, count)
        .mapToObj(summed -> IntStream.range(0, count).filter(a -> a != summed).boxed().toList())
        .toList();
  }

  /** The margins that lie within no other, each once. */
  public List<Set<Integer>> largestMargins() {
    List<Set<Integer>> all = margins.stream().<Set<Integer>>map(TreeSet::new).distinct().toList();
    return all.stream()
        .filter(
            margin ->
                all.stream()
                    .noneMatch(other -> other.size() > margin.size() && other.containsAll(margin)))
        .toList();
  }

  public boolean hasLineSums() {
    return margins.stream()
        .map(Set::copyOf)
        .collect(Collectors.toSet())
        .equals(lineSums(axes.size()).stream().map(Set::copyOf).collect(Collectors.toSet()));
  }

  /** Whether the axes were named, and not just numbered. */
  public boolean hasNames() {
    return !axes.get(0).name().equals("axis 1");
  }

  public int size(int axis) {
    return axes.get(axis).levels().size();
  }

  public List<Integer> allAxes() {
    return IntStream.range(0, axes.size()).boxed().toList();
  }

  /** All choices of a level on each of the given axes, the last one fastest. */
  public List<List<Integer>> cellsOf(List<Integer> chosen) {
    List<List<Integer>> cells = List.of(List.of());
    for (int axis : chosen) {
      cells =
          cells.stream()
              .flatMap(
                  cell ->
                      IntStream.range(0, size(axis))
                          .mapToObj(
                              level -> Stream.concat(cell.stream(), Stream.of(level)).toList()))
              .toList();
    }
    return cells;
  }

  /** The cells that are no structural zeros: one for each column. */
  public List<List<Integer>> freeCells() {
    return cellsOf(allAxes()).stream().filter(cell -> !zeros.contains(cell)).toList();
  }

  /** The names of a cell's levels. */
  public List<String> levelsOf(List<Integer> cell) {
    return IntStream.range(0, axes.size())
        .mapToObj(a -> axes.get(a).levels().get(cell.get(a)))
        .toList();
  }

  /** A level on each of some axes, as in "Sex = Male, Age = 2". */
  public String where(List<Integer> chosen, List<Integer> levels) {
    return IntStream.range(0, chosen.size())
        .mapToObj(
            i -> {
              Factor axis = axes.get(chosen.get(i));
              return axis.name() + " = " + axis.levels().get(levels.get(i));
            })
        .collect(Collectors.joining(", "));
  }

  public String marginName(List<Integer> margin) {
    return margin.isEmpty()
        ? "total"
        : margin.stream().map(a -> axes.get(a).name()).collect(Collectors.joining(" × "));
  }

  @Override
  public String description() {
    String shape =
        allAxes().stream().map(a -> Integer.toString(size(a))).collect(Collectors.joining("×"));
    String kept =
        hasLineSums()
            ? "all line sums"
            : "margins "
                + margins.stream()
                    .map(
                        m ->
                            m.stream()
                                .map(
                                    a ->
                                        hasNames()
                                            ? Words.quoted(axes.get(a).name())
                                            : Integer.toString(a + 1))
                                .collect(Collectors.joining(" ", "[", "]")))
                    .collect(Collectors.joining(" "));
    return "the "
        + shape
        + " table with "
        + kept
        + (zeros.isEmpty() ? "" : " and " + Words.count(zeros.size(), "structural zero"));
  }

  @Override
  public DefiningMatrix matrix(Run run) {
    Function<List<Integer>, BigInteger> cellsOn =
        chosen -> MatrixSize.cells(chosen.stream().map(axis -> BigInteger.valueOf(size(axis))));
    new MatrixSize(
            margins.stream().map(cellsOn).reduce(BigInteger.ZERO, BigInteger::add),
            cellsOn.apply(allAxes()))
        .excess()
        .ifPresent(
            excess -> {
              throw new LimitException(excess);
            });
    MatrixBuilder matrix = new MatrixBuilder(LatticeKind.GENERATED);
    int[] firstRow = new int[margins.size()];
    for (int m = 0; m < margins.size(); m++) {
      List<Integer> margin = margins.get(m);
      firstRow[m] = matrix.rows();
      for (List<Integer> cell : cellsOf(margin)) {
        matrix.row(
            allAxes().stream()
                .map(
                    a ->
                        margin.contains(a)
                            ? axes.get(a).levels().get(cell.get(margin.indexOf(a)))
                            : "+")
                .collect(Collectors.joining(", ", "(", ")")),
            m);
      }
    }
    List<List<Integer>> cells = freeCells();
    for (List<Integer> cell : cells) {
      run.poll();
      long[] entries = new long[matrix.rows()];
      for (int m = 0; m < margins.size(); m++) {
        entries[firstRow[m] + place(margins.get(m), cell)] = 1;
      }
      matrix.column(
          "(" + String.join(", ", levelsOf(cell)) + ")", cell.get(0), IntVector.of(entries));
    }
    matrix.symmetries(cells, TableSymmetry.generators(this, run));
    return matrix.build();
  }
}
