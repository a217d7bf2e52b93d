package org.lacuna.model.questions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.tables.fit.FitSearch;
import org.lacuna.engine.tables.fit.GoodnessOfFit;
import org.lacuna.engine.tables.fit.LogLinearModel;
import org.lacuna.model.FitResult;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.TableTerms;

/** Whether a log-linear model fits an observed table. */
public final class TestAnalysis implements Analysis {
  public static FitResult of(
      Subject subject, Settings settings, GoodnessOfFit.Options options, Progress progress) {
    if (!(subject.terms() instanceof TableTerms table) || table.counts().isEmpty()) {
      throw new InputException(
          subject.title()
              + " has no observed counts; give one data file with --keep, or write a table with 'counts'");
    }
    FitResult result = LacunaFactory.eINSTANCE.createFitResult();
    result.setSeed(options.seed());
    return subject.compute(
        settings,
        progress,
        result,
        run ->
            fill(result, FitSearch.of(model(table), table.observed().orElseThrow(), options, run)));
  }

  private static LogLinearModel model(TableTerms table) {
    List<List<Integer>> cells = table.cellsOf(table.allAxes());
    return new LogLinearModel(
        table.allAxes().stream().map(table::size).toList(),
        table.margins().stream().map(Set::copyOf).toList(),
        IntStream.range(0, cells.size())
            .filter(c -> !table.zeros().contains(cells.get(c)))
            .boxed()
            .toList());
  }

  private static void fill(FitResult result, GoodnessOfFit fit) {
    result.getFitted().addAll(fit.fitted());
    result.setG2(fit.g2());
    result.setX2(fit.x2());
    result.setDf(fit.df());
    result.setAsymptoticG2(fit.asymptoticG2());
    result.setAsymptoticX2(fit.asymptoticX2());
    GoodnessOfFit.Exact exact = fit.exact();
    result.setExactG2(exact.g2());
    result.setExactX2(exact.x2());
    result.setExactProbability(exact.probability());
    result.setMethod(exact.method().toString());
    result.setTables(exact.tables());
    result.setStandardError(exact.standardError());
    result.getStandardErrors().addAll(exact.standardErrors());
    result.setChainsDisagree(exact.chainsDisagree());
    result.setBinWidth(exact.binWidth());
    result.getDistribution().addAll(exact.distribution());
  }

  @Override
  public boolean isAskedBy(Model model) {
    return model instanceof TableModel table && !table.getCounts().isEmpty();
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    FitResult result = (FitResult) answer.result();
    boolean fits =
        answer.subject().terms() instanceof TableTerms table
            && table.counts().isPresent()
            && result.getFitted().size() == answer.subject().matrix().getColumns().size()
            && result.getBinWidth() > 0
            && result.getStandardErrors().size() % 3 == 0
            && Stream.concat(result.getFitted().stream(), result.getDistribution().stream())
                .allMatch(Double::isFinite);
    return fits ? Optional.empty() : Optional.of("its cells are not the model's");
  }
}
