package org.lacuna.language.ide;

import static org.lacuna.model.LacunaPackage.Literals.AXIS__NAME;
import static org.lacuna.model.LacunaPackage.Literals.MARGIN__AXES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Finding;
import org.lacuna.language.Literals;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.Margin;
import org.lacuna.model.TableModel;
import org.lacuna.model.terms.Words;

/**
 * What an editor needs to know of one state of a text. It is immutable, so threads may share it.
 */
public record Snapshot(
    String text,
    List<Finding> findings,
    List<Symbol> models,
    List<AxisUses> axes,
    List<Span> folds,
    List<CellLabels> counts,
    Optional<String> formatted) {
  /** An axis's name, and every place in its table where the name stands. */
  public record AxisUses(String name, Set<String> otherAxes, List<Span> spans) {
    /** Why the axis cannot have the name, if it cannot. */
    public Optional<String> objection(String newName) {
      if (newName.isBlank() || newName.chars().anyMatch(Character::isISOControl)) {
        return Optional.of("Enter a name on one line.");
      }
      if (Words.isNumber(newName)) {
        return Optional.of(
            "A number would be taken for an axis's position. Enter a name with a letter.");
      }
      return otherAxes.contains(newName)
          ? Optional.of("The table has an axis of this name. Enter another.")
          : Optional.empty();
    }

    public List<Edit> renamed(String newName) {
      return spans.stream().map(span -> new Edit(span, Words.quoted(newName))).toList();
    }
  }

  static Snapshot of(Parsed parsed) {
    List<Symbol> models = parsed.models().stream().map(model -> Symbol.of(model, parsed)).toList();
    List<AxisUses> axes =
        parsed.models().stream()
            .flatMap(
                model ->
                    model instanceof TableModel table
                        ? table.getAxes().stream()
                            .filter(axis -> axis.getName() != null)
                            .map(axis -> uses(table, axis))
                        : Stream.empty())
            .toList();
    List<ILeafNode> leaves =
        StreamSupport.stream(
                parsed.resource().getParseResult().getRootNode().getLeafNodes().spliterator(),
                false)
            .toList();
    List<Span> folds =
        Stream.concat(
                models.stream().map(Symbol::span),
                leaves.stream().filter(leaf -> leaf.getText().startsWith("/*")).map(Span::of))
            .filter(span -> parsed.text().substring(span.offset(), span.end()).contains("\n"))
            .toList();
    return new Snapshot(
        parsed.text(),
        parsed.findings(),
        models,
        axes,
        folds,
        parsed.models().stream()
            .filter(parsed::isSound)
            .flatMap(model -> CellLabels.of(model).stream())
            .toList(),
        parsed.resource().getErrors().isEmpty()
            ? Optional.of(new Layout(parsed.text()).format(leaves))
            : Optional.empty());
  }

  private static AxisUses uses(TableModel table, Axis axis) {
    List<INode> nodes = new ArrayList<>(NodeModelUtils.findNodesForFeature(axis, AXIS__NAME));
    for (Margin margin : EcoreUtil2.getAllContentsOfType(table, Margin.class)) {
      NodeModelUtils.findNodesForFeature(margin, MARGIN__AXES).stream()
          .filter(node -> Literals.nameOf(NodeModelUtils.getTokenText(node)).equals(axis.getName()))
          .forEach(nodes::add);
    }
    return new AxisUses(
        axis.getName(),
        table.getAxes().stream()
            .filter(other -> other != axis)
            .map(Axis::getName)
            .collect(Collectors.toSet()),
        nodes.stream().map(Span::of).toList());
  }

  /** The model that a cursor is in, or is above, or else the last. */
  public Optional<Symbol> modelAt(int offset) {
    return models.stream()
        .filter(
            model ->
                offset <= model.span().end()
                    || text.lastIndexOf('\n', offset - 1) < model.span().end())
        .findFirst()
        .or(() -> models.stream().reduce((a, b) -> b));
  }

  public Optional<AxisUses> axisAt(int offset) {
    return axes.stream()
        .filter(axis -> axis.spans().stream().anyMatch(span -> span.touches(offset)))
        .findFirst();
  }
}
