package org.lacuna.ui.wizards;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.data.DataTable;
import org.lacuna.io.data.MarginFormula;
import org.lacuna.io.data.PublishedMargins;
import org.lacuna.io.data.TableModels;
import org.lacuna.io.data.TableOptions;
import org.lacuna.io.data.TableReader;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.Model;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.Words;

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
    TableOptions table) {
  /** How the input is read. */
  enum Kind {
    CONE("A cone from Normaliz, 4ti2, LattE or cdd"),
    ROWS("A matrix whose rows are the generators"),
    COLUMNS("A matrix whose columns are the generators"),
    TABLE("A table of counts"),
    CASES("A table with one row for each case"),
    GRID("A table as a two-way grid"),
    WIDE("A wide table: columns of labels, then columns of counts"),
    PUBLISHED("Published margins, one file each");

    final String title;

    Kind(String title) {
      this.title = title;
    }

    boolean isTable() {
      return compareTo(TABLE) >= 0;
    }

    TableOptions.Layout layout() {
      return switch (this) {
        case CASES -> TableOptions.Layout.CASES;
        case GRID -> TableOptions.Layout.GRID;
        case WIDE -> TableOptions.Layout.WIDE;
        default -> TableOptions.Layout.AUTO;
      };
    }
  }

  /**
   * What the reader has found. It is filled step by step, so that the choices are there even if a
   * later step fails.
   */
  static final class Preview {
    final List<String> notes = new ArrayList<>();
    final Map<String, Boolean> columns = new LinkedHashMap<>();
    List<String> sheets = List.of();
    String text = "";
    String name = "";
    String problem = "";
  }

  /** The command's options, as this page calls them. */
  private static final Map<String, String> FIELDS =
      Map.of(
          "(add --generators|name the column with --count, choose).*",
          "say so under 'Read as', 'Axes' or 'Count column'",
          "with --(encoding|sheet|axes|spellings|count)( keep| merge)?",
          "under '$1'",
          "add --absent zero or --absent impossible|add --absent \\w+",
          "say so under 'Absent cells'",
          "add --blanks \\w+",
          "say so under 'Blank labels'",
          "add --layout \\w+",
          "say so under 'Read as'",
          "^--keep",
          "Margins");

  Preview preview(Progress progress) {
    Preview preview = new Preview();
    List<InputFile> opened = new ArrayList<>();
    try {
      Model model = read(preview, opened, progress);
      ModelChecks.require(model, "");
      preview.text = ModelText.of(model) + "\n";
      preview.name = Objects.toString(model.getName(), "imported");
    } catch (InputException | LimitException | InvalidPathException e) {
      preview.problem = reworded(String.valueOf(e.getMessage()));
    } finally {
      opened.forEach(InputFile::close);
    }
    preview.notes.replaceAll(ImportInput::reworded);
    return preview;
  }

  private static String reworded(String message) {
    String text = message.replaceFirst("^.*[/\\\\](?=[^/\\\\]*:\\d+:\\d+: )", "");
    for (Map.Entry<String, String> field : new TreeMap<>(FIELDS).entrySet()) {
      text = text.replaceAll(field.getKey(), field.getValue());
    }
    return Pattern.compile("(?<=under ')(encoding|sheet|axes|spellings|count)(?='$)")
        .matcher(text)
        .replaceAll(word -> Words.capitalised(word.group()));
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
    TableOptions options = table.mentioning(MarginFormula.names(keep));
    if (kind == Kind.PUBLISHED) {
      return PublishedMargins.of(
          sources.stream()
              .map(source -> TableReader.read(source, options, preview.notes::add))
              .toList(),
          table.spelling(),
          preview.notes::add);
    }
    preview.columns.putAll(TableReader.headings(sources.get(0)));
    DataTable data = TableReader.read(sources.get(0), options, preview.notes::add);
    preview.columns.replaceAll((column, labels) -> data.axes().contains(column));
    return keep.isBlank()
        ? TableModels.withLineSums(data, preview.notes::add)
        : TableModels.observed(data, keep, preview.notes::add);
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
    Optional<String> chosen = Optional.of(sheet).filter(preview.sheets::contains);
    return InputFile.open(
        path, new InputFile.Reading(chosen, charset, preview.notes::add, progress));
  }
}
