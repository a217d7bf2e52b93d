package org.lacuna.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.run.Progress;
import org.lacuna.io.data.DataTable;
import org.lacuna.io.data.TableModels;
import org.lacuna.io.data.TableReader;
import org.lacuna.model.Result;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.MarginsAnalysis;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lacuna margins}. */
@Command(
    description =
        "Is there a table with these margins, how far can each cell range, and does the MLE exist?",
    footer = {
      "",
      "  lacuna margins data.csv --keep '[Hair Eye] [Sex]'",
      "  lacuna margins hair-eye.csv hair-sex.csv eye-sex.csv"
    })
final class MarginsCommand extends DataCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "One observed table as CSV, one CSV for each published margin, or a .lac file; - is standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "MARGINS",
      description = "The margins of an observed table, by the axes' names or numbers.")
  private List<String> keep = new ArrayList<>();

  @Option(
      names = "--count",
      paramLabel = "COLUMN",
      description = "The column with the counts, where that is unclear.")
  private @Nullable String count;

  @Option(
      names = "--layout",
      paramLabel = "cases|grid",
      description = "One row a case, or a two-way grid, where that is unclear.")
  private TableReader.Layout layout = TableReader.Layout.AUTO;

  MarginsCommand(Terminal terminal) {
    super(terminal, Question.MARGINS);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return MarginsAnalysis.of(subject, options.settings(), progress);
  }

  @Override
  List<Path> inputs() {
    return files;
  }

  @Override
  List<ModelInput.Located> models() {
    SourceText expression = expression();
    if (files.isEmpty() == (expression == null)) {
      throw new InputException(
          "give a CSV file with --keep, one CSV file for each published margin, or a model with its data");
    }
    List<SourceText> sources =
        expression != null
            ? List.of(expression)
            : files.stream().map(file -> ModelInput.read(file, terminal)).toList();
    SourceText first = sources.get(0);
    if (sources.size() == 1
        && (expression != null
            || first.name().endsWith(".lac")
            || (keep.isEmpty() && first.name().startsWith("<") && first.text().contains("{")))) {
      if (!keep.isEmpty()) {
        throw new InputException("--keep is for a CSV file; in a model, write its 'margins'");
      }
      return modelsOf(first);
    }
    if (sources.size() > 1 && !keep.isEmpty()) {
      throw new InputException(
          "--keep is for one observed table; with several files, each is a published margin, so leave it out");
    }
    List<DataTable> tables =
        sources.stream()
            .map(source -> TableReader.read(source, layout, Optional.ofNullable(count)))
            .toList();
    TableModel model =
        tables.size() > 1
            ? TableModels.published(tables)
            : TableModels.observed(tables.get(0), String.join(" ", keep));
    return ModelInput.choose(List.of(new ModelInput.Located(model, first.place(0))), null);
  }
}
