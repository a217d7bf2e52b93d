package org.lacuna.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.data.DataTable;
import org.lacuna.io.data.MarginFormula;
import org.lacuna.io.data.Names;
import org.lacuna.io.data.PublishedMargins;
import org.lacuna.io.data.Releases;
import org.lacuna.io.data.Secrecy;
import org.lacuna.io.data.TableModels;
import org.lacuna.io.data.TableOptions;
import org.lacuna.io.data.TableReader;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.InputException;
import picocli.CommandLine.Option;

/** The options that say how files of counts become a table with margins. */
final class TableLayout {
  @Option(
      names = "--keep",
      paramLabel = "MARGINS",
      description =
          "The model, as in '[A B] [C]' or R's '~ A*B + C', where score(A), sym(A, B) and diag(A, B) may stand too.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--response",
      paramLabel = "AXIS",
      description = "A logit model: --keep gives the terms of this axis's log odds.")
  private @Nullable String response;

  @Option(
      names = "--weights",
      paramLabel = "COLUMN",
      description = "The column with the cells' known weights, such as exposures.")
  private @Nullable String weights;

  /** Whether each --keep is a model of its own. Otherwise they are joined into one. */
  boolean keepsApart;

  /** If it is given, the files are read as they were published. */
  Secrecy secrecy = Secrecy.NONE;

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

  @Option(
      names = "--absent",
      paramLabel = "zero|impossible",
      description =
          "What a cell with no row, or with the count NA, is. Default: zero for a cell with no row.")
  private TableOptions.Absent absent = TableOptions.Absent.AUTO;

  private TableOptions options() {
    return new TableOptions(
        layout,
        Optional.ofNullable(count),
        Names.split(String.join(" ", axes)),
        List.of(),
        blanks,
        spelling,
        absent,
        Optional.ofNullable(weights));
  }

  boolean namesMargins() {
    return !keep.isEmpty();
  }

  boolean isGiven() {
    return namesMargins() || response != null || !options().equals(new TableLayout().options());
  }

  /** A model says these things itself. */
  void refuseForModel() {
    if (secrecy.isGiven()) {
      throw new InputException(
          "--hidden, --rounded and --subtotal are for a CSV file; in a model, write a 'release' with 'hidden', 'rounded' and 'total'");
    }
    if (namesMargins() || !axes.isEmpty()) {
      throw new InputException(
          "--keep and --axes are for a CSV file; in a model, write its 'margins'");
    }
    if (response != null || weights != null) {
      throw new InputException(
          "--response and --weights are for a CSV file; in a model, write its 'response' and 'weights'");
    }
    if (absent != TableOptions.Absent.AUTO) {
      throw new InputException(
          "--absent is for a CSV file; in a model, list the impossible cells under 'zeros'");
    }
  }

  /**
   * One observed table, or one published margin for each of several files.
   *
   * @param needsMargins whether an observed table without --keep is an error
   */
  TableModel model(List<InputFile> files, boolean needsMargins, Consumer<String> notes) {
    if (secrecy.isGiven()) {
      if (namesMargins() || response != null || weights != null) {
        throw new InputException(
            "a published table's own totals are all that readers know; leave out --keep, --response and --weights");
      }
      return Releases.of(files, options(), secrecy, notes);
    }
    if (files.size() > 1
        && (namesMargins() || !axes.isEmpty() || response != null || weights != null)) {
      throw new InputException(
          (response != null || weights != null ? "--response and --weights" : "--keep and --axes")
              + " are for one observed table; with several files, each is a published margin, so leave them out");
    }
    String margins =
        String.join(
            keep.stream().allMatch(part -> part.strip().startsWith("[")) ? " " : " + ", keep);
    List<String> models = keepsApart && namesMargins() ? keep : List.of(margins);
    if (keep.size() > models.size()) {
      notes.accept(
          "note: the "
              + keep.size()
              + " --keep options are joined into one model, '"
              + margins
              + "'; for separate models, ask once for each, or use 'compare'");
    }
    TableOptions options =
        options()
            .mentioning(
                Stream.concat(
                        Stream.ofNullable(response),
                        models.stream().flatMap(model -> MarginFormula.names(model).stream()))
                    .toList());
    List<DataTable> tables = new ArrayList<>();
    for (InputFile file : files) {
      tables.add(TableReader.read(file, options, notes));
    }
    if (tables.size() > 1) {
      return PublishedMargins.of(tables, spelling, notes);
    }
    if (needsMargins || namesMargins() || response != null) {
      return TableModels.observed(tables.get(0), models, Optional.ofNullable(response), notes);
    }
    notes.accept(
        tables
            .get(0)
            .source()
            .note(
                1,
                "this is read as a table of counts, with all line sums as its margins; name others with --keep"));
    return TableModels.withLineSums(tables.get(0), notes);
  }
}
