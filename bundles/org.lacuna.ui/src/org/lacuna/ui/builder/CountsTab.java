package org.lacuna.ui.builder;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.layout.Pivot;
import org.lacuna.reports.layout.PublishedGrids;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.ui.Buttons;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.results.DocumentPane;

/**
 * The counts as one table whose rows and columns the user chooses, or a published table as it was
 * printed.
 */
final class CountsTab implements AnswerTab {
  private final Bookmark bookmark;
  private final Composite page;
  private final Composite bar;
  private final Combo measure;
  private final DocumentPane pane;
  private Optional<TableTerms> table = Optional.empty();
  private Object wanted = "";

  CountsTab(Composite parent, Bookmark bookmark) {
    this.bookmark = bookmark;
    this.page = TabPage.of(parent);
    this.bar = TabPage.bar(page);
    Buttons.menu(bar, "Rows", menu -> fill(menu, true));
    Buttons.menu(bar, "Colum&ns", menu -> fill(menu, false));
    this.measure = new Combo(bar, SWT.READ_ONLY);
    measure.setItems(
        Arrays.stream(Pivot.Measure.values()).map(Pivot.Measure::title).toArray(String[]::new));
    measure.addListener(
        SWT.Selection,
        event ->
            change(
                pivot ->
                    new Pivot(
                        pivot.down(),
                        pivot.across(),
                        Pivot.Measure.values()[measure.getSelectionIndex()])));
    this.pane = new DocumentPane(page, Picture.note("Reading…"), destination -> {}, menu -> {});
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public Optional<DocumentPane> document() {
    return Optional.of(pane);
  }

  private void fill(IMenuManager menu, boolean isDown) {
    for (TableTerms terms : table.stream().toList()) {
      Pivot pivot = bookmark.pivot(terms);
      for (int axis : terms.shape().allAxes()) {
        Action entry =
            Plugin.action(
                terms.shape().names().get(axis).replace("&", "&&").replace('@', ' '),
                () -> change(now -> now.toggled(axis, isDown)));
        entry.setChecked((isDown ? pivot.down() : pivot.across()).contains(axis));
        menu.add(entry);
      }
      menu.add(new Separator());
      menu.add(
          Plugin.action(
              "None",
              () ->
                  change(
                      now ->
                          new Pivot(
                              isDown ? List.of() : now.down(),
                              isDown ? now.across() : List.of(),
                              now.measure()))));
      menu.add(
          Plugin.action(
              "Exchange Rows and Columns",
              () -> change(now -> new Pivot(now.across(), now.down(), now.measure()))));
    }
  }

  private void change(UnaryOperator<Pivot> change) {
    table.ifPresent(
        terms -> {
          bookmark.setPivot(change.apply(bookmark.pivot(terms)), terms);
          draw(terms);
        });
  }

  @Override
  public void show(Study study, Optional<Study.Row> row) {
    table = study.table();
    boolean hasCounts = table.filter(TableTerms::hasCounts).isPresent();
    bar.setVisible(hasCounts);
    ((GridData) bar.getLayoutData()).exclude = !hasCounts;
    page.layout();
    table.ifPresentOrElse(
        this::draw,
        () -> {
          wanted = "";
          pane.canvas().show(Picture.note(study.problem() + "."));
        });
  }

  /** The same table is left as it is sorted. */
  private void draw(TableTerms terms) {
    Pivot pivot = bookmark.pivot(terms);
    Object key = List.of(terms.shape(), terms.data(), terms.hypothesis().zeros(), pivot);
    measure.select(pivot.measure().ordinal());
    if (!key.equals(wanted)) {
      wanted = key;
      Plugin.background(
          "Laying out the counts",
          page,
          progress ->
              new SectionPicture(
                  terms.hasCounts() ? pivot.section(terms) : PublishedGrids.asPrinted(terms)),
          picture -> {
            if (key.equals(wanted)) {
              pane.canvas().show(picture);
            }
          });
    }
  }
}
