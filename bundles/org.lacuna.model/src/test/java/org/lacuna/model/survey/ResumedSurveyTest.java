package org.lacuna.model.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.Resources;
import org.lacuna.engine.foundations.run.Batch;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.SurveyEntry;
import org.lacuna.model.SurveyResult;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.files.FolderLock;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;

class ResumedSurveyTest {
  @TempDir Path folder;

  /** Threads that pass for a cluster, and get each batch as its bytes. */
  private static final class Remote implements Distributor {
    @Override
    @SuppressWarnings("unchecked")
    public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(batch);
        out.flush();
        return Distributor.LOCAL.map(
            (Batch<R>)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject(),
            run);
      } catch (IOException | ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Test
  void workersThatDoNotSeeTheJournalDecideAllTheSame() throws IOException {
    Settings settings = new Settings(Resources.local(2).on(new Remote()).withBudgetShare(0), true);
    List<String> notes = new ArrayList<>();
    try (Journal journal = new Journal(folder, "hidden")) {
      Files.delete(folder.toFile().listFiles()[0].toPath());
      assertEquals(
          20,
          new Survey(settings, journal, Progress.NONE, notes::add)
              .cuts(5).getEntries().stream().filter(SurveyEntry::isNormal).count());
    }
    assertEquals(1, notes.size(), notes.toString());
    assertTrue(notes.get(0).contains("a worker does not see"));
  }

  /** With no budget every case counts as slow. Each run is stopped a little later than the last. */
  @ParameterizedTest
  @CsvSource({
    "D~{, false, 1, false",
    "E]~o, true, 1, false",
    "E]~o, true, 2, false",
    "E]~o, true, 1, true"
  })
  void aSlowCaseResumesFromItsOwnCheckpoint(
      String graph6, boolean normal, int threads, boolean remote) {
    Distributor where = remote ? new Remote() : Distributor.LOCAL;
    Settings settings = new Settings(Resources.local(threads).on(where).withBudgetShare(0), true);
    List<SmallGraph> graph = SmallGraph.read(new SourceText("graph", graph6));
    List<String> notes = new ArrayList<>();
    SurveyResult result = null;
    for (long allowed = 100; result == null; allowed += allowed / 4) {
      AtomicLong polls = new AtomicLong(allowed);
      Progress stopping = Progress.until(() -> polls.decrementAndGet() < 0);
      try (Journal journal = new Journal(folder, "one")) {
        result = new Survey(settings, journal, stopping, notes::add).cuts(graph, "");
      } catch (CancelledException e) {
        assertTrue(polls.get() < 0);
      }
    }
    assertEquals(normal, result.getEntries().get(0).isNormal());
    assertTrue(notes.stream().anyMatch(note -> note.startsWith("resuming from")), graph6);
    assertEquals(1, folder.toFile().list().length, "only the journal is left");
  }

  @Test
  void aSurveyResumesWhereItStopped() throws IOException {
    Settings settings = new Settings(Resources.local(1), true);
    AtomicInteger decided = new AtomicInteger();
    Settings counting =
        settings.on(
            new Distributor() {
              @Override
              public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
                decided.addAndGet(batch.size());
                return Distributor.LOCAL.map(batch, run);
              }
            });
    AtomicLong done = new AtomicLong();
    Progress impatient =
        new Progress() {
          @Override
          public void advance(long count, long total) {
            done.set(count);
          }

          @Override
          public boolean isCancelled() {
            return done.get() > 0;
          }
        };
    try (Journal journal = new Journal(folder, "five")) {
      assertThrows(InputException.class, () -> new Journal(folder, "five"));
      assertThrows(
          CancelledException.class,
          () -> new Survey(settings, journal, impatient, note -> {}).cuts(5));
    }
    Files.writeString(
        folder.toFile().listFiles()[0].toPath(), "D~{\ttrue\t12", StandardOpenOption.APPEND);
    try (Journal journal = new Journal(folder, "five")) {
      assertEquals(
          20,
          new Survey(counting, journal, Progress.NONE, note -> {})
              .cuts(5).getEntries().stream().filter(SurveyEntry::isNormal).count());
    }
    assertEquals(List.of(1L, 20), List.of(done.get(), decided.get()));
  }

  /** A cluster starts a case again while its first attempt still holds the folder. */
  @Test
  void aSecondAttemptAtASlowCaseDoesWithoutItsCheckpoint() throws IOException {
    Settings settings = new Settings(Resources.local(1).on(new Remote()).withBudgetShare(0), true);
    List<SmallGraph> graph = SmallGraph.read(new SourceText("graph", "E]~o"));
    File[] cases = {};
    for (long allowed = 100; cases.length == 0; allowed += allowed / 4) {
      AtomicLong polls = new AtomicLong(allowed);
      Progress stopping = Progress.until(() -> polls.decrementAndGet() < 0);
      try (Journal journal = new Journal(folder, "one")) {
        assertThrows(
            CancelledException.class,
            () -> new Survey(settings, journal, stopping, note -> {}).cuts(graph, ""));
      }
      cases = folder.toFile().listFiles(File::isDirectory);
    }
    try (FolderLock first = FolderLock.on(cases[0].toPath().resolve("lock"), "taken");
        Journal journal = new Journal(folder, "one")) {
      SurveyResult result =
          new Survey(settings, journal, Progress.NONE, note -> {}).cuts(graph, "");
      assertTrue(result.getEntries().get(0).isNormal() && first.channel().isOpen());
    }
  }
}
