package org.lacuna.cli;

import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.questions.TriangulateAnalysis;
import picocli.CommandLine.Command;

/** {@code lacuna triangulate}. */
@Command(description = "The size and volume of a full placing triangulation.")
final class TriangulateCommand extends ConeCommand {
  TriangulateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return TriangulateAnalysis.of(subject, options.settings(), progress);
  }
}
