package org.lacuna.language.lsp;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.Language;
import org.lacuna.language.ide.DataReader;
import org.lacuna.language.ide.Edit;
import org.lacuna.language.ide.EditorServices;
import org.lacuna.language.ide.Highlight;
import org.lacuna.language.ide.LibraryCopy;
import org.lacuna.language.ide.QuickFix;
import org.lacuna.language.ide.Reference;
import org.lacuna.language.ide.Snapshot;
import org.lacuna.language.ide.Span;
import org.lacuna.language.ide.Symbol;

/** The open texts, and the answers to requests about them. */
final class Documents implements TextDocumentService {
  private final EditorServices services;
  private final Consumer<PublishDiagnosticsParams> publisher;
  private final Map<String, String> verdicts;
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  volatile Abilities abilities = Abilities.NONE;

  Documents(
      EditorServices services,
      Consumer<PublishDiagnosticsParams> publisher,
      Map<String, String> verdicts) {
    this.services = services;
    this.publisher = publisher;
    this.verdicts = verdicts;
  }

  /** Takes the text now, and answers on another thread. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, BiFunction<Snapshot, Positions, T> request) {
    String text = texts.getOrDefault(document.getUri(), "");
    return CompletableFuture.supplyAsync(
        () -> request.apply(snapshot(document.getUri(), text), new Positions(text)));
  }

  /** Imports are sought beside a document that is a file. */
  private static DataReader reader(String uri) {
    try {
      return DataReader.in(Path.of(URI.create(uri)).resolveSibling(""));
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      return DataReader.in(Path.of(""));
    }
  }

  private Snapshot snapshot(String uri, String text) {
    Snapshot plain = services.snapshot(text);
    return plain.hasRules() ? services.snapshot(text, reader(uri)) : plain;
  }

  /** A lone carriage return ends a line too. As a line feed, it leaves every position as it is. */
  private void update(String uri, String sent) {
    String text = sent.replaceAll("\r(?!\n)", "\n");
    texts.put(uri, text);
    Positions at = new Positions(text);
    publisher.accept(
        new PublishDiagnosticsParams(
            uri,
            snapshot(uri, text).findings().stream()
                .map(
                    f ->
                        new Diagnostic(
                            at.range(new Span(f.offset(), f.length())),
                            f.message(),
                            f.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                            "lacuna"))
                .toList()));
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    update(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params
        .getContentChanges()
        .forEach(change -> update(params.getTextDocument().getUri(), change.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    texts.remove(params.getTextDocument().getUri());
    publisher.accept(new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The text is already known from its changes.
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) ->
            Either.forLeft(
                services
                    .proposals(
                        snapshot.text(),
                        at.offset(params.getPosition()),
                        reader(params.getTextDocument().getUri()))
                    .stream()
                    .map(
                        proposal -> {
                          CompletionItem item = new CompletionItem(proposal.label());
                          item.setTextEdit(Either.forLeft(at.edit(proposal.edit())));
                          return item;
                        })
                    .toList()));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
    return this.<@Nullable Hover>answer(
        params.getTextDocument(),
        (snapshot, at) ->
            services
                .hover(snapshot, at.offset(params.getPosition()))
                .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
                .orElse(null));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) -> {
          List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
          String uri = params.getTextDocument().getUri();
          for (Symbol model : snapshot.models()) {
            if (abilities.nestsSymbols()) {
              symbols.add(Either.forRight(symbol(model, SymbolKind.Class, at)));
              continue;
            }
            symbols.add(Either.forLeft(listed(model, SymbolKind.Class, uri, null, at)));
            for (Symbol part : model.children()) {
              symbols.add(Either.forLeft(listed(part, SymbolKind.Field, uri, model.label(), at)));
            }
          }
          return symbols;
        });
  }

  /** The protocol keeps this form for clients that nest no symbols. */
  @SuppressWarnings("deprecation")
  private static SymbolInformation listed(
      Symbol symbol, SymbolKind kind, String uri, @Nullable String container, Positions at) {
    return new SymbolInformation(
        symbol.label(), kind, new Location(uri, at.range(symbol.span())), container);
  }

