package org.lacuna.ui.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Destination;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.launch.Launches;

/**
 * Asks about the model that a row stands for. One that no file has gets a file of its own, in a
 * folder beside the result.
 */
final class OpenedModels {
  private static final String FOLDER = "opened-models";

  private OpenedModels() {}

  static void open(Destination.OfModel model, Optional<IFile> from, Control owner) {
    if (from.isEmpty()) {
      Plugin.tell(
          "Open", "Answers are saved in a project. Copy this result into one, and open it there.");
      return;
    }
    record Found(IFile file, boolean isAnswered) {}
    Plugin.background(
        "Opening " + model.name(),
        owner,
        progress -> {
          IFile file = fileOf(model, History.current(from.get()));
          return new Found(
              file,
              ModelFiles.model(file, model.name())
                  .flatMap(Symbol::source)
                  .flatMap(
                      source -> ModelFiles.upToDate(file, model.name(), model.question(), source))
                  .isPresent());
        },
        found -> {
          if (found.isAnswered()) {
            Plugin.open(ModelFiles.resultOf(found.file(), model.name(), model.question()));
          } else {
            Launches.launch(found.file(), model.name(), model.question());
          }
        });
  }

  private static IFile fileOf(Destination.OfModel model, IFile from) {
    String source = model.source().get();
    return (ModelFiles.isModel(from) ? Optional.of(from) : ModelFiles.namesake(from))
        .filter(
            own ->
                ModelFiles.model(own, model.name())
                    .flatMap(Symbol::source)
                    .equals(Optional.of(source)))
        .orElseGet(() -> written(model.name(), source + "\n", from.getParent()));
  }

  /** No file is replaced: if the name has another text, a number is added. */
  private static IFile written(String name, String text, IContainer parent) {
    IFolder folder = parent.getFolder(IPath.fromOSString(FOLDER));
    String stem = Words.shortened(name).replaceAll("[^\\p{L}\\p{N}]+", "_");
    try {
      Files.createDirectories(ModelFiles.path(folder));
      IFile file = folder.getFile(stem + ".lac");
      for (int n = 2;
          Files.exists(ModelFiles.path(file)) && !ModelFiles.text(file).equals(text);
          n++) {
        file = folder.getFile(stem + "-" + n + ".lac");
      }
      if (!Files.exists(ModelFiles.path(file))) {
        AtomicFile.write(
            ModelFiles.path(file), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
      }
      folder.refreshLocal(IResource.DEPTH_ONE, null);
      return file;
    } catch (IOException | CoreException e) {
      throw new InputException(
          folder.getFullPath()
              + ": cannot save the model here ("
              + e.getMessage()
              + "); check the folder and the free space");
    }
  }
}
