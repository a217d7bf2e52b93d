package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.cli.resident.Client;
import org.lacuna.cli.resident.Resident;
import org.lacuna.cli.resident.Sockets;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.StateFolder;

/** Real clients and residents, each in a process of its own, beside the command run afresh. */
class ResidentTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String CLASSES = System.getProperty("java.class.path");
  private static final String ENDLESS = "table 5x5x5";

  @TempDir static Path home;
  @TempDir Path folder;

  private static Path sockets() {
    return home.resolve("lacuna-" + System.getProperty("user.name"));
  }

  private ProcessBuilder client(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                CLASSES,
                Client.class.getName(),
                JAVA,
                "-XX:+UseParallelGC",
                "-Xms256m",
                "-Xmx4g",
                "-cp",
                CLASSES,
                "--"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("XDG_RUNTIME_DIR", home.toString());
    return builder;
  }

  private static Lacuna finish(Process process) throws Exception {
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(
            () ->
                process
                    .errorReader(StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line + "\n")
                    .collect(Collectors.joining()));
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Lacuna(process.waitFor(), out, err.get());
  }

  private Lacuna ask(String input, String... arguments) throws Exception {
    Process process = client(arguments).start();
    try (Writer in = process.outputWriter()) {
      in.write(input);
    }
    return finish(process);
  }

  private static Resident.Status await(Predicate<Resident.Status> condition) throws Exception {
    for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        System.nanoTime() < end;
        Thread.sleep(50)) {
      for (Resident.Status status :
          Files.exists(sockets()) ? Sockets.ask(sockets(), false) : List.<Resident.Status>of()) {
        if (condition.test(status)) {
          return status;
        }
      }
    }
    throw new AssertionError("no resident came into the state that was awaited");
  }

  @AfterAll
  static void stop() throws IOException {
    Sockets.ask(sockets(), true);
    assertEquals(List.of(), Sockets.ask(sockets(), false));
  }

  @Test
  void everyQuestionHasTheSameAnswerBothWays() throws Exception {
    for (Question question : Question.values()) {
      String model =
          question == Question.IMPLIES
              ? "semigraphoid { variables a, b imset 1, -1, -1, 1 }"
              : question.about() == Question.About.DATA
                  ? "table 2x2x2 { counts 3, 1, 4, 1, 5, 9, 2, 6 }"
                  : "cuts complete 5";
      String[] arguments =
          EveryQuestionTest.arguments(question, model, folder).toArray(String[]::new);
      Lacuna fresh = Lacuna.run(arguments);
      assertEquals(0, fresh.status(), fresh.err());
      assertEquals(fresh, ask("", arguments));
    }
    assertTrue(await(any -> true).requests() >= Question.values().length);
  }

  @Test
  void filesAreThoseOfTheClientsFolderAndKeepTheirSpelling() throws Exception {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(folder.resolve("sub/d.csv"), "A,B,n\na,c,1\na,d,2\nb,c,3\n");
    Files.writeString(folder.resolve("sub/m.lac"), "table { data \"d.csv\" formula ~ A + B }");
    Files.writeString(folder.resolve("p.mat"), "1 3\n1 1 -2\n");
    for (String line :
        List.of(
            "fit sub/m.lac",
            "hilbert missing.lac",
            "hilbert sub",
            "4ti2 hilbert p",
            "hilbert p.mat -o ./p.mat",
            "hilbert p.mat --checkpoint a/b --proof proof.gz",
            "hilbert --nonsense",
            "hilbert p.mat --memory 100M")) {
      Lacuna fresh = finish(Lacuna.process(line.split(" ")).directory(folder.toFile()).start());
      Files.deleteIfExists(folder.resolve("p.hil"));
      StateFolder.remove(folder.resolve("a"));
      assertEquals(fresh, ask("", line.split(" ")), line);
      assertEquals(
          fresh.status() == 0 && line.contains(" p"), Files.exists(folder.resolve("p.hil")), line);
    }
    assertEquals(
        Lacuna.run("hilbert", "-e", "table 2x2").out(),
        ask(" ".repeat(200_000) + "table 2x2", "hilbert", "-").out());
  }

  @Test
  void runsEndWithTheirClientsAndLeaveOthersAlone() throws Exception {
    Process interrupted = client("hilbert", "-e", ENDLESS).start();
    long requests = await(status -> status.running() == 1).requests();
    assertEquals(Lacuna.run("markov", "-e", "table 3x3x3"), ask("", "markov", "-e", "table 3x3x3"));
    assertEquals(
        requests,
        await(status -> status.running() == 1).requests(),
        "a second caller has a process of its own");
    interrupted.toHandle().destroy();
    assertEquals(new Lacuna(143, "", "interrupted\n"), finish(interrupted));
    await(status -> status.running() == 0);
    Process killed = client("hilbert", "-e", ENDLESS).start();
    await(status -> status.running() == 1);
    killed.destroyForcibly();
    await(status -> status.running() == 0);
  }

  @Test
  void aReadThatHasTimedOutTakesNoLaterInput() throws Exception {
    Lacuna.peer(folder, "mkfifo", "pipe");
    assertEquals(0, ask("", "normal", "-e", "table 2x2").status());
    ProcessHandle first = ProcessHandle.of(await(any -> true).pid()).orElseThrow();
    assertEquals(ExitStatus.PAST_LIMIT, ask("", "hilbert", "pipe", "--timeout", "0.3s").status());
    first.onExit().get(60, TimeUnit.SECONDS);
    Process second = client("normal", "pipe", "--timeout", "60s").start();
    Files.writeString(folder.resolve("pipe"), "table 2x3");
    assertTrue(finish(second).out().contains("2×3 table"));
  }

  @Test
  void aResidentThatDiesIsReportedAndReplaced() throws Exception {
    Process client = client("hilbert", "-e", ENDLESS).start();
    long pid = await(status -> status.running() == 1).pid();
    ProcessHandle.of(pid).orElseThrow().destroyForcibly();
    Lacuna lost = finish(client);
    assertTrue(
        lost.status() == ExitStatus.FAILED && lost.err().contains("resident process ended"),
        lost.err());
    assertEquals(0, ask("", "normal", "-e", "table 2x2").status());
    assertNotEquals(pid, await(any -> true).pid());
  }

  @Test
  void aFolderThatOthersCanOpenIsNotUsed() throws Exception {
    Path open = Files.createDirectory(folder.resolve(sockets().getFileName()));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxr-xr-x"));
    ProcessBuilder builder = client("normal", "-e", "table 2x2");
    builder.environment().put("XDG_RUNTIME_DIR", folder.toString());
    Lacuna run = finish(builder.start());
    assertTrue(
        run.out().contains("is normal") && run.err().contains("can be opened by others"),
        run.err());
    assertArrayEquals(new String[0], open.toFile().list());
    if (System.getProperty("user.name").equals("root")) {
      Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwx------"));
      Files.setAttribute(open, "unix:uid", 65_534);
      assertTrue(finish(builder.start()).err().contains("belongs to someone else"));
    }
  }
}
