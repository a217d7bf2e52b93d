package org.lacuna.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lacuna.model.catalog.Question;
import org.lacuna.reports.layout.FactsPicture;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Report;
import org.lacuna.ui.help.ManualView;

/**
 * One result: its verdict, then a tab for the answer and one for how it was computed. Its table of
 * orbits is in the Orbits view.
 */
final class ResultPage {
  private final OpenResult shown;
  private final ModelNotice notice;
  private final CTabFolder tabs;
  private final ReportCanvas answer;
  private final List<ReportCanvas> pages = new ArrayList<>();

  ResultPage(Composite parent, OpenResult shown, Optional<IFile> file) {
    this.shown = shown;
    shown.liesIn(file);
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    page.setBackgroundMode(SWT.INHERIT_FORCE);
    page.setData("org.eclipse.e4.ui.css.CssClassName", "LacunaPaper");
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 10, 0).spacing(0, 6).applyTo(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    ManualView.explain(page, "workbench.md#results");

    StyledText verdict = new StyledText(page, SWT.WRAP | SWT.READ_ONLY);
    verdict.setCaret(null);
    verdict.setText(shown.report().verdict());
    Font large =
        FontDescriptor.createFrom(JFaceResources.getDefaultFont())
            .setStyle(SWT.BOLD)
            .increaseHeight(1)
            .createFont(parent.getDisplay());
    verdict.setFont(large);
    verdict.addDisposeListener(event -> large.dispose());
    this.notice = new ModelNotice(page, shown, file);
    for (Control line : List.of(verdict, notice.control())) {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(200, SWT.DEFAULT)
          .indent(12, 0)
          .applyTo(line);
    }

    ((GridData) notice.doubts().getLayoutData()).horizontalIndent = 12;
    this.tabs = new CTabFolder(page, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    this.answer =
        new ReportCanvas(
            tabs,
            shown,
            file,
            List.of(new FactsPicture(shown.report().facts())),
            shown.report().sections().stream()
                .filter(section -> !Listing.isTable(section))
                .toList());
    tab(Question.of(shown.result()).title(), answer);
    tab(
        "How It Was Computed",
        new ReportCanvas(
            tabs,
            shown,
            file,
            List.of(new FactsPicture(shown.report().method())),
            List.of(Report.Section.ofModel(shown.result().getSource()))));
    tabs.setSelection(0);
    notice.refresh();
  }

  private void tab(String title, ReportCanvas content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content.pane().control());
    pages.add(content);
  }

  List<Report.Section> outline() {
    return answer.outline();
  }

  void reveal(Report.Section section) {
    tabs.setSelection(0);
    answer.reveal(section);
  }

  /** That of the tab in front. */
  DocumentPane pane() {
    return pages.get(tabs.getSelectionIndex()).pane();
  }

  void setFocus() {
    pane().canvas().setFocus();
  }

  ModelNotice notice() {
    return notice;
  }

  OpenResult shown() {
    return shown;
  }
}
