package org.lacuna.cli;

import java.util.Set;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Option;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.results.ResultExport;
import picocli.CommandLine.Model.CommandSpec;

/** A command whose description and options are those that its question declares. */
abstract class QuestionCommand extends AnsweringCommand {
  final Question question;
  private final Flags flags;
  private final SparkConnection spark = new SparkConnection();

  QuestionCommand(Terminal terminal, Question question) {
    super(terminal);
    this.question = question;
    this.flags = new Flags(question.analysis().options());
  }

  CommandSpec spec() {
    CommandSpec spec = CommandSpec.forAnnotatedObject(this);
    spec.usageMessage().description(question.analysis().summary());
    flags.addTo(spec);
    return spec;
  }

  Choices choices() {
    return flags.choices();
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
