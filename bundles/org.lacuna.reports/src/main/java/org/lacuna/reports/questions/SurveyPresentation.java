package org.lacuna.reports.questions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.survey.SmallGraph;
import org.lacuna.model.survey.Survey;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Presentation;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;
import org.lacuna.reports.listings.MemberListing;

/**
 * The reports of surveys: counts for graphs, a chart of all sizes for tables, and for any family
 * the table of its members.
 */
public final class SurveyPresentation implements Presentation {

  @Override
  public Report report(Answer answer) {
    SurveyResult result = (SurveyResult) answer.result();
    Question family = Question.of(result);
    if ((family != Question.SURVEY_CUTS && family != Question.SURVEY_TABLES)
        || result.getEntries().stream()
            .anyMatch(entry -> entry.isUndecided() || entry.getMinimal() != null)) {
      return new MemberReport(result).report();
    }
    return result.getQuestions().isEmpty()
        ? own(result)
        : new MemberReport(result).extended(own(result));
  }

  @Override
  public Optional<Listing> listing(Answer answer) {
    return Optional.of(new MemberListing((SurveyResult) answer.result()));
  }

  /** A plain survey of graphs or tables has the first table of its report. */
  @Override
  public Optional<Grid> sheet(Answer answer) {
    return ((SurveyResult) answer.result()).getQuestions().isEmpty()
        ? Optional.empty()
        : Presentation.super.sheet(answer);
  }

  private static Report own(SurveyResult result) {
    List<SurveyEntry> entries = result.getEntries();
    long normal = entries.stream().filter(SurveyEntry::isNormal).count();
    List<Report.Fact> facts =
        new ArrayList<>(
            List.of(
                new Report.Fact("Examined", Words.count(entries.size())),
                new Report.Fact("Normal", Words.count(normal))));
    return Question.of(result) == Question.SURVEY_TABLES
        ? tables(result, normal, facts)
        : cuts(result, facts);
  }

  private static Report tables(SurveyResult result, long normal, List<Report.Fact> facts) {
    List<SurveyEntry> entries = result.getEntries();
    List<String> not =
        entries.stream()
            .filter(entry -> !entry.isNormal())
            .map(entry -> entry.getName().replace('x', '×'))
            .toList();
    facts.add(new Report.Fact("Not normal", not.isEmpty() ? "none" : String.join(", ", not)));
    return new Report(
        "Of "
            + result.getScope()
            + ", "
            + Words.count(normal)
            + " are normal and "
            + Words.count(not.size())
            + (not.size() == 1 ? " is" : " are")
            + " not. Every verdict is computed.",
        facts,
        List.of(
            Report.Section.of(
                "Sizes, by first axis across and second down: + is normal, ○ has holes",
                charts(entries))),
        Reports.method(result.getStatistics()));
  }

