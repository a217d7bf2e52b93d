package org.lacuna.language.lsp;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.lacuna.engine.run.CancelledException;
import org.lacuna.engine.run.LimitException;
import org.lacuna.engine.run.Progress;
import org.lacuna.language.ide.EditorServices;
import org.lacuna.language.ide.Highlight;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.files.InputException;
import org.lacuna.model.questions.HilbertAnalysis;

/** The language server's life cycle, and its one command. */
public final class LacunaServer implements LanguageServer, WorkspaceService {
  static final String COMPUTE = "lacuna.hilbert";

  private final EditorServices services = new EditorServices();
  private final Map<String, String> verdicts = new ConcurrentHashMap<>();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Documents documents =
      new Documents(
          services, diagnostics -> client.join().publishDiagnostics(diagnostics), verdicts);
  private volatile boolean shutDown;
  private volatile boolean refreshesLenses;

  private LacunaServer() {}

  /** Serves until the client says exit or goes away, and tells whether it shut down in order. */
  public static boolean serve(InputStream in, OutputStream out) {
    LacunaServer server = new LacunaServer();
    Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out);
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    while (!server.ended.isDone() && !listening.isDone()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    return server.shutDown;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    refreshesLenses =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getCodeLens)
            .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
            .orElse(false);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setCompletionProvider(new CompletionOptions(false, List.of("[", "(")));
    can.setHoverProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(true);
    can.setRenameProvider(true);
    can.setCodeLensProvider(new CodeLensOptions(false));
    can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(COMPUTE)));
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(
                Arrays.stream(Highlight.Kind.values())
                    .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                    .toList(),
                List.of()),
            true));
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Lacuna")));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return CompletableFutures.computeAsync(
        task -> new Thread(task, "Hilbert basis").start(),
        checker -> {
          String source = ((JsonElement) params.getArguments().get(0)).getAsString();
          Progress progress = Progress.until(checker::isCanceled);
          MessageParams message;
          try {
            Subject subject = Subject.of(services.model(source), progress);
            String verdict =
                HilbertAnalysis.brief(
                    HilbertAnalysis.basis(subject, Settings.standard(), progress));
            verdicts.put(source, ": " + verdict);
            message = new MessageParams(MessageType.Info, subject.title() + ": " + verdict);
          } catch (LimitException | InputException | CancelledException | OutOfMemoryError e) {
            message = new MessageParams(MessageType.Warning, "No Hilbert basis: " + e.getMessage());
          }
          client.join().showMessage(message);
          if (refreshesLenses) {
            client.join().refreshCodeLenses();
          }
          return message.getMessage();
        });
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(true);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    // A model file depends on no other file.
  }
}
