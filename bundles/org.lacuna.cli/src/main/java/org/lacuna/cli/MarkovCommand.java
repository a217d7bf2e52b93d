package org.lacuna.cli;

import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.imports.Imports;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.catalog.Question;
import picocli.CommandLine.Command;

/** {@code markov} and {@code graver}, which read and write a 4ti2 project as 4ti2's own do. */
@Command(
    footer =
        "%nWith --output, a name that ends in .mar, .gra, .csv or .tex exports every move for 4ti2, as CSV or as LaTeX.")
final class MarkovCommand extends ConeCommand {
  MarkovCommand(Terminal terminal, Question question) {
    super(terminal, question);
    input.projects = Imports::movesProject;
  }

  @Override
  Answer answer(CompiledModel compiled, Progress progress) {

    Answer answer = super.answer(compiled, progress);
    if (((MarkovResult) answer.result()).getMaxDegree() == null) {
      writeBeside(question == Question.MARKOV ? "mar" : "gra", answer, progress);
    }
    return answer;
  }
}
