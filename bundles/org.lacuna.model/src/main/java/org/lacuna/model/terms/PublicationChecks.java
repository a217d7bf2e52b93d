package org.lacuna.model.terms;

import static org.lacuna.model.LacunaPackage.Literals.PRINTED_FIGURE__COUNT;
import static org.lacuna.model.LacunaPackage.Literals.PRINTED_FIGURE__HEADINGS;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__ROUNDED;
import static org.lacuna.model.LacunaPackage.Literals.TOTAL_HEADING__AXIS;
import static org.lacuna.model.LacunaPackage.Literals.TOTAL_HEADING__LEVELS;
import static org.lacuna.model.LacunaPackage.Literals.TOTAL_HEADING__NAME;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.CountRange;
import org.lacuna.model.LacunaPackage;
import org.lacuna.model.PrintedFigure;
import org.lacuna.model.Release;
import org.lacuna.model.TableModel;
import org.lacuna.model.TotalHeading;
import org.lacuna.model.text.Words;

/** The checks of a table's releases: their headings, and their figures. */
final class PublicationChecks {
  private PublicationChecks() {}

  /** The axes, and the margins of the releases, are sound. */
  static void check(TableModel table, List<Problem> problems) {
    if (table.getReleases().isEmpty()) {
      if (!table.getTotals().isEmpty()
          || table.getRoundedTotals() != null
          || !table.getCumulative().isEmpty()
          || table.getHidden() != null
          || table.getRounded() != null
          || table.getHiddenTotals() != null
          || !table.getUntotalled().isEmpty()
          || !table.getDistinct().isEmpty()) {
        problems.add(
            Problem.at(
                table,
                null,
                "'total', 'no total', 'distinct', 'hidden', 'rounded' and 'cumulative' describe a release; add one, or remove them"));
      }
      return;
    }
    if (!TableTerms.written(table).isEmpty()
        || !table.getCounts().isEmpty()
        || !table.getFormulas().isEmpty()
        || table.getResponse() != null) {
      problems.add(
          Problem.at(
              table.getReleases().get(0),
              null,
              "a release says all that is known of the table; remove the margins, counts and formulas, or the release"));
      return;
    }
    if (MatrixSize.cells(TableChecks.sizes(table).stream())
            .compareTo(BigInteger.valueOf(MatrixSize.MAX_SIDE))
        > 0) {
      return; // The size is reported as a limit.
    }
    if (BigInteger.ZERO.equals(table.getRoundedTotals())) {
      problems.add(
          Problem.at(
              table,
              LacunaPackage.Literals.TABLE_MODEL__ROUNDED_TOTALS,
              "nothing is rounded to 0; give the base, such as 5"));
    }
    checkAxes(
        table,
        table,
        LacunaPackage.Literals.TABLE_MODEL__CUMULATIVE,
        table.getCumulative(),
        problems);
    if (BigInteger.ZERO.equals(table.getRounded())) {
      problems.add(
          Problem.at(
              table, TABLE_MODEL__ROUNDED, "nothing is rounded to 0; give the base, such as 5"));
    }
    checkRange(table.getHidden(), problems);
    checkRange(table.getHiddenTotals(), problems);
    List<TableShape.Factor> axes = TableTerms.axes(table);
    checkAxes(
        table,
        table,
        LacunaPackage.Literals.TABLE_MODEL__UNTOTALLED,
        table.getUntotalled(),
        problems);
    table
        .getDistinct()
        .forEach(
            group ->
                checkAxes(
                    table, group, LacunaPackage.Literals.MARGIN__AXES, group.getAxes(), problems));
    checkTotals(table, axes, problems);
    if (problems.isEmpty()) {
      List<Map<String, Publication.Heading>> headings = Publication.headings(table, axes);
      for (Release release : table.getReleases()) {
        checkFigures(
            table,
            release,
            Publication.axes(table, release, axes.size()).stream().map(headings::get).toList(),
            problems);
      }
    }
  }

  private static void checkAxes(
      TableModel table,
      EObject owner,
      EStructuralFeature feature,
      List<String> words,
      List<Problem> problems) {
    List<String> names = TableTerms.axisNames(table);
    for (int i = 0; i < words.size(); i++) {
      if (Words.position(words.get(i), names, TableChecks.sizes(table).size()) < 0) {
        problems.add(
            Problem.at(
                    owner,
                    feature,
                    i,
                    "the table has no axis '" + words.get(i) + "'; name one of its axes")
                .suggesting(words.get(i), names));
      }
    }
  }

