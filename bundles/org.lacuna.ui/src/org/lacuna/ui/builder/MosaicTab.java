package org.lacuna.ui.builder;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.questions.BackwardSearch;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.layout.Pivot;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.reports.pictures.MosaicPlot;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.results.DocumentPane;

/** A mosaic plot of the axes that Counts shows, shaded by the residuals of the selected model. */
final class MosaicTab implements AnswerTab {
  private final Bookmark bookmark;
  private final DocumentPane pane;
  private Object wanted = "";

  MosaicTab(Composite parent, Bookmark bookmark) {
    this.bookmark = bookmark;
    this.pane = new DocumentPane(parent, Picture.note(""), destination -> {}, menu -> {});
  }

  @Override
  public Control control() {
    return pane.control();
  }

  @Override
  public Optional<DocumentPane> document() {
    return Optional.of(pane);
  }

  /**
   * Without a model, the residuals are those of main effects alone. Of a table with many axes the
   * plot chooses some, unless the user has.
   */
  static Report.Section section(
      TableTerms table, Optional<Study.Row> row, Pivot pivot, Progress progress) {
    Formula formula =
        row.map(Study.Row::formula)
            .orElseGet(
                () -> Formulas.parse(".", table.shape().names(), table.hypothesis().response()));
    List<Double> fitted;
    try (Run run = new Run(1, progress)) {
      fitted = BackwardSearch.Fitted.of(table.with(formula), run).figures().fitted();
    }
    List<Integer> axes = pivot.axes();
    boolean isChosen =
        !pivot.equals(Pivot.standard(table)) || axes.size() == table.shape().axes().size();
    boolean fits =
        isChosen
            && !axes.isEmpty()
            && axes.size() <= MosaicPlot.MOST_AXES
            && MosaicPlot.tiles(table.shape(), axes) <= MosaicPlot.MOST_TILES;
    Optional<Picture> plot =
        fits
            ? Optional.of(MosaicPlot.of(table, fitted, axes))
            : MosaicPlot.ofWorstMargin(table, fitted);
    String heading =
        "Mosaic plot, shaded by the Pearson residuals of "
            + row.map(Study.Row::label).orElse("the main effects alone");
    return (fits
            ? Report.Section.of(heading)
            : Report.Section.of(
                heading,
                (plot.isPresent()
                        ? "The table is summed over the variables that are not shown. Those shown keep most of the misfit."
                        : "There are too many levels to draw.")
                    + " Under Counts, choose up to four variables."))
        .with(plot);
  }

  @Override
  public void show(Study study, Optional<Study.Row> row) {
    Optional<TableTerms> table = study.table().filter(TableTerms::hasCounts);
    Object key = List.of(study, row);
    wanted = key;
    if (table.isEmpty()) {
      pane.canvas().show(Picture.note("There are no counts to draw."));
      return;
    }
    Pivot pivot = bookmark.pivot(table.get());
    Plugin.background(
        "Drawing the mosaic",
        pane.control(),
        progress -> section(table.get(), row, pivot, progress),
        section -> {
          if (key.equals(wanted)) {
            pane.canvas().show(new SectionPicture(section));
          }
        });
  }
}
