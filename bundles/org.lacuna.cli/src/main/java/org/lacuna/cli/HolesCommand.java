package org.lacuna.cli;

import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.HolesAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lacuna holes}. */
@Command(description = "All holes, as families: a point plus the monoid of a face.")
final class HolesCommand extends ConeCommand {
  @Mixin private BasisOption basis = new BasisOption();

  HolesCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return HolesAnalysis.of(
        subject, basis.of(subject, options.settings()), options.settings(), progress);
  }
}
