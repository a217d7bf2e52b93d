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
import org.lacuna.engine.run.LimitException;
import org.lacuna.io.data.DataTable;
import org.lacuna.io.data.MarginFormula;
import org.lacuna.io.data.PublishedMargins;
import org.lacuna.io.data.TableModels;
import org.lacuna.io.data.TableOptions;
import org.lacuna.io.data.TableReader;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.io.text.Spreadsheet;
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
          "with --(encoding|sheet|axes|spellings|count)( keep| merge)?", "under '$1'",
          "add --blanks \\w+", "say so under 'Blank labels'",
          "add --layout \\w+", "say so under 'Read as'",
          "^--keep", "Margins");

  Preview preview() {
    Preview preview = new Preview();
    try {
      Model model = read(preview);
      ModelChecks.require(model, "");
      preview.text = ModelText.of(model) + "\n";
      preview.name = Objects.toString(model.getName(), "imported");
    } catch (InputException | LimitException | InvalidPathException e) {
      preview.problem = reworded(String.valueOf(e.getMessage()));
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

  private Model read(Preview preview) {
    List<Path> paths =
        files.isBlank()
            ? List.of()
            : Arrays.stream(files.split(File.pathSeparator, -1))
                .map(name -> Path.of(name))
                .toList();
    if (kind == Kind.CONE && !paths.isEmpty() && Imports.isProject(paths.get(0))) {
      return Imports.project(paths.get(0)).model();
    }
    List<SourceText> sources = sources(paths, preview);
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
    TableOptions options =
        new TableOptions(
            table.layout(),
            table.count(),
            table.axes(),
            MarginFormula.names(keep),
            table.blanks(),
            table.spelling());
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
    int axes = data.axes().size();
    return TableModels.observed(
        data, !keep.isBlank() ? keep : axes < 2 ? "~ 1" : "~ .^" + (axes - 1), preview.notes::add);
  }

  private List<SourceText> sources(List<Path> paths, Preview preview) {
    if (paths.isEmpty()) {
      return List.of(new SourceText("<pasted>", pasted.replace("\r\n", "\n")));
    }
    List<SourceText> sources = new ArrayList<>();
    for (Path path : paths) {
      byte[] bytes = SourceText.bytes(path);
      preview.sheets = Spreadsheet.sheets(path.toString(), bytes);
      Optional<Charset> charset =
          Optional.of(encoding).filter(name -> !name.isBlank()).map(Encodings::named);
      sources.add(
          Spreadsheet.textOf(
              path.toString(),
              bytes,
              Optional.of(sheet).filter(preview.sheets::contains),
              charset,
              preview.notes::add));
    }
    return sources;
  }
}
