package org.lacuna.model.analysis;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.run.Progress;

/** Progress as lines of text, by which a computing process reports to the one that started it. */
public final class EventLines implements Progress {
  private static final String MARK = "@lacuna\t";

  private final PrintWriter out;

  public EventLines(PrintWriter out) {
    this.out = out;
  }

  /** Passes the event of a line on, and tells whether the line was one. */
  public static boolean replay(String line, Progress progress, Consumer<Notice> failure) {
    if (!line.startsWith(MARK)) {
      return false;
    }
    String[] fields = line.substring(MARK.length()).split("\t", -1);
    switch (fields[0]) {
      case "phase" -> progress.phase(fields[1]);
      case "failure" -> failure.accept(new Notice(Notice.Kind.valueOf(fields[1]), fields[2]));
      case "advance" -> progress.advance(Long.parseLong(fields[1]), Long.parseLong(fields[2]));
      default ->
          progress.sample(
              Integer.parseInt(fields[1]), Long.parseLong(fields[2]), Long.parseLong(fields[3]));
    }
    return true;
  }

  private void send(Object... fields) {
    out.println(
        Arrays.stream(fields).map(Object::toString).collect(Collectors.joining("\t", MARK, "")));
    out.flush();
  }

  /** The run ends without an answer. */
  public void failure(Notice.Kind kind, String message) {
    send("failure", kind, message.replaceAll("\\s", " "));
  }

  @Override
  public void phase(String name) {
    send("phase", name);
  }

  @Override
  public void advance(long done, long total) {
    send("advance", done, total);
  }

  @Override
  public void sample(int step, long facets, long candidates) {
    send("sample", step, facets, candidates);
  }
}
