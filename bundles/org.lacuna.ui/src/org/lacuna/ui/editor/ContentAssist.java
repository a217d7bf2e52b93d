package org.lacuna.ui.editor;

import java.util.HashMap;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.DataReader;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/** Proposes keywords, axes, a data file's columns, levels and templates. */
public final class ContentAssist implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    DataReader reader =
        ModelFiles.fileOf(viewer.getDocument())
            .map(file -> ModelFiles.reader(file, new HashMap<>()))
            .orElse(DataReader.NONE);
    return Plugin.services().proposals(viewer.getDocument().get(), offset, reader).stream()
        .map(p -> new Insertion(p.label(), p.edit(), p.select()))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
