package org.lacuna.ui.wizards;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.data.TableImport;
import org.lacuna.io.data.TableReader;
import org.lacuna.io.data.TableRequest;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.Wording;
import org.lacuna.model.terms.ImportedDoubts;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.ModelText;

/**
 * What is entered on the import page, and the model that it becomes.
 *
 * @param sheet empty for the first, and {@code encoding} for a guess
 * @param keep the margins, or empty for all line sums
 */
record ImportInput(
    Kind kind,
    String files,
    String pasted,
    String sheet,
    String encoding,
    String keep,
    List<Setting> settings) {
  /** How the input is read. */
  enum Kind {
    CONE("A cone from Normaliz, 4ti2, LattE or cdd"),
    ROWS("A matrix whose rows are the generators"),
    COLUMNS("A matrix whose columns are the generators"),
    TABLE("A table of counts"),
    CASES("A table with one row for each case"),
    GRID("A table as a two-way grid"),
    WIDE("A wide table: columns of labels, then columns of counts"),
    PUBLISHED("Published margins, one file each"),
    AUDIT("Tables as published, with hidden or rounded figures");

    final String title;

    Kind(String title) {
      this.title = title;
    }

    boolean isTable() {
      return compareTo(TABLE) >= 0;
    }

    DataOptions.Layout layout() {
      return switch (this) {
        case CASES -> DataOptions.Layout.CASES;
        case GRID -> DataOptions.Layout.GRID;
        case WIDE -> DataOptions.Layout.WIDE;
        default -> DataOptions.Layout.AUTO;
      };
    }
  }

  /**
   * What the reader has found. It is filled step by step, so that the choices are there even if a
   * later step fails.
   */
  static final class Preview {
    final List<Assumption> notes = new ArrayList<>();
    final Map<String, Boolean> columns = new LinkedHashMap<>();
    List<String> sheets = List.of();
    String encoding = "";
    String counts = "";
    String text = "";
    String name = "";
    String problem = "";
  }

  /** How the page names options. */
  static final Wording WORDING =
      Wording.fields(DataOptions.ALL::contains)
          .calling(CommandOptions.KEEP, "Margins")
          .calling(DataOptions.LAYOUT, "Read as")
          .calling(CommandOptions.GENERATORS, "Read as");

  Preview preview(Progress progress) {
    Preview preview = new Preview();
    List<InputFile> opened = new ArrayList<>();
    try {
      Model model = read(preview, opened, progress);
      ModelChecks.require(model, "");
      if (model instanceof TableModel table) {
        ImportedDoubts.keep(table, preview.notes);
      }
      preview.text = ModelText.of(model) + "\n";
      preview.name = Objects.toString(model.getName(), "imported");
    } catch (InputException | LimitException | InvalidPathException e) {
      preview.problem = Failure.of(e).briefly(WORDING);
    } finally {
      opened.forEach(InputFile::close);
    }
    preview.notes.removeIf(note -> note.weight() == Assumption.Weight.ROUTINE);
    return preview;
  }

  private Model read(Preview preview, List<InputFile> sources, Progress progress) {
    List<Path> paths =
        files.isBlank()
            ? List.of()
            : Arrays.stream(files.split(File.pathSeparator, -1))
                .map(name -> Path.of(name))
                .toList();
    if (kind == Kind.CONE && !paths.isEmpty() && Imports.isProject(paths.get(0))) {
      return Imports.project(paths.get(0)).model();
    }
    if (paths.isEmpty()) {
      sources.add(InputFile.of(new SourceText("<pasted>", pasted.replace("\r\n", "\n"))));
    }
    paths.forEach(path -> sources.add(open(path, preview, progress)));
    if (!kind.isTable()) {
      Optional<Imports.Direction> direction =
          kind == Kind.CONE
              ? Optional.empty()
              : Optional.of(Imports.Direction.valueOf(kind.name()));
      Imported imported =
          Imports.read(sources.get(0), direction)
              .orElseThrow(
                  () ->
                      new InputException(
                          "This is no input of Normaliz, 4ti2, LattE or cdd. Choose how to read it."));
      preview.notes.addAll(imported.notes());
      return imported.model();
    }
    TableRequest request = new TableRequest(Choices.NONE.with(settings));
    TableImport importer =
        new TableImport(
            request,
            keep.isBlank() || request.isPublished() ? List.of() : List.of(keep),
            preview.notes::add);
    if (kind == Kind.AUDIT || request.isPublished()) {
      return importer.asPublished(sources);
    }
    if (kind == Kind.PUBLISHED) {
      return importer.asMargins(sources);
    }
    preview.columns.putAll(TableReader.headings(sources.get(0)));
    TableModel table = importer.of(sources.subList(0, 1));
    preview.counts = importer.placeOfCounts(sources.get(0));
    preview.columns.replaceAll(
        (column, labels) ->
            table.getAxes().stream().anyMatch(axis -> axis.getName().equals(column)));
    return table;
  }

  /** A sheet that was chosen in another file does not count. */
  private InputFile open(Path path, Preview preview, Progress progress) {
    Optional<Charset> charset =
        Optional.of(encoding).filter(name -> !name.isBlank()).map(Encodings::named);
    try (InputFile book =
        InputFile.open(
            path, new InputFile.Reading(Optional.empty(), charset, note -> {}, progress))) {
      preview.sheets = book.sheets();
    }
    preview.encoding = preview.sheets.isEmpty() ? encodingOf(path) : "";
    Optional<String> chosen = Optional.of(sheet).filter(preview.sheets::contains);
    return InputFile.open(
        path, new InputFile.Reading(chosen, charset, preview.notes::add, progress));
  }

  private static String encodingOf(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(1 << 16);
      return Encodings.unicode(start).orElseGet(() -> Encodings.guess(start)).name();
    } catch (IOException e) {
      throw InputException.of(path, "read", e);
    }
  }
}
