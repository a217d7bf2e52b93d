package org.lacuna.cli;

import java.util.Set;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.Goal;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.FacetsAnalysis;
import picocli.CommandLine.Command;

/** {@code lacuna facets}. */
@Command(description = "The support hyperplanes in orbits.")
final class FacetsCommand extends ConeCommand {
  FacetsCommand(Terminal terminal) {
    super(terminal);
    input.answered = Set.of(Goal.SUPPORT_HYPERPLANES);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return FacetsAnalysis.of(subject, options.settings(), progress);
  }
}
