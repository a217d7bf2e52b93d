package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.model.analysis.TimeLeft;

class LongRunsTest {
  private static final String MODEL = "table 7x4x3";

  @TempDir Path folder;

  private Lacuna run(String model) {
    return Lacuna.run("hilbert", "-e", model, "--checkpoint", folder.toString());
  }

  /** Starts a run in a process of its own, and waits until it has placed so many generators. */
  private static Process startedUpTo(int step, String... command) throws IOException {
    ProcessBuilder builder =
        Lacuna.process(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.command().add("--workbench");
    Process process = builder.start();
    assertTrue(
        process
            .errorReader()
            .lines()
            .anyMatch(
                line ->
                    line.contains("\tsample\t") && Integer.parseInt(line.split("\t")[2]) >= step));
    return process;
  }

  @Test
  void afterCtrlCAndKillsAtRandomMomentsTheBasisIsTheSame() throws Exception {
    String[] command = {
      "hilbert", "-e", MODEL, "--checkpoint", folder.toString(), "--threads", "1"
    };
    Process interrupted = startedUpTo(66, command);
    assertTrue(run(MODEL).err().contains("another run is using this folder"));
    interrupted.toHandle().destroy();
    interrupted.waitFor();
    Random random = new Random(1);
    for (int i = 0; i < 3; i++) {
      Process process =
          Lacuna.process(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      Thread.sleep(1500 + random.nextInt(2500));
      process.destroyForcibly().waitFor();
    }
    Lacuna resumed = run(MODEL);
    assertTrue(resumed.err().startsWith("resuming from"), resumed.err());
    assertEquals(Lacuna.run("hilbert", "-e", MODEL).out(), resumed.out());
  }

  @Test
  void aTestOfNormalityResumesAfterAKillWithItsHullInFiles() throws Exception {
    String[] command = {
      "normal", "-e", "table 5x5x3", "--checkpoint", folder.toString(), "--budget-share", "0.001"
    };
    startedUpTo(66, command).destroyForcibly().waitFor();
    assertTrue(Files.isDirectory(folder.resolve("facets")));
    Lacuna resumed = Lacuna.run(command);
    assertTrue(resumed.err().startsWith("resuming from"), resumed.err());
    assertEquals(Lacuna.run("normal", "-e", "table 5x5x3").out(), resumed.out());
  }

  @Test
  void aTestOfNormalityGoesOnOnlyFromACheckpointThatHasAllCandidates() {
    String cone = "cone { generators (0, 0, 1), (1, 0, 1), (1, 3, 2), (2, 5, 3) %s }";
    String[][] cases = {
      {"", "--all", "0"}, {"", "--max-degree=1", "2"}, {"level (0, 0, 1)", "--all", "2"}
    };
    for (int i = 0; i < cases.length; i++) {
      String model = cone.formatted(cases[i][0] + (i == 1 ? " grading (0, 0, 1)" : ""));
      String kept = "--checkpoint=" + folder.resolve("case" + i);
      Lacuna basis = Lacuna.run("hilbert", "-e", model, cases[i][1], kept);
      assertEquals(0, basis.status(), basis.err());
      Lacuna normal = Lacuna.run("normal", "-e", model, kept);
      assertEquals(Integer.parseInt(cases[i][2]), normal.status(), normal.err());
      assertEquals(i == 0 ? Lacuna.run("normal", "-e", model).out() : "", normal.out());
    }
  }

  @Test
  void foreignDamagedAndUnwritableFoldersAreRefusedAndLeftAlone() throws IOException {
    assertEquals(0, run("cuts complete 6").status());
    Path file = folder.resolve("checkpoint.lacc");
    byte[] bytes = Files.readAllBytes(file);
    assertTrue(run("cuts complete 5").err().contains("another model"));
    assertArrayEquals(bytes, Files.readAllBytes(file));
    bytes[bytes.length / 2] ^= 1;
    for (byte[] damaged : List.of(bytes, Arrays.copyOf(bytes, 100), new byte[0])) {
      Files.write(file, damaged);
      Lacuna refused = run("cuts complete 6");
      assertEquals(List.of(2, true), List.of(refused.status(), refused.err().contains("damaged")));
    }
    assertEquals(
        2,
        Lacuna.run("hilbert", "-e", "table 2x2", "--checkpoint", file.resolve("inside").toString())
            .status());
  }

  @Test
  void whenWritingFailsTheRunGoesOnAndEarlierFilesStay() throws Exception {
    // A limit on the size of files makes writes fail midway, as a full disk does, and needs no
    // privilege.
    Path result = Files.writeString(folder.resolve("r.lacr"), "earlier");
    ProcessBuilder limited =
        Lacuna.process(
                "hilbert",
                "-e",
                "cuts complete 6",
                "--checkpoint",
                folder.resolve("c").toString(),
                "--output",
                result.toString())
            .redirectErrorStream(true);
    limited.command(
        Stream.concat(
                Stream.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"), limited.command().stream())
            .toList());
    String said =
        new String(limited.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(
        said.contains("the last checkpoint is kept")
            && said.contains("63 elements")
            && said.contains("r.lacr: cannot write it"),
        said);
    assertEquals("earlier", Files.readString(result));
    assertEquals(
        63,
        Lacuna.hilbert("cuts complete 6", "--checkpoint", folder.resolve("c").toString())
            .get("hilbertBasisSize")
            .getAsInt());
  }

  @Test
  void aModelThatIsTooLargeStopsAtTheMemoryLimit() throws Exception {
    assertStopsAtTheMemoryLimit("semigraphoid 7");
  }

  @Test
  @Tag("long")
  void aRunThatGrowsSlowlyStopsAtTheMemoryLimit() throws Exception {
    assertStopsAtTheMemoryLimit("semigraphoid 6");
  }

  private static void assertStopsAtTheMemoryLimit(String model) throws Exception {
    ProcessBuilder small = Lacuna.process("hilbert", "-e", model, "--memory", "64M");
    small.command().set(2, "-Xmx64m");
    Process process = small.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    assertEquals(
        List.of(
            "the computation needs more than the memory limit of 64 MB; allow more with --memory, or choose a smaller model"),
        process.errorReader().lines().toList());
    assertEquals(3, process.waitFor());
  }

  @Test
  void theTimeLeftFollowsTheRecentPace() {
    long[] seconds = {0};
    TimeLeft left = new TimeLeft(() -> seconds[0] * 1_000_000_000);
    List<String> said = new ArrayList<>();
    for (long[] moment :
        new long[][] {{0, 40}, {5, 50}, {20, 80}, {620, 81}, {1220, 82}, {1820, 82}, {1821, 100}}) {
      seconds[0] = moment[0];
      said.add(
          left.after(moment[1], 100).replace(", about ", "").replace(" left at this pace", ""));
    }
    assertEquals(List.of("", "", "10 s", "3 h", "3 h", "6 h", ""), said);
  }

  @Test
  void aHullInFilesOutlastsKillsAndItsDamageIsRefused() throws Exception {
    String[] command = {
      "hilbert", "-e", "table 6x4x3", "--checkpoint", folder.toString(), "--budget-share", "0.001"
    };
    Path facets = folder.resolve("facets");
    for (int step : new int[] {60, 62, 64}) {
      startedUpTo(step, command).destroyForcibly().waitFor();
    }
    Path aside = Files.move(facets, folder.resolve("aside"));
    Lacuna refused = Lacuna.run(command);
    assertEquals(
        List.of(2, true),
        List.of(refused.status(), refused.err().contains("this file of facets is missing")),
        refused.err());
    Files.move(aside, facets);
    assertEquals(Lacuna.run("hilbert", "-e", "table 6x4x3").out(), Lacuna.run(command).out());
    assertFalse(Files.exists(facets));
  }
}
