package org.lacuna.model.survey;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lacuna.engine.foundations.run.StateFields;
import org.lacuna.model.files.FolderLock;
import org.lacuna.model.files.StateFolder;
import org.lacuna.model.options.InputException;

/**
 * The verdicts of a survey so far, so that it resumes where it stopped.
 *
 * <p>After a header, each line is a case, its verdict or the fields of an {@link Outcome}, and a
 * checksum. Lines are only appended, and a line that fails its checksum is ignored, so a crash
 * costs at most the case in hand.
 */
public final class Journal implements AutoCloseable {
  private static final String HEADER = "lacuna survey journal, format 1";

  private final Path file;
  private final FolderLock lock;
  private final Map<String, List<String>> verdicts = new ConcurrentHashMap<>();

  /** Opens the journal of a survey in a folder. The scope tells surveys apart. */
  public Journal(Path folder, String scope) {
    this.file = folder.resolve("survey-" + checksum(scope) + ".journal");
    try {
      Files.createDirectories(folder);
      this.lock = FolderLock.on(file, file + ": another run of this survey is using it");
      try {
        read();
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
  }

  private void read() throws IOException {
    List<String> lines =
        new String(Channels.newInputStream(lock.channel()).readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    if (!lines.isEmpty() && !HEADER.startsWith(lines.get(0))) {
      throw new InputException(file + ":1:1: this is not a journal that this Lacuna can read")
          .remedy("remove it")
          .remedy(FolderLock.OTHER_FOLDER);
    }
    for (String line : lines) {
      List<String> fields = List.of(line.split("\t", -1));
      int last = fields.size() - 1;
      if (last >= 2
          && fields.get(last).equals(checksum(String.join("\t", fields.subList(0, last))))) {
        verdicts.put(fields.get(0), fields.subList(1, last));
      }
    }
    append(lines.isEmpty() ? HEADER : "");
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }

  private synchronized void append(String line) {
    try {
      for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
        lock.channel().write(bytes);
      }
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
  }

  public Optional<Boolean> verdict(String name) {
    return fields(name).map(fields -> Boolean.valueOf(fields.get(0)));
  }

  Optional<List<String>> fields(String name) {
    return Optional.ofNullable(verdicts.get(name));
  }

  void record(String name, List<String> fields) {
    verdicts.put(name, fields);
    String line = name + "\t" + String.join("\t", fields);
    append(line + "\t" + checksum(line));
  }

  public void record(String name, boolean normal) {
    record(name, List.of(Boolean.toString(normal)));
    StateFolder.remove(folderOf(name));
  }

  Path file() {
    return file;
  }

  /** Where a slow case keeps its checkpoint until its verdict is recorded. */
  Path folderOf(String name) {
    return file.resolveSibling(
        file.getFileName() + "-" + StateFields.digest(Stream.of(List.of(name))).substring(0, 16));
  }

  /** Removes the journal of a survey that has ended, so that the next one computes afresh. */
  public void discard() {
    try {
      lock.close();
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.of(file, "remove", e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
  }
}
