package org.lacuna.reports.questions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lacuna.model.ProtectionResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.protection.ProtectedTable;
import org.lacuna.model.protection.ProtectionRule;
import org.lacuna.model.questions.DisclosureAudit;
import org.lacuna.model.questions.Disclosures;
import org.lacuna.model.questions.ProtectAnalysis;
import org.lacuna.model.terms.Publication;
import org.lacuna.model.text.Words;
import org.lacuna.reports.export.PublicFile;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.JsonText;
import org.lacuna.reports.layout.PublishedGrids;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.Reports;

/** What the officer is told of a protected table. It has true counts, and so is confidential. */
public final class ProtectionReport {

  private final ProtectionResult result;
  private final ProtectionRule rule;
  private final ProtectedTable table;
  private final AuditPresentation audit;
  private final DisclosureText text;
  private final Disclosures found;
  private final List<Integer> variables;
  private final long[] values;
  private final BitSet hidden;
  private final List<Integer> exposed;
  private final DisclosureAudit.Safety safety;

  public ProtectionReport(Answer answer) {

    this.result = (ProtectionResult) answer.result();
    this.rule = ProtectionRule.of(result);
    this.table = ProtectedTable.of(answer);
    this.audit = new AuditPresentation(table.audit());
    this.text = audit.text;
    this.found = text.found;
    this.variables = List.copyOf(text.figures.keySet());
    this.values = table.counts().values();
    this.hidden = ProtectedTable.hidden(result);
    this.exposed = findExposed();
    this.safety = judge();
  }

  /**
   * The hidden figures whose interval is narrower than is asked, and the counts behind the tables.
   */
  private List<Integer> findExposed() {
    Set<Integer> narrow = new LinkedHashSet<>();
    hidden.stream().mapToObj(variables::get).filter(v -> found.width(v) == 0).forEach(narrow::add);
    result.getPrimary().stream()
        .map(variables::get)
        .filter(v -> found.width(v) < rule.width())
        .forEach(narrow::add);
    found.exposed().stream()
        .filter(v -> found.isGivenAway(v) && found.range(v).getLower() > 0)
        .forEach(narrow::add);
    return List.copyOf(narrow);
  }

  public boolean isSafe() {
    return safety == DisclosureAudit.Safety.SAFE;
  }

  private DisclosureAudit.Safety judge() {
    if (!exposed.isEmpty()) {
      return DisclosureAudit.Safety.UNSAFE;
    }
    return result.isWitnessed()
            && !result.getStatistics().isCutShort()
            && !StoredAssumptions.hasDoubt(result)
        ? DisclosureAudit.Safety.SAFE
        : audit.safety();
  }

