package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.design.LogLinearModel;
import org.lacuna.model.Axis;
import org.lacuna.model.Cell;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.Margin;
import org.lacuna.model.PublishedMargin;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;

/**
 * A contingency table: rows are the cells of its margins, and columns are its own cells.
 *
 * @param margins each as a list of axis positions
 * @param zeros the structural zeros, each as a list of level positions
 * @param counts an observed table, over all cells
 * @param published the margins' counts, over the matrix's rows
 * @param statistics the terms that are no margins. Their sums are the matrix's last rows
 * @param weights known ones for all cells, or none
 * @param response the axis whose log odds the formulas are about
 * @param formulas those that are written. The margins and statistics are those of the first
 * @param publication what was printed of it, in place of counts and margins
 */
public record TableTerms(
    List<Factor> axes,
    List<List<Integer>> margins,
    Set<List<Integer>> zeros,
    Optional<IntVector> counts,
    Optional<IntVector> published,
    List<Statistic> statistics,
    List<Double> weights,
    Optional<String> response,
    List<Formula> formulas,
    Optional<Publication> publication)
    implements Terms {

  /** A table with all line sums, and no zeros or data. */
  public TableTerms(List<Factor> axes) {
    this(
        axes,
        lineSums(axes.size()),
        Set.of(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  /** An axis with the names of its levels. */
  public record Factor(String name, List<String> levels) {}

  static TableTerms of(TableModel table) {
    if (table.getData() != null) {
      throw new InputException(
          "its counts are in the file '"
              + table.getData().getPath()
              + "', which has not been read; ask from the model's own file");
    }
    TableTerms plain = plain(table);
    List<Formula> formulas =
        table.getFormulas().stream()
            .map(
                written ->
                    Formulas.parse(written.getText(), plain.names(), plain.response)
                        .named(Optional.ofNullable(written.getName())))
            .toList();
    if (formulas.isEmpty() && plain.response.isPresent()) {
      return plain.with(Formulas.parse(".", plain.names(), plain.response));
    }
    return formulas.isEmpty() ? plain : plain.with(formulas);
  }

  /** The same table under another model. */
  public TableTerms with(Formula formula) {
    return with(List.of(formula));
  }

  private TableTerms with(List<Formula> others) {
    Formula whole = logLinear(others.get(0));
    return new TableTerms(
        axes,
        whole.margins().stream()
            .map(margin -> margin.stream().map(names()::indexOf).toList())
            .toList(),
        zeros,
        counts,
        Optional.empty(),
        whole.covariates().stream().map(this::statistic).toList(),
        weights,
        response,
        others,
        Optional.empty());
  }

  /** With the response, if there is one, among the terms. */
  private Formula logLinear(Formula formula) {
    return response.map(axis -> formula.logit(axis, names())).orElse(formula);
  }

  public Statistic statistic(Term term) {
    return Statistic.of(term, this);
  }

  /** The first formula, or the margins as one. */
  public Formula formula() {
    return formulas.isEmpty()
        ? Formula.ofMargins(
            margins.stream().map(margin -> margin.stream().map(names()::get).toList()).toList())
        : formulas.get(0);
  }

  public List<String> names() {
    return axes.stream().map(Factor::name).toList();
  }

  /** A level as R names its coefficient. */
  public String coefficient(int axis, int level) {
    return axes.get(axis).name() + (hasNames() ? "" : "=") + axes.get(axis).levels().get(level);
  }

  /** Whether it stands for a monoid, and so has no margins. */
  public boolean isMonoid() {
    return margins.isEmpty();
  }

  @Override
  public boolean hasCounts() {
    return counts.isPresent();
  }

  @Override
  public TableTerms table() {
    return this;
  }

  public static List<Factor> axes(TableModel table) {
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
    return axes;
  }

  /** Without regard to its formulas. */
  static TableTerms plain(TableModel table) {
    List<Factor> axes = axes(table);
    Set<List<Integer>> zeros = new LinkedHashSet<>();
    for (Cell cell : table.getZeros()) {
      zeros.add(position(cell.getLevels(), axes));
    }
    Optional<Publication> publication = Publication.of(table, axes);
    publication.ifPresent(sheets -> zeros.addAll(sheets.unlisted(new TableTerms(axes))));
    Function<List<BigInteger>, Optional<IntVector>> data =
        counts -> Optional.of(IntVector.of(counts)).filter(vector -> vector.size() > 0);
    return new TableTerms(
        axes,
        margins(table, axes.size()),
        zeros,
        data.apply(table.getCounts()),
        data.apply(
            table.getPublished().stream().flatMap(margin -> margin.getCounts().stream()).toList()),
        List.of(),
        DataChecks.values(table.getWeights()),
        Formulas.response(table, axes.stream().map(Factor::name).toList()),
        List.of(),
        publication);
  }

  /** The margins that are written, with or without counts. */
  static List<Margin> written(TableModel table) {
    return Stream.concat(
            table.getMargins().stream(),
            table.getPublished().stream().map(PublishedMargin::getMargin))
        .toList();
  }

  public boolean hasData() {
    return counts.isPresent() || published.isPresent() || publication.isPresent();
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
        sizes,
        margins.stream().map(Set::copyOf).toList(),
        free.stream().boxed().toList(),
        statistics.stream().map(Statistic::covariate).toList(),
        weights.stream().mapToDouble(Math::log).toArray());
  }

  /** The place of a cell's levels on some axes among all choices of those, the last one fastest. */
  int place(List<Integer> chosen, List<Integer> cell) {
    int place = 0;
    for (int axis : chosen) {
      place = place * size(axis) + cell.get(axis);
    }
    return place;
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
    List<List<Integer>> cells = new ArrayList<>();
    Integer[] levels = new Integer[chosen.size()];
    Arrays.fill(levels, 0);
    for (int a = 0; a >= 0; ) {
      cells.add(List.of(levels));
      for (a = levels.length - 1; a >= 0 && ++levels[a] == size(chosen.get(a)); a--) {
        levels[a] = 0;
      }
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
    if (publication.isPresent()) {
      return "the " + shape + " table as it was published";
    }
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
    if (response.isPresent() || !statistics.isEmpty()) {
      kept =
          "the formula "
              + response.map(axis -> "logit(" + axis + ") ").orElse("")
              + "~ "
              + formula().text();
    }
    return "the "
        + shape
        + " table with "
        + kept
        + (zeros.isEmpty() ? "" : " and " + Words.count(zeros.size(), "structural zero"));
  }

  @Override
  public DefiningMatrix matrix(Run run) {
    return TableMatrix.of(this, run);
  }
}
