package org.lacuna.io.questions;

import java.util.List;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.export.JsonText;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.TableTerms;

/** A table's counts beside their fit. Cells are numbered as the matrix's columns are. */
record FittedCells(TableTerms table, IntVector observed, List<Double> fitted) {
  FittedCells(Subject subject, List<Double> fitted) {
    this(
        (TableTerms) subject.terms(),
        ((TableTerms) subject.terms()).observed().orElseThrow(),
        fitted);
  }

  /** Pearson's, and zero in the cells that must be empty. */
  double residual(int cell) {
    return fitted.get(cell) <= 0
        ? 0
        : (observed.get(cell).doubleValue() - fitted.get(cell)) / Math.sqrt(fitted.get(cell));
  }

  /** The fields that a fit and a test both start with. */
  void figures(JsonText json, double g2, double x2, int df, double tailOfG2, double tailOfX2) {
    json.field("g2", g2)
        .field("x2", x2)
        .field("df", df)
        .field("mleExists", !fitted.contains(0.0))
        .name("asymptotic")
        .object(() -> json.field("g2", tailOfG2).field("x2", tailOfX2));
  }

  void json(JsonText json) {
    List<List<Integer>> cells = table.freeCells();
    json.field("axes", table.axes().stream().map(TableTerms.Factor::name).toList())
        .objects(
            "cells",
            IntStream.range(0, cells.size()).boxed().toList(),
            c ->
                json.field("cell", table.levelsOf(cells.get(c)))
                    .field("observed", observed.get(c))
                    .field("fitted", fitted.get(c))
                    .field("residual", residual(c)));
  }
}
