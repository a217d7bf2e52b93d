package org.lacuna.ui.results;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Control;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Wording;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.results.Presentations;
import org.lacuna.reports.results.ResultExport;
import org.lacuna.ui.pictures.Typesetter;

/**
 * A loaded result, with what is selected in it and how it is filtered. The editor, Orbits and
 * Element all follow this one selection.
 */
public final class OpenResult {
  private final Answer answer;
  private final String title;
  private final Report report;
  private final Optional<Listing> listing;
  private Optional<Element> selected;
  private String filter = "";
  private Optional<IFile> file = Optional.empty();
  private boolean isRefill;

  /** A member of an orbit. */
  public record Element(Listing.Entry orbit, String heading, IntVector vector) {}

  /** The name is for a model that has none. This is for a job. */
  public OpenResult(Answer answer, String name) {
    this.answer = answer;
    this.title =
        (answer.model().isEmpty() && answer.result().getModelName() == null
                ? ""
                : Objects.toString(answer.result().getModelName(), name) + " · ")
            + Question.of(answer.result()).title();
    this.report = Presentations.report(answer, Wording.SETTINGS);
    this.listing =
        Presentations.of(answer.result())
            .listing(answer)
            .filter(found -> !found.entries().isEmpty());
    this.selected = listing.flatMap(Listing::first).map(this::representative);
    if (report.sections().stream().anyMatch(section -> !section.equations().isEmpty())) {
      Typesetter.prepare();
    }
  }

  public Answer answer() {
    return answer;
  }

  public Result result() {
    return answer.result();
  }

  /** As in "Five · Facets". */
  public String title() {
    return title;
  }

  public Report report() {
    return report;
  }

  public Optional<Listing> listing() {
    return listing;
  }

  Element representative(Listing.Entry orbit) {
    return new Element(orbit, listing.orElseThrow().heading(orbit), orbit.representative());
  }

  public Optional<Element> selected() {
    return selected;
  }

  void select(Element element) {
    if (!selected.equals(Optional.of(element))) {
      selected = Optional.of(element);
      ActiveResult.changed(this);
    }
  }

  /** The file beside which its rows are opened. */
  Optional<IFile> file() {
    return file;
  }

  void liesIn(Optional<IFile> own) {
    file = own;
  }

  /** Takes over the filter and the selection of an earlier state of the same table. */
  void refills(OpenResult earlier) {
    isRefill = true;
    filter = earlier.filter;
    earlier.selected.ifPresent(
        element ->
            selected =
                listing.map(
                    rows -> representative(rows.entries().get(element.orbit().number() - 1))));
  }

  boolean isRefill() {
    return isRefill;
  }

  public String filter() {
    return filter;
  }

  void filter(String text) {
    filter = text;
  }

  /** Copies the report as the command prints it. */
  public void copy(Control owner) {
    new Exportable(
            "",
            "",
            List.of(),
            (format, progress, out) -> PlainText.print(report, new PrintWriter(out)))
        .copy(Format.CSV, owner);
  }

  /** The whole result. */
  public Exportable exportable() {
    List<Format> formats =
        new ArrayList<>(List.of(Format.HTML, Format.LATEX, Format.CSV, Format.JSON));
    Presentations.of(result()).ownFormats().stream()
        .sorted()
        .filter(format -> !formats.contains(format))
        .forEach(formats::add);
    return new Exportable("the Whole Result", title, formats, new ResultExport(answer)::write);
  }
}
