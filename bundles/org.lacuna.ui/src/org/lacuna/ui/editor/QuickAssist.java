package org.lacuna.ui.editor;

import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.QuickFix;
import org.lacuna.language.ide.Snapshot;
import org.lacuna.language.ide.Span;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/** Offers the fixes for the errors on the cursor's line. */
public final class QuickAssist implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    String text = context.getSourceViewer().getDocument().get();
    int from = text.lastIndexOf('\n', context.getOffset() - 1) + 1;
    int to = (text + "\n").indexOf('\n', context.getOffset());
    Snapshot snapshot =
        ModelFiles.fileOf(context.getSourceViewer().getDocument())
            .map(file -> ModelFiles.snapshot(file, text))
            .orElseGet(() -> Plugin.services().snapshot(text));
    return QuickFix.at(snapshot, new Span(from, to - from)).stream()
        .map(fix -> new Insertion(fix.title(), fix.edit(), new Span(fix.edit().text().length(), 0)))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation.getType().endsWith("error");
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
