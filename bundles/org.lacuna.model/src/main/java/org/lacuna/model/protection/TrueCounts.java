package org.lacuna.model.protection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.margins.FirstSolution;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.model.Axis;
import org.lacuna.model.Cell;
import org.lacuna.model.CountRange;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.PrintedFigure;
import org.lacuna.model.Release;
import org.lacuna.model.TableModel;
import org.lacuna.model.TotalHeading;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.MatrixSize;
import org.lacuna.model.terms.Publication;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;

/**
 * The figures that an office means to publish, each with its true value: every sum over the axes of
 * each of some tables. They are listed as one long table, with Total on each axis that a figure
 * sums over.
 */
public final class TrueCounts {
  public static final String TOTAL = "Total";

  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;

  private final TableModel source;
  private final TableShape shape;
  private final List<List<Integer>> tables;
  private final List<Integer> axes;

  /** The cells that can occur, by their levels on the axes that are published. */
  private final SortedMap<IntVector, Long> cells = new TreeMap<>();

  /** For each of those axes, its levels and then its totals, of which the last sums all. */
  private final List<List<Publication.Heading>> headings = new ArrayList<>();

  /** By the positions of their headings. */
  private final SortedMap<IntVector, Long> figures = new TreeMap<>();

  /**
   * @param tables the axes of each, by their positions in the model
   */
  public TrueCounts(CompiledModel compiled, List<List<Integer>> tables, Run run) {
    TableTerms terms = compiled.terms().table();
    this.source = (TableModel) compiled.model();
    this.shape = terms.shape();
    this.tables = tables;
    this.axes = tables.stream().flatMap(List::stream).distinct().sorted().toList();
    long[] counts = counts(terms, compiled.title(), run);
    List<List<Integer>> free = terms.freeCells();
    for (int c = 0; c < free.size(); c++) {
      cells.merge(
          IntVector.of(axes.stream().mapToInt(free.get(c)::get).toArray()), counts[c], Long::sum);
    }
    List<Map<String, Publication.Heading>> declared = Publication.headings(source, shape.axes());
    axes.forEach(axis -> headings.add(headings(axis, declared.get(axis).values())));
    tables.forEach(table -> addFigures(table, run));
    removeRepeated();
  }

  /** Those that the model itself publishes: its releases, its margins, or else the whole. */
  public static List<List<Integer>> tablesOf(TableModel model, TableTerms terms) {
    return terms
        .data()
        .publication()
        .map(known -> known.sheets().stream().map(Publication.Sheet::axes).toList())
        .orElse(
            model.getMargins().isEmpty()
                ? List.of(terms.shape().allAxes())
                : terms.hypothesis().margins());
  }

  /** Of the free cells. Behind several tables, any counts that fit them all will do. */
  private long[] counts(TableTerms terms, String title, Run run) {
    if (terms.data().publication().isEmpty()) {
      return terms.observed().orElseThrow().entries().stream()
          .mapToLong(SumSystem::small)
          .toArray();
    }
    Publication known = terms.data().publication().get();

    for (List<Integer> table : tables) {
      if (IntStream.range(0, known.sheets().size())
          .noneMatch(
              s -> known.sheets().get(s).axes().containsAll(table) && showsAllLevels(known, s))) {

        throw new InputException(
            title
                + " does not give the true counts of "
                + shape.marginName(table)
                + " at every level; give one file with all of those");
      }
    }
    return FirstSolution.of(known.knowledge(terms).system(), FirstSolution.MANY_NODES, run)
        .values()
        .orElseThrow(
            () ->
                new InputException(
                    "no table has been found with all the figures of "
                        + title
                        + "; an audit names those that contradict each other"));
  }

  private boolean showsAllLevels(Publication known, int sheet) {
    List<Integer> own = known.sheets().get(sheet).axes();
    return IntStream.range(0, own.size())
        .allMatch(
            a ->
                known.figures().stream()
                        .filter(figure -> figure.sheet() == sheet && !figure.isTotal())
                        .map(figure -> figure.headings().get(a))
                        .distinct()
                        .count()
                    == shape.size(own.get(a)));
  }

  private List<Publication.Heading> headings(int axis, Collection<Publication.Heading> declared) {
    List<Publication.Heading> own = new ArrayList<>(declared);
    own.removeIf(heading -> heading.isTotal() && heading.levels().size() == shape.size(axis));
    if (own.stream().anyMatch(heading -> heading.label().equalsIgnoreCase(TOTAL))) {
      throw new InputException(
          "a level of '" + shape.names().get(axis) + "' is called Total, and is none; rename it");
    }
    own.add(
        new Publication.Heading(
            TOTAL, IntStream.range(0, shape.size(axis)).boxed().toList(), true));
    return own;
  }

