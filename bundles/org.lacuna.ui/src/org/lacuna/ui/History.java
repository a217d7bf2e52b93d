package org.lacuna.ui;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.runtime.IPath;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;

/**
 * Earlier answers. They lie in a folder beside the result, each under its name and the time at
 * which it was computed.
 */
public final class History {
  public static final String FOLDER = "earlier-results";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss", Locale.ROOT);
  private static final Pattern NAME =
      Pattern.compile("(.*)\\.(\\d{4}-\\d\\d-\\d\\d)_(\\d\\d-\\d\\d-\\d\\d)\\.lacr");

  private History() {}

  /**
   * Makes a new file the result. The one before is kept, unless it differs only in the time that it
   * took.
   */
  public static void replace(IFile result, Path fresh) {
    Path file = ModelFiles.path(result);
    try {
      if (Files.exists(file) && !content(file).equals(content(fresh))) {
        keep(file);
      }
      Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new InputException(
          "the answer could not take the place of "
              + result.getName()
              + " ("
              + e.getMessage()
              + "); it is in "
              + fresh);
    }
  }

  /**
   * Copies a file that is about to be replaced into the folder, under its name and the time of its
   * last change.
   */
  public static void keep(Path file) throws IOException {
    Path folder = Files.createDirectories(file.resolveSibling(FOLDER));
    ZonedDateTime time = Files.getLastModifiedTime(file).toInstant().atZone(ZoneId.systemDefault());
    Path kept;
    do {
      kept =
          folder.resolve(
              String.valueOf(file.getFileName())
                  .replaceFirst("\\.[^.]*$", "." + STAMP.format(time) + "$0"));
      time = time.plusSeconds(1);
    } while (Files.exists(kept));
    AtomicFile.write(kept, out -> Files.copy(file, out));
  }

  private static String content(Path result) throws IOException {
    return new String(Files.readAllBytes(result), StandardCharsets.UTF_8)
        .replaceAll(" seconds=\"[^\"]*\"", "");
  }

  /** The earlier versions of a result, the newest first. */
  public static List<IFile> of(IFile result) {
    return ModelFiles.filesIn(result.getParent().getFolder(IPath.fromOSString(FOLDER))).stream()
        .filter(file -> current(file).equals(result))
        .sorted(Comparator.comparing(IFile::getName).reversed())
        .toList();
  }

  /** The result that a file is an earlier version of, or else the file itself. */
  public static IFile current(IFile file) {
    Matcher name = NAME.matcher(file.getName());
    return name.matches()
            && file.getParent() instanceof IFolder folder
            && folder.getName().equals(FOLDER)
        ? folder.getParent().getFile(IPath.fromOSString(name.group(1) + ".lacr"))
        : file;
  }

  /** When a file was computed, if it is an earlier version. */
  public static Optional<String> time(IFile file) {
    Matcher name = NAME.matcher(file.getName());
    return name.matches() && !current(file).equals(file)
        ? Optional.of(name.group(2) + " " + name.group(3).replace('-', ':'))
        : Optional.empty();
  }
}
