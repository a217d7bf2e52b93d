package org.lacuna.ui.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Sash;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.Names;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.text.Words;
import org.lacuna.ui.Buttons;
import org.lacuna.ui.DoubtLinks;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.results.DocumentPane;
import org.lacuna.ui.wizards.ImportWizard;

/**
 * The builder's widgets: the models on top, and below them the terms to tick beside the selected
 * model's answers.
 */
final class BuilderPage {
  private static final int MOST_ROWS_SEEN = 5;

  private final IFile data;
  private final Bookmark bookmark;
  private final Composite page;
  private final StudyLoader loader;
  private final ReadingBar reading;
  private final List<Button> ofModels = new ArrayList<>();
  private final DoubtLinks doubts;
  private final Link message;
  private final SashForm down;
  private final SashForm across;
  private final ModelRows rows;
  private final TermTree terms;
  private final Label formula;
  private final Button fit;
  private final AnswerTabs answers;
  private Optional<Study> study = Optional.empty();
  private boolean isSashMoved;

  BuilderPage(Composite parent, IFile data) {
    this.data = data;
    this.bookmark = new Bookmark(data);
    this.page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 4).applyTo(page);
    ManualView.explain(page, "workbench.md#building-models");
    this.loader = new StudyLoader(data, page, bookmark.response(), this::show);
    this.reading = new ReadingBar(page, loader::edit, this::respond);
    this.doubts = new DoubtLinks(page, this::settle);
    this.message = new Link(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(message);
    message.addListener(SWT.Selection, event -> follow(event.text));
    this.down = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(down);
    this.rows = new ModelRows(down, loader::edit, this::select, this::ask);
    this.across = new SashForm(down, SWT.HORIZONTAL);
    Composite left = TabPage.of(across);
    this.terms = new TermTree(left, this::showFormula);
    this.formula = new Label(left, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(formula);
    formula.addListener(SWT.Resize, event -> showFormula());
    this.fit =
        Buttons.push(
            left,
            "Fit This &Model",
            "Adds the ticked terms as a row of the comparison.",
            this::fit);
    GridDataFactory.fillDefaults().applyTo(fit);
    fit.setEnabled(false);
    this.answers = new AnswerTabs(across, bookmark, loader::edit, this::settle, rows::select);
    across.setWeights(26, 74);
    down.setMaximizedControl(across);
    down.addListener(SWT.Resize, event -> fitRows());
    ofModels.add(
        Buttons.push(
            reading.bar(),
            "E&xact Comparison",
            "Adds the exact p-value of each model against the one above it.",
            rows::compareExactly));
    ofModels.add(Buttons.push(reading.bar(), "Sa&ve Report...", "", this::report));
    Buttons.menu(
        reading.bar(),
        "More",
        menu -> {
          rows.fill(menu);
          menu.add(
              Plugin.action(
                  "Open the Models as &Text",
                  () ->
                      loader.edit(
                          Change.of(LinkedTable::text)
                              .andThen(saved -> Plugin.open(saved.file())))));
          menu.add(
              Plugin.action(
                  "&Import as a Matrix, Margins or a Copy...",
                  () -> new ImportWizard.Launcher().open(data.getLocation())));
        });
    ofModels.forEach(button -> button.setEnabled(false));
  }

  StudyLoader loader() {
    return loader;
  }

  boolean isDisposed() {
    return page.isDisposed();
  }

  Optional<DocumentPane> document() {
    return answers.inFront().document();
  }

  /** The comparison if it has the keyboard, and else the tab in front. */
  void copy() {
    if (rows.hasFocus() || terms.control().isFocusControl()) {
      rows.copy();
    } else {
      answers.inFront().copy();
    }
  }

  void setFocus() {
    (across.getMaximizedControl() == null ? terms.control() : answers.control()).setFocus();
  }

  private void respond(Optional<String> axis) {
    bookmark.setResponse(axis);
    loader.respond(axis);
  }

  private void settle(Setting setting) {
    if (setting.option().equals(DataOptions.RESPONSE)) {
      respond(setting.values().stream().findFirst());
    } else {
      loader.edit(
          Change.of(linked -> linked.with(setting))
              .andThen(
                  settled ->
                      settled.audit().ifPresent(any -> answers.turnTo(AnswerTabs.Tab.AUDIT))));
    }
  }

  private void follow(String link) {
    switch (link) {
      case "undo" -> loader.undo();
      case "audit" -> answers.turnTo(AnswerTabs.Tab.AUDIT);
      case "update" -> {
        DataCopy.corrected(data).ifPresent(original -> DataCopy.update(original, data));
        loader.load();
      }
      default -> respond(Optional.empty());
    }
  }

  private void fit() {
    Formula ticked = terms.formula();
    study
        .flatMap(Study::table)
        .ifPresent(
            table ->
                loader.edit(
                    Change.adding("M", ticked, table.shape().names())
                        .andThen(added -> rows.select(ticked))));
  }

  private void ask() {
    answers.ask();
  }

  private void select(Study.Row row) {
    bookmark.setModel(row.label());
    terms.tick(row.formula());
    study.ifPresent(shown -> answers.show(shown, Optional.of(row)));
  }

  private void report() {
    Study shown = study.orElseThrow();
    new ReportChoice(
            page.getShell(),
            shown,
            rows.row(),
            bookmark.pivot(shown.table().orElseThrow()),
            answers.lastSearch())
        .export(page);
  }

  private void show(Study shown) {
    Optional<Formula> before = rows.row().map(Study.Row::formula);
    study = Optional.of(shown);
    reading.show(shown, loader.response());
    boolean hasNewTerms = terms.show(shown.table().filter(TableTerms::hasCounts));
    rows.show(shown, bookmark.model());
    rows.row()
        .filter(row -> hasNewTerms || before.filter(row.formula()::isSameAs).isEmpty())
        .ifPresent(row -> terms.tick(row.formula()));
    answers.show(shown, rows.row());
    fit.setEnabled(shown.table().isPresent());
    ofModels.forEach(button -> ReadingBar.setShown(button, shown.audit().isEmpty()));
    ofModels.get(0).setEnabled(shown.rows().size() > 1);
    ofModels.get(1).setEnabled(!shown.rows().isEmpty());
    // GTK gives the keyboard to nobody if a sash form hides the part that has it.
    boolean losesFocus =
        (rows.hasFocus() && shown.rows().isEmpty())
            || (terms.control().isFocusControl()
                && shown.table().filter(TableTerms::hasCounts).isEmpty());
    across.setMaximizedControl(
        shown.table().filter(TableTerms::hasCounts).isPresent() ? null : answers.control());
    down.setMaximizedControl(shown.rows().isEmpty() ? across : null);
    showMessages();
    fitRows();
    if (losesFocus) {
      setFocus();
    }
  }

  /**
   * The comparison gets the height of its rows, up to two fifths of all, until the user moves the
   * sash.
   */
  private void fitRows() {
    for (Control child : down.getChildren()) {
      if (child instanceof Sash sash && sash.getData() == null) {
        sash.setData(this);
        sash.addListener(SWT.Selection, event -> isSashMoved = true);
      }
    }
    int all = down.getSize().y;
    if (!isSashMoved && all > 0) {
      int count = study.map(shown -> shown.rows().size()).orElse(0);
      int own =
          Math.min(
              2 * all / 5,
              rows.heightFor(Math.max(2, Math.min(count, Math.max(MOST_ROWS_SEEN, all / 90)))));
      down.setWeights(own, all - own);
    }
  }

  /** What has just happened, and what has been assumed. */
  void showMessages() {
    List<String> lines = new ArrayList<>();
    if (!loader.refusal().isEmpty()) {
      lines.add("⚠ " + DoubtLinks.plain(loader.refusal()) + ".");
    }
    if (!loader.notice().isEmpty()) {
      lines.add(DoubtLinks.plain(loader.notice()) + ". " + RunLine.link("undo", "Undo"));
    }
    DataCopy.corrected(data)
        .ifPresent(
            original ->
                lines.add(
                    "⚠ The original, "
                        + DoubtLinks.plain(original.toString())
                        + ", has changed. "
                        + RunLine.link("update", "Update the analysis")));
    for (Study shown : study.stream().toList()) {
      shown
          .proposed()
          .filter(setting -> setting.option().equals(DataOptions.HIDDEN))
          .ifPresent(
              marks ->
                  lines.add(
                      "This looks like a published table, with "
                          + DoubtLinks.plain(Names.quoted(marks.values()))
                          + " in place of suppressed figures. Check the marks, and "
                          + RunLine.link("audit", "audit it")
                          + "."));
      if (shown.table().isEmpty() && loader.response().isPresent()) {
        lines.add(
            "⚠ The table cannot be read with this response. "
                + RunLine.link("none", "Go on without one")
                + ".");
      }
      List<Assumption> assumed = shown.assumptions();
      doubts.show(assumed, true);
      assumed.stream()
          .filter(note -> note.weight() == Assumption.Weight.NOTABLE)
          .limit(3)
          .forEach(note -> lines.add(DoubtLinks.plain(Words.capitalised(note.text())) + "."));
    }
    message.setText(String.join("\n", lines));
    message.setVisible(!lines.isEmpty());
    ((GridData) message.getLayoutData()).exclude = lines.isEmpty();
    page.layout(true, true);
  }

  private void showFormula() {
    String text = "~ " + terms.formula().text();
    formula.setText(ModelRows.shortened(text, formula, formula.getSize().x).replace("&", "&&"));
    formula.setToolTipText(text.replace("&", "&&"));
  }
}