  private static DocumentSymbol symbol(Symbol symbol, SymbolKind kind, Positions at) {
    return new DocumentSymbol(
        symbol.label(),
        kind,
        at.range(symbol.span()),
        at.range(new Span(symbol.span().offset(), 0)),
        symbol.detail(),
        symbol.children().stream().map(child -> symbol(child, SymbolKind.Field, at)).toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) ->
            snapshot.folds().stream()
                .map(
                    fold ->
                        new FoldingRange(
                            at.position(fold.offset()).getLine(),
                            at.position(fold.end()).getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) ->
            snapshot
                .formatted()
                .map(text -> at.edit(new Edit(new Span(0, snapshot.text().length()), text)))
                .stream()
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (QuickFix fix : QuickFix.at(snapshot, at.span(params.getRange()))) {
            WorkspaceEdit edit =
                new WorkspaceEdit(
                    Map.of(params.getTextDocument().getUri(), List.of(at.edit(fix.edit()))));
            if (abilities.takesActions()) {
              CodeAction action = new CodeAction(fix.title());
              action.setKind(CodeActionKind.QuickFix);
              action.setEdit(edit);
              actions.add(Either.forRight(action));
            } else if (abilities.appliesEdits()) {
              actions.add(
                  Either.forLeft(new Command(fix.title(), LacunaServer.FIX, List.of(edit))));
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) -> {
          Snapshot.AxisUses axis =
              snapshot
                  .axisAt(at.offset(params.getPosition()))
                  .orElseThrow(() -> refusal("Put the cursor on a name that this file declares."));
          axis.objection(params.getNewName())
              .ifPresent(
                  objection -> {
                    throw refusal(objection);
                  });
          return new WorkspaceEdit(
              Map.of(
                  params.getTextDocument().getUri(),
                  axis.renamed(params.getNewName()).stream().map(at::edit).toList()));
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) ->
            Either.forLeft(
                snapshot
                    .definitionAt(at.offset(params.getPosition()))
                    .map(
                        target ->
                            target instanceof Reference.InFile other
                                ? new Location(
                                    other.file().toUri().toString(),
                                    new Positions(other.text()).range(target.span()))
                                : target instanceof Reference.InLibrary
                                    ? new Location(
                                        LibraryCopy.file().toUri().toString(),
                                        new Positions(Language.libraryText()).range(target.span()))
                                    : new Location(
                                        params.getTextDocument().getUri(), at.range(target.span())))
                    .stream()
                    .toList()));
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) ->
            snapshot.models().stream()
                .filter(model -> model.role() == Symbol.Role.MODEL)
                .flatMap(
                    model ->
                        model.source().stream()
                            .map(
                                source ->
                                    new CodeLens(
                                        at.range(new Span(model.span().offset(), 0)),
                                        new Command(
                                            "Compute Hilbert basis"
                                                + verdicts.getOrDefault(source, ""),
                                            LacunaServer.COMPUTE,
                                            List.of(source)),
                                        null)))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        (snapshot, at) -> {
          List<Integer> data = new ArrayList<>();
          Position last = new Position(0, 0);
          for (Highlight highlight : services.highlights(snapshot.text())) {
            // The protocol wants a token for each line, placed relative to the one before.
            Span span = highlight.span();
            for (int line = at.position(span.offset()).getLine();
                line <= at.position(span.end()).getLine();
                line++) {
              int from = Math.max(span.offset(), at.offset(new Position(line, 0)));
              int length = Math.min(span.end(), at.lineEnd(line)) - from;
              if (length > 0) {
                Position start = at.position(from);
                int lines = line - last.getLine();
                data.addAll(
                    List.of(
                        lines,
                        start.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                        length,
                        highlight.kind().ordinal(),
                        0));
                last = start;
              }
            }
          }
          return new SemanticTokens(data);
        });
  }
}
