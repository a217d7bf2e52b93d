package org.lacuna.io.export;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.model.CellRange;
import org.lacuna.model.ImplicationResult;
import org.lacuna.model.ImsetResult;
import org.lacuna.model.MarginsResult;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.model.terms.TableTerms;

/** The JSON form of the answers about data: margins, implication and imsets. */
final class DataJson {
  private DataJson() {}

  static void margins(MarginsResult result, Subject subject, JsonText json) {
    TableTerms table = (TableTerms) subject.terms();
    List<List<String>> labels = table.freeCells().stream().map(table::levelsOf).toList();
    Set<Integer> forced = Set.copyOf(result.getForcedZero());
    RationalVector solution = result.getTable();
    json.field("verdict", result.getVerdict())
        .field("mleExists", result.isMleExists())
        .field("axes", table.axes().stream().map(TableTerms.Factor::name).toList())
        .objects(
            "cells",
            IntStream.range(0, result.getCells().size()).boxed().toList(),
            c -> {
              CellRange cell = result.getCells().get(c);
              json.field("cell", labels.get(c))
                  .field("lower", cell.getLower())
                  .field("upper", cell.getUpper())
                  .field("sharp", cell.isLowerSharp() && cell.isUpperSharp())
                  .field("disclosed", cell.getLower() == cell.getUpper())
                  .field("realBoundLooser", cell.isLooser())
                  .field("forcedZero", forced.contains(c + 1));
            })
        .field("forcedZero", result.getForcedZero().stream().map(c -> labels.get(c - 1)).toList())
        .optional(
            "table", solution != null && solution.isIntegral() ? solution.numerators() : solution)
        .optional("disagreement", result.getDisagreement())
        .optional("violated", result.getViolated())
        .optional("rowLabels", result.getViolated() == null ? null : subject.rowLabels());
  }

  static void implication(ImplicationResult result, Subject subject, JsonText json) {
    json.field("semigraphoid", result.isSemigraphoid())
        .field("structural", result.isStructural())
        .optional("derivation", result.isSemigraphoid() ? result.getDerivation() : null)
        .optional("multiple", result.getMultiple());
    evidence(result.getWeights(), result.getFunction(), subject, json);
  }

  static void imset(ImsetResult result, Subject subject, JsonText json) {
    json.field("combinatorial", result.isCombinatorial())
        .field("structural", result.isStructural());
    evidence(result.getWeights(), result.getFunction(), subject, json);
  }

  private static void evidence(
      @Nullable RationalVector weights,
      @Nullable IntVector function,
      Subject subject,
      JsonText json) {
    json.field("variables", ((SemigraphoidTerms) subject.terms()).variables())
        .optional("weights", weights)
        .optional("supermodular", function);
  }
}