  private static void checkRange(@Nullable CountRange range, List<Problem> problems) {
    if (range != null
        && range.getMost() != null
        && range.getLeast().compareTo(range.getMost()) > 0) {
      problems.add(Problem.at(range, null, "this range is empty; write the smaller number first"));
    }
  }

  private static void checkTotals(
      TableModel table, List<TableShape.Factor> axes, List<Problem> problems) {
    List<Set<String>> known =
        axes.stream().<Set<String>>map(axis -> new LinkedHashSet<>(axis.levels())).toList();
    List<String> names = TableTerms.axisNames(table);
    for (TotalHeading total : table.getTotals()) {
      int axis = Words.position(total.getAxis(), names, axes.size());
      if (axis < 0) {
        problems.add(
            Problem.at(
                    total,
                    TOTAL_HEADING__AXIS,
                    "the table has no axis '" + total.getAxis() + "'; name one of its axes")
                .suggesting(total.getAxis(), names));
        continue;
      }
      for (int i = 0; i < total.getLevels().size(); i++) {
        checkHeading(
            total, TOTAL_HEADING__LEVELS, i, total.getLevels().get(i), known.get(axis), problems);
      }
      if (!known.get(axis).add(total.getName())) {
        problems.add(
            Problem.at(
                total,
                TOTAL_HEADING__NAME,
                "the axis has a level or total '"
                    + total.getName()
                    + "' already; give this one another name"));
      }
    }
  }

  private static void checkHeading(
      EObject owner,
      EStructuralFeature feature,
      int index,
      String label,
      Set<String> known,
      List<Problem> problems) {
    if (!known.contains(label)) {
      problems.add(
          Problem.at(
                  owner,
                  feature,
                  index,
                  "'"
                      + label
                      + "' is no level or total of its axis; use "
                      + Words.some(List.copyOf(known))
                      + ", or declare it with 'total'")
              .suggesting(label, known));
    }
  }

  private static void checkFigures(
      TableModel table,
      Release release,
      List<Map<String, Publication.Heading>> headings,
      List<Problem> problems) {
    Set<List<String>> seen = new HashSet<>();
    for (PrintedFigure figure : release.getFigures()) {
      List<String> labels = List.copyOf(figure.getHeadings());
      String name = "(" + String.join(", ", labels) + ")";
      if (labels.size() != headings.size()) {
        problems.add(
            Problem.at(
                figure,
                null,
                "this figure has "
                    + Words.count(labels.size(), "heading")
                    + "; give one for each axis of its release, "
                    + headings.size()
                    + " in all"));
        return;
      }
      boolean isTotal = false;
      for (int a = 0; a < labels.size(); a++) {
        checkHeading(
            figure, PRINTED_FIGURE__HEADINGS, a, labels.get(a), headings.get(a).keySet(), problems);
        Publication.Heading heading = headings.get(a).get(labels.get(a));
        isTotal |= heading != null && heading.isTotal();
      }
      BigInteger base = Publication.writtenBase(table, isTotal);
      if (!seen.add(labels)) {
        problems.add(Problem.at(figure, null, "the figure " + name + " stands twice; remove one"));
      }
      checkRange(figure.getRange(), problems);
      if (HiddenRanges.areDisjoint(figure.getRange(), HiddenRanges.ofAll(table, isTotal))) {
        problems.add(
            Problem.at(
                figure,
                null,
                "the range of "
                    + name
                    + " lies outside that of all hidden "
                    + (isTotal ? "totals" : "cells")
                    + "; correct one of them"));
      }
      if (figure.getCount() != null && figure.getCount().mod(base).signum() != 0) {
        problems.add(
            Problem.at(
                figure,
                PRINTED_FIGURE__COUNT,
                "the figure "
                    + figure.getCount()
                    + " at "
                    + name
                    + " is no multiple of "
                    + base
                    + "; correct it, or the base of the rounding"));
      }
      if (!problems.isEmpty()) {
        return;
      }
    }
  }
}
