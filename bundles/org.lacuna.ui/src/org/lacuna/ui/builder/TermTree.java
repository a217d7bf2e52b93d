package org.lacuna.ui.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Term;

/**
 * The terms that a table can have, each with a tick box. A tick takes the terms within it along.
 */
final class TermTree {
  private static final int MOST_IN_A_GROUP = 220;
  private static final List<String> ORDERS =
      List.of(
          "Main effects", "Two-way terms", "Three-way terms", "Four-way terms", "Five-way terms");

  private final Tree tree;
  private final Runnable changed;
  private List<List<Term>> shown = List.of();

  TermTree(Composite parent, Runnable changed) {
    this.tree = new Tree(parent, SWT.CHECK | SWT.BORDER);
    this.changed = changed;
    GridDataFactory.fillDefaults().grab(true, true).hint(160, 100).applyTo(tree);
    tree.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            TreeItem item = (TreeItem) event.item;
            boolean isOn = item.getChecked();
            (item.getData() == null ? List.of(item.getItems()) : List.of(item))
                .forEach(own -> tick((Term) own.getData(), isOn));
            showGroups();
          }
        });
  }

  Control control() {
    return tree;
  }

  /**
   * Lists a table's terms, unless they are listed already. At first the main effects are ticked. It
   * tells whether the list is new.
   */
  boolean show(Optional<TableTerms> table) {
    Map<String, List<Term>> groups = table.map(TermTree::groups).orElse(Map.of());
    if (shown.equals(List.copyOf(groups.values()))) {
      return false;
    }
    shown = List.copyOf(groups.values());
    tree.removeAll();
    groups.forEach(
        (title, terms) -> {
          TreeItem group = new TreeItem(tree, SWT.NONE);
          group.setText(title);
          for (Term term : terms) {
            TreeItem item = new TreeItem(group, SWT.NONE);
            item.setText(term.toString());
            item.setData(term);
            item.setChecked(title.equals(ORDERS.get(0)));
          }
          group.setExpanded(terms.size() <= 10 && tree.getItemCount() <= 2);
        });
    showGroups();
    return true;
  }

  private static Map<String, List<Term>> groups(TableTerms table) {
    List<TableShape.Factor> axes =
        table.shape().axes().stream()
            .filter(axis -> !table.hypothesis().response().equals(Optional.of(axis.name())))
            .toList();
    List<String> names = axes.stream().map(TableShape.Factor::name).toList();
    Map<String, List<Term>> groups = new LinkedHashMap<>();
    List<Term> terms = List.of(Term.ONE);
    for (String order : ORDERS) {
      List<Term> larger = new ArrayList<>();
      for (Term term : terms) {
        int first =
            term.axes().isEmpty() ? 0 : names.indexOf(term.axes().get(term.axes().size() - 1)) + 1;
        names
            .subList(first, names.size())
            .forEach(name -> larger.add(term.times(Term.of(List.of(name)))));
      }
      terms = larger.size() > MOST_IN_A_GROUP ? List.of() : larger;
      groups.put(order, terms);
    }
    List<Term> trends = new ArrayList<>();
    List<Term> square = new ArrayList<>();
    for (TableShape.Factor axis : axes) {
      Term score = Term.of(Term.Kind.SCORE, axis.name());
      boolean isOrdinal = axis.levels().size() > 2;
      if (isOrdinal && table.hypothesis().response().isPresent()) {
        trends.add(score);
      }
      for (TableShape.Factor other : axes) {
        boolean isLater = axes.indexOf(other) > axes.indexOf(axis);
        if (isOrdinal && !other.equals(axis)) {
          trends.add(Term.of(List.of(other.name())).times(score));
        }
        if (isOrdinal && isLater && other.levels().size() > 2) {
          trends.add(score.times(Term.of(Term.Kind.SCORE, other.name())));
        }
        if (isOrdinal && isLater && !Collections.disjoint(axis.levels(), other.levels())) {
          square.add(Term.of(Term.Kind.DIAG, axis.name(), other.name()));
          square.add(Term.of(Term.Kind.SYM, axis.name(), other.name()));
        }
      }
    }
    groups.put("Trends in ordered levels", trends);
    groups.put("Agreement and symmetry", square);
    Set<Term> listed = groups.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    groups.put(
        "Other terms of the models",
        table.hypothesis().formulas().stream()
            .flatMap(formula -> Formula.of(formula.terms()).terms().stream())
            .distinct()
            .filter(term -> !listed.contains(term))
            .toList());
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  private List<TreeItem> items() {
    return Arrays.stream(tree.getItems())
        .flatMap(group -> Arrays.stream(group.getItems()))
        .toList();
  }

  private void tick(Term term, boolean isOn) {
    for (TreeItem item : items()) {
      Term own = (Term) item.getData();
      if (own.equals(term)
          || (term.isMargin()
              && own.isMargin()
              && (isOn ? own.isWithin(term) : term.isWithin(own)))) {
        item.setChecked(isOn);
      }
    }
  }

  /** Ticks a model's terms, and no others. */
  void tick(Formula formula) {
    items().forEach(item -> item.setChecked(formula.has((Term) item.getData())));
    showGroups();
  }

  private void showGroups() {
    for (TreeItem group : tree.getItems()) {
      long ticked = Arrays.stream(group.getItems()).filter(TreeItem::getChecked).count();
      group.setChecked(ticked > 0);
      group.setGrayed(ticked > 0 && ticked < group.getItemCount());
    }
    changed.run();
  }

  Formula formula() {
    return Formula.of(
        items().stream().filter(TreeItem::getChecked).map(item -> (Term) item.getData()).toList());
  }
}
