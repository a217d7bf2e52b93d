package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.Resources;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Orbit;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.files.FolderLock;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.Option;
import org.lacuna.model.questions.HilbertAnalysis;

/** Two questions at once in one process, each with its own threads and its part of the memory. */
class SharedProcessTest {
  @TempDir Path folder;

  private static HilbertResult basis(
      String model, long memory, Path checkpoint, Progress progress) {
    Resources resources = Resources.local(2).within(memory);
    Settings settings = new Settings(resources, true);
    CompiledModel compiled =
        CompiledModel.of(
            Lacuna.LANGUAGE.models(new SourceText("m", model)).get(0), true, resources, progress);
    return new HilbertAnalysis()
        .run(
            compiled,
            new RunContext(settings, Choices.NONE.with(Option.CHECKPOINT, checkpoint), progress));
  }

  /**
   * The one that is cancelled is stopped at its first poll, in its preparation, or well into its
   * work.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 300, 50_000})
  void oneIsCancelledAndTheOtherAnswers(long polls) throws Exception {
    Lacuna.run("matrix", "-e", "table 2x2");
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    CountDownLatch begun = new CountDownLatch(1);
    CountDownLatch cancelled = new CountDownLatch(1);
    AtomicLong left = new AtomicLong(polls);
    // The other waits in the middle of its work until the first has been stopped.
    AtomicLong others = new AtomicLong();
    Progress waiting =
        Progress.until(
            () -> {
              if (others.incrementAndGet() == 500) {
                begun.countDown();
                await(cancelled);
              }
              return false;
            });
    FutureTask<HilbertResult> other =
        new FutureTask<>(() -> basis("table 6x4x3", 8 << 20, folder.resolve("other"), waiting));
    new Thread(other).start();
    await(begun);
    try {
      assertThrows(
          CancelledException.class,
          () ->
              basis(
                  "table 5x5x5",
                  2 << 20,
                  folder.resolve("one"),
                  Progress.until(() -> left.decrementAndGet() < 0)));
    } finally {
      cancelled.countDown();
    }
    assertEquals(
        BigInteger.valueOf(4392),
        other.get().getOrbits().stream()
            .map(Orbit::getSize)
            .reduce(BigInteger.ZERO, BigInteger::add));

    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread) && !thread.getName().contains("commonPool")) {
        // An idle thread of a pool that nobody has closed lives for a minute.
        thread.join(20_000);
        assertFalse(thread.isAlive(), thread.getName());
      }
    }
    try (Stream<Path> files = Files.walk(folder)) {
      assertEquals(List.of(), files.filter(file -> file.toString().endsWith(".tmp")).toList());
    }
    for (String name : List.of("one", "other")) {
      FolderLock.on(
              Files.createDirectories(folder.resolve(name)).resolve("lock"),
              name + " is still locked")
          .close();
    }
  }

  private static void await(CountDownLatch latch) {
    try {
      assertTrue(latch.await(5, TimeUnit.MINUTES));
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
