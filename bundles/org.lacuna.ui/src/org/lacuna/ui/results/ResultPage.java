package org.lacuna.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lacuna.io.report.Report;
import org.lacuna.model.analysis.Question;
import org.lacuna.ui.pictures.Picture;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.pictures.SectionPicture;

/** One result: its verdict, then a tab each for the summary, the details and the model. */
final class ResultPage {
  private final Shown shown;
  private final ModelNotice notice;

  ResultPage(Composite parent, Shown shown, Optional<IFile> file, Consumer<Element> selected) {
    this.shown = shown;
    Composite page = paper(parent, 1);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 10, 0).spacing(0, 6).applyTo(page);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    Label verdict = new Label(page, SWT.WRAP);
    verdict.setText(shown.report().verdict().replace("&", "&&"));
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

    CTabFolder tabs = new CTabFolder(page, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    List<Picture> details = new ArrayList<>();
    if (!shown.orbits().isEmpty()) {
      tab(tabs, "Summary", summary(tabs, selected));
    } else {
      details.add(
          new SectionPicture(new Report.Section("", facts(shown.report().facts()), List.of())));
    }
    shown.report().sections().forEach(section -> details.add(new SectionPicture(section)));
    tab(
        tabs,
        shown.orbits().isEmpty() ? Question.of(shown.result()).title() : "Details",
        canvas(tabs, Picture.stack(details)));
    tab(
        tabs,
        "How It Was Computed",
        canvas(
            tabs,
            Picture.stack(
                List.of(
                    new SectionPicture(
                        new Report.Section(
                            "Computation", facts(shown.report().method()), List.of())),
                    new SectionPicture(
                        new Report.Section(
                            "Model",
                            shown.result().getSource().lines().limit(200).toList(),
                            List.of()))))));
    tabs.setSelection(0);
    notice.refresh();
  }

  private static List<String> facts(List<Report.Fact> facts) {
    return facts.stream().map(fact -> fact.name() + ": " + fact.value()).toList();
  }

  private static Composite paper(Composite parent, int columns) {
    Composite paper = new Composite(parent, SWT.NONE);
    paper.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    paper.setBackgroundMode(SWT.INHERIT_FORCE);
    paper.setData("org.eclipse.e4.ui.css.CssClassName", "LacunaPaper");
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(paper);
    return paper;
  }

  private static void tab(CTabFolder tabs, String title, Control content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }

  private Control canvas(Composite parent, Picture picture) {
    PictureCanvas canvas = new PictureCanvas(parent, picture);
    PictureMenu.install(canvas, () -> Optional.of(shown.exportable()));
    return canvas;
  }

  private Control summary(Composite parent, Consumer<Element> selected) {
    Composite summary = paper(parent, 1);
    Composite figures = paper(summary, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 4).spacing(16, 3).applyTo(figures);
    for (Report.Fact fact :
        Stream.concat(
                shown.report().facts().stream(),
                shown.report().method().stream()
                    .filter(f -> Set.of("Simplices", "Candidates").contains(f.name())))
            .toList()) {
      new Label(figures, SWT.NONE).setText(fact.name());
      new Label(figures, SWT.NONE).setText(fact.value());
    }
    OrbitList orbits = new OrbitList(summary, selected);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(orbits.tree());
    orbits.show(Optional.of(shown));
    orbits.selectFirstHole();
    return summary;
  }

  void checkModel() {
    notice.refresh();
  }

  Shown shown() {
    return shown;
  }
}
