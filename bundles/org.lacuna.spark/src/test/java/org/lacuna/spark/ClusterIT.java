package org.lacuna.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a real standalone master with two workers, all on loopback. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final Path ROOT = Path.of(System.getProperty("lacuna.root"));
  private static final Path TARGET = ROOT.resolve("bundles/org.lacuna.spark/target");
  private static final List<Process> STARTED = new ArrayList<>();

  @TempDir static Path folder;
  private static String master;
  private static String heap = "-Xmx1g";

  private static Process java(String log, String classPath, String... arguments)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.lacuna.localMillis=0",
                "-Dspark.executor.memory=600m",
                // Spark would refuse a heap below 450 MB, and a hull beyond that takes too long.
                "-Dspark.testing.reservedMemory=0",
                "-cp",
                classPath + TARGET.resolve("home/jars") + "/*"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(log + ".out").toFile())
            .redirectError(folder.resolve(log).toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                TARGET.resolve("home").toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1"));
    STARTED.add(builder.start());
    return STARTED.get(STARTED.size() - 1);
  }

  private static Process lacuna(String log, String... arguments) throws IOException {
    return java(
        log,
        TARGET.resolve("lacuna-spark.jar") + ":",
        Stream.concat(Stream.of("org.lacuna.cli.Main"), Arrays.stream(arguments))
            .toArray(String[]::new));
  }

  private static String text(String log) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(log)), StandardCharsets.UTF_8);
  }

  private static String answer(Process process, String log) throws Exception {
    assertTrue(process.waitFor(300, TimeUnit.SECONDS));
    assertEquals(0, process.exitValue(), text(log));
    return text(log + ".out");
  }

  private static void await(String log, String pattern) throws Exception {
    for (int i = 0; !Pattern.compile(pattern).matcher(text(log)).find(); i++) {
      assertTrue(i < 1800, log + " never said " + pattern + ":\n" + text(log));
      Thread.sleep(100);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @BeforeAll
  static void startCluster() throws Exception {
    int port = freePort();
    master = "spark://127.0.0.1:" + port;
    java(
        "master",
        "",
        "org.apache.spark.deploy.master.Master",
        "--host",
        "127.0.0.1",
        "--port",
        Integer.toString(port),
        "--webui-port",
        "0");
    await("master", "ALIVE");
    for (String worker : List.of("one", "two")) {
      java(
          worker,
          "",
          "org.apache.spark.deploy.worker.Worker",
          "--host",
          "127.0.0.1",
          "--webui-port",
          "0",
          "--cores",
          "1",
          "--memory",
          "1g",
          "--work-dir",
          folder.resolve(worker + ".work").toString(),
          master);
    }
    await("master", "(?s)Registering worker.*Registering worker");
  }

  @AfterAll
  static void stopCluster() throws InterruptedException {
    for (Process process : STARTED) {
      kill(process);
    }
  }

  private static void kill(Process process) throws InterruptedException {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().waitFor();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  @Order(1)
  void aSurveyThroughSparkSubmitIsTheSameAsOnOneMachine() throws Exception {
    Process submitted =
        java(
            "submit",
            "",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            master,
            TARGET.resolve("lacuna-spark.jar").toString(),
            "survey",
            "cuts",
            "--vertices",
            "5",
            "--checkpoint",
            "journal",
            "--spark",
            master);
    assertEquals(
        answer(submitted, "submit"),
        answer(
            lacuna("alone", "survey", "cuts", "--vertices", "5", "--checkpoint", "journal"),
            "alone"));
  }

  @Test
  @Order(1)
  void theMembersOfAFamilyAreAnsweredAsOnOneMachine() throws Exception {
    String survey =
        "survey { members m in 2..6: Claw(3, m), C in complexes(4): Hierarchical([2, 2, 2, 2], C) ask normal, facets }";
    String distributed =
        answer(lacuna("members", "survey", "-e", survey, "--spark", master), "members");
    assertTrue(text("members").contains("Starting task"), text("members"));
    assertEquals(answer(lacuna("here", "survey", "-e", survey), "here"), distributed);
  }

  @Test
  @Order(2)
  void anUnreachableMasterIsAClearError() throws Exception {
    Process process =
        lacuna(
            "nowhere",
            "hilbert",
            "-e",
            "table 3x3x3",
            "--spark",
            "spark://127.0.0.1:" + freePort());
    assertEquals(2, process.waitFor());
    assertTrue(text("nowhere").contains("the master cannot be reached"), text("nowhere"));
  }

  @Test
  @Order(2)
  void aHeapThatSparkRefusesIsAClearError() throws Exception {
    Process process =
        java(
            "tiny",
            TARGET.resolve("lacuna-spark.jar") + ":",
            "-Xmx200m",
            "-Dspark.testing.reservedMemory=" + (300 << 20),
            "org.lacuna.cli.Main",
            "hilbert",
            "-e",
            "table 3x3x3",
            "--spark",
            master);
    assertEquals(2, process.waitFor());
    assertTrue(text("tiny").contains("give --memory 512M or more"), text("tiny"));
  }

  private static Process onSpark(String log, String setting, String... arguments)
      throws IOException {
    return java(
        log,
        TARGET.resolve("lacuna-spark.jar") + ":",
        Stream.concat(Stream.of(setting, "org.lacuna.cli.Main"), Arrays.stream(arguments))
            .toArray(String[]::new));
  }

  @Test
  @Order(2)
  void aSitesKryoDoesNoHarm() throws Exception {
    String kryo = "-Dspark.serializer=org.apache.spark.serializer.KryoSerializer";
    Process process = onSpark("kryo", kryo, "hilbert", "-e", "cuts complete 6", "--spark", master);
    assertTrue(answer(process, "kryo").contains("63 elements"));
  }

  /** No executor has registered when the first job is made. */
  @Test
  @Order(2)
  void eachCaseOfASurveyIsATask() throws Exception {
    answer(
        lacuna(
            "tasks",
            "survey",
            "cuts",
            "--vertices",
            "5",
            "--checkpoint",
            "tasks.journal",
            "--spark",
            master),
        "tasks");
    assertTrue(text("tasks").contains("Submitting 21 missing tasks"), text("tasks"));
  }

  @Test
  @Order(2)
  void aTaskThatFillsALocalHeapIsPastALimit() throws Exception {
    String cone = "cone { generators (1,0,1), (0,0,1), (0,1,1), (-19000000,-19000001,1), (7,7,1) }";
    Process process = onSpark("full", "-Xmx200m", "hilbert", "-e", cone, "--spark", "local[2]");
    assertEquals(3, process.waitFor(), text("full"));
    assertTrue(text("full").contains("allow more with --memory"), text("full"));
  }

  @Test
  @Order(3)
  void slowCasesKeepCheckpointsAndCancellingFreesTheWorkers() throws Exception {
    // Each of these graphs would keep its task busy for a minute or far more.
    String graphs = ROOT.resolve("examples/large/triangulations-10.g6").toString();
    Process process =
        lacuna("long", "survey", "cuts", graphs, "--checkpoint", "journal", "--spark", master);
    await("long", "Starting task");
    for (int i = 0;
        folder.resolve("journal").toFile().listFiles(File::isDirectory).length == 0;
        i++) {
      assertTrue(i < 1800, "no slow case keeps a checkpoint");
      Thread.sleep(100);
    }
    process.destroy();
    assertTrue(process.waitFor(60, TimeUnit.SECONDS));
    await("long", "(?i)cancel");
    for (int i = 0;
        STARTED.subList(1, 3).stream()
            .anyMatch(worker -> worker.descendants().findAny().isPresent());
        i++) {
      assertTrue(i < 600, "an executor is still running");
      Thread.sleep(100);
    }
    assertEquals("", text("long.out"));
  }

  @Test
  @Order(4)
  void aMarkovBasisIsTheSameAsOnOneMachine() throws Exception {
    String distributed =
        answer(lacuna("moves", "markov", "-e", "table 4x3x3", "--spark", master), "moves");
    assertTrue(text("moves").contains("Starting task"));
    assertEquals(answer(lacuna("own", "markov", "-e", "table 4x3x3"), "own"), distributed);
  }

  @Test
  @Order(5)
  void theBasisIsTheSameAfterAWorkerIsKilled() throws Exception {
    Process process =
        lacuna("killed", "hilbert", "-e", "table 6x4x3", "--spark", master, "--workbench");
    await("killed", "sample\\t60\\t");
    kill(STARTED.get(1));
    String distributed = answer(process, "killed");
    assertTrue(text("killed").contains("Lost executor"));
    assertEquals(answer(lacuna("local", "hilbert", "-e", "table 6x4x3"), "local"), distributed);
  }

  /** One worker is left by now. The hull of this table takes some 300 MB in one process. */
  @Test
  @Order(6)
  void aDriverThatIsTooSmallForTheHullResumesAfterItIsKilled() throws Exception {
    String[] command = {
      "hilbert",
      "-e",
      "table 6x4x4",
      "--json",
      "--workbench",
      "--checkpoint",
      "state",
      "--spark",
      master
    };
    heap = "-Xmx160m";
    Process first = lacuna("first", command);
    await("first", "sample\\t80\\t");
    kill(first);
    String resumed = answer(lacuna("second", command), "second");
    assertTrue(text("second").contains("resuming from"), text("second"));
    assertTrue(resumed.contains("\"hilbertBasisSize\":293856,"), resumed);
  }
}
