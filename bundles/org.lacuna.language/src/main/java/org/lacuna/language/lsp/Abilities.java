package org.lacuna.language.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What a client has declared that it can do. It gets nothing else. */
record Abilities(
    boolean nestsSymbols, boolean takesActions, boolean appliesEdits, boolean refreshesLenses) {
  static final Abilities NONE = new Abilities(false, false, false, false);

  static Abilities of(InitializeParams params) {
    Optional<ClientCapabilities> declared = Optional.ofNullable(params.getCapabilities());
    Optional<TextDocumentClientCapabilities> texts =
        declared.map(ClientCapabilities::getTextDocument);
    Optional<WorkspaceClientCapabilities> workspace =
        declared.map(ClientCapabilities::getWorkspace);
    return new Abilities(
        texts
            .map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
            .orElse(false),
        texts
            .map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent(),
        workspace.map(WorkspaceClientCapabilities::getApplyEdit).orElse(false),
        workspace
            .map(WorkspaceClientCapabilities::getCodeLens)
            .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false));
  }
}
