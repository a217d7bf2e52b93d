package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Statistics;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;

/**
 * The normality of graphs and of tables with all line sums. It chooses the cases to compute, and
 * infers the others from them.
 */
public final class Survey {
  /** Up to this many vertices, every graph is computed directly. */
  private static final int DIRECT_ORDER = 7;

  private static final int MAX_ENUMERATED_ORDER = 9;
  private static final int MAX_CELLS = 1000;

  private final Settings settings;
  private final Journal journal;
  private final Progress progress;
  private final Verdicts verdicts;

  private final long start = System.nanoTime();
  private final Map<String, SurveyCase> computed = new LinkedHashMap<>();
  private volatile Supplier<Optional<SurveyResult>> soFar = Optional::empty;

  public Survey(Settings settings, Journal journal, Progress progress, Consumer<String> notes) {
    this.settings = settings;
    this.journal = journal;

    this.progress = progress;
    this.verdicts = new Verdicts(settings, journal, progress, notes);
  }

  Optional<SurveyResult> soFar() {
    return soFar.get();
  }

  /** The cases that were computed, without the graph that has no edge. */
  Map<SurveyCase, Boolean> computed() {
    Map<SurveyCase, Boolean> all = new LinkedHashMap<>();
    computed.forEach((name, one) -> all.put(one, verdict(name)));
    return all;
  }

  private void decide(List<SmallGraph> graphs) {
    graphs.stream()
        .distinct()
        .filter(graph -> graph.pairs() != 0)
        .forEach(graph -> computed.putIfAbsent(graph.graph6(), new Skeleton.Graph(graph).asCase()));
    verdicts.decide(
        graphs,
        SmallGraph::graph6,
        graph -> new CutTerms(Words.numbered(graph.order()), graph.edges()));
  }

  static String scopeOfGraphs(int order) {
    return "the connected graphs on " + order + " vertices";
  }

  static String scopeOfTables(int maxCells) {
    return "the tables with all line sums and up to " + maxCells + " cells";
  }

  SurveyResult cuts(int order) {
    return cuts(connected(order), scopeOfGraphs(order));
  }

  List<SmallGraph> connected(int order) {
    if (order < 1) {
      throw new InputException(
          Phrase.of(
              CommandOptions.VERTICES, " " + order + " is out of range; give a number from 1"));
    }
    if (order > MAX_ENUMERATED_ORDER) {
      throw new LimitException(
          "graphs are enumerated up to the limit of "
              + MAX_ENUMERATED_ORDER
              + " vertices; for more, pass a graph6 file from nauty's geng");
    }
    progress.phase("Enumerating graphs");
    try (Run run = settings.resources().here().start(progress)) {
      return SmallGraph.connected(order, run);
    }
  }

  /**
   * By Ohsugi, normality passes to minors, and to a graph that is glued from normal ones along
   * cliques of at most three vertices. So a large graph with a K5 minor is not normal if K5 is not,
   * and one without is normal if the pieces of an edge-maximal such graph above it are.
   */
  public SurveyResult cuts(List<SmallGraph> graphs, String scope) {
    progress.phase("Looking for K5 minors");
    K5Minors minors = new K5Minors();
    List<Case> cases;
    try (Run run = settings.resources().here().start(progress)) {
      cases = run.map(graphs.size(), g -> Case.of(graphs.get(g).canonical(), minors));
    }
    Map<SmallGraph, List<SmallGraph>> pieces = new LinkedHashMap<>();
    for (Case graph : cases) {
      pieces.computeIfAbsent(
          graph.deciding(),
          above -> above.order() <= DIRECT_ORDER ? List.of(above) : above.pieces());
    }
    soFar =
        () ->
            Optional.of(
                result(
                    "cuts",
                    scope,
                    IntStream.range(0, graphs.size())
                        .mapToObj(
                            g -> {
                              SurveyEntry entry =
                                  entry(graphs.get(g).graph6(), cases.get(g).own().graph6());
                              entry.setK5Minor(cases.get(g).hasMinor());
                              return entry;
                            })
                        .toList()));
    decide(pieces.values().stream().flatMap(List::stream).toList());
    // Where the conjecture fails for what a graph was to be inferred from, it is computed itself.
    Function<Case, List<SmallGraph>> grounds =
        graph -> {
          List<SmallGraph> parts = Objects.requireNonNull(pieces.get(graph.deciding()));
          return parts.stream().allMatch(part -> verdict(part.graph6()) != graph.hasMinor())
              ? parts
              : List.of(graph.own());
        };
    decide(cases.stream().map(grounds).flatMap(List::stream).toList());
    List<SurveyEntry> entries = new ArrayList<>();
    for (int g = 0; g < graphs.size(); g++) {
      Case graph = cases.get(g);
      SmallGraph largest =
          Collections.max(grounds.apply(graph), Comparator.comparingInt(SmallGraph::order));
      SurveyEntry entry = entry(graphs.get(g).graph6(), largest.graph6());
      entry.setK5Minor(graph.hasMinor());
      if (!largest.equals(graph.own())) {
        entry.setInferredFrom(
            (graph.deciding().equals(graph.own()) ? largest : graph.deciding()).graph6());
      }
      entries.add(entry);
    }
    return result("cuts", scope, entries);
  }

