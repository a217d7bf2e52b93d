package org.lacuna.ui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.data.DataFiles;
import org.lacuna.language.Parsed;
import org.lacuna.language.ide.DataReader;
import org.lacuna.language.ide.Snapshot;
import org.lacuna.language.ide.Symbol;
import org.lacuna.model.Result;
import org.lacuna.model.TableModel;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.text.Words;

/** Model files in the workspace, and the result files beside them. */
public final class ModelFiles {
  private static final DataFiles DATA = new DataFiles();

  /** For each model file that names data files, its last snapshot. */
  private static final Map<IFile, Linked> LINKED = new ConcurrentHashMap<>();

  /** A snapshot with all that it depends on, and what was assumed in reading each model's data. */
  private record Linked(
      List<Object> key, Snapshot snapshot, Map<String, List<Assumption>> assumed) {}

  private ModelFiles() {}

  public static boolean isModel(@Nullable IResource resource) {
    return resource instanceof IFile && "lac".equals(resource.getFileExtension());
  }

  /** The file's text as the user sees it: the editor's, if it is open. */
  public static String text(IFile file) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    if (buffer != null) {
      return buffer.getDocument().get();
    }
    try (InputStream in = Files.newInputStream(path(file))) {
      byte[] bytes = in.readNBytes(SourceText.MAX_BYTES);
      return new String(bytes, Encodings.unicode(bytes).orElseGet(() -> Encodings.guess(bytes)))
          .replaceFirst("^\uFEFF", "");
    } catch (IOException e) {
      throw InputException.of(path(file), "read", e);
    }
  }

  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  public static Optional<IFile> fileOf(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
        .map(buffer -> FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()));
  }

  /**
   * A table with the counts of the data file that it names, which is sought beside another file.
   */
  public static TableModel completed(
      TableModel table, IFile beside, Consumer<Assumption> notes, Progress progress) {
    return DATA.complete(table, path(beside.getParent()), List.of(), notes, progress);
  }

  /** Reads the data files that a model file names, and notes what it assumes for each model. */
  public static DataReader reader(IFile file, Map<String, List<Assumption>> assumed) {
    return new DataReader() {
      @Override
      public Optional<Path> folder() {
        return Optional.of(path(file.getParent()));
      }

      @Override
      public TableModel completed(TableModel table) {
        List<Assumption> own = new ArrayList<>();
        Formulas.names(table).forEach(name -> assumed.put(name, own));
        return ModelFiles.completed(table, file, own::add, Progress.NONE);
      }

      @Override
      public List<String> columns(TableModel table) {
        return DataFiles.columns(table, path(file.getParent()));
      }
    };
  }

  /** The names of a file's models and formulas, for which no data are read. */
  static List<String> names(IFile file) {
    try {
      return Plugin.services().language().parse(text(file)).models().stream()
          .flatMap(
              model ->
                  model instanceof TableModel table
                      ? Formulas.names(table).stream()
                      : Stream.ofNullable(Parsed.nameOf(model)))
          .toList();
    } catch (InputException unread) {
      return List.of();
    }
  }

  /**
   * Of a file's text, with its data and imports read and its models expanded. The UI thread never
   * waits for that: it gets the text's own snapshot while a job does it.
   */
  public static Snapshot snapshot(IFile file, String text) {
    return linked(file, text).snapshot();
  }

  private static Linked linked(IFile file, String text) {
    Snapshot plain = Plugin.services().snapshot(text);
    Linked known = LINKED.get(file);
    List<Object> key = new ArrayList<>(List.of(text));
    (known != null && known.snapshot().text().equals(text) ? known.snapshot() : plain)
        .dataFiles().stream()
            .distinct()
            .forEach(
                name ->
                    key.add(
                        (new File(name).isAbsolute()
                                ? new File(name)
                                : new File(path(file.getParent()).toFile(), name))
                            .lastModified()));
    if (known != null && known.key().equals(key)) {
      return known;
    }
    if (plain.dataFiles().isEmpty() && !plain.hasRules()) {
      LINKED.remove(file);
      return new Linked(key, plain, Map.of());
    }
    if (Display.getCurrent() != null) {
      Job.createSystem(
              "Reading the data of " + file.getName(),
              (ICoreRunnable) monitor -> linked(file, text))
          .schedule();
      return new Linked(key, plain, Map.of());
    }
    Map<String, List<Assumption>> assumed = new HashMap<>();
    Linked linked =
        new Linked(key, Plugin.services().snapshot(text, reader(file, assumed)), assumed);
    LINKED.keySet().removeIf(other -> !other.exists());
    LINKED.put(file, linked);
    return linked;
  }

  /** What was assumed in reading the data of a model. Not for the UI thread. */
  public static List<Assumption> assumed(IFile file, String model) {
    return linked(file, text(file)).assumed().getOrDefault(model, List.of());
  }

  /** Each of several formulas is a model too. */
  public static List<Symbol> models(IFile file) {
    return snapshot(file, text(file)).askable();
  }

  /**
   * Replaces a file's text, also in its editor if it is open there, unless it is no longer the text
   * that the new one was made from. An editor with unsaved changes stays unsaved. This is for the
   * UI thread, on which nobody types meanwhile.
   *
   * @return false if the text has changed, so that the edit has to be made again
   */
  public static boolean replace(IFile file, String before, String text) {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    try {
      if (!before.equals(buffer != null || Files.exists(path(file)) ? text(file) : "")) {
        return false;
      }
      if (buffer == null) {
        AtomicFile.write(path(file), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        return true;
      }
      boolean wasDirty = buffer.isDirty();
      int start = 0;
      int end = 0;
      int shorter = Math.min(before.length(), text.length());
      while (start < shorter && before.charAt(start) == text.charAt(start)) {
        start++;
      }
      while (end < shorter - start
          && before.charAt(before.length() - 1 - end) == text.charAt(text.length() - 1 - end)) {
        end++;
      }
      // Only the part that differs is replaced, so that the cursor stays where it is.
      buffer
          .getDocument()
          .replace(
              start, before.length() - end - start, text.substring(start, text.length() - end));
      if (!wasDirty) {
        buffer.commit(null, true);
      }
    } catch (CoreException | BadLocationException | InputException e) {
      Plugin.tell("Save", String.valueOf(e.getMessage()));
    }
    return true;
  }

  /** The saved answer to a question about a model, if it is about this text of it. */
  public static Optional<Result> upToDate(
      IFile file, String model, Question question, String source) {
    return saved(resultOf(file, model, question))
        .filter(result -> result.getSource().equals(source));
  }

  /** The model of that name; the empty name stands for a model that has none. */
  public static Optional<Symbol> model(IFile file, String name) {
    return models(file).stream().filter(model -> model.name().orElse("").equals(name)).findFirst();
  }

  /** Where the answer to a question about a model is saved, as in paper.Vlach.lacr. */
  public static IFile resultOf(IFile file, String model, Question question) {
    String part = Words.fileName(model);
    String name =
        Stream.of(
                file.getFullPath().removeFileExtension().lastSegment(),
                part,
                question == Question.HILBERT ? "" : question.command(),
                "lacr")
            .filter(piece -> !piece.isEmpty())
            .collect(Collectors.joining("."));
    return file.getParent().getFile(IPath.fromOSString(name));
  }

  /** The model file beside a result: the one it is named after, or else one with its model. */
  public static Optional<IFile> modelFileOf(IFile result, String model, Question question) {
    try {
      List<IFile> files =
          filesIn(
                  result.getParent().getName().equals(History.FOLDER)
                      ? result.getParent().getParent()
                      : result.getParent())
              .stream()
              .filter(ModelFiles::isModel)
              .toList();
      return files.stream()
          .filter(file -> resultOf(file, model, question).equals(result))
          .findFirst()
          .or(
              () ->
                  files.stream()
                      .filter(file -> !model.isEmpty() && model(file, model).isPresent())
                      .findFirst());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The result in a file, if the file is there and sound. */
  public static Optional<Result> saved(IFile result) {
    try {
      return result.exists()
          ? Optional.of(ResultFiles.load(path(result)).get(0))
          : Optional.empty();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** None, if the folder is not there. */
  public static List<IFile> filesIn(IContainer folder) {
    try {
      return Arrays.stream(folder.members())
          .filter(IFile.class::isInstance)
          .map(IFile.class::cast)
          .toList();
    } catch (CoreException e) {
      return List.of();
    }
  }

  /** Whether a file is a result or a proof, and not one that is being written. */
  public static boolean isResult(IFile file) {
    return file.getName().matches("[^.].*\\.(lacr|proof\\.gz)");
  }

  /**
   * The model file whose name a result's starts with, or an earlier result's. Of several, the
   * longest.
   */
  public static Optional<IFile> namesake(IFile result) {
    IFile current = History.current(result);
    for (String stem = current.getName(); stem.contains("."); ) {
      stem = stem.substring(0, stem.lastIndexOf('.'));
      IFile model = current.getParent().getFile(IPath.fromOSString(stem + ".lac"));
      if (model.exists()) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }
}
