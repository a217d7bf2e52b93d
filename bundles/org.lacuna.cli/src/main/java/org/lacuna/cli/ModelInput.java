package org.lacuna.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.run.LimitException;
import org.lacuna.language.Parsed;
import org.lacuna.model.Model;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which models a command is about. */
final class ModelInput {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A model file, or - for standard input.")
  private @Nullable Path file;

  @Option(
      names = {"-e", "--expression"},
      paramLabel = "TEXT",
      description = "The model itself, as in -e 'table 6x4x3'.")
  private @Nullable String expression;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "One model of several. Without it, all in turn.")
  private @Nullable String name;

  static SourceText read(Path file, Terminal terminal) {
    try {
      return file.toString().equals("-")
          ? SourceText.read("<stdin>", terminal.in())
          : SourceText.read(file);
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  List<Path> files() {
    return Stream.ofNullable(file).toList();
  }

  /** The chosen models. All are checked before the first is computed. */
  List<Model> models(Terminal terminal) {
    SourceText source;
    if (file != null && expression == null) {
      source = read(file, terminal);
    } else if (file == null && expression != null) {
      source = new SourceText("<expression>", expression);
    } else {
      throw new InputException(
          "give exactly one input: a file, - for standard input, or -e 'table 6x4x3'");
    }
    List<Model> all = terminal.language().get().models(source);
    List<Model> chosen =
        all.stream().filter(model -> name == null || name.equals(model.getName())).toList();
    if (chosen.isEmpty()) {
      List<String> names = all.stream().map(Model::getName).filter(Objects::nonNull).toList();
      throw new InputException(
          source.name()
              + ": there is no model named '"
              + name
              + "'; "
              + (names.isEmpty()
                  ? "leave out --model"
                  : "choose one of " + String.join(", ", names)));
    }
    for (Model model : chosen) {
      for (Problem limit : ModelChecks.of(model)) {
        throw new LimitException(
            source.place(Parsed.region(model).getOffset()) + ": " + limit.message());
      }
    }
    return chosen;
  }
}
