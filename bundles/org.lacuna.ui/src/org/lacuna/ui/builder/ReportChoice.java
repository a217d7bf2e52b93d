package org.lacuna.ui.builder;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Pivot;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.results.WholeAnalysis;
import org.lacuna.ui.results.Exportable;

/** Asks what goes into the report of an analysis, and in which format. */
final class ReportChoice extends Dialog {
  private final Study study;
  private final List<Part> parts = new ArrayList<>();
  private final Set<Part> chosen = new HashSet<>();
  private Format format = Format.HTML;

  /** Something that a report can have. */
  private sealed interface Part {
    String title();
  }

  private record Lead(String title, Function<Progress, Report.Section> section) implements Part {}

  private record Comparison(String title) implements Part {}

  private record Asked(String title, Function<Progress, Answer> answer) implements Part {}

  /** At first, all is ticked but the fits and the mosaic of the models that are not selected. */
  ReportChoice(
      Shell parent,
      Study study,
      Optional<Study.Row> selected,
      Pivot pivot,
      Optional<Answer> search) {
    super(parent);
    this.study = study;
    TableTerms table = study.table().orElseThrow();
    add(new Lead("The counts, as they are shown", progress -> pivot.section(table)), true);
    add(
        new Lead(
            "The mosaic plot" + selected.map(row -> " of " + row.label()).orElse(""),
            progress -> MosaicTab.section(table, selected, pivot, progress)),
        false);
    add(new Comparison("The table of models"), true);
    search.ifPresent(answer -> add(new Asked("The backward search", progress -> answer), true));
    for (Study.Row row : study.rows()) {
      add(
          new Asked(
              row.label() + ": " + Question.FIT.title(), progress -> study.fit(row, progress)),
          selected.equals(Optional.of(row)));
      row.saved()
          .forEach(
              (question, result) -> {
                if (question != Question.FIT && question != Question.COMPARE) {
                  add(
                      new Asked(
                          row.label() + ": " + question.title(),
                          progress -> row.answer(result, progress)),
                      true);
                }
              });
    }
  }

  private void add(Part part, boolean isTicked) {
    parts.add(part);
    if (isTicked) {
      chosen.add(part);
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Report");
    Composite page = (Composite) super.createDialogArea(parent);
    new Label(page, SWT.NONE)
        .setText("Tick what goes into the report. An answer is listed once it has been computed.");
    Table list = new Table(page, SWT.CHECK | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).hint(360, 240).applyTo(list);
    for (Part part : parts) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(part.title());
      item.setChecked(chosen.contains(part));
    }
    list.addListener(
        SWT.Selection,
        event -> {
          chosen.clear();
          IntStream.range(0, parts.size())
              .filter(i -> list.getItem(i).getChecked())
              .forEach(i -> chosen.add(parts.get(i)));
        });
    for (Format own : List.of(Format.HTML, Format.LATEX)) {
      Button choice = new Button(page, SWT.RADIO);
      choice.setText(own == Format.HTML ? "One &HTML page" : "A &LaTeX document");
      choice.setSelection(own == format);
      choice.addListener(SWT.Selection, event -> format = choice.getSelection() ? own : format);
    }
    list.select(0);
    list.setFocus();
    return page;
  }

  /** Opens the dialog, and then asks for the file. */
  void export(Control owner) {
    if (open() == OK) {
      new Exportable(
              "the Analysis",
              study.file().getFullPath().removeFileExtension().lastSegment(),
              List.of(format),
              this::write)
          .export(format, owner);
    }
  }

  private void write(Format wanted, Progress progress, Writer out) {
    List<Report.Section> lead = new ArrayList<>();
    List<Answer> answers = new ArrayList<>();
    for (Part part : parts.stream().filter(chosen::contains).toList()) {
      if (part instanceof Lead first) {
        lead.add(first.section().apply(progress));
      } else if (part instanceof Asked asked) {
        answers.add(asked.answer().apply(progress));
      }
    }
    new WholeAnalysis(
            lead,
            study.comparison().orElseThrow(),
            chosen.stream().anyMatch(Comparison.class::isInstance),
            answers,
            study.linked().orElseThrow().text())
        .write(wanted, out);
  }
}
