package org.lacuna.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.data.DataTable;
import org.lacuna.io.data.MarginFormula;
import org.lacuna.io.data.Names;
import org.lacuna.io.data.PublishedMargins;
import org.lacuna.io.data.TableModels;
import org.lacuna.io.data.TableOptions;
import org.lacuna.io.data.TableReader;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The options that say which table of counts a command is about, and how its file is to be read.
 */
final class TableInput {
  @Parameters(
      paramLabel = "FILE",
      description = "A table as CSV, .xlsx or R's ftable, or a .lac file; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "MARGINS",
      description = "The margins, as in '[A B] [C]' or R's '~ A*B + C'.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--axes",
      paramLabel = "COLUMNS",
      description = "Use these columns, as in 'A B C', and sum over the others.")
  private List<String> axes = new ArrayList<>();

  @Option(
      names = "--count",
      paramLabel = "COLUMN",
      description = "The column with the counts, where that is unclear.")
  private @Nullable String count;

  @Option(
      names = "--layout",
      paramLabel = "cases|grid|wide",
      description = "One row a case, a two-way grid, or several columns of labels and of counts.")
  private TableOptions.Layout layout = TableOptions.Layout.AUTO;

  @Option(
      names = "--blanks",
      paramLabel = "repeat|missing",
      description = "Whether a blank label stands for the one above it.")
  private TableOptions.Blanks blanks = TableOptions.Blanks.AUTO;

  @Option(
      names = "--spellings",
      paramLabel = "merge|keep",
      description = "Whether labels that differ only in letter case are one level.")
  private TableOptions.Spelling spelling = TableOptions.Spelling.AUTO;

  @Mixin private FileOptions reading = new FileOptions();

  List<Path> files() {
    return files;
  }

  /**
   * The table of the files, or the models that {@code parse} finds if the input is in the language.
   */
  List<ModelInput.Located> models(
      @Nullable SourceText expression,
      Terminal terminal,
      Function<SourceText, List<ModelInput.Located>> parse) {
    if (files.isEmpty() == (expression == null)) {
      throw new InputException(
          "give a CSV file with --keep, one CSV file for each published margin, or a model with its data");
    }
    List<SourceText> sources =
        expression != null
            ? List.of(expression)
            : files.stream().map(file -> reading.read(file, terminal)).toList();
    SourceText first = sources.get(0);
    if (sources.size() == 1
        && (expression != null
            || first.name().endsWith(".lac")
            || (keep.isEmpty() && first.name().startsWith("<") && first.text().contains("{")))) {
      if (!keep.isEmpty() || !axes.isEmpty()) {
        throw new InputException(
            "--keep and --axes are for a CSV file; in a model, write its 'margins'");
      }
      return parse.apply(first);
    }
    if (sources.size() > 1 && !(keep.isEmpty() && axes.isEmpty())) {
      throw new InputException(
          "--keep and --axes are for one observed table; with several files, each is a published margin, so leave them out");
    }
    String margins =
        String.join(
            keep.stream().allMatch(part -> part.strip().startsWith("[")) ? " " : " + ", keep);
    TableOptions options =
        new TableOptions(
            layout,
            Optional.ofNullable(count),
            Names.split(String.join(" ", axes)),
            MarginFormula.names(margins),
            blanks,
            spelling);
    List<DataTable> tables =
        sources.stream().map(source -> TableReader.read(source, options, terminal::note)).toList();
    TableModel model =
        tables.size() > 1
            ? PublishedMargins.of(tables, spelling, terminal::note)
            : TableModels.observed(tables.get(0), margins, terminal::note);
    return ModelInput.choose(List.of(new ModelInput.Located(model, first.place(0))), null);
  }
}
