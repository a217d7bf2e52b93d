package org.lacuna.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lacuna.io.export.Format;
import org.lacuna.io.export.ResultExport;
import org.lacuna.model.analysis.Choices;
import org.lacuna.model.analysis.Option;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.analysis.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command whose description and options are those that its question declares. */
abstract class QuestionCommand extends AnsweringCommand {
  final Question question;
  private final Map<Option<?>, OptionSpec> flags = new LinkedHashMap<>();
  private final SparkConnection spark = new SparkConnection();

  QuestionCommand(Terminal terminal, Question question) {
    super(terminal);
    this.question = question;
  }

  CommandSpec spec() {
    CommandSpec spec = CommandSpec.forAnnotatedObject(this);
    spec.usageMessage().description(question.analysis().summary());
    for (Option<?> option : question.analysis().options()) {
      OptionSpec flag =
          OptionSpec.builder(option.flag())
              .type(option.type())
              .paramLabel(option.placeholder().isEmpty() ? option.key() : option.placeholder())
              .description(option.help())
              .build();
      flags.put(option, flag);
      spec.addOption(flag);
    }
    return spec;
  }

  Choices choices() {
    Map<Option<?>, Object> values = new HashMap<>();
    flags.forEach(
        (option, flag) ->
            Optional.<Object>ofNullable(flag.getValue())
                .ifPresent(value -> values.put(option, value)));
    return new Choices(values);
  }

  /** The settings, on Spark if that is asked for. */
  Settings settings() {
    return options.settings().on(spark.distributor(choices().get(Option.SPARK), terminal));
  }

  @Override
  boolean listsAll() {
    return choices().has(Option.ALL);
  }

  @Override
  Set<Format> formats() {
    return ResultExport.formats(question);
  }

  @Override
  public Integer call() {
    question.analysis().check(choices());
    try (spark) {
      return super.call();
    }
  }
}
