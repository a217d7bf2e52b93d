package org.lacuna.cli.resident;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Passes a command to the resident of its build, which it starts if need be, and stands in for that
 * at the terminal. It must start quickly, so it uses no lambda and no other part of Lacuna on its
 * usual path.
 *
 * <p>Its arguments are the words that start Java with Lacuna on its class path, ending with that
 * path; then {@code --}; then the command's own.
 */
public final class Client {
  private static final String MAIN = "org.lacuna.cli.Main";
  private static final List<String> ENVIRONMENT =
      List.of("HOME", "XDG_CACHE_HOME", "LACUNA_DEBUG", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS");
  private static final long PATIENCE_MILLIS = 30_000;

  private final List<String> java;
  private final List<String> arguments;
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile @Nullable Wire wire;
  private volatile @Nullable Process child;

  Client(List<String> java, List<String> arguments) {
    this.java = java;
    this.arguments = arguments;
  }

  public static void main(String[] words) throws InterruptedException, IOException {
    List<String> all = Arrays.asList(words);
    Client client =
        new Client(
            all.subList(0, all.indexOf("--")), all.subList(all.indexOf("--") + 1, words.length));
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                client.interrupt();
              }
            });
    if (client.arguments.contains("--workbench")) {
      client.followParent();
    }
    int status = client.needsOwnProcess() ? client.alone() : client.ask();
    client.done.countDown();
    System.exit(status);
  }

  private void followParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    Thread watcher =
        new Thread() {
          @Override
          public void run() {
            while (parent.isEmpty() || parent.get().isAlive()) {
              LockSupport.parkNanos(200_000_000);
            }
            Client.this.interrupt();
          }
        };
    watcher.setDaemon(true);
    watcher.start();
  }

  /** The run gets a while to stop in order, as it would in a process of its own. */
  private void interrupt() {
    try {
      Process own = child;
      Wire open = wire;
      if (done.getCount() > 0 && own != null) {
        own.toHandle().destroy();
      } else if (done.getCount() > 0 && open != null) {
        open.send(Wire.CANCEL);
      } else {
        return;
      }
      done.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (IOException | InterruptedException e) {
      done.countDown(); // The process is on its way out.
    }
  }

  /** Other memory needs another heap. */
  private boolean needsOwnProcess() {
    for (String argument : arguments) {
      if (argument.startsWith("--memory")) {
        return true;
      }
    }
    return !arguments.isEmpty() && List.of("lsp", "resident").contains(arguments.get(0));
  }

  private int alone() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(java);
    for (String flag : List.of("lacuna.terminal", "lacuna.screen")) {
      command.add(1, "-D" + flag + "=" + Boolean.getBoolean(flag));
    }
    command.addAll(List.of("-Dlacuna.followsParent=true", MAIN));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).inheritIO().start();
    child = process;
    return process.waitFor();
  }

  /** All that a resident has taken from the client that started it. */
  private String identity() {
    StringBuilder identity = new StringBuilder(String.join(" ", java));
    File jar = new File(java.get(java.size() - 1));
    identity.append(' ').append(jar.length()).append(' ').append(jar.lastModified());
    identity
        .append(' ')
        .append(Runtime.getRuntime().availableProcessors())
        .append(' ')
        .append(System.getProperty("sun.jnu.encoding"));
    for (String name : ENVIRONMENT) {
      identity.append(' ').append(System.getenv(name));
    }
    return identity.toString();
  }

  private int ask() throws IOException, InterruptedException {
    String identity = identity();
    Optional<Wire> taken;
    try {
      taken =
          connect(
              Sockets.folder()
                  .resolve(Integer.toHexString(identity.hashCode()).concat(Sockets.ENDING)),
              identity);
    } catch (IOException e) {
      // The workbench has not been asked to use one, and does as well without.
      if (!arguments.contains("--workbench")) {
        System.err.println("note: no resident process is used, since " + e.getMessage());
      }
      taken = Optional.empty();
    }
    if (taken.isEmpty()) {
      return alone();
    }
    try (Wire open = taken.get()) {
      return relay(open, System.in, new StandardOutput(), new FileOutputStream(FileDescriptor.err));
    } catch (IOException e) {
      System.err.println(
          "the resident process ended before it had answered; ask again, which starts another");
      return 1;
    }
  }

  /** A connection on which the request has been taken, or nothing if the resident has no room. */
  Optional<Wire> connect(Path socket, String identity) throws IOException, InterruptedException {
    List<String> request = new ArrayList<>(List.of(identity, System.getProperty("user.dir")));
    request.add(System.getProperty("lacuna.terminal", ""));
    request.add(System.getProperty("lacuna.screen", ""));
    request.addAll(arguments);
    Process started = null;
    for (long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        System.currentTimeMillis() < deadline;
        Thread.sleep(5)) {
      byte answer = Wire.ENDING;
      try {
        Wire open = Wire.to(socket);
        open.send(Wire.REQUEST, request);
        answer = open.receive().kind();
        if (answer == Wire.TAKEN) {
          wire = open;
          return Optional.of(open);
        }
        open.close();
      } catch (IOException nobodyThere) {
        // One that finds another resident in its place ends at once, with the status 0.
        if (started != null && !started.isAlive() && started.exitValue() != 0) {
          throw new IOException(
              "it could not listen at "
                  + socket
                  + "; set XDG_RUNTIME_DIR to a folder with a short path");
        }
        started = started == null || !started.isAlive() ? start(socket, identity) : started;
      }
      if (answer == Wire.FULL) {
        return Optional.empty();
      }
    }
    throw new IOException("it has not started within 30 s");
  }

  /**
   * Away from the terminal, whose Ctrl-C is not meant for it. A long life pays for more inlining.
   */
  private Process start(Path socket, String identity) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh", "-c", "trap '' INT HUP TSTP; exec $(command -v setsid) \"$@\"", "sh"));
    command.addAll(java);
    command.addAll(
        List.of(
            "-XX:MaxInlineLevel=15",
            "-XX:FreqInlineSize=325",
            "org.lacuna.cli.ResidentCommand",
            socket.toString(),
            identity));
    return new ProcessBuilder(command)
        .directory(new File("/"))
        .redirectInput(new File("/dev/null"))
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Does the resident's reading and writing, and returns its status. */
  static int relay(Wire wire, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    while (true) {
      Wire.Frame frame = wire.receive();
      if (frame.kind() == Wire.EXIT) {
        return frame.bytes()[0] & 255;
      }
      if (frame.kind() == Wire.READ) {
        new Reading(wire, in).start();
        continue;
      }
      byte reply = Wire.WRITTEN;
      try {
        (frame.kind() == Wire.OUT ? out : err).write(frame.bytes());
      } catch (StandardOutput.ReaderLeft e) {
        reply = Wire.READER_LEFT;
      } catch (IOException e) {
        reply = Wire.FAILED;
      }
      if (frame.kind() == Wire.OUT) {
        wire.send(reply);
      }
    }
  }

  /** Input is read only when it is wanted, and on a thread of its own, since it may never come. */
  private static final class Reading extends Thread {
    private final Wire wire;
    private final InputStream in;

    Reading(Wire wire, InputStream in) {
      this.wire = wire;
      this.in = in;
      setDaemon(true);
    }

    @Override
    public void run() {
      byte[] bytes = new byte[1 << 16];
      byte kind = Wire.INPUT;
      int length;
      try {
        length = Math.max(0, in.read(bytes));
      } catch (IOException e) {
        kind = Wire.READ;
        bytes = String.valueOf(e.getMessage()).getBytes(StandardCharsets.UTF_8);
        length = bytes.length;
      }
      try {
        wire.send(kind, bytes, 0, length);
      } catch (IOException e) {
        return; // The run is over.
      }
    }
  }
}
