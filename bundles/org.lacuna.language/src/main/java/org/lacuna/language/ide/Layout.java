package org.lacuna.language.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.Keyword;
import org.lacuna.model.Binder;
import org.lacuna.model.ChoiceExpr;
import org.lacuna.model.Constraint;
import org.lacuna.model.Edge;
import org.lacuna.model.Expr;
import org.lacuna.model.ModelFile;
import org.lacuna.model.Monomial;
import org.lacuna.model.NamedFormula;
import org.lacuna.model.ParametrisedModel;
import org.lacuna.model.ReadingOption;
import org.lacuna.model.Rule;

/**
 * The formatter. It changes white space and the case of keywords, and nothing else. A model that is
 * on one line stays so; any other gets a line for each clause. Breaks within a list are kept.
 */
final class Layout {
  /** The grammar's rules in which a keyword is a name. */
  static final Set<String> NAME_RULES =
      Set.of("Name", "Variable", "Identifier", "RuleWord", "OperatorWord", "QuestionName");

  private static final Set<String> TIGHT_BEFORE = Set.of(",", ":", ")", "]");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "-", "−", "–", "+");

  private final String newline;
  private final StringBuilder out = new StringBuilder();
  private @Nullable ILeafNode previous;
  private boolean inBody;
  private boolean spread;

  Layout(String text) {
    this.newline = text.contains("\r\n") ? "\r\n" : "\n";
  }

  String format(List<ILeafNode> leaves) {
    int breaks = 0;
    for (ILeafNode leaf : leaves) {
      if (leaf.isHidden() && !leaf.getText().startsWith("/")) {
        breaks += (int) leaf.getText().chars().filter(c -> c == '\n').count();
      } else if (leaf.getLength() > 0) {
        append(leaf, breaks);
        breaks = 0;
      }
    }
    return out.isEmpty() ? "" : out + newline;
  }

  private void append(ILeafNode leaf, int breaks) {
    String text = leaf.getText();
    Optional<Keyword> keyword =
        NAME_RULES.contains(ruleOf(leaf)) ? Optional.empty() : Keyword.of(text);
    Optional<INode> started = startedBy(leaf);
    boolean startsModel = started.isPresent();
    boolean endsNoTotal =
        previous != null
            && !NAME_RULES.contains(ruleOf(previous))
            && Keyword.of(previous.getText()).equals(Optional.of(Keyword.NO));
    boolean startsClause =
        !endsNoTotal
            && !(leaf.getSemanticElement() instanceof ChoiceExpr)
            && keyword.filter(word -> word.starts(Keyword.Role.CLAUSE)).isPresent();
    if (startsModel) {
      INode model = started.get();
      spread = model.getStartLine() != model.getEndLine();
    }
    boolean closes = text.equals("}");
    if (previous != null) {
      boolean forced =
          previous.getText().startsWith("//")
              || startsModel
              || (spread && inBody && (startsClause || closes));
      boolean kept =
          breaks > 0
              && (leaf.isHidden() || ((inBody || isInRule(leaf)) && !TIGHT_BEFORE.contains(text)));
      if (forced || kept) {
        out.append(newline.repeat(breaks > 1 && !closes ? 2 : 1))
            .append(
                !inBody && !startsModel && isInRule(leaf)
                    ? "  "
                    : !inBody || closes ? "" : startsClause || leaf.isHidden() ? "  " : "    ");
      } else if (leaf.isHidden() || !isTight(previous, leaf)) {
        out.append(' ');
      }
    }
    out.append(keyword.map(Keyword::word).orElse(text.stripTrailing()));
    inBody = text.equals("{") || (inBody && !closes);
    previous = leaf;
  }

  /** The model, helper, import or survey whose first word this is. */
  private static Optional<INode> startedBy(ILeafNode leaf) {
    EObject top = leaf.isHidden() ? null : leaf.getSemanticElement();
    while (top != null && !(top.eContainer() instanceof ModelFile)) {
      top = top.eContainer();
    }
    return Optional.ofNullable(top)
        .<INode>map(NodeModelUtils::getNode)
        .filter(node -> node.getOffset() == leaf.getOffset());
  }

  private static boolean isInRule(ILeafNode leaf) {
    EObject object = leaf.isHidden() ? null : leaf.getSemanticElement();
    return object instanceof Expr
        || object instanceof Rule
        || object instanceof Binder
        || object instanceof ParametrisedModel;
  }

  private static boolean isTight(ILeafNode before, ILeafNode leaf) {
    // In an expression, spacing shows what binds to what.
    if (isInRule(before)
        && isInRule(leaf)
        && !List.of(",", ":", "{").contains(before.getText())
        && !List.of("{", "}").contains(leaf.getText())) {
      return TIGHT_BEFORE.contains(leaf.getText())
          || List.of("(", "[").contains(before.getText())
          || before.getEndOffset() == leaf.getOffset();
    }
    // Spacing is how a formula shows its structure, so that stays.
    if (before.getSemanticElement() instanceof NamedFormula
        && leaf.getSemanticElement().equals(before.getSemanticElement())
        && !ruleOf(before).equals("NamedFormula")
        && !ruleOf(leaf).equals("NamedFormula")) {
      return before.getEndOffset() == leaf.getOffset();
    }
    boolean binary =
        before.getSemanticElement() instanceof Monomial term
            && term.eContainer() instanceof Constraint
            && !term.equals(((List<?>) term.eContainer().eGet(term.eContainingFeature())).get(0));
    return TIGHT_BEFORE.contains(leaf.getText())
        || (TIGHT_AFTER.contains(before.getText()) && !binary)
        || List.of("/", ".").contains(before.getText()) && !ruleOf(before).equals("Operand")
        || List.of("/", ".").contains(leaf.getText()) && !ruleOf(leaf).equals("Operand")
        || (ruleOf(leaf).equals("Minus")
            && (leaf.getSemanticElement() instanceof Edge
                || leaf.getSemanticElement() instanceof ReadingOption))
        || (before.getText().equals(")") && leaf.getText().equals("("))
        || (ruleOf(before).equals("Shape")
            && ruleOf(leaf).equals("Shape")
            && !(endsInDigit(before.getText()) && endsInDigit(leaf.getText().substring(0, 1))));
  }

  private static boolean endsInDigit(String text) {
    return Character.isDigit(text.charAt(text.length() - 1));
  }

  private static String ruleOf(ILeafNode leaf) {
    return leaf.isHidden() || leaf.getGrammarElement() == null
        ? ""
        : GrammarUtil.containingRule(leaf.getGrammarElement()).getName();
  }
}
