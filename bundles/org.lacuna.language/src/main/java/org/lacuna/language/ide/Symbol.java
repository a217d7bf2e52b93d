package org.lacuna.language.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.CalledModel;
import org.lacuna.model.Margin;
import org.lacuna.model.Model;
import org.lacuna.model.NamedFormula;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.TableModel;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.families.SourceUnit;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.Terms;
import org.lacuna.model.text.Words;

/**
 * An entry of the outline.
 *
 * @param name the name as written, if there is one
 * @param source for a sound model, its text without layout and comments
 * @param objections why each question that cannot be asked of it cannot
 * @param offers the questions that it can be asked with no option
 * @param children its parts. Of several formulas, each is a model too
 */
public record Symbol(
    String label,
    String detail,
    Span span,
    Optional<String> name,
    Optional<String> source,
    Map<Question, String> objections,
    Set<Question> offers,
    List<Symbol> children,
    Role role) {
  /** What it stands for. Only a model is asked questions. */
  public enum Role {
    MODEL,
    FAMILY,
    SURVEY
  }

  private static Symbol unasked(
      EObject object,
      String label,
      String detail,
      Optional<String> name,
      boolean isSound,
      Optional<String> objection,
      Role role) {
    INode node = NodeModelUtils.getNode(object);
    Map<Question, String> objections = new EnumMap<>(Question.class);
    objection.ifPresent(
        reason ->
            Arrays.stream(Question.values()).forEach(question -> objections.put(question, reason)));
    return new Symbol(
        label,
        detail,
        Span.of(node),
        name,
        Optional.of(node.getText().strip()).filter(any -> isSound),
        objections,
        Set.of(),
        List.of(),
        role);
  }

  static Symbol family(Model model) {
    return unasked(
        model,
        SourceUnit.signature(model),
        "family",
        Optional.ofNullable(model.getName()),
        false,
        Optional.of("is a family; call it with its arguments"),
        Role.FAMILY);
  }

  static Symbol survey(SurveyPlan survey, boolean isSound) {
    return unasked(
        survey,
        Objects.toString(survey.getName(), "survey"),
        survey.getName() == null ? "" : "survey",
        Optional.ofNullable(survey.getName()),
        isSound,
        Optional.of("is a survey; open one of its rows"),
        Role.SURVEY);
  }

  /** Until it has been expanded, nothing is known for or against a question. */
  static Symbol unexpanded(Model model) {
    return unasked(
        model,
        Objects.toString(Parsed.nameOf(model), "model"),
        "",
        Optional.ofNullable(Parsed.nameOf(model)),
        true,
        Optional.empty(),
        Role.MODEL);
  }

  /** The second model is the first with its data file read, or nothing if either has an error. */
  static Symbol of(Model model, Optional<Model> whole) {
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
      List<Model> each = whole.map(Formulas::each).orElse(List.of());
      for (int f = 0; f < table.getFormulas().size(); f++) {
        NamedFormula formula = table.getFormulas().get(f);
        String text = "~ " + Objects.toString(formula.getText(), "");
        children.add(
            each.size() > 1
                ? asked(
                    Formulas.modelName(formula),
                    text,
                    formula,
                    each.get(f),
                    Optional.of(each.get(f)),
                    List.of())
                : part(formula, Objects.toString(formula.getName(), "formula"), text));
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
    if (model instanceof CalledModel call && call.getValue() != null) {
      detail = NodeModelUtils.getTokenText(NodeModelUtils.getNode(call.getValue()));
    }
    return asked(
        Objects.toString(Parsed.nameOf(model), detail),
        model.getName() == null ? "" : detail,
        model,
        whole.orElse(model),
        whole,
        children);
  }

  private static Symbol asked(
      String label,
      String detail,
      EObject place,
      Model model,
      Optional<Model> sound,
      List<Symbol> children) {
    Map<Question, String> objections = new EnumMap<>(Question.class);
    Set<Question> offers = EnumSet.noneOf(Question.class);
    try {
      // Until its data file has been read, nothing is known for or against a question.
      if (!(sound.orElseThrow(() -> new InputException("it has an error; mend that first"))
              instanceof TableModel table
          && table.getData() != null)) {
        Terms terms = Terms.of(sound.get());
        objections.putAll(Question.objections(terms));
        Arrays.stream(Question.values())
            .filter(question -> question.isOffered(terms))
            .forEach(offers::add);
      }
    } catch (InputException | LimitException e) {
      Arrays.stream(Question.values())
          .forEach(question -> objections.put(question, "cannot be run: " + e.getMessage()));
    }
    return new Symbol(
        label,
        detail,
        Span.of(NodeModelUtils.getNode(place)),
        Optional.ofNullable(model.getName()),
        sound.map(ModelText::of),
        objections,
        offers,
        children,
        Role.MODEL);
  }

  /** The models that its formulas stand for, if it has several. */
  public List<Symbol> formulas() {
    return children.stream().filter(child -> child.source().isPresent()).toList();
  }

  private static Symbol part(EObject object, String label, String detail) {
    return new Symbol(
        label,
        detail,
        Span.of(NodeModelUtils.getNode(object)),
        Optional.empty(),
        Optional.empty(),
        Map.of(),
        Set.of(),
        List.of(),
        Role.MODEL);
  }
}
