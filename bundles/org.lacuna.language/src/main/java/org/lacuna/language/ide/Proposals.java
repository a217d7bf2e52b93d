package org.lacuna.language.ide;

import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.lacuna.model.Axis;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.TableModel;
import org.lacuna.model.text.Words;

/** Content assist: the grammar's keywords, a table's own axes, and templates. */
public class Proposals extends IdeContentProposalProvider {
  private static final int TEMPLATE_PRIORITY = 200;
  private static final int FIRST_PRIORITY = 10_000;

  @Override
  protected boolean filterKeyword(Keyword keyword, ContentAssistContext context) {
    return Character.isLetter(keyword.getValue().charAt(0))
        && keyword.getValue().length() > 1
        && !List.of("if", "not").contains(keyword.getValue())
        && !Layout.NAME_RULES.contains(GrammarUtil.containingRule(keyword).getName());
  }

  @Override
  protected void _createProposals(
      Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    super._createProposals(keyword, context, acceptor);
    for (Template template : Template.values()) {
      if (filterKeyword(keyword, context) && template.text().startsWith(keyword.getValue() + " ")) {
        acceptor.accept(
            getProposalCreator().createSnippet(template.text(), template.title(), context),
            TEMPLATE_PRIORITY);
      }
    }
  }

  @Override
  protected void _createProposals(
      Assignment assignment, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    SemigraphoidModel semigraphoid =
        EcoreUtil2.getContainerOfType(context.getCurrentModel(), SemigraphoidModel.class);
    if (semigraphoid != null
        && GrammarUtil.containingRule(assignment).getName().equals("Statement")) {
      offer(semigraphoid.getVariables(), context, acceptor);
    }
    TableModel table = EcoreUtil2.getContainerOfType(context.getCurrentModel(), TableModel.class);
    if (table == null) {
      return;
    }
    String before =
        context
            .getRootNode()
            .getText()
            .substring(0, context.getOffset() - context.getPrefix().length());
    String rule = GrammarUtil.containingRule(assignment).getName();
    List<String> words = List.of();
    if (rule.equals("Margin")) {
      List<String> used =
          List.of(before.substring(before.lastIndexOf('[') + 1).split("[\\s,]+", -1));
      List<String> names =
          table.getAxes().isEmpty()
              ? Words.numbered(Objects.toString(table.getShape(), "").split("[xX×]", -1).length)
              : table.getAxes().stream().map(Axis::getName).filter(Objects::nonNull).toList();
      words = names.stream().filter(name -> !used.contains(name)).toList();
    }
    offer(words, context, acceptor);
  }

  private void offer(
      List<String> words, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    for (int i = 0; i < words.size(); i++) {
      acceptor.accept(
          getProposalCreator().createProposal(Words.label(words.get(i)), context),
          FIRST_PRIORITY - i);
    }
  }
}
