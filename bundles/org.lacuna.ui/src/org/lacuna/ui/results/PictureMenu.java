package org.lacuna.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.lacuna.model.files.InputException;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.pictures.PictureCanvas;

/** The commands of a picture: zoom, save as PNG, and the exports of what it shows. */
public final class PictureMenu {
  private PictureMenu() {}

  public static List<Action> actions(PictureCanvas canvas) {
    return List.of(
        Plugin.action("Zoom In", "zoom-in", () -> canvas.zoomBy(1.5f)),
        Plugin.action("Zoom Out", "zoom-out", () -> canvas.zoomBy(1 / 1.5f)),
        Plugin.action(
            "Save Picture as PNG...",
            "picture",
            () ->
                Exportable.askForFile(canvas, "picture", "png")
                    .ifPresent(
                        file -> {
                          try {
                            canvas.savePng(file);
                          } catch (InputException e) {
                            Plugin.tell("Save Picture", String.valueOf(e.getMessage()));
                          }
                        })));
  }

  public static void install(PictureCanvas canvas, Supplier<Optional<Exportable>> content) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          content.get().ifPresent(exportable -> exportable.contribute(shown, canvas));
          actions(canvas).forEach(shown::add);
        });
    canvas.setMenu(menu.createContextMenu(canvas));
  }
}
