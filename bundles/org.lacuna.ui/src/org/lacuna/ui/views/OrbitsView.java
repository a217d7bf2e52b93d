package org.lacuna.ui.views;

import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.TextActionHandler;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.catalog.Question;
import org.lacuna.reports.layout.Listing;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.results.ActiveResult;
import org.lacuna.ui.results.OpenResult;
import org.lacuna.ui.results.OrbitList;

/** The orbits of the result in front, with that result's filter. */
public final class OrbitsView extends ViewPart {
  public static final String ID = ActiveResult.ORBITS_VIEW;
  private @Nullable OrbitList orbits;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(parent);
    Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    Label count = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(count);
    ManualView.explain(parent, "workbench.md#orbits");
    OrbitList list = new OrbitList(parent, count::setText);
    orbits = list;
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(list.table());
    filter.addModifyListener(event -> list.filter(filter.getText()));
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR) {
            list.table().setFocus();
          }
        });
    TextActionHandler keys = new TextActionHandler(getViewSite().getActionBars());
    keys.addText(filter);
    keys.setCopyAction(Plugin.action("Copy", list::copy));
    keys.setSelectAllAction(Plugin.action("Select All", list.table()::selectAll));
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.FIND.getId(), Plugin.action("Filter", filter::setFocus));
    ActiveResult.follow(
        parent,
        shown -> {
          list.show(shown);
          boolean isSurvey =
              shown.filter(result -> Question.of(result.result()).isSurvey()).isPresent();
          setPartName(isSurvey ? Listing.MEMBERS : Listing.TABLE);
          filter.setMessage(
              isSurvey
                  ? "Filter, as in: minimal, not normal, undecided or moves>8"
                  : "Filter, as in: hole degree>8 size=120");
          String text = shown.map(OpenResult::filter).orElse("");
          if (!filter.getText().equals(text)) {
            filter.setText(text);
          }
        });
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(orbits).table().setFocus();
  }
}
