package org.lacuna.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.Margin;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Question;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.Words;

/**
 * An entry of the outline.
 *
 * @param name the name as written, if there is one
 * @param source for a sound model, its text without layout and comments
 * @param objections why each question that cannot be asked of it cannot
 */
public record Symbol(
    String label,
    String detail,
    Span span,
    Optional<String> name,
    Optional<String> source,
    Map<Question, String> objections,
    List<Symbol> children) {
  static Symbol of(Model model, Parsed parsed) {
    List<Symbol> children = new ArrayList<>();
    if (model instanceof TableModel table) {
      for (Axis axis : table.getAxes()) {
        children.add(
            part(
                axis,
                Objects.toString(axis.getName(), "axis"),
                axis.getSize() != null
                    ? Words.count(axis.getSize(), "level")
                    : Words.some(axis.getLevels())));
      }
      for (Margin margin : table.getMargins()) {
        children.add(part(margin, "[" + String.join(" ", margin.getAxes()) + "]", "margin"));
      }
    }
    INode node = NodeModelUtils.getNode(model);
    List<String> head =
        StreamSupport.stream(node.getLeafNodes().spliterator(), false)
            .filter(leaf -> !leaf.isHidden())
            .map(INode::getText)
            .takeWhile(text -> !text.equals("{"))
            .limit(20)
            .collect(Collectors.toList());
    if (model.getName() != null && head.size() > 1) {
      head.remove(1);
    }
    String detail = String.join(" ", head).replaceAll("(?<=\\d) ?[xX×] ?(?=\\d)", "×");
    return new Symbol(
        Objects.toString(model.getName(), detail),
        model.getName() == null ? "" : detail,
        Span.of(node),
        Optional.ofNullable(model.getName()),
        parsed.isSound(model) ? Optional.of(ModelText.of(model)) : Optional.empty(),
        Question.objections(model),
        children);
  }

  private static Symbol part(EObject object, String label, String detail) {
    return new Symbol(
        label,
        detail,
        Span.of(NodeModelUtils.getNode(object)),
        Optional.empty(),
        Optional.empty(),
        Map.of(),
        List.of());
  }
}
