package org.lacuna.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.LevelOrder;
import org.lacuna.model.text.Words;
import org.lacuna.reports.export.Exports;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.layout.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lacuna matrix}. */
@Command(description = "The defining matrix, whose columns are the generators.")
final class MatrixCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelInput input = new ModelInput();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. Default: a labelled table.")
  private @Nullable Format format;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file instead, in the format that its name suggests.")
  private @Nullable Path output;

  @Mixin private RunOptions options = new RunOptions();

  MatrixCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (json && format != null && format != Format.JSON) {
      throw new InputException(
          "--json and --format " + format + " contradict each other; give one of them");
    }
    Optional<Format> chosen =
        json
            ? Optional.of(Format.JSON)
            : Optional.ofNullable(format)
                .or(() -> Optional.ofNullable(output).flatMap(Format::ofFile));
    try (Supervisor supervisor = options.supervise(terminal)) {
      List<ModelInput.Located> models = supervisor.read(() -> input.models(terminal, supervisor));
      return supervisor.watch(() -> write(models, chosen, supervisor));
    }
  }

  private int write(List<ModelInput.Located> models, Optional<Format> chosen, Progress progress) {
    if (models.size() > 1 && chosen.filter(f -> f != Format.JSON).isPresent()) {
      throw new InputException(
          "a "
              + chosen.get().title()
              + " file holds one matrix, and there are "
              + models.size()
              + " models; choose one with --model");
    }
    Consumer<Writer> content =
        out ->
            models.forEach(
                model ->
                    write(
                        model.compiled(false, options.settings(), progress),
                        terminal.assumedAnd(model.assumed()),
                        chosen,
                        out));
    if (output == null) {
      content.accept(terminal.out());
    } else {
      Format.requireNotForeign(output, false);
      AtomicFile.checkWritable(output, input.files());
      AtomicFile.writeText(output, content);
    }
    return ExitStatus.ANSWERED;
  }

  private static void write(
      CompiledModel compiled, List<Assumption> read, Optional<Format> format, Writer out) {
    if (format.isPresent()) {
      Exports.matrix(
          compiled, LevelOrder.weighed(read, Optional.empty(), false), format.get(), out);
      return;
    }
    Grid matrix = Exports.matrixGrid(compiled);
    List<String> labels = matrix.columnLabels();
    PlainText.print(
        new Report(
            compiled.title()
                + ": "
                + Words.count(matrix.rowLabels().size(), "row")
                + " and "
                + Words.count(labels.size(), "column"),
            List.of(),
            List.of(
                Report.Section.of(
                    "Entries",
                    List.of(
                        new Grid(
                            "",
                            Words.numbered(labels.size()),
                            matrix.rowLabels(),
                            matrix.cells()))),
                new Report.Section(
                    "Columns",
                    IntStream.range(0, labels.size())
                        .mapToObj(c -> (c + 1) + ": " + labels.get(c))
                        .toList(),
                    List.of())),
            List.of()),
        new PrintWriter(out));
  }
}
