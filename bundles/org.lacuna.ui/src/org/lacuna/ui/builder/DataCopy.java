package org.lacuna.ui.builder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/**
 * The copy of an outside data file in the first project, since answers are saved beside their data.
 * It remembers its original.
 */
final class DataCopy {
  private static final QualifiedName ORIGINAL = new QualifiedName(Plugin.ID, "original");
  private static final QualifiedName COPIED_AT = new QualifiedName(Plugin.ID, "copiedAt");

  private DataCopy() {}

  private static InputException failure(Path outside, Exception cause) {
    return new InputException(
        outside
            + ": cannot copy it into the project ("
            + cause.getMessage()
            + "); check the path and the free space");
  }

  /**
   * The file to show. If that is a copy with other contents, the user is asked in a moment which is
   * meant.
   */
  static IFile of(Path outside) {
    IProject project =
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .filter(IProject::isOpen)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "Models are saved beside their data, in a project. Make one with File > New Project, and open the file again."));
    try {
      IFile namesake = project.getFile(String.valueOf(outside.getFileName()));
      IFile copy =
          ModelFiles.filesIn(project).stream()
              .filter(file -> original(file).equals(Optional.of(outside)))
              .findFirst()
              .orElse(namesake);
      if (!Files.exists(ModelFiles.path(copy))) {
        write(outside, copy);
        Plugin.tell(
            "Open",
            "Models are saved beside their data. So "
                + copy.getName()
                + " has been copied to "
                + copy.getFullPath().makeRelative()
                + ", and that copy is open.");
      } else if (Files.mismatch(outside, ModelFiles.path(copy)) >= 0) {
        Plugin.later(() -> ask(outside, copy));
      }
      copy.refreshLocal(IResource.DEPTH_ZERO, null);
      return copy;
    } catch (IOException | CoreException e) {
      throw failure(outside, e);
    }
  }

  private static Optional<Path> original(IFile copy) {
    try {
      return Optional.ofNullable(copy.exists() ? copy.getPersistentProperty(ORIGINAL) : null)
          .map(Path::of);
    } catch (CoreException e) {
      return Optional.empty();
    }
  }

  /** The original, if it has been changed since it was copied. */
  static Optional<Path> corrected(IFile copy) {
    try {
      String copiedAt = copy.exists() ? copy.getPersistentProperty(COPIED_AT) : null;
      return original(copy)
          .filter(
              file ->
                  Files.isReadable(file)
                      && !Long.toString(file.toFile().lastModified()).equals(copiedAt));
    } catch (CoreException e) {
      return Optional.empty();
    }
  }

  private static void ask(Path outside, IFile copy) {
    int choice =
        MessageDialog.open(
            MessageDialog.QUESTION,
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            "A Corrected File?",
            (outside
                    + " differs from "
                    + copy.getFullPath().makeRelative()
                    + ". If it corrects that file, the models are fitted to it again, and the earlier data are kept in the folder "
                    + History.FOLDER
                    + ".")
                .replace("&", "&&"),
            SWT.NONE,
            "&Update the Analysis",
            "&Start Another",
            "Cancel");
    if (choice == 0) {
      update(outside, copy);
    } else if (choice == 1) {
      IFile other = copy;
      for (int n = 2; Files.exists(ModelFiles.path(other)); n++) {
        other =
            copy.getProject()
                .getFile(
                    String.valueOf(outside.getFileName())
                        .replaceFirst("(\\.[^.]*)?$", "-" + n + "$1"));
      }
      update(outside, other);
      Plugin.open(other);
    }
  }

  /** Makes a file a copy of another. What it held is kept. */
  static void update(Path outside, IFile copy) {
    try {
      if (Files.exists(ModelFiles.path(copy))
          && Files.mismatch(outside, ModelFiles.path(copy)) >= 0) {
        History.keep(ModelFiles.path(copy));
      }
      write(outside, copy);
      copy.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
    } catch (IOException | CoreException e) {
      Plugin.tell("Open", String.valueOf(failure(outside, e).getMessage()));
    } catch (InputException e) {
      Plugin.tell("Open", String.valueOf(e.getMessage()));
    }
  }

  private static void write(Path outside, IFile copy) throws CoreException {
    long changed = outside.toFile().lastModified();
    for (IFile other : ModelFiles.filesIn(copy.getParent())) {
      if (original(other).equals(Optional.of(outside))) {
        other.setPersistentProperty(ORIGINAL, null);
      }
    }
    AtomicFile.write(ModelFiles.path(copy), out -> Files.copy(outside, out));
    copy.refreshLocal(IResource.DEPTH_ZERO, null);
    copy.setPersistentProperty(ORIGINAL, outside.toString());
    copy.setPersistentProperty(COPIED_AT, Long.toString(changed));
  }
}
