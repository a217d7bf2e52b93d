package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.InputException;
import org.lacuna.model.survey.Surveyor;

/**
 * Saves a survey's table as it stands, again and again, for the workbench to show. It takes a tenth
 * of one thread at most.
 */
final class SurveyDrafts implements AutoCloseable {
  private static final long LEAST_MILLIS = 700;
  private static final int PAUSE_FACTOR = 9;

  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread thread;

  SurveyDrafts(Surveyor survey, Optional<Path> file) {
    thread = new Thread(() -> file.ifPresent(draft -> save(survey, draft)), "survey drafts");
    thread.setDaemon(true);
    thread.start();
  }

  private void save(Surveyor survey, Path file) {
    try {
      for (long pause = LEAST_MILLIS; !finished.await(pause, TimeUnit.MILLISECONDS); ) {
        long start = System.nanoTime();
        survey.soFar().ifPresent(table -> ResultFiles.save(List.of(table), file));
        pause =
            Math.max(
                LEAST_MILLIS,
                PAUSE_FACTOR * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (InputException e) {
      finished.countDown(); // The result goes into the same folder, and its failure is reported.
    }
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
