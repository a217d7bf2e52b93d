package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.lacuna.language.ide.Highlight;

/** A real client, talking to {@code lacuna lsp} in a process of its own. */
class LanguageServerTest implements LanguageClient {
  private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier("file:///m.lac");

  private final BlockingQueue<PublishDiagnosticsParams> diagnostics = new LinkedBlockingQueue<>();

  private final BlockingQueue<WorkspaceEdit> edits = new LinkedBlockingQueue<>();

  private static <T> T answer(Future<T> request) throws Exception {
    return request.get(60, TimeUnit.SECONDS);
  }

  private static InitializeParams ableClient() {
    TextDocumentClientCapabilities able = new TextDocumentClientCapabilities();
    able.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    able.setCodeAction(
        new CodeActionCapabilities(
            new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of("quickfix"))),
            false));
    InitializeParams start = new InitializeParams();
    start.setCapabilities(new ClientCapabilities(null, able, null));
    return start;
  }

  @Test
  void aWholeConversation() throws Exception {
    Process process = Lacuna.process("lsp").start();
    try {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this, process.getInputStream(), process.getOutputStream());
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      assertNotNull(answer(server.initialize(ableClient())).getCapabilities().getRenameProvider());
      TextDocumentService texts = server.getTextDocumentService();
      String text = "table T {\naxis Sex: m,f axis Age: 3\nmargins [Sx] [Age] }";
      texts.didOpen(
          new DidOpenTextDocumentParams(new TextDocumentItem(FILE.getUri(), "lacuna", 1, text)));
      Range error = diagnostics.poll(60, TimeUnit.SECONDS).getDiagnostics().get(0).getRange();
      assertEquals(new Range(new Position(2, 9), new Position(2, 11)), error);
      assertEquals(
          "Change to Sex",
          answer(
                  texts.codeAction(
                      new CodeActionParams(FILE, error, new CodeActionContext(List.of()))))
              .get(0)
              .getRight()
              .getTitle());
      assertEquals(
          List.of("Sex", "Age"),
          answer(texts.completion(new CompletionParams(FILE, new Position(2, 9))))
              .getLeft()
              .stream()
              .map(CompletionItem::getLabel)
              .toList());

      texts.didChange(
          new DidChangeTextDocumentParams(
              new VersionedTextDocumentIdentifier(FILE.getUri(), 2),
              List.of(new TextDocumentContentChangeEvent(text.replace("Sx", "Sex")))));
      assertEquals(List.of(), diagnostics.poll(60, TimeUnit.SECONDS).getDiagnostics());
      assertTrue(
          answer(texts.hover(new HoverParams(FILE, new Position(0, 2))))
              .getContents()
              .getRight()
              .getValue()
              .contains("Matrix: 5 rows, 6 columns"));
      assertEquals(
          4,
          answer(texts.documentSymbol(new DocumentSymbolParams(FILE)))
              .get(0)
              .getRight()
              .getChildren()
              .size());
      assertEquals(
          2, answer(texts.foldingRange(new FoldingRangeRequestParams(FILE))).get(0).getEndLine());
      assertEquals(
          2,
          answer(texts.rename(new RenameParams(FILE, new Position(1, 6), "Gender")))
              .getChanges()
              .get(FILE.getUri())
              .size());
      assertEquals(
          "table T {\n  axis Sex: m, f\n  axis Age: 3\n  margins [Sex] [Age]\n}\n",
          answer(
                  texts.formatting(
                      new DocumentFormattingParams(FILE, new FormattingOptions(2, true))))
              .get(0)
              .getNewText());
      assertEquals(
          List.of(0, 0, 5, 0, 0),
          answer(texts.semanticTokensFull(new SemanticTokensParams(FILE))).getData().subList(0, 5));

      Command compute = answer(texts.codeLens(new CodeLensParams(FILE))).get(0).getCommand();
      answer(
          server
              .getWorkspaceService()
              .executeCommand(
                  new ExecuteCommandParams(compute.getCommand(), compute.getArguments())));
      assertEquals(
          "Compute Hilbert basis: normal, 6 elements in 1 orbit",
          answer(texts.codeLens(new CodeLensParams(FILE))).get(0).getCommand().getTitle());
      answer(server.shutdown());
      server.exit();
      assertEquals(0, answer(process.onExit()).exitValue());
    } finally {
      process.destroyForcibly();
    }
  }

  private static int refusal(Future<?> request) {
    Throwable cause = assertThrows(ExecutionException.class, () -> answer(request)).getCause();
    return ((ResponseErrorException) cause).getResponseError().getCode();
  }

  @Test
  void aPlainClientAndOtherLineEndings() throws Exception {
    Process process = Lacuna.process("lsp").start();
    try {
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              this, process.getInputStream(), process.getOutputStream());
      launcher.startListening();
      LanguageServer server = launcher.getRemoteProxy();
      TextDocumentService texts = server.getTextDocumentService();
      texts.didOpen(
          new DidOpenTextDocumentParams(
              new TextDocumentItem("file:///early.lac", "lacuna", 1, "")));
      assertEquals(-32002, refusal(texts.documentSymbol(new DocumentSymbolParams(FILE))));
      assertEquals(-32002, refusal(server.shutdown()));
      InitializeParams start = new InitializeParams();
      start.setCapabilities(new ClientCapabilities(new WorkspaceClientCapabilities(), null, null));
      start.getCapabilities().getWorkspace().setApplyEdit(true);
      answer(server.initialize(start));
      assertEquals(-32600, refusal(server.initialize(start)));

      for (String ending : List.of("\r", "\r\n")) {
        String text = "// a|/* b||c */|table T {|axis Sex: 2|margins [Sx] }".replace("|", ending);
        texts.didOpen(
            new DidOpenTextDocumentParams(new TextDocumentItem(FILE.getUri(), "lacuna", 1, text)));
        Range error = diagnostics.poll(60, TimeUnit.SECONDS).getDiagnostics().get(0).getRange();
        assertEquals(new Range(new Position(6, 9), new Position(6, 11)), error);
        int comment = Highlight.Kind.COMMENT.ordinal();
        assertEquals(
            List.of(0, 0, 4, comment, 0, 1, 0, 4, comment, 0, 2, 0, 4, comment, 0),
            answer(texts.semanticTokensFull(new SemanticTokensParams(FILE)))
                .getData()
                .subList(0, 15));
        assertEquals(
            List.of(true, true, true),
            answer(texts.documentSymbol(new DocumentSymbolParams(FILE))).stream()
                .map(symbol -> symbol.isLeft())
                .toList());
        Command fix =
            answer(
                    texts.codeAction(
                        new CodeActionParams(FILE, error, new CodeActionContext(List.of()))))
                .get(0)
                .getLeft();
        answer(
            server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())));
        assertEquals(
            List.of(new TextEdit(error, "Sex")), edits.remove().getChanges().get(FILE.getUri()));
      }

      answer(server.shutdown());
      assertEquals(-32600, refusal(texts.documentSymbol(new DocumentSymbolParams(FILE))));
      server.exit();
      assertEquals(0, answer(process.onExit()).exitValue());
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    edits.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams published) {
    diagnostics.add(published);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return new CompletableFuture<>();
  }

  @Override
  public void logMessage(MessageParams message) {}
}
