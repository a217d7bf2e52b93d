package org.lacuna.reports.layout;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;
import org.lacuna.reports.maths.Expression;

/**
 * Vectors in orbits: the elements of a basis, moves, facets or families of holes. Reports, exports
 * and views all read this. Its methods may take a search, so a view calls them in a job.
 */
public abstract class Listing {
  /** The heading of its table in a report. */
  public static final String TABLE = "Orbits";

  protected final CompiledModel compiled;
  private final List<Entry> entries = new ArrayList<>();

  /** One orbit, with its number from 1. */
  public record Entry(
      int number,
      String kind,
      BigInteger size,
      Optional<BigInteger> degree,
      IntVector representative,
      Optional<RationalVector> weights) {
    /** As in "Orbit 2: 4,320 holes of degree 12". */
    public String heading() {
      return "Orbit "
          + number
          + ": "
          + Words.count(size, kind)
          + degree.map(value -> " of degree " + value).orElse("");
    }
  }

  /**
   * Something that tells orbits apart. If it is a number, that is what it is sorted and filtered
   * by.
   */
  public record Column(
      String header, Function<Entry, String> text, Optional<Function<Entry, BigInteger>> number) {
    public static final Column ORBIT =
        new Column(
            "orbit",
            entry -> Integer.toString(entry.number()),
            Optional.of(entry -> BigInteger.valueOf(entry.number())));
    public static final Column DEGREE =
        new Column(
            "degree",
            entry -> entry.degree().map(BigInteger::toString).orElse("–"),
            Optional.of(entry -> entry.degree().orElse(BigInteger.ZERO)));
    public static final Column SIZE = count("size", Entry::size);

    public static Column count(String header, Function<Entry, BigInteger> number) {
      return new Column(header, entry -> Words.count(number.apply(entry)), Optional.of(number));
    }

    /**
     * Some entries in this column's order, and otherwise in their own. Each key is worked out once.
     */
    public List<Entry> sorted(List<Entry> rows, boolean descending) {
      return number.isPresent()
          ? sorted(rows, number.get(), descending)
          : sorted(rows, text, descending);
    }

    private static <K extends Comparable<K>> List<Entry> sorted(
        List<Entry> rows, Function<Entry, K> key, boolean descending) {
      Comparator<Map.Entry<K, Entry>> order = Map.Entry.comparingByKey();
      return rows.stream()
          .map(row -> Map.entry(key.apply(row), row))
          .sorted(descending ? order.reversed() : order)
          .map(Map.Entry::getValue)
          .toList();
    }

    public static Column words(String header, Function<Entry, String> text) {
      return new Column(header, text, Optional.empty());
    }
  }

  protected Listing(CompiledModel compiled) {
    this.compiled = compiled;
  }