  /** A graph, whether it has a K5 minor, and the graph that is to decide for it. */
  private record Case(SmallGraph own, boolean hasMinor, SmallGraph deciding) {
    static Case of(SmallGraph graph, K5Minors minors) {
      boolean hasMinor = minors.has(graph);
      return new Case(
          graph,
          hasMinor,
          graph.order() <= DIRECT_ORDER
              ? graph
              : hasMinor ? SmallGraph.complete(5) : minors.maximalAbove(graph));
    }
  }

  /** Tables with all line sums, two or more axes and at least two levels on each. */
  static List<List<Integer>> shapes(int maxCells) {
    if (maxCells < 4) {
      throw new InputException(
          Phrase.of(
              CommandOptions.MAX_CELLS,
              " " + maxCells + " is out of range; the smallest table has 4 cells"));
    }
    if (maxCells > MAX_CELLS) {
      throw new LimitException(
          "tables are surveyed up to the limit of "
              + Words.count(MAX_CELLS)
              + " cells; ask about single larger ones with 'normal'");
    }
    return shapes(maxCells, maxCells)
        .filter(shape -> shape.size() >= 2)
        .sorted(Comparator.<List<Integer>>comparingInt(List::size).thenComparing(Survey::vector))
        .toList();
  }

  static SurveyCase caseOf(List<Integer> shape) {
    return Complex.ofMargins(shape, TableTerms.lineSums(shape.size()))
        .named(vector(shape).join("x"));
  }

  SurveyResult tables(int maxCells) {
    List<List<Integer>> shapes = shapes(maxCells);
    Function<List<Integer>, String> name = shape -> vector(shape).join("x");
    Supplier<SurveyResult> table =
        () ->
            result(
                "tables",
                scopeOfTables(maxCells),
                shapes.stream().map(name).map(shape -> entry(shape, shape)).toList());
    soFar = () -> Optional.of(table.get());
    shapes.forEach(shape -> computed.put(name.apply(shape), caseOf(shape)));
    verdicts.decide(
        shapes,
        name,
        shape ->
            new TableTerms(
                shape.stream()
                    .map(size -> new TableShape.Factor("", Words.numbered(size)))
                    .toList()));
    return table.get();
  }

  private static IntVector vector(List<Integer> shape) {
    return IntVector.of(shape.stream().mapToInt(size -> size).toArray());
  }

  private static Stream<List<Integer>> shapes(int maxCells, int maxSize) {
    return Stream.concat(
        Stream.of(List.of()),
        IntStream.rangeClosed(2, Math.min(maxCells, maxSize))
            .boxed()
            .flatMap(
                first ->
                    shapes(maxCells / first, first)
                        .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList())));
  }

  private boolean verdict(String name) {
    return journal.verdict(name).orElseThrow();
  }

  private SurveyEntry entry(String name, String decidedAs) {
    SurveyEntry entry = LacunaFactory.eINSTANCE.createSurveyEntry();
    entry.setName(name);
    entry.setUndecided(journal.verdict(decidedAs).isEmpty());
    entry.setNormal(journal.verdict(decidedAs).orElse(false));
    return entry;
  }

  private SurveyResult result(String family, String scope, List<SurveyEntry> entries) {
    return result(family, scope, entries, settings.statistics(start));
  }

  static SurveyResult result(
      String family, String scope, List<SurveyEntry> entries, Statistics statistics) {
    SurveyResult result = LacunaFactory.eINSTANCE.createSurveyResult();
    result.setSource("");
    result.setFamily(family);
    result.setScope(scope);
    result.getEntries().addAll(entries);
    result.setStatistics(statistics);
    return result;
  }

  /** The graphs that the Sturmfels-Sullivant conjecture is wrong about. */
  public static List<String> counterexamples(SurveyResult result) {
    return result.getEntries().stream()
        .filter(entry -> !entry.isUndecided() && entry.isNormal() == entry.isK5Minor())
        .map(SurveyEntry::getName)
        .toList();
  }
}
