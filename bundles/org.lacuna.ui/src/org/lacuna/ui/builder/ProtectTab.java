package org.lacuna.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.ProtectionResult;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.Wording;
import org.lacuna.model.protection.ProtectionRule;
import org.lacuna.model.questions.ProtectAnalysis;
import org.lacuna.model.terms.ModelText;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.questions.ProtectionReport;
import org.lacuna.ui.Buttons;
import org.lacuna.ui.OptionsDialog;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.results.DocumentPane;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.OpenResult;

/**
 * Cell suppression by hand and by proposal. A click hides or shows a figure, and the audit follows.
 * The choices are kept in the bookmark.
 */
final class ProtectTab implements AnswerTab {
  private static final String CHOSEN = "protect";
  private static final String PROPOSED = "proposed";
  private static final List<Option<?>> OPTIONS =
      Question.PROTECT.analysis().options().stream()
          .filter(option -> !option.equals(ProtectAnalysis.NO_SECONDARY))
          .toList();

  private final Bookmark bookmark;
  private final Composite page;
  private final Label status;
  private final Button export;
  private final AnswerPane pane;
  private @Nullable Study study;
  private @Nullable ProtectionReport audited;

  /** Whether the answer that is wanted chooses secondary suppressions itself. */
  private boolean isProposing;

