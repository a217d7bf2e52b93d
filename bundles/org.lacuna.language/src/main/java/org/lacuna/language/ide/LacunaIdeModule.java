package org.lacuna.language.ide;

import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** The bindings of the editor services, which need no widgets. */
public class LacunaIdeModule extends AbstractLacunaIdeModule {
  public Class<? extends IdeContentProposalProvider> bindIdeContentProposalProvider() {
    return Proposals.class;
  }
}
