package org.lacuna.cli;

import org.lacuna.engine.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.NormalAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lacuna normal}. */
@Command(description = "Normal or not, stopping at the first proven hole.")
final class NormalCommand extends ConeCommand {
  @Mixin private BasisOption basis = new BasisOption();

  NormalCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return NormalAnalysis.of(
        subject, basis.of(subject, options.settings()), options.settings(), progress);
  }
}
