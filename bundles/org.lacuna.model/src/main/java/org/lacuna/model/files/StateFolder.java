package org.lacuna.model.files;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.lacuna.engine.run.StateKeeper;

/**
 * The checkpoint of one computation, in a folder that the run holds locked.
 *
 * <p>The file is a line with its format, the SHA-256 of what is being computed, the state, and a
 * CRC-32 of all that. It is replaced atomically: after a step if a second has passed and writing
 * stays under a twentieth of the time, and always when the run ends or is stopped.
 */
public class StateFolder<S> implements StateKeeper<S>, AutoCloseable {
  private static final String MAGIC = "lacuna checkpoint, format ";
  private static final int FORMAT = 1;
  private static final long PAUSE_NANOS = 1_000_000_000;

  private final Codec<S> codec;
  private final Path file;
  private final String identity;
  private final FileChannel lock;
  private final Consumer<String> warnings;
  private Optional<S> loaded = Optional.empty();
  private Optional<Supplier<S>> unsaved = Optional.empty();
  private long due = System.nanoTime() + PAUSE_NANOS;
  private boolean warned;

  /** How a state is written, read, and told to the user. */
  interface Codec<S> {
    void write(S state, DataOutputStream out) throws IOException;

    S read(DataInputStream in) throws IOException;

    String describe(S state);
  }

  /** Takes the folder for a computation, or refuses it with an {@link InputException}. */
  StateFolder(Path folder, String identity, Codec<S> codec, Consumer<String> warnings) {
    this.codec = codec;
    this.file = folder.resolve("checkpoint.lacc");
    this.warnings = warnings;
    this.identity = identity;
    try {
      Files.createDirectories(folder);
      this.lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!FolderLock.acquire(lock)) {
        throw new InputException(
            folder
                + ": another run is using this folder; wait for it, or give --checkpoint another folder");
      }
      try {
        open(folder);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.of(folder, "keep checkpoints in", e);
    }
  }

  private void open(Path folder) throws IOException {
    if (Files.exists(file)) {
      loaded = read();
    } else {
      write(Optional.empty());
    }
    AtomicFile.checkWritable(file, List.of());
    // What a run left half written when it was killed.
    try (DirectoryStream<Path> scraps =
        Files.newDirectoryStream(folder, AtomicFile.scratchPrefix(file) + "*.tmp")) {
      for (Path scrap : scraps) {
        Files.delete(scrap);
      }
    }
  }

  /** A SHA-256 of lists of things, as they are printed. */
  public static String digest(Stream<List<?>> lists) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      lists
          .flatMap(list -> Stream.concat(list.stream(), Stream.of("")))
          .forEach(item -> digest.update((item + "\n").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private InputException refusal(String cause) {
    return new InputException(
        file
            + ": "
            + cause
            + "; give --checkpoint another folder, or remove this one to start afresh");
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
      if (!text(in).equals(MAGIC + FORMAT)) {
        throw refusal("the checkpoint is from a newer Lacuna");
      }
      if (!text(in).equals(identity)) {
        throw refusal("this is the checkpoint of another model, or of another algorithm");
      }
      return !in.readBoolean() ? Optional.empty() : Optional.of(codec.read(in));
    } catch (EOFException e) {
      throw refusal("the checkpoint is damaged");
    }
  }

  static String text(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.US_ASCII);
  }

  static <T> List<T> list(DataInputStream in, Function<String, T> parse) throws IOException {
    List<T> items = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      items.add(parse.apply(text(in)));
    }
    return items;
  }

  private void write(Optional<S> content) {
    AtomicFile.write(
        file,
        stream -> {
          CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
          DataOutputStream out = new DataOutputStream(checked);
          put(out, MAGIC + FORMAT);
          put(out, identity);
          out.writeBoolean(content.isPresent());
          if (content.isPresent()) {
            codec.write(content.get(), out);
          }
          out.writeLong(checked.getChecksum().getValue());
        });
  }

  static void put(DataOutputStream out, Object item) throws IOException {
    byte[] text = item.toString().getBytes(StandardCharsets.US_ASCII);
    out.writeInt(text.length);
    out.write(text);
  }

  @Override
  public Optional<S> load() {
    Optional<S> state = loaded;
    loaded = Optional.empty();
    state.ifPresent(
        found -> warnings.accept("resuming from " + file + ", with " + codec.describe(found)));
    return state;
  }

  @Override
  public void offer(Supplier<S> state) {
    unsaved = Optional.of(state);
    if (System.nanoTime() > due) {
      save();
    }
  }

  /** A checkpoint that cannot be written is no reason to give up the run, or the last good one. */
  private void save() {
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
    due = System.nanoTime() + Math.max(PAUSE_NANOS, 20 * (System.nanoTime() - start));
  }

  @Override
  public void close() {
    try (lock) {
      save();
    } catch (IOException e) {
      throw InputException.of(file, "close", e);
    }
  }

  static void putAll(DataOutputStream out, List<?> items) throws IOException {
    out.writeInt(items.size());
    for (Object item : items) {
      put(out, item);
    }
  }
}
