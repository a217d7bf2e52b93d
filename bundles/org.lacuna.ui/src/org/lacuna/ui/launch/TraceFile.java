package org.lacuna.ui.launch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Scanner;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.lacuna.engine.foundations.run.StateFields;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.model.options.InputException;
import org.lacuna.ui.Plugin;

/**
 * The clock and the plot of a run that can be resumed: a line with the format and the milliseconds,
 * and one for each sample. No answer depends on it, so a file that cannot be used only starts the
 * clock anew.
 */
final class TraceFile {
  private static final long FORMAT = 1;

  private TraceFile() {}

  static Path of(List<String> key) {
    return Platform.getStateLocation(Platform.getBundle(Plugin.ID))
        .toPath()
        .resolve(StateFields.digest(Stream.of(key)) + ".trace");
  }

  /** Saves it, or removes it once the run has its answer. */
  static void update(Path file, Trace trace) {
    StringJoiner lines =
        new StringJoiner("\n", "", "\n").add(FORMAT + " " + trace.time().toMillis());
    trace
        .samples()
        .forEach(
            sample -> lines.add(sample.step() + " " + sample.facets() + " " + sample.candidates()));
    try {
      if (trace.isAnswered()) {
        Files.deleteIfExists(file);
      } else {
        AtomicFile.write(file, out -> out.write(lines.toString().getBytes(StandardCharsets.UTF_8)));
      }
    } catch (IOException | InputException e) {
      ILog.get().warn("The clock of a run could not be saved", e);
    }
  }

  static void load(Path file, Trace trace) {
    try (Scanner numbers = new Scanner(Files.exists(file) ? Files.readString(file) : "")) {
      if (numbers.hasNextLong() && numbers.nextLong() == FORMAT) {
        Duration time = Duration.ofMillis(numbers.nextLong());
        List<Trace.Sample> samples = new ArrayList<>();
        while (numbers.hasNext()) {
          samples.add(new Trace.Sample(numbers.nextInt(), numbers.nextLong(), numbers.nextLong()));
        }
        trace.resume(time, samples);
      }
    } catch (IOException | NoSuchElementException e) {
      ILog.get().warn("The clock of a run could not be read", e);
    }
  }
}