  protected final void add(
      String kind,
      BigInteger size,
      @Nullable BigInteger degree,
      IntVector representative,
      @Nullable RationalVector weights) {
    entries.add(
        new Entry(
            entries.size() + 1,
            kind,
            size,
            Optional.ofNullable(degree),
            representative,
            Optional.ofNullable(weights)));
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The one to show first. */
  public Optional<Entry> first() {
    return entries.stream().findFirst();
  }

  /** Those of a report's table. */
  public abstract List<Column> columns();

  /** More, for where there is room. */
  public abstract List<Column> details();

  /** The names of a vector's entries. */
  public List<String> labels() {
    return compiled.rowLabels();
  }

  /** A member of an orbit on one line, in the model's terms. */
  public abstract String line(Entry orbit, IntVector member);

  /** The same as a formula, if it is one. */
  public Optional<Expression> formula(IntVector member) {
    return Optional.empty();
  }

  /** The same in full. */
  public abstract List<Report.Section> sections(Entry orbit, String heading, IntVector member);

  /** Whether {@link #members} can list the orbit. */
  public boolean opens(Entry orbit) {
    return orbit.size().compareTo(BigInteger.ONE) > 0;
  }

  /** At most {@code count} members, in lexicographic order from position {@code from}. */
  public abstract List<IntVector> members(
      Entry orbit, BigInteger from, int count, Progress progress);

  /** The sections of the first orbits that pass a test. */
  public List<Report.Section> sections(Predicate<Entry> test, int most) {
    List<Report.Section> sections = new ArrayList<>();
    for (Entry orbit : entries.stream().filter(test).limit(most).toList()) {
      sections(orbit, heading(orbit), orbit.representative())
          .forEach(section -> sections.add(section.ofOrbit(orbit.number())));
    }
    return sections;
  }

  public String heading(Entry orbit) {
    return orbit.heading();
  }

  /** A report's table, with each representative as a function writes it. */
  public Report.Section table(Function<IntVector, String> representative) {
    List<Column> columns = new ArrayList<>(columns());
    columns.add(
        Column.words("representative", entry -> representative.apply(entry.representative())));
    return Report.Section.of(TABLE, List.of(grid(columns, entries)));
  }

  /** All columns, the last of which has the representative in the model's terms. */
  public List<Column> allColumns() {
    List<Column> all = new ArrayList<>(columns());
    all.addAll(details());
    all.add(Column.words("representative", entry -> line(entry, entry.representative())));
    return all;
  }

  /**
   * Some orbits for a spreadsheet: numbers without separators, and a column for each entry of the
   * representative.
   */
  public Grid sheet(List<Entry> rows) {
    List<Column> columns = new ArrayList<>();
    for (Column column : allColumns()) {
      columns.add(
          column.number().isEmpty()
              ? column
              : Column.words(
                  column.header(), entry -> column.text().apply(entry).replace(",", "")));
    }
    List<String> labels = labels();
    IntStream.range(0, labels.size())
        .forEach(
            i ->
                columns.add(
                    Column.words(
                        labels.get(i), entry -> entry.representative().get(i).toString())));
    return grid(columns, rows);
  }

  public static Grid grid(List<Column> columns, List<Entry> rows) {
    return Grid.listing(
        columns.stream().map(Column::header).toList(),
        rows.stream()
            .map(row -> columns.stream().map(column -> column.text().apply(row)).toList())
            .toList());
  }

  /** That of the weights of each orbit's own representative. */
  protected Column denominator() {
    return Column.count(
        "denominator",
        entry ->
            entries
                .get(entry.number() - 1)
                .weights()
                .map(RationalVector::denominator)
                .orElse(BigInteger.ONE));
  }

  /** How many entries of a vector are not zero. */
  protected static Column support(String header, Function<Entry, IntVector> vector) {
    return Column.count(
        header,
        entry -> {
          IntVector entries = vector.apply(entry);
          return BigInteger.valueOf(
              IntStream.range(0, entries.size()).filter(i -> entries.signum(i) != 0).count());
        });
  }

  /**
   * For a table, how many levels of each axis occur where a vector is not zero: over its cells, or
   * else over its margins.
   */
  protected List<Column> levelsUsed(boolean overCells) {
    if (!(compiled.terms() instanceof TableTerms table)) {
      return List.of();
    }
    List<List<Integer>> axes = new ArrayList<>();
    List<List<Integer>> levels = new ArrayList<>();
    for (List<Integer> margin :
        overCells ? List.of(table.shape().allAxes()) : table.hypothesis().margins()) {
      levels.addAll(overCells ? table.freeCells() : table.shape().cellsOf(margin));
      axes.addAll(Collections.nCopies(levels.size() - axes.size(), margin));
    }
    return List.of(
        Column.words(
            "levels",
            entry -> {
              List<BitSet> used =
                  table.shape().allAxes().stream().map(axis -> new BitSet()).toList();
              for (int i = 0; i < levels.size(); i++) {
                for (int k = 0;
                    k < axes.get(i).size() && entry.representative().signum(i) != 0;
                    k++) {
                  used.get(axes.get(i).get(k)).set(levels.get(i).get(k));
                }
              }
              return used.stream()
                  .map(set -> Integer.toString(set.cardinality()))
                  .collect(Collectors.joining("×"));
            }));
  }
}
