package org.lacuna.language.ide;

import static org.lacuna.model.LacunaPackage.Literals.MARGIN__AXES;
import static org.lacuna.model.LacunaPackage.Literals.NAMED_FORMULA__TEXT;
import static org.lacuna.model.LacunaPackage.Literals.TABLE_MODEL__RESPONSE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Finding;
import org.lacuna.language.Literals;
import org.lacuna.model.Margin;
import org.lacuna.model.NamedFormula;
import org.lacuna.model.TableModel;
import org.lacuna.model.terms.Names;
import org.lacuna.model.text.Words;

/** A place at which a table's margins, response or formulas name an axis. */
record NameUse(String name, Span span, boolean isInFormula) {
  /** A word before a bracket is a function. */
  private static final Pattern NAME_IN_FORMULA =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|(?<![\\p{L}\\p{M}\\p{N}_.%])[\\p{L}\\p{M}\\p{N}_.]++(?!\\s*\\()");

  static List<NameUse> in(TableModel table) {
    List<INode> nodes = new ArrayList<>();
    for (Margin margin : EcoreUtil2.getAllContentsOfType(table, Margin.class)) {
      nodes.addAll(NodeModelUtils.findNodesForFeature(margin, MARGIN__AXES));
    }
    nodes.addAll(NodeModelUtils.findNodesForFeature(table, TABLE_MODEL__RESPONSE));
    List<NameUse> uses = new ArrayList<>();
    nodes.forEach(
        node ->
            uses.add(
                new NameUse(
                    Literals.nameOf(NodeModelUtils.getTokenText(node)), Span.of(node), false)));
    for (NamedFormula formula : table.getFormulas()) {
      for (INode node : NodeModelUtils.findNodesForFeature(formula, NAMED_FORMULA__TEXT)) {
        String text = node.getRootNode().getText().substring(node.getOffset(), node.getEndOffset());
        NAME_IN_FORMULA
            .matcher(text)
            .results()
            .forEach(
                word ->
                    uses.add(
                        new NameUse(
                            Literals.nameOf(word.group()),
                            new Span(node.getOffset() + word.start(), word.group().length()),
                            true)));
      }
    }
    return uses;
  }

  /**
   * An error if it is none of a file's columns, with the closest as its fix. A dot and a number are
   * no names.
   */
  Optional<Finding> missingAmong(List<String> columns) {
    if (columns.isEmpty()
        || name.equals(".")
        || Words.isNumber(name)
        || Names.find(name, columns) >= 0) {
      return Optional.empty();
    }
    Optional<String> closest = Words.closest(name, columns);
    return Optional.of(
        new Finding(
            true,
            span.offset(),
            span.length(),
            "the file has no column '"
                + Words.shortened(name)
                + "'; use "
                + Words.some(columns)
                + closest.map(best -> " (did you mean '" + best + "'?)").orElse(""),
            closest.map(best -> isInFormula ? Words.inFormula(best) : Words.quoted(best))));
  }
}
