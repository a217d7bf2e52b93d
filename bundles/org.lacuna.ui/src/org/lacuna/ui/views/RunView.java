package org.lacuna.ui.views;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.PictureStack;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.launch.Computation;
import org.lacuna.ui.launch.Runs;
import org.lacuna.ui.launch.Trace;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.pictures.RunPicture;
import org.lacuna.ui.results.LiveSurveys;
import org.lacuna.ui.results.PictureMenu;

/**
 * The runs of this workbench, each with its progress. Beside them is the plot of the selected one,
 * or why it stopped.
 */
public final class RunView extends ViewPart {
  public static final String ID = Runs.VIEW;
  private static final int PERIOD_MILLIS = 250;
  private final Action cancel =
      Plugin.action("&Cancel", "stop", () -> selected().ifPresent(Job::cancel));
  private final Action resume =
      Plugin.action("&Resume", "run", () -> selected().ifPresent(Computation::resume));
  private final Action open =
      Plugin.action(
          "&Open the Result",
          "result",
          () -> selected().ifPresent(run -> Plugin.open(run.result())));
  private final Action options =
      Plugin.action("O&ptions...", () -> selected().ifPresent(Computation::editSettings));
  private final Runnable tick = this::tick;
  private @Nullable Table table;
  private @Nullable PictureCanvas plot;

  private Table table() {
    return Objects.requireNonNull(table);
  }

  private Optional<Computation> selected() {
    return Arrays.stream(table().getSelection())
        .map(item -> (Computation) item.getData())
        .findFirst();
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    Table list = new Table(halves, SWT.FULL_SELECTION | SWT.SINGLE);
    PictureCanvas canvas = new PictureCanvas(halves, Picture.note(""));
    table = list;
    plot = canvas;
    halves.setWeights(3, 2);
    ManualView.explain(parent, "workbench.md#runs");
    list.setHeaderVisible(true);
    List.of("Run", "Time", "Progress")
        .forEach(header -> new TableColumn(list, SWT.LEFT).setText(header));
    list.addListener(
        SWT.Resize,
        event -> {
          list.getColumn(0).setWidth(250);
          list.getColumn(1).setWidth(64);
          list.getColumn(2).setWidth(Math.max(200, list.getClientArea().width - 314));
        });
    list.addListener(SWT.Selection, event -> tick());
    list.addListener(
        SWT.DefaultSelection,
        event ->
            Stream.of(open, resume).filter(Action::isEnabled).findFirst().ifPresent(Action::run));
    list.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.DEL && cancel.isEnabled()) {
            cancel.run();
          }
        });
    list.addListener(SWT.PaintItem, RunView::paintBar);
    MenuManager menu = new MenuManager();
    for (Action action : List.of(cancel, resume, open, options)) {
      ActionContributionItem button = new ActionContributionItem(action);
      button.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      menu.add(action);
      if (action.equals(cancel) || action.equals(resume)) {
        getViewSite().getActionBars().getToolBarManager().add(button);
      }
    }
    list.setMenu(menu.createContextMenu(list));
    PictureMenu.install(
        canvas, entries -> PictureMenu.addFigure(entries, canvas, canvas.picture(), "run"));
    Runs.listen(
        parent,
        run ->
            list(
                Optional.of(run)
                    .filter(
                        changed -> changed.isGoing() || changed.trace().failure().isPresent())));
    list(Runs.all().stream().findFirst());
    LiveSurveys.follow(parent, getSite().getPage());
  }

  /** A line under the text shows how many of the phase's parts are done. */
  private static void paintBar(Event event) {
    if (event.index == 2
        && event.item instanceof TableItem item
        && item.getData() instanceof Computation run
        && run.isGoing()) {
      Rectangle cell = item.getBounds(2);
      event.gc.setBackground(new Color(232, 140, 50));
      event.gc.fillRectangle(
          event.x,
          event.y + event.height - 4,
          (int) (Math.max(0, run.trace().share()) * (cell.width - 8)),
          4);
    }
  }

  /**
   * Lists the runs. A run that has started or failed is selected, and one that ends well does not
   * displace another.
   */
  private void list(Optional<Computation> wanted) {
    List<Computation> runs = Runs.all();
    int chosen = wanted.or(this::selected).map(runs::indexOf).orElse(0);
    table().setItemCount(runs.size());
    for (int r = 0; r < runs.size(); r++) {
      table().getItem(r).setData(runs.get(r));
    }
    table().setSelection(Math.max(0, chosen));
    tick();
  }

  private static String status(Computation run) {
    Trace trace = run.trace();
    return run.isGoing()
        ? trace.status()
        : trace.isAnswered()
            ? "Finished"
            : (trace.failure().isPresent() ? "Stopped" : "Cancelled")
                + (run.keepsState() ? "; Resume goes on from its checkpoint" : "");
  }

  private void tick() {
    if (table().isDisposed()) {
      return;
    }
    for (TableItem item : table().getItems()) {
      Computation run = (Computation) item.getData();
      Duration time = run.trace().time();
      item.setText(
          new String[] {
            run.getName().replace(" - ", " · "),
            String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart()),
            status(run)
          });
    }
    table().redraw();
    Optional<Computation> run = selected();
    cancel.setEnabled(run.filter(Computation::isGoing).isPresent());
    resume.setEnabled(
        run.filter(found -> !found.isGoing() && !found.trace().isAnswered()).isPresent());
    open.setEnabled(run.filter(found -> found.trace().isAnswered()).isPresent());
    options.setEnabled(run.isPresent());
    Objects.requireNonNull(plot)
        .show(
            run.map(found -> picture(found.trace()))
                .orElse(
                    Picture.note(
                        "Each run is listed here, with a plot of its facets and candidates.")));
    if (Runs.all().stream().anyMatch(Computation::isGoing)) {
      table().getDisplay().timerExec(PERIOD_MILLIS, tick);
    }
  }

  private static Picture picture(Trace trace) {
    List<String> lines =
        Stream.concat(trace.failure().stream(), trace.notes().stream()).distinct().toList();
    Picture words = new SectionPicture(new Report.Section("", lines, List.of()));
    if (trace.samples().isEmpty()) {
      return lines.isEmpty() ? Picture.note("This run has nothing to plot.") : words;
    }
    Picture plot = new RunPicture(trace.samples());
    return lines.isEmpty() ? plot : new PictureStack(List.of(words, plot));
  }

  @Override
  public void setFocus() {
    table().setFocus();
  }
}
