package org.lacuna.cli.resident;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A resident in this process. */
class ServingTest {
  @TempDir Path folder;

  @Test
  void itServesOnlyItsOwnBuildAndEndsWhenIdle() throws Exception {
    Path socket = Sockets.checked(folder.resolve("own")).resolve("a.socket");
    FutureTask<Object> serving =
        new FutureTask<>(
            () -> {
              new Resident(socket, "build", caller -> caller.arguments().size())
                  .serve(Duration.ofSeconds(2), () -> true);
              return socket;
            });
    new Thread(serving).start();
    while (Sockets.ask(socket.getParent(), false).isEmpty()) {
      Thread.sleep(10);
    }
    Client client = new Client(List.of(), List.of("a", "", "b"));
    assertEquals(Optional.empty(), client.connect(socket, "another"));
    try (Wire wire = client.connect(socket, "build").orElseThrow()) {
      assertEquals(
          3,
          Client.relay(
              wire,
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              OutputStream.nullOutputStream()));
    }
    serving.get(60, TimeUnit.SECONDS);
    assertFalse(Files.exists(socket));
  }

  /** The resident is a process of its own here, so that its heap holds nothing else. */
  @Tag("long")
  @Test
  void tenThousandRequestsLeaveNothingBehind() throws Exception {
    Path socket = Sockets.checked(folder.resolve("own")).resolve("a.socket");
    List<String> java =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseParallelGC",
            "-XX:MaxNewSize=96m", // As the launcher has it.
            "-Xms256m",
            "-Xmx8g",
            "-cp",
            System.getProperty("java.class.path"));
    List<List<String>> requests =
        List.of(
            List.of("hilbert", "-e", "cuts complete 5"),
            List.of("markov", "--json", "-e", "table 3x3"),
            List.of("test", "-e", "table { axis A: 2 axis B: 2 counts 1, 2, 3, 4 }"),
            List.of("facets", "-"),
            List.of("hilbert", "-e", "table 2x"),
            List.of("hilbert", "-e", "cone { inequalities (1, 0), (-1, 3) }"),
            List.of("margins", "missing.csv"));
    List<Resident.Status> states = new ArrayList<>();
    try {
      for (int n = 0; n <= 11_000; n++) {
        try (Wire wire =
            new Client(java, requests.get(n % requests.size())).connect(socket, "").orElseThrow()) {
          int status =
              Client.relay(
                  wire,
                  new ByteArrayInputStream("table 2x3".getBytes(StandardCharsets.UTF_8)),
                  OutputStream.nullOutputStream(),
                  OutputStream.nullOutputStream());
          assertEquals(n % 7 == 4 || n % 7 == 6 ? 2 : 0, status);
        }
        if (n % 10_000 == 1000) {
          states.addAll(Sockets.ask(socket.getParent(), false));
        }
      }
    } finally {
      Sockets.ask(socket.getParent(), true);
    }
    assertEquals(10_000, states.get(1).requests() - states.get(0).requests());
    assertTrue(
        states.get(1).heapBytes() < states.get(0).heapBytes() + (2 << 20)
            && states.get(1).threads() <= states.get(0).threads() + 4,
        states.toString());
  }
}