  private static Report cuts(SurveyResult result, List<Report.Fact> facts) {
    List<SurveyEntry> entries = result.getEntries();
    List<String> counterexamples = Survey.counterexamples(result);
    facts.add(
        1,
        new Report.Fact(
            "Without a K5 minor",
            Words.count(entries.stream().filter(entry -> !entry.isK5Minor()).count())));
    long inferred = entries.stream().filter(entry -> entry.getInferredFrom() != null).count();
    facts.add(new Report.Fact("Computed directly", Words.count(entries.size() - inferred)));
    facts.add(
        new Report.Fact(
            "Inferred",
            inferred == 0
                ? "none"
                : Words.count(inferred)
                    + ", from K5, or from the pieces of an edge-maximal graph above, by Ohsugi's theorems"));
    Map<Integer, List<SurveyEntry>> byEdges =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry ->
                        entry.getName().chars().skip(1).map(c -> Integer.bitCount(c - 63)).sum(),
                    TreeMap::new,
                    Collectors.toList()));
    List<Report.Section> sections =
        new ArrayList<>(
            List.of(
                Report.Section.of(
                    "By number of edges",
                    List.of(
                        Grid.listing(
                            List.of("edges", "graphs", "without a K5 minor", "normal"),
                            byEdges.entrySet().stream()
                                .map(
                                    row ->
                                        Stream.of(
                                                row.getKey(),
                                                row.getValue().size(),
                                                row.getValue().stream()
                                                    .filter(e -> !e.isK5Minor())
                                                    .count(),
                                                row.getValue().stream()
                                                    .filter(SurveyEntry::isNormal)
                                                    .count())
                                            .map(Words::count)
                                            .toList())
                                .toList())))));
    List<SurveyEntry> failing = entries.stream().filter(entry -> !entry.isNormal()).toList();
    if (!failing.isEmpty()) {
      sections.add(Report.Section.of("The graphs that are not normal", List.of(graphs(failing))));
    }
    if (!counterexamples.isEmpty()) {
      sections.add(new Report.Section("Counterexamples, in graph6", counterexamples, List.of()));
    }
    return new Report(
        "Among "
            + result.getScope()
            + (counterexamples.isEmpty()
                ? ", the cut monoid is normal exactly when there is no K5 minor."
                : ", the Sturmfels–Sullivant conjecture fails for "
                    + Words.count(counterexamples.size(), "graph")
                    + "."),
        facts,
        sections,
        Reports.method(result.getStatistics()));
  }

  /** Each row opens the normality test of its graph, which draws a hole. */
  private static Grid graphs(List<SurveyEntry> entries) {
    List<String> edges = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (SurveyEntry entry : entries) {
      SmallGraph graph = SmallGraph.read(new SourceText("survey", entry.getName())).get(0);
      edges.add(
          graph.edges().stream()
              .map(edge -> (edge.from() + 1) + "-" + (edge.to() + 1))
              .collect(Collectors.joining(", ")));
      rows.add(
          List.of(
              entry.getName(),
              Integer.toString(graph.edges().size()),
              entry.isK5Minor() ? "yes" : "no",
              entry.getInferredFrom() == null ? "computed" : "inferred",
              edges.get(rows.size())));
    }
    return Grid.listing(List.of("graph6", "edges", "K5 minor", "verdict", "graph"), rows)
        .linking(
            (row, column) -> {
              String name = "Graph " + entries.get(row).getName();
              return Optional.of(
                  new Destination.OfModel(
                      name,
                      () -> "cuts " + Words.quoted(name) + " { edges " + edges.get(row) + " }",
                      Question.NORMAL));
            });
  }

  private static Destination table(String sizes) {
    return new Destination.OfModel(
        "T" + sizes, () -> "table T" + sizes + " " + sizes, Question.NORMAL);
  }

  /** One chart for each choice of the axes after the second. */
  private static List<Grid> charts(List<SurveyEntry> entries) {
    Map<String, Map<String, Boolean>> byRest = new LinkedHashMap<>();
    for (SurveyEntry entry : entries) {
      String rest = entry.getName().replaceFirst("^\\d+x\\d+", "");
      byRest
          .computeIfAbsent(rest, r -> new HashMap<>())
          .put(
              entry.getName().substring(0, entry.getName().length() - rest.length()),
              entry.isNormal());
    }
    List<Grid> charts = new ArrayList<>();
    byRest.forEach(
        (rest, verdicts) -> {
          IntFunction<List<String>> sizes =
              axis ->
                  verdicts.keySet().stream()
                      .map(key -> key.split("x", -1)[axis])
                      .distinct()
                      .sorted(Comparator.comparing(Integer::valueOf))
                      .toList();
          List<List<Optional<Boolean>>> cells =
              sizes.apply(1).stream()
                  .map(
                      down ->
                          sizes.apply(0).stream()
                              .map(across -> Optional.ofNullable(verdicts.get(across + "x" + down)))
                              .toList())
                  .toList();
          charts.add(
              new Grid(
                      "r×s" + rest.replace('x', '×'),
                      sizes.apply(0),
                      sizes.apply(1),
                      cells.stream()
                          .map(
                              row ->
                                  row.stream()
                                      .map(
                                          cell -> cell.map(normal -> normal ? "+" : "○").orElse(""))
                                      .toList())
                          .toList(),
                      cells.stream()
                          .map(
                              row ->
                                  row.stream()
                                      .map(
                                          cell ->
                                              cell.map(normal -> normal ? 0.5 : -1.0).orElse(0.0))
                                      .toList())
                          .toList())
                  .linking(
                      (row, column) ->
                          cells
                              .get(row)
                              .get(column)
                              .map(
                                  any ->
                                      table(
                                          sizes.apply(0).get(column)
                                              + "x"
                                              + sizes.apply(1).get(row)
                                              + rest))));
        });
    return charts;
  }

  @Override
  public void json(Answer answer, JsonText json) {
    SurveyResult result = (SurveyResult) answer.result();
    boolean cuts = Question.of(result) == Question.SURVEY_CUTS;
    List<SurveyEntry> entries = result.getEntries();
    json.field("family", result.getFamily())
        .field("examined", entries.size())
        .optional(
            "k5MinorFree",
            cuts ? entries.stream().filter(entry -> !entry.isK5Minor()).count() : null)
        .field("normal", entries.stream().filter(SurveyEntry::isNormal).count())
        .optional("counterexamples", cuts ? Survey.counterexamples(result) : null);
    Optional<MemberReport> members =
        result.getQuestions().isEmpty() ? Optional.empty() : Optional.of(new MemberReport(result));
    members.ifPresent(report -> report.totals(json));
    json.objects(
        "entries",
        entries,
        entry -> {
          if (cuts) {
            json.field("graph6", entry.getName()).field("k5MinorFree", !entry.isK5Minor());
          } else if (Question.of(result) != Question.SURVEY_TABLES) {
            json.field("model", entry.getName())
                .optional("sizes", entry.getLevels().isEmpty() ? null : entry.getLevels());
          } else {
            json.field("table", entry.getName())
                .field("sizes", IntVector.valueOf(entry.getName().replace('x', ' ')));
          }
          json.field("normal", entry.isUndecided() ? null : entry.isNormal())
              .field("inferred", entry.getInferredFrom() != null)
              .optional("inferredFrom", entry.getInferredFrom());
          members.ifPresent(report -> report.fields(entry, json));
        });
  }
}
