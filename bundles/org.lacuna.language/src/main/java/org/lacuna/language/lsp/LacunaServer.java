package org.lacuna.language.lsp;

import com.google.gson.JsonElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeLensOptions;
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
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.ide.EditorServices;
import org.lacuna.language.ide.Highlight;
import org.lacuna.model.analysis.BasisKind;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.options.InputException;
import org.lacuna.model.questions.HilbertAnalysis;

/** The language server's life cycle, and its commands. */
public final class LacunaServer implements LanguageServer, WorkspaceService {
  static final String COMPUTE = "lacuna.hilbert";

  /** Applies an edit, for a client that takes commands and no code actions. */
  static final String FIX = "lacuna.fix";

  private final EditorServices services = new EditorServices();
  private final Map<String, String> verdicts = new ConcurrentHashMap<>();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Documents documents =
      new Documents(
          services, diagnostics -> client.join().publishDiagnostics(diagnostics), verdicts);

  private LacunaServer() {}

  /** Serves until the client says exit or goes away, and tells whether it shut down in order. */
  public static boolean serve(InputStream in, OutputStream out) {
    LacunaServer server = new LacunaServer();
    Lifecycle lifecycle = new Lifecycle();
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .wrapMessages(lifecycle::guard)
            .create();
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    while (!server.ended.isDone() && !listening.isDone()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    return lifecycle.isShutDown();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    documents.abilities = Abilities.of(params);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setCompletionProvider(new CompletionOptions(false, List.of("[", "(")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setCodeActionProvider(true);
    can.setRenameProvider(true);
    can.setCodeLensProvider(new CodeLensOptions(false));
    can.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(COMPUTE, FIX)));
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
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (!List.of(COMPUTE, FIX).contains(params.getCommand()) || arguments.size() != 1) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidParams,
              "Send a command as a code lens or a code action gave it.",
              null));
    }
    JsonElement argument = (JsonElement) arguments.get(0);
    if (params.getCommand().equals(FIX)) {
      WorkspaceEdit edit =
          new MessageJsonHandler(Map.of()).getGson().fromJson(argument, WorkspaceEdit.class);
      return client
          .join()
          .applyEdit(new ApplyWorkspaceEditParams(edit))
          .thenApply(ApplyWorkspaceEditResponse::isApplied);
    }
    return CompletableFutures.computeAsync(
        task -> new Thread(task, "Hilbert basis").start(),
        checker -> {
          String source = argument.getAsString();
          Progress progress = Progress.until(checker::isCanceled);
          MessageParams message;
          try {
            CompiledModel compiled = CompiledModel.of(services.model(source), progress);
            String verdict =
                BasisKind.brief(HilbertAnalysis.basis(compiled, Settings.standard(), progress));
            verdicts.put(source, ": " + verdict);
            message = new MessageParams(MessageType.Info, compiled.title() + ": " + verdict);
          } catch (LimitException | InputException | CancelledException | OutOfMemoryError e) {
            message = new MessageParams(MessageType.Warning, "No Hilbert basis: " + e.getMessage());
          }
          client.join().showMessage(message);
          if (documents.abilities.refreshesLenses()) {
            client.join().refreshCodeLenses();
          }
          return message.getMessage();
        });
  }

  @Override
  public CompletableFuture<Object> shutdown() {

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
    // An imported file is read again with each request.
  }
}
