package org.lacuna.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Spot;
import org.lacuna.reports.layout.Destination;
import org.lacuna.reports.layout.FactsPicture;
import org.lacuna.reports.layout.GridPicture;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.reports.manual.Manual;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.pictures.PictureCanvas;

/** Sections of a report that can be selected, searched, sorted, followed and exported. */
public final class DocumentPane {
  private final Composite pane;
  private final PictureCanvas canvas;
  private final FindBar findBar;
  private Point pointer = new Point(0, 0);

  /**
   * @param opener follows a row that stands for something
   * @param more adds the last entries of the context menu
   */
  public DocumentPane(
      Composite parent, Picture first, Consumer<Destination> opener, Consumer<IMenuManager> more) {
    this.pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    this.canvas = new PictureCanvas(pane, first);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    this.findBar = new FindBar(pane, canvas);
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas.addListener(SWT.MouseDown, event -> pointer = new Point(event.x, event.y));
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button != 1
              || (event.stateMask & SWT.SHIFT) != 0
              || Math.abs(event.x - pointer.x()) + Math.abs(event.y - pointer.y()) > 3) {
            return;
          }
          canvas
              .spotAt(event.x, event.y, GridPicture.Heading.class)
              .ifPresentOrElse(
                  heading -> {
                    heading.table().sortBy(heading.column());
                    canvas.changed();
                  },
                  () ->
                      canvas
                          .spotAt(event.x, event.y, Destination.class)
                          .filter(any -> event.count == 1)
                          .ifPresent(opener));
        });
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_MOUSE) {
            pointer =
                new Point(
                    canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y);
          } else if (pointed(SectionPicture.class).isEmpty()) {
            pointer = new Point(20, canvas.getSize().y / 3);
          }
        });
    PictureMenu.install(
        canvas,
        menu -> {
          fill(menu);
          more.accept(menu);
        });
  }

  /**
   * Gives an editor Copy, Select All and Find. With nothing selected, Copy is left to the last
   * argument.
   */
  public static void bindKeys(
      IWorkbenchPartSite site, Supplier<Optional<DocumentPane>> front, Runnable copyWhole) {
    Plugin.bind(
        site,
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        () -> front.get().ifPresent(pane -> pane.findBar.open()));
    Plugin.bind(
        site,
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        () -> {
          Control focus = site.getShell().getDisplay().getFocusControl();
          if (focus instanceof Text field) {
            field.selectAll();
          } else if (focus instanceof StyledText text) {
            text.selectAll();
          } else {
            front.get().ifPresent(pane -> pane.canvas.selection().selectAll());
          }
        });
    Plugin.bind(
        site,
        IWorkbenchCommandConstants.EDIT_COPY,
        () -> {
          Control focus = site.getShell().getDisplay().getFocusControl();
          if (focus instanceof Text field) {
            field.copy();
          } else if (focus instanceof StyledText text && text.getSelectionCount() > 0) {
            text.copy();
          } else if (focus instanceof Table
              || !front.get().map(pane -> PictureMenu.copySelection(pane.canvas)).orElse(false)) {
            copyWhole.run();
          }
        });
  }

  public Control control() {
    return pane;
  }

  public PictureCanvas canvas() {
    return canvas;
  }

  private <S extends Spot> Optional<S> pointed(Class<S> kind) {
    return canvas.spotAt(pointer.x(), pointer.y(), kind);
  }

  private void hover(Event event) {
    boolean isClickable =
        canvas.spotAt(event.x, event.y, GridPicture.Heading.class).isPresent()
            || canvas.spotAt(event.x, event.y, Destination.class).isPresent();
    canvas.setCursor(isClickable ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    Optional<Spot> explained =
        Optional.<Spot>empty()
            .or(() -> canvas.spotAt(event.x, event.y, Spot.Hint.class))
            .or(() -> canvas.spotAt(event.x, event.y, Report.Fact.class));
    if (!explained.equals(canvas.getData("explained"))) {
      canvas.setData("explained", explained);
      canvas.setToolTipText(
          explained.orElse(null) instanceof Report.Fact fact
              ? Manual.definition(fact.name()).orElse(null)
              : explained.orElse(null) instanceof Spot.Hint hint
                  ? hint.text().replace("&", "&&")
                  : null);
    }
  }

  private void fill(IMenuManager menu) {
    pointed(SectionPicture.class)
        .map(SectionPicture::section)
        .or(() -> pointed(FactsPicture.class).map(FactsPicture::section))
        .ifPresent(
            section -> {
              List<Report.Equation> equations =
                  pointed(Report.Equation.class).map(List::of).orElse(section.equations());
              Exportable.formulas(
                  equations.stream().map(Report.Equation::expression).toList(), menu, canvas);
              Exportable.tables(section).ifPresent(tables -> tables.contribute(menu, canvas));
              PictureMenu.addFigure(
                  menu,
                  canvas,
                  section.figure().orElse(new SectionPicture(section)),
                  section.heading());
            });
    menu.add(Plugin.action("Fi&nd...", findBar::open));
    menu.add(new Separator());
  }
}