  private void addFigures(List<Integer> table, Run run) {
    List<List<List<Integer>>> above = new ArrayList<>();
    for (int a = 0; a < axes.size(); a++) {
      List<List<Integer>> own = new ArrayList<>();
      IntStream.range(0, shape.size(axes.get(a))).forEach(level -> own.add(new ArrayList<>()));
      int count = headings.get(a).size();
      for (int h = table.contains(axes.get(a)) ? 0 : count - 1; h < count; h++) {
        for (int level : headings.get(a).get(h).levels()) {
          own.get(level).add(h);
        }
      }
      above.add(own);
    }
    Map<List<Integer>, Long> sums = new HashMap<>();
    cells.forEach(
        (cell, count) ->
            sums.put(Arrays.stream(cell.words()).mapToObj(level -> (int) level).toList(), count));
    for (int a = 0; a < axes.size(); a++) {
      Map<List<Integer>, Long> finer = new HashMap<>(sums);
      sums.clear();
      for (Map.Entry<List<Integer>, Long> sum : finer.entrySet()) {
        run.poll();
        for (int heading : above.get(a).get(sum.getKey().get(a))) {
          List<Integer> place = new ArrayList<>(sum.getKey());
          place.set(a, heading);
          sums.merge(place, sum.getValue(), Math::addExact);
        }
      }
      if (sums.size() > MatrixSize.MAX_SIDE) {
        throw new LimitException(
            "the table has more figures than the limit of "
                + Words.count(MatrixSize.MAX_SIDE)
                + "; publish fewer axes together");
      }
    }
    sums.forEach(
        (place, sum) -> figures.put(IntVector.of(place.stream().mapToInt(h -> h).toArray()), sum));
  }

  /** Where districts lie within regions, a district's total over the regions is the district. */
  private void removeRepeated() {
    for (int a = 0; a < axes.size(); a++) {
      for (int b = 0; b < axes.size(); b++) {
        int outer = a;
        int inner = b;
        int levels = shape.size(axes.get(b));
        long pairs =
            cells.keySet().stream()
                .map(cell -> List.of(cell.get(outer), cell.get(inner)))
                .distinct()
                .count();
        if (pairs == levels
            && levels > shape.size(axes.get(a))
            && shape.size(axes.get(a)) > 1
            && tables.stream()
                .allMatch(
                    table -> table.contains(axes.get(outer)) || !table.contains(axes.get(inner)))) {
          figures
              .keySet()
              .removeIf(
                  place ->
                      heading(place, outer).label().equals(TOTAL)
                          && !heading(place, inner).isTotal());
        }
      }
    }
  }

  private Publication.Heading heading(IntVector place, int axis) {
    return headings.get(axis).get(place.get(axis).intValue());
  }

  public List<String> names() {
    return axes.stream().map(shape.names()::get).toList();
  }

  /** The true value of each figure. */
  public long[] values() {
    return figures.values().stream().mapToLong(value -> value).toArray();
  }

  /** That of each free cell of {@link #published}. */
  public long[] cells() {
    return cells.values().stream().mapToLong(value -> value).toArray();
  }

  public List<List<String>> labels() {
    return figures.keySet().stream()
        .map(
            place ->
                IntStream.range(0, axes.size()).mapToObj(a -> heading(place, a).label()).toList())
        .toList();
  }

  /** The figures that differ on one axis only, by their positions. */
  public List<List<Integer>> lines() {
    List<List<Integer>> all = new ArrayList<>();
    List<List<String>> labels = labels();
    for (int a = 0; a < axes.size(); a++) {
      Map<List<String>, List<Integer>> lines = new LinkedHashMap<>();
      for (int f = 0; f < labels.size(); f++) {
        List<String> others = new ArrayList<>(labels.get(f));
        others.remove(a);
        lines.computeIfAbsent(others, any -> new ArrayList<>()).add(f);
      }
      lines.values().stream().filter(line -> line.size() > 1).forEach(all::add);
    }
    return all;
  }

  /** The table that readers get, given the range that they know of each figure that is hidden. */
  public TableModel published(IntFunction<Optional<CountRange>> hidden) {
    TableModel table = FACTORY.createTableModel();
    table.setName(source.getName());
    TableShape own = new TableShape(axes.stream().map(shape.axes()::get).toList());
    for (int a = 0; a < axes.size(); a++) {
      TableShape.Factor factor = own.axes().get(a);
      Axis axis = FACTORY.createAxis();
      axis.setName(factor.name());
      axis.getLevels().addAll(factor.levels());
      table.getAxes().add(axis);
      for (Publication.Heading heading :
          headings.get(a).subList(own.size(a), headings.get(a).size())) {
        TotalHeading total = FACTORY.createTotalHeading();
        total.setName(heading.label());
        total.setAxis(factor.name());
        heading.levels().forEach(level -> total.getLevels().add(factor.levels().get(level)));
        table.getTotals().add(total);
      }
    }
    for (List<Integer> place : own.cellsOf(own.allAxes())) {
      if (!cells.containsKey(IntVector.of(place.stream().mapToInt(level -> level).toArray()))) {
        Cell zero = FACTORY.createCell();
        zero.getLevels().addAll(own.levelsOf(place));
        ((InternalEList<Cell>) table.getZeros()).addUnique(zero);
      }
    }
    Release release = FACTORY.createRelease();
    release.setMargin(FACTORY.createMargin());
    release.getMargin().getAxes().addAll(names());
    long[] values = values();
    for (List<String> labels : labels()) {
      PrintedFigure figure = FACTORY.createPrintedFigure();
      figure.getHeadings().addAll(labels);
      int f = release.getFigures().size();
      hidden
          .apply(f)
          .ifPresentOrElse(figure::setRange, () -> figure.setCount(BigInteger.valueOf(values[f])));
      ((InternalEList<PrintedFigure>) release.getFigures()).addUnique(figure);
    }
    table.getReleases().add(release);
    return table;
  }
}
