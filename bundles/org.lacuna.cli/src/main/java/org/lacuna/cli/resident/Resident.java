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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;

/**
 * Answers the clients of one build, several at a time, until none has come for a while. It keeps
 * nothing of a request.
 */
public final class Resident {
  /** A run that has not stopped this long after its client will end only with the process. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  private final Path socket;
  private final String identity;
  private final ToIntFunction<Caller> command;
  private final Set<Caller> callers = new HashSet<>();
  private final List<Wire> waiting = new ArrayList<>();
  private final long firstHeap = Runtime.getRuntime().totalMemory();
  private long requests;

  /** The callers that still compute. A client that has its status may ask again at once. */
  private int running;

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
                  || callers.stream().anyMatch(caller -> caller.isCancelledFor(GRACE))
                  || (callers.isEmpty() && System.nanoTime() - lastActive > idle.toNanos());
        }
      }
      Files.deleteIfExists(socket);
    }
    // The next resident may start now, while the runs that are left come to their ends.
    synchronized (this) {
      while (!callers.stream().allMatch(caller -> caller.isCancelledFor(GRACE))) {
        wait(1000);
      }
      for (Wire wire : waiting) {
        try (wire) {
          wire.send(Wire.EXIT);
        } catch (IOException e) {
          continue; // It has not waited.
        }
      }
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
      try (wire) {
        if (first.kind() == Wire.STATUS) {
          wire.send(Wire.STATUS, status().words());
        } else {
          answer(wire, first.words());
        }
      }
    } catch (IOException e) {
      return; // The client has gone, and nobody else has to know.
    }
  }

  private synchronized void stop(Wire told) {
    waiting.add(told);
    callers.forEach(Caller::cancel);
    end();
  }

  private synchronized Status status() {
    if (running == 0) {
      System.gc();
    }
    return new Status(
        ProcessHandle.current().pid(), requests, running, used(), Thread.activeCount());
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /** A run that has taken a good part of the heap keeps it to itself. */
  private synchronized byte admit(Caller caller, List<String> request) {
    if (isEnding) {
      return Wire.ENDING;
    }
    if (request.size() < 4
        || !request.get(0).equals(identity)
        || (running > 0 && used() > Runtime.getRuntime().maxMemory() / 8)) {
      return Wire.FULL;
    }
    callers.add(caller);
    requests++;
    running++;
    return Wire.TAKEN;
  }

  /** A heap that has grown large is given back by ending. */
  private synchronized void release(Caller caller) {
    callers.remove(caller);
    lastActive = System.nanoTime();
    isEnding |=
        Runtime.getRuntime().totalMemory()
            > Math.max(Runtime.getRuntime().maxMemory() / 4, firstHeap + firstHeap / 2);
    if (isEnding) {
      notifyAll();
    }
  }

  private void answer(Wire wire, List<String> request) throws IOException {
    Caller caller = new Caller(wire, request);
    byte admission = admit(caller, request);
    if (admission != Wire.TAKEN) {
      wire.send(admission);
      return;
    }
    try {
      wire.send(Wire.EXIT, new byte[] {(byte) run(wire, caller)}, 0, 1);
    } finally {
      release(caller);
    }
  }

  private int run(Wire wire, Caller caller) throws IOException {
    try {
      wire.send(Wire.TAKEN);
      start("client's replies", caller::listen);
      return command.applyAsInt(caller);
    } finally {
      synchronized (this) {
        running--;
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
