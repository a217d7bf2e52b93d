package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.model.CountRange;
import org.lacuna.model.PrintedFigure;
import org.lacuna.model.Release;
import org.lacuna.model.TableModel;
import org.lacuna.model.TotalHeading;
import org.lacuna.model.text.Words;

/**
 * A table as it was printed, on one sheet or several, with some figures hidden or all of them
 * rounded.
 *
 * @param base the most that any figure was rounded to, or 1
 * @param cumulative the axes along which counts never fall
 */
public record Publication(
    List<Sheet> sheets, List<Figure> figures, long base, List<Integer> cumulative) {
  /**
   * A printed table over some of the axes. If it is complete, a cell among its levels that it does
   * not list is empty.
   */
  public record Sheet(String name, List<Integer> axes, boolean isComplete) {}

  /** A level, or a total of some. */
  public record Heading(String label, List<Integer> levels, boolean isTotal) {}

  /**
   * A place on a sheet, with the range that a reader knows for it.
   *
   * @param printed nothing if it is hidden
   */
  public record Figure(
      int sheet, List<Heading> headings, Optional<Long> printed, long lower, long upper) {
    public boolean isTotal() {
      return headings.stream().anyMatch(Heading::isTotal);
    }

    public List<String> labels() {
      return headings.stream().map(Heading::label).toList();
    }
  }

  /**
   * What a reader knows, about the free cells of the table.
   *
   * @param variables for each figure, the cell or the sum that it shows
   */
  public record Knowledge(SumSystem system, List<Integer> variables) {}

  /** For each axis, its headings by their labels. */
  public static List<Map<String, Heading>> headings(
      TableModel table, List<TableShape.Factor> axes) {
    List<Map<String, Heading>> all = new ArrayList<>();
    for (TableShape.Factor axis : axes) {
      Map<String, Heading> own = new LinkedHashMap<>();
      axis.levels()
          .forEach(level -> own.put(level, new Heading(level, List.of(own.size()), false)));
      all.add(own);
    }
    for (TotalHeading total : table.getTotals()) {
      int axis = Words.position(total.getAxis(), TableTerms.axisNames(table), axes.size());
      Map<String, Heading> own = all.get(axis);
      List<Integer> levels =
          (total.getLevels().isEmpty() ? axes.get(axis).levels() : total.getLevels())
              .stream()
                  .flatMap(label -> Stream.ofNullable(own.get(label)))
                  .flatMap(heading -> heading.levels().stream())
                  .distinct()
                  .toList();
      own.put(total.getName(), new Heading(total.getName(), levels, true));
    }
    return all;
  }

  static List<Integer> axes(TableModel table, Release release, int count) {
    return release.getMargin().getAxes().stream()
        .map(word -> Words.position(word, TableTerms.axisNames(table), count))
        .toList();
  }

  static Optional<Publication> of(TableModel table, List<TableShape.Factor> axes) {
    if (table.getReleases().isEmpty()) {
      return Optional.empty();
    }
    List<Map<String, Heading>> headings = headings(table, axes);

    List<Sheet> sheets = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (Release release : table.getReleases()) {
      List<Integer> own = axes(table, release, axes.size());
      for (PrintedFigure written : release.getFigures()) {
        figures.add(figure(table, written, sheets.size(), place(written, own, headings)));
      }
      sheets.add(
          new Sheet(
              Objects.requireNonNullElse(release.getName(), "table " + (sheets.size() + 1)),
              own,
              release.isComplete()));
    }
    return Optional.of(
        new Publication(
            sheets,
            figures,
            Math.max(base(table, true), base(table, false)),
            table.getCumulative().stream()
                .map(word -> Words.position(word, TableTerms.axisNames(table), axes.size()))
                .distinct()
                .toList()));
  }

  /** The headings of a figure whose release has some axes. */
  static List<Heading> place(
      PrintedFigure figure, List<Integer> axes, List<Map<String, Heading>> headings) {
    List<Heading> place = new ArrayList<>();
    axes.forEach(axis -> place.add(headings.get(axis).get(figure.getHeadings().get(place.size()))));
    return place;
  }

  /** What a total or an inner figure was rounded to, or 1. */
  static BigInteger writtenBase(TableModel table, boolean isTotal) {
    return isTotal && table.getRoundedTotals() != null
        ? table.getRoundedTotals()
        : Objects.requireNonNullElse(table.getRounded(), BigInteger.ONE);
  }

  public static long base(TableModel table, boolean isTotal) {
    return SumSystem.small(writtenBase(table, isTotal));
  }

  /** A tie may have been rounded either way. */
  private static Figure figure(
      TableModel table, PrintedFigure written, int sheet, List<Heading> place) {
    boolean isTotal = place.stream().anyMatch(Heading::isTotal);
    if (written.getCount() != null) {
      long count = SumSystem.small(written.getCount());
      long base = base(table, isTotal);
      long error = table.isRoundedAtRandom() ? base - 1 : base / 2;
      return new Figure(
          sheet, place, Optional.of(count), Math.max(0, count - error), count + error);
    }
    long lower = 0;
    long upper = SumSystem.UNBOUNDED;
    for (CountRange range :
        Stream.concat(
                Stream.ofNullable(written.getRange()),
                Stream.ofNullable(HiddenRanges.ofAll(table, isTotal)))
            .toList()) {
      lower = Math.max(lower, SumSystem.small(range.getLeast()));
      upper = range.getMost() == null ? upper : Math.min(upper, SumSystem.small(range.getMost()));
    }
    return new Figure(sheet, place, Optional.empty(), lower, upper);
  }

  /** The cells that a complete sheet rules out. */
  Set<List<Integer>> unlisted(TableTerms table) {
    List<List<Integer>> cells = table.shape().cellsOf(table.shape().allAxes());
    Set<List<Integer>> zeros = new LinkedHashSet<>();
    for (int s = 0; s < sheets.size(); s++) {
      List<Integer> axes = sheets.get(s).axes;
      BitSet listed = new BitSet();
      List<BitSet> levels = axes.stream().map(axis -> new BitSet()).toList();
      for (Figure figure : figures) {
        if (figure.sheet == s && sheets.get(s).isComplete && !figure.isTotal()) {
          listed.set(places(figure, table).get(0));
          IntStream.range(0, axes.size())
              .forEach(a -> levels.get(a).set(figure.headings.get(a).levels.get(0)));
        }
      }
      for (List<Integer> cell : cells) {
        if (!listed.get(table.shape().place(axes, cell))
            && IntStream.range(0, axes.size())
                .allMatch(a -> levels.get(a).get(cell.get(axes.get(a))))) {
          zeros.add(cell);
        }
      }
    }
    return zeros;
  }

  /** The cells of its sheet that a figure sums. */
  private List<Integer> places(Figure figure, TableTerms table) {
    List<Integer> places = List.of(0);
    for (int a = 0; a < figure.headings.size(); a++) {
      List<Integer> longer = new ArrayList<>();
      for (int place : places) {
        for (int level : figure.headings.get(a).levels) {
          longer.add(place * table.shape().size(sheets.get(figure.sheet).axes.get(a)) + level);
        }
      }
      places = longer;
    }
    return places;
  }

  /**
   * The first figure that shows a single cell gives that cell's range, and every other is a sum.
   */
  public Knowledge knowledge(TableTerms table) {
    List<List<Integer>> cells = table.freeCells();
    List<Map<Integer, List<Integer>>> within = new ArrayList<>();
    for (Sheet sheet : sheets) {
      within.add(
          IntStream.range(0, cells.size())
              .boxed()
              .collect(Collectors.groupingBy(c -> table.shape().place(sheet.axes, cells.get(c)))));
    }
    List<SumSystem.Sum> sums = new ArrayList<>();
    List<Integer> variables = new ArrayList<>();
    BitSet shown = new BitSet();
    for (Figure figure : figures) {
      int[] own =
          places(figure, table).stream()
              .flatMap(place -> within.get(figure.sheet).getOrDefault(place, List.of()).stream())
              .mapToInt(c -> c)
              .sorted()
              .toArray();
      if (own.length == 1 && !figure.isTotal() && !shown.get(own[0])) {
        shown.set(own[0]);
        variables.add(own[0]);
      } else {
        variables.add(cells.size() + sums.size());
        sums.add(SumSystem.Sum.of(own));
      }
    }
    sums.addAll(rises(cells));
    SumSystem system =
        new SumSystem(
            sums, new long[cells.size() + sums.size()], new long[cells.size() + sums.size()]);
    Arrays.fill(system.upper(), SumSystem.UNBOUNDED);
    for (int f = 0; f < figures.size(); f++) {
      system.lower()[variables.get(f)] = figures.get(f).lower;
      system.upper()[variables.get(f)] = figures.get(f).upper;
    }
    return new Knowledge(system, variables);
  }

  /** From each cell to the next along each cumulative axis. The cells are in their usual order. */
  private List<SumSystem.Sum> rises(List<List<Integer>> cells) {
    List<SumSystem.Sum> rises = new ArrayList<>();
    for (int axis : cumulative) {
      Map<List<Integer>, Integer> latest = new HashMap<>();
      for (int c = 0; c < cells.size(); c++) {
        List<Integer> series = new ArrayList<>(cells.get(c));
        series.remove(axis);
        Integer earlier = latest.put(series, c);
        if (earlier != null) {
          rises.add(SumSystem.Sum.rise(earlier, c));
        }
      }
    }
    return rises;
  }
}
