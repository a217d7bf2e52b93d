package org.lacuna.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Edit;
import org.lacuna.language.ide.Span;

/** An entry in the list of proposals or quick fixes. */
record Insertion(String label, Edit edit, Span select) implements ICompletionProposal {
  @Override
  public void apply(IDocument document) {
    Edits.apply(document, List.of(edit));
  }

  @Override
  public Point getSelection(IDocument document) {
    return new Point(edit.span().offset() + select.offset(), select.length());
  }

  @Override
  public String getDisplayString() {
    return label;
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
