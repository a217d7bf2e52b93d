package org.lacuna.language.lsp;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Holds back the messages that come before "initialize" or after "shutdown", as the protocol asks.
 */
final class Lifecycle {
  private final CompletableFuture<MessageConsumer> client = new CompletableFuture<>();
  private volatile Stage stage = Stage.NEW;

  private enum Stage {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  boolean isShutDown() {
    return stage == Stage.SHUT_DOWN;
  }

  /**
   * The launcher hands in both directions. Only what goes to its endpoint comes from the client.
   */
  MessageConsumer guard(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      client.complete(next);
      return next;
    }
    return message -> {
      if (message instanceof RequestMessage request) {
        Optional<ResponseError> refusal = admit(request.getMethod());
        if (refusal.isPresent()) {
          ResponseMessage response = new ResponseMessage();
          response.setRawId(request.getRawId());
          response.setError(refusal.get());
          client.join().consume(response);
          return;
        }
      } else if (message instanceof NotificationMessage notice
          && stage != Stage.SERVING
          && !Set.of("exit", "$/cancelRequest").contains(notice.getMethod())) {
        return;
      }
      next.consume(message);
    };
  }

  private Optional<ResponseError> admit(String method) {
    boolean starts = method.equals("initialize");
    if (stage == Stage.NEW && !starts) {
      return Optional.of(
          new ResponseError(
              ResponseErrorCode.ServerNotInitialized, "Send initialize first.", null));
    }
    if (stage == Stage.SHUT_DOWN || (stage == Stage.SERVING && starts)) {
      String reason =
          isShutDown()
              ? "The server has shut down. Send exit."
              : "The server is initialized already.";
      return Optional.of(new ResponseError(ResponseErrorCode.InvalidRequest, reason, null));
    }
    stage = method.equals("shutdown") ? Stage.SHUT_DOWN : Stage.SERVING;
    return Optional.empty();
  }
}
