package org.lacuna.model.files;

import static org.lacuna.engine.foundations.run.StateFields.put;
import static org.lacuna.engine.foundations.run.StateFields.text;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.lacuna.engine.foundations.run.StateCodec;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.model.options.InputException;

/**
 * One state of a computation, in a file.
 *
 * <p>The file is a line with its format, the SHA-256 of what is being computed, the state, and a
 * CRC-32 of all that. It is replaced atomically: on an offer if a second has passed and writing
 * stays under a tenth of the time, and always when the run ends or is stopped.
 */
final class StateFile<S> implements StateKeeper<S> {
  private static final String MAGIC = "lacuna checkpoint, format ";
  private static final long PAUSE_NANOS = 1_000_000_000;

  /** Of any kind of state: the checkpoints of all questions have one name. */
  private static final int NEWEST_FORMAT = 3;

  private final StateCodec<S> codec;
  private final Path file;

  private final Consumer<String> warnings;
  private Optional<S> loaded = Optional.empty();
  private Optional<Supplier<S>> unsaved = Optional.empty();
  private long due = System.nanoTime() + PAUSE_NANOS;
  private boolean warned;
  private boolean isResumed;

  StateFile(Path file, StateCodec<S> codec, Consumer<String> warnings) {
    this.codec = codec;
    this.file = file;
    this.warnings = warnings;
  }

  /**
   * Reads what an earlier run left. If there is nothing and the file {@code isRequired}, makes it.
   */
  void open(boolean isRequired) throws IOException {
    if (Files.exists(file)) {
      loaded = read();
    } else if (isRequired) {
      write(Optional.empty());
    }
    AtomicFile.checkWritable(file, List.of());
    // What a run left half written when it was killed.
    try (DirectoryStream<Path> scraps =
        Files.newDirectoryStream(
            file.resolveSibling("."), AtomicFile.scratchPrefix(file) + "*.tmp")) {
      for (Path scrap : scraps) {
        Files.delete(scrap);
      }
    }
  }

  private InputException refusal(String cause) {
    return new InputException(file + ": " + cause)
        .remedy(FolderLock.OTHER_FOLDER)
        .remedy("remove this one to start afresh");
  }

  private Optional<S> read() throws IOException {
    try (CheckedInputStream all =
        new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), new CRC32())) {
      all.skipNBytes(Math.max(0, Files.size(file) - Long.BYTES));
      if (all.getChecksum().getValue() != new DataInputStream(all).readLong()) {
        throw refusal("the checkpoint is damaged");
      }
    } catch (EOFException e) {
      throw refusal("the checkpoint is damaged");
    }
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      String first = text(in);
      int format =
          IntStream.rangeClosed(1, NEWEST_FORMAT)
              .filter(known -> first.equals(MAGIC + known))
              .findFirst()
              .orElseThrow(() -> refusal("the checkpoint is from a newer Lacuna"));
      boolean isOwn = format <= codec.format() && text(in).equals(codec.fingerprint(format));
      boolean hasState = in.readBoolean();
      // Format 1 of a placing had no state for a polyhedron, and left the level out of its SHA-256.
      if (!isOwn && (hasState || format >= codec.format())) {
        throw refusal(
            "this is the checkpoint of another model or symmetry, or of another question, algorithm or degree");
      }
      return hasState ? Optional.of(codec.read(in, format)) : Optional.empty();
    } catch (EOFException e) {
      throw refusal("the checkpoint is damaged");
    }
  }

  private void write(Optional<S> content) {
    AtomicFile.write(
        file,
        stream -> {
          CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
          DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, 1 << 16));
          put(out, MAGIC + codec.format());
          put(out, codec.fingerprint(codec.format()));
          out.writeBoolean(content.isPresent());
          if (content.isPresent()) {
            codec.write(content.get(), out);
          }
          out.flush();
          out.writeLong(checked.getChecksum().getValue());
          out.flush();
        });
  }

  @Override
  public Optional<S> load() {
    Optional<S> state = loaded;
    loaded = Optional.empty();
    isResumed |= state.isPresent();
    state.ifPresent(
        found -> warnings.accept("resuming from " + file + ", with " + codec.describe(found)));
    return state;
  }

  @Override
  public void offer(Supplier<S> state) {
    unsaved = Optional.of(state);
    if (System.nanoTime() > due) {
      flush();
    }
  }

  @Override
  public boolean save(Supplier<S> state) {
    unsaved = Optional.of(state);
    flush();
    return unsaved.isEmpty();
  }

  /** A checkpoint that cannot be written is no reason to give up the run, or the last good one. */
  void flush() {
    long start = System.nanoTime();
    try {
      unsaved.ifPresent(state -> write(Optional.of(state.get())));
      unsaved = Optional.empty();
    } catch (InputException e) {
      if (!warned) {
        warnings.accept(
            "warning: " + e.getMessage() + ". The run goes on, and the last checkpoint is kept");
      }
      warned = true;
    }
    due = System.nanoTime() + Math.max(PAUSE_NANOS, 10 * (System.nanoTime() - start));
  }

  boolean isResumed() {
    return isResumed;
  }
}
