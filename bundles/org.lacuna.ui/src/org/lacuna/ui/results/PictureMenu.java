package org.lacuna.ui.results;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.SvgPen;
import org.lacuna.reports.export.Exports;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.layout.Report;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.pictures.PictureCanvas;

/** The commands of a picture: zooming, and saving it as a figure. */
public final class PictureMenu {
  private PictureMenu() {}

  public static List<Action> zooming(PictureCanvas canvas) {
    return List.of(
        Plugin.action("Zoom In", "zoom-in", () -> canvas.zoomBy(1.5f)),
        Plugin.action("Zoom Out", "zoom-out", () -> canvas.zoomBy(1 / 1.5f)));
  }

  /** Gives a canvas a context menu, whose first entries are added whenever it opens. */
  public static void install(PictureCanvas canvas, Consumer<IMenuManager> first) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          if (!canvas.selection().isEmpty()) {
            shown.add(Plugin.action("Copy the &Selection", () -> copySelection(canvas)));
          }
          first.accept(shown);
          zooming(canvas).forEach(shown::add);
        });
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  public static void addFigure(
      IMenuManager menu, PictureCanvas canvas, Picture picture, String name) {
    MenuManager formats = new MenuManager("Save This &Figure As", Plugin.icon("picture"), null);
    for (Format format : List.of(Format.SVG, Format.PNG)) {
      formats.add(
          Plugin.action(
              format.title() + "...",
              () ->
                  Exportable.askForFile(canvas, name, format.extension())
                      .ifPresent(
                          file -> {
                            try {
                              if (format == Format.PNG) {
                                canvas.savePng(picture, file);
                              } else {
                                AtomicFile.write(
                                    file,
                                    out ->
                                        out.write(
                                            SvgPen.of(picture).getBytes(StandardCharsets.UTF_8)));
                              }
                            } catch (InputException e) {
                              Plugin.tell("Save Figure", String.valueOf(e.getMessage()));
                            }
                          })));
    }
    menu.add(formats);
    menu.add(new Separator());
  }

  /** Tells whether there was anything to copy. */
  public static boolean copySelection(PictureCanvas canvas) {
    String text = canvas.selection().text();
    if (!text.isEmpty()) {
      Exportable.toClipboard(Exports.inert(text), canvas);
    }
    return !text.isEmpty();
  }

  /** Makes Ctrl+C copy sections as plain text. */
  public static void copyAsText(List<Report.Section> sections, Control owner) {
    new Exportable(
            "",
            "",
            List.of(),
            (format, progress, out) ->
                sections.forEach(section -> PlainText.print(section, new PrintWriter(out))))
        .copy(Format.CSV, owner);
  }
}
