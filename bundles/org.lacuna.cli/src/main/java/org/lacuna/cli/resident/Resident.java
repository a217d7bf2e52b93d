package org.lacuna.cli.resident;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the clients of one build until none has come for a while, and keeps nothing of a request.
 * It takes one run at a time, since runs in one heap could stop each other. A second caller starts
 * a process of its own.
 */
public final class Resident {
  /** A run that has not stopped this long after its client will end only with the process. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final Path socket;
  private final String identity;
  private final ToIntFunction<Caller> command;
  private @Nullable Caller current;

  /** Those who hear their status only when the process is about to end. */
  private final Map<Wire, Integer> waiting = new HashMap<>();

  private final long firstHeap = Runtime.getRuntime().totalMemory();
  private long requests;

  private long lastActive = System.nanoTime();
  private boolean isEnding;

  /** What a resident says of itself. The heap is what is alive if it is idle. */
  public record Status(long pid, long requests, long running, long heapBytes, long threads) {
    static Status of(List<String> words) {
      long[] all = words.stream().mapToLong(Long::parseLong).toArray();
      return new Status(all[0], all[1], all[2], all[3], all[4]);
    }

    List<String> words() {
      return LongStream.of(pid, requests, running, heapBytes, threads)
          .mapToObj(Long::toString)
          .toList();
    }
  }

  /** It serves only the clients that name this identity. The command gives a request's status. */
  public Resident(Path socket, String identity, ToIntFunction<Caller> command) {
    this.socket = socket;
    this.identity = identity;
    this.command = command;
  }

  /**
   * Returns once it has been idle for so long, or is not wanted, or at once if another has the
   * socket.
   */
  public void serve(Duration idle, BooleanSupplier isWanted)
      throws IOException, InterruptedException {
    Path folder = Sockets.checked(Objects.requireNonNull(socket.getParent()));
    try (FileChannel lock =
            FileChannel.open(
                folder.resolve(socket.getFileName() + ".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      if (lock.tryLock() == null) {
        return;
      }
      Files.deleteIfExists(socket);
      server.bind(UnixDomainSocketAddress.of(socket), 256);
      start("listening", () -> accept(server));
      synchronized (this) {
        while (!isEnding) {
          wait(Math.min(1000, idle.toMillis()));
          isEnding |=
              !isWanted.getAsBoolean()
                  || !Files.exists(socket)
                  || (current == null
                      ? System.nanoTime() - lastActive > idle.toNanos()
                      : current.isCancelledFor(GRACE));
        }
      }
      Files.deleteIfExists(socket);
    }
    // The next resident may start now, while a run that is left comes to its end.
    synchronized (this) {
      while (current != null && !current.isCancelledFor(GRACE)) {
        wait(1000);
      }
      waiting.forEach(
          (wire, status) -> {
            try {
              wire.send(Wire.EXIT, new byte[] {status.byteValue()}, 0, 1);
            } catch (IOException e) {
              return; // It has not waited.
            }
          });
    }
  }

  private static void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void accept(ServerSocketChannel server) {
    try {
      while (true) {
        Wire wire = new Wire(server.accept());
        start("client", () -> converse(wire));
      }
    } catch (IOException e) {
      end();
    }
  }

  private synchronized void end() {
    isEnding = true;
    notifyAll();
  }

  private void converse(Wire wire) {
    try {
      Wire.Frame first = wire.receive();
      if (first.kind() == Wire.STOP) {
        wire.send(Wire.STATUS, status().words());
        stop(wire);
        return;
      }
      if (first.kind() == Wire.STATUS) {
        try (wire) {
          wire.send(Wire.STATUS, status().words());
        }
      } else {
        answer(wire, first.words());
      }
    } catch (IOException e) {
      return; // The client has gone, and nobody else has to know.
    }
  }

  private synchronized void stop(Wire told) {
    waiting.put(told, 0);
    Optional.ofNullable(current).ifPresent(Caller::cancel);
    end();
  }

  private synchronized Status status() {
    if (current == null) {
      System.gc();
    }
    Runtime runtime = Runtime.getRuntime();
    return new Status(
        ProcessHandle.current().pid(),
        requests,
        current == null ? 0 : 1,
        runtime.totalMemory() - runtime.freeMemory(),
        Thread.activeCount());
  }

  private synchronized byte admit(Caller caller, List<String> request) {
    if (isEnding) {
      return Wire.ENDING;
    }
    if (request.size() < 4 || !request.get(0).equals(identity) || current != null) {
      return Wire.FULL;
    }
    current = caller;
    requests++;
    return Wire.TAKEN;
  }

  /**
   * A heap that has grown large is given back by ending, and a thread that was left behind is
   * stopped so. Tells whether the resident goes on.
   */
  private synchronized boolean release(Caller caller, Wire wire, int status) {
    current = null;
    lastActive = System.nanoTime();
    isEnding |=
        caller.hasAbandonedThread()
            || Runtime.getRuntime().totalMemory()
                > Math.max(Runtime.getRuntime().maxMemory() / 4, firstHeap + firstHeap / 2);
    if (isEnding) {
      waiting.put(wire, status);
      notifyAll();
    }
    return !isEnding;
  }

  private void answer(Wire wire, List<String> request) throws IOException {
    Caller caller = new Caller(wire, request);
    byte admission = admit(caller, request);
    if (admission != Wire.TAKEN) {
      try (wire) {
        wire.send(admission);
      }
      return;
    }
    int status = 1;
    try {
      wire.send(Wire.TAKEN);
      start("client's replies", caller::listen);
      status = command.applyAsInt(caller);
    } finally {
      // A client that has its status may ask again at once.
      if (release(caller, wire, status)) {
        try (wire) {
          wire.send(Wire.EXIT, new byte[] {(byte) status}, 0, 1);
        }
      }
    }
  }

  /**
   * Sends one empty request through a resident in this process, so that the launcher can archive
   * the classes of both sides.
   */
  public static void rehearse() throws IOException, InterruptedException {
    Path folder = Sockets.checked(Files.createTempDirectory("lacuna"));
    Path socket = folder.resolve(Sockets.ENDING);
    Resident resident = new Resident(socket, "", caller -> 0);
    try (ServerSocketChannel server =
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            .bind(UnixDomainSocketAddress.of(socket))) {
      start("listening", () -> resident.accept(server));
      try (Wire wire = new Client(List.of(), List.of()).connect(socket, "").orElseThrow()) {
        Client.relay(
            wire,
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            OutputStream.nullOutputStream());
      }
    } finally {
      Files.deleteIfExists(socket);
      Files.delete(folder);
    }
  }
}