  ProtectTab(Composite parent, Bookmark bookmark, Consumer<Setting> settle) {
    this.bookmark = bookmark;
    this.page = TabPage.of(parent);
    Composite bar = TabPage.bar(page);
    Buttons.push(
        bar, "Protect", "Hide the further figures that the small ones need.", () -> ask(true));
    Buttons.push(
        bar,
        "Rule...",
        "The threshold, what a reader knows, and the tables to publish.",
        this::chooseRule);
    Buttons.push(bar, "Start Again", "Hide the small figures and no others.", this::startAgain);
    this.export =
        Buttons.push(
            bar, "Export Table...", "Write the safe table, as .csv or .xlsx.", this::exportTable);
    Buttons.push(bar, "Export Report...", "Write the confidential report.", this::exportReport);
    this.status = new Label(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(status);
    this.pane = new AnswerPane(page, settle, this::toggle);
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public Optional<DocumentPane> document() {
    return pane.document();
  }

  @Override
  public void show(Study shown, Optional<Study.Row> row) {
    study = shown;
    ask(isProposing);
  }

  private List<Setting> settings() {
    return OPTIONS.stream()
        .map(option -> new Setting(option, bookmark.values(CHOSEN, option)))
        .filter(setting -> !setting.values().isEmpty())
        .toList();
  }

  private List<String> proposed() {
    return bookmark.values(PROPOSED, ProtectAnalysis.HIDE);
  }

  private void ask(boolean proposes) {
    Study shown = Objects.requireNonNull(study);
    TableModel table = shown.trueCounts().orElseThrow();
    List<Setting> settings = new ArrayList<>(settings());
    if (!proposes) {
      settings.add(new Setting(ProtectAnalysis.HIDE, proposed()));
      settings.add(ProtectAnalysis.NO_SECONDARY.set());
    }
    isProposing = proposes;
    List<Object> key = List.of(ModelText.of(table), shown.notes(), settings);
    if (!pane.wants(key)) {
      export.setEnabled(false);
      status.setText(proposes ? "Choosing the figures to hide…" : "Auditing…");
    }
    pane.show(
        key,
        shown,
        progress -> protect(table, settings, progress).assuming(shown.notes()),
        answer -> {
          ProtectionReport found = new ProtectionReport(answer);
          return () -> finish(found);
        },
        () -> status.setText("Nothing has been audited. Change the rule, or start again."));
  }

  /** A failure names the fields of the rule. */
  private static Answer protect(TableModel table, List<Setting> settings, Progress progress) {
    try {
      return Question.PROTECT.ask(
          CompiledModel.of(table, progress),
          new RunContext(Settings.standard(), Choices.NONE.with(settings), progress));
    } catch (InputException e) {
      throw new InputException(Failure.of(e).briefly(Wording.fields(OPTIONS::contains)));
    }
  }

  private void finish(ProtectionReport outcome) {
    audited = outcome;
    if (isProposing) {
      bookmark.setValues(
          PROPOSED,
          ProtectAnalysis.HIDE,
          outcome.secondary().stream().map(ProtectAnalysis::nameOf).toList());
    }
    export.setEnabled(outcome.isSafe());
    status.setText(
        (export.isEnabled() ? "Safe to publish." : "Not safe to publish.")
            + " Click a figure to hide or show it.");
  }

  private void set(String group, Option<?> option, String figure, boolean isListed) {
    Set<String> figures = new LinkedHashSet<>(bookmark.values(group, option));
    figures.remove(figure);
    if (isListed) {
      figures.add(figure);
    }
    bookmark.setValues(group, option, List.copyOf(figures));
  }

  private void toggle(Destination.OfFigure figure) {
    String name = ProtectAnalysis.nameOf(figure.labels());
    ProtectionRule rule = ProtectionRule.of((ProtectionResult) pane.shown().orElseThrow().result());
    if (!rule.mayHide(figure.value())) {
      Plugin.tell(
          "Protect",
          "Readers are taken to know that no hidden figure is 0. To hide this one, change the rule.");
      return;
    }
    boolean isSmall = rule.isSensitive(figure.value());
    set(CHOSEN, ProtectAnalysis.HIDE, name, !figure.isHidden() && !isSmall);
    // A figure that has been hidden by hand is free again, and a proposed one is to stay.
    set(
        CHOSEN,
        ProtectAnalysis.SHOW,
        name,
        figure.isHidden() && (isSmall || proposed().contains(name)));
    set(PROPOSED, ProtectAnalysis.HIDE, name, false);
    ask(false);
  }

  private void startAgain() {
    bookmark.setValues(CHOSEN, ProtectAnalysis.HIDE, List.of());
    bookmark.setValues(CHOSEN, ProtectAnalysis.SHOW, List.of());
    bookmark.setValues(PROPOSED, ProtectAnalysis.HIDE, List.of());
    ask(false);
  }

  private void chooseRule() {
    for (List<Setting> chosen :
        OptionsDialog.ask(page.getShell(), "The Rule of Protection", OPTIONS, settings()).stream()
            .toList()) {
      try {
        Question.PROTECT.analysis().check(Choices.NONE.with(chosen));
      } catch (InputException e) {
        Plugin.tell("Protect", Failure.of(e).briefly(Wording.fields(OPTIONS::contains)));
        return;
      }
      OPTIONS.forEach(option -> bookmark.setValues(CHOSEN, option, List.of()));
      chosen.forEach(
          setting ->
              bookmark.setValues(
                  CHOSEN,
                  setting.option(),
                  setting.values().isEmpty() ? List.of("true") : setting.values()));
      bookmark.setValues(PROPOSED, ProtectAnalysis.HIDE, List.of());
      ask(false);
    }
  }

  private String stem() {
    return Objects.toString(pane.shown().orElseThrow().result().getModelName(), "table");
  }

  private void exportTable() {
    ProtectionReport outcome = Objects.requireNonNull(audited);
    for (Path file : Exportable.askForFile(page, stem() + "-public", "csv").stream().toList()) {
      Plugin.background(
          "Exporting " + file.getFileName(),
          page,
          progress -> {
            outcome.publish(file);
            return file;
          },
          written ->
              status.setText("The table has been written to " + written.getFileName() + "."));
    }
  }

  private void exportReport() {
    for (OpenResult shown : pane.shown().stream().toList()) {
      Exportable.askForFile(page, stem() + "-confidential", "html")
          .ifPresent(file -> shown.exportable().save(Format.HTML, file));
    }
  }
}
