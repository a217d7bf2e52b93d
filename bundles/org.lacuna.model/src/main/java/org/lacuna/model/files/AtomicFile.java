package org.lacuna.model.files;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.lacuna.model.options.CommandOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Phrase;

/** Replaces a file so that a reader, or a crash, sees all of the old content or all of the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Fails now, before a long computation, if the file could not be written after it, or is an
   * input.
   */
  public static void checkWritable(Path file, List<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
          throw new InputException(file + ": this is the input file")
              .remedy(
                  Phrase.of("give ", CommandOptions.OUTPUT)
                      .then(" another name")
                      .orElse("choose another name"));
        }
      }
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (!isDevice(file)) {
        Files.delete(Files.createFile(scratch(target(file))));
      }
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    }
  }

  public static void writeText(Path file, Consumer<Writer> text) {
    write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          text.accept(writer);
          writer.flush();
        });
  }

  public static void write(Path file, Content content) {
    try {
      if (isDevice(file)) {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(target(file), content);
      }
    } catch (IOException e) {
      throw InputException.of(file, "write", e);
    } catch (UncheckedIOException e) {
      throw InputException.of(file, "write", Objects.requireNonNull(e.getCause()));
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path scratch = scratch(target);
    try {
      try (FileChannel channel =
          FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
      }
      Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  static String scratchPrefix(Path target) {
    return ".lacuna-" + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
  }

  private static Path scratch(Path target) {
    return target.resolveSibling(
        scratchPrefix(target) + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }
}
