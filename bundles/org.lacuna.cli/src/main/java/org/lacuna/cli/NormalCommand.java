package org.lacuna.cli;

import org.lacuna.engine.Algorithm;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.Subject;
import picocli.CommandLine.Command;

/** {@code lacuna normal}. */
@Command(description = "Normal or not, stopping at the first proven hole.")
final class NormalCommand extends AnsweringCommand {
  NormalCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  Result answer(Subject subject, Progress progress) {
    return HilbertAnalysis.normality(subject, options.settings(Algorithm.AUTO), progress);
  }
}