  public static boolean isWorkbook(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  /**
   * Writes the table to publish, as a workbook or CSV by the file's ending, or throws an {@link
   * InputException} unless it is safe.
   */
  public void publish(Path file) {
    byte[] bytes = publicFile(isWorkbook(file));
    AtomicFile.write(file, out -> out.write(bytes));
  }

  byte[] publicFile(boolean isWorkbook) {
    if (!isSafe()) {
      throw new InputException("no table is written, since it " + failing());
    }
    return new PublicFile(table.published()).bytes(isWorkbook);
  }

  /** The figures that the search has hidden, by their labels. */
  public List<List<String>> secondary() {
    return result.getSecondary().stream().map(f -> text.labels(variables.get(f))).toList();
  }

  private String failing() {
    if (safety == DisclosureAudit.Safety.UNSAFE) {
      return "is not safe: "
          + Words.count(exposed.size(), "hidden count")
          + (rule.width() > 1 ? " can be narrowed down too far" : " can be worked out");
    }
    return "is not known to be safe"
        + (StoredAssumptions.hasDoubt(result)
            ? " until each doubt is settled"
            : ": not every bound is proven");
  }

  private String reader() {
    return switch (rule.reader()) {
      case NOTHING -> "knows only that a hidden figure is a count";
      case NONZERO ->
          rule.hidesZeros()
              ? "knows only that a hidden figure is a count"
              : "knows that a hidden figure is not 0";
      case SMALL ->
          "knows which hidden figures are from " + rule.least(1) + " to " + (rule.threshold() - 1);
    };
  }

  Report report() {
    List<Report.Fact> facts = new ArrayList<>();
    facts.add(
        new Report.Fact(
            "Confidential", "this report holds true counts; publish only the table's file"));
    long shown =
        IntStream.range(0, values.length)
            .filter(f -> rule.isSensitive(values[f]) && !hidden.get(f))
            .count();
    facts.add(
        new Report.Fact(
            "Primary",
            Words.count(result.getPrimary().size(), "figure")
                + " below "
                + rule.threshold()
                + (rule.hidesZeros() ? ", zeros too" : ", other than 0")
                + (shown == 0 ? "" : "; " + Words.count(shown) + " more shown on request")));
    facts.add(
        new Report.Fact(
            "Secondary",
            Words.count(result.getSecondary().size() + result.getRequested().size(), "figure")
                + (result.getRequested().isEmpty()
                    ? ""
                    : ", " + Words.count(result.getRequested().size()) + " of them on request")));
    facts.add(new Report.Fact("Reader", reader()));
    if (result.isWitnessed()) {
      facts.add(
          new Report.Fact(
              "Proof",
              "other tables fit the published figures and differ in each hidden one; the intervals are outer bounds"));
    } else if (safety == DisclosureAudit.Safety.NOT_ESTABLISHED
        && !StoredAssumptions.hasDoubt(result)) {
      facts.add(
          new Report.Fact(
              "Proof",
              "the ends of some intervals are not proven sharp; the option '"
                  + ProtectAnalysis.UNSHARP.word()
                  + "' proves the protection without them"));
    }
    if (rule.width() > 1) {
      facts.add(new Report.Fact("Least width", Words.count(rule.width())));
    }
    List<Report.Section> sections = new ArrayList<>(List.of(figures()));
    text.section("Not protected", exposed, "the JSON lists").ifPresent(sections::add);
    if (!hidden.isEmpty()) {
      sections.add(Report.Section.of("The hidden figures", List.of(listing())));
    }
    String predicate =
        (isSafe() ? "is safe to publish" : failing() + ",")
            + " with "
            + Words.count(hidden.cardinality())
            + " of its "
            + Words.count(values.length, "figure")
            + " hidden.";
    return new Report(
        Reports.stopped(result)
            + Objects.requireNonNullElse(table.published().getName(), "The table")
            + " "
            + predicate,
        facts,
        sections,
        Reports.method(result.getStatistics()));
  }

  private Report.Section figures() {
    Map<Integer, Publication.Figure> figures = new LinkedHashMap<>();
    text.figures.values().forEach(figure -> figures.put(figures.size(), figure));
    Set<Integer> narrow = Set.copyOf(exposed);
    Set<Integer> primary = Set.copyOf(result.getPrimary());
    IntPredicate isExposed = f -> narrow.contains(variables.get(f));
    List<Grid> grids = new ArrayList<>();
    for (Grid grid :
        PublishedGrids.of(
            text.table,
            figures,
            f ->
                f < 0
                    ? "–"
                    : !hidden.get(f)
                        ? Long.toString(values[f])
                        : (primary.contains(f) ? "[" + values[f] + "]" : "(" + values[f] + ")")
                            + (isExposed.test(f) ? "!" : ""),
            f ->
                f < 0 || !hidden.get(f)
                    ? 0
                    : isExposed.test(f) ? -1 : primary.contains(f) ? 0.6 : 0.3,
            f -> Optional.empty())) {
      List<List<Integer>> keys = grid.clues().orElseThrow().keys();
      grids.add(
          grid.linking(
              (row, column) ->
                  Optional.of(keys.get(row).get(column))
                      .filter(f -> f >= 0)
                      .map(
                          f ->
                              new Destination.OfFigure(
                                  text.labels(variables.get(f)), values[f], hidden.get(f)))));
    }
    return new Report.Section(
        "The true counts",
        List.of("[ ]  primary suppression;   ( )  secondary suppression;   !  not protected"),
        grids);
  }

  private String kind(int figure) {
    return result.getPrimary().contains(figure)
        ? "primary"
        : result.getSecondary().contains(figure) ? "secondary" : "requested";
  }

  private Optional<Integer> protectedBy(int figure) {
    return Optional.of(result.getSecondary().indexOf(figure))
        .filter(at -> at >= 0)
        .map(result.getProtects()::get);
  }

  private Grid listing() {
    return Grid.listing(
        List.of("figure", "count", "suppression", "a reader can tell", "protects"),
        hidden.stream()
            .mapToObj(
                f ->
                    List.of(
                        text.name(variables.get(f)),
                        Long.toString(values[f]),
                        kind(f),
                        DisclosureText.marked(found.range(variables.get(f))),
                        protectedBy(f).map(text::name).orElse("")))
            .toList());
  }

  void json(JsonText json) {
    json.field("confidential", true)
        .field("threshold", rule.threshold())
        .field("figures", values.length)
        .field("primary", result.getPrimary().size())
        .field("secondary", result.getSecondary().size() + result.getRequested().size())
        .field("readerKnows", rule.reader().name().toLowerCase(Locale.ROOT))
        .field("width", rule.width())
        .field("unsharp", result.isWitnessed())
        .objects(
            "suppressed",
            hidden.stream().boxed().toList(),
            f ->
                json.field("cell", text.labels(variables.get(f)))
                    .field("count", values[f])
                    .field("suppression", kind(f))
                    .field("protects", protectedBy(f).map(text::labels).orElse(null)));
    audit.json(json, safety);
  }
}
