package org.lacuna.engine.cones.partitions;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.lacuna.engine.foundations.run.DamagedStateException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.Bits;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * A file of sets in sections, of which any run of neighbours can be read and checked alone.
 *
 * <p>All is 64-bit words, high byte first: the format; a tally for the reader; for the start of
 * each section and for the end of the last, the number of words before it and their checksum; and
 * then the sets. A checksum is the sum of the mixed words and positions, plus the mixed number of
 * its section.
 */
final class SetFile implements AutoCloseable {
  private static final long FORMAT = 0x4C41_4346_0000_0001L; // LACF, 1
  private static final int CHUNK = 1 << 15;

  private final Path path;
  private final FileChannel channel;
  private final int sections;

  private SetFile(Path path, FileChannel channel, int sections) {
    this.path = path;
    this.channel = channel;
    this.sections = sections;
  }

  /** Opens a file that has so many sections. */
  static SetFile open(Path path, int sections) {
    try {
      return new SetFile(path, FileChannel.open(path), sections);
    } catch (IOException e) {
      throw damaged(path, e instanceof NoSuchFileException ? "missing" : "unreadable");
    }
  }

  /** The number of bytes that {@link #write} takes. */
  static long length(List<SetList> sections) {
    long words = start(sections.size());
    for (SetList section : sections) {
      words += (long) section.size() * section.words();
    }
    return Long.BYTES * words;
  }

  private static long start(int sections) {
    return 2 + 2 * (sections + 1L);
  }

  static void write(FileChannel out, List<SetList> sections, long tally) throws IOException {
    ByteBuffer header = ByteBuffer.allocate(Long.BYTES * (int) start(sections.size()));
    header.putLong(FORMAT).putLong(tally).putLong(0).putLong(Bits.mix(0));
    out.position(header.capacity());
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * CHUNK);
    long position = 0;
    long sum = 0;
    for (int s = 0; s < sections.size(); s++) {
      SetList section = sections.get(s);
      for (int w = 0; w < section.size() * section.words(); w++) {
        if (!buffer.hasRemaining()) {
          drain(buffer, out);
        }
        buffer.putLong(section.data()[w]);
        sum += check(section.data()[w], position++);
      }
      header.putLong(position).putLong(sum + Bits.mix(s + 1L));
    }
    drain(buffer, out);
    drain(header, out.position(0));
  }

  private static long check(long word, long position) {
    return Bits.mix(word + position * 0x9E3779B97F4A7C15L);
  }

  private static void drain(ByteBuffer buffer, FileChannel out) throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      out.write(buffer);
    }
    buffer.clear();
  }

  long tally() {
    return words(0, 2).get(1);
  }

  /** The number of words in some sections. */
  long size(int from, int to) {
    long size = boundary(to).get(0) - boundary(from).get(0);
    try {
      if (size < 0 || size > channel.size() / Long.BYTES) {
        throw damaged(path, "damaged");
      }
    } catch (IOException e) {
      throw damaged(path, "unreadable");
    }
    return size;
  }

  private LongBuffer boundary(int section) {
    return words(2 + 2L * section, 2);
  }

  /** Adds the sets of some sections to a list. */
  void read(int from, int to, SetList into, Run run) {
    LongBuffer first = boundary(from);
    LongBuffer last = boundary(to);
    if (words(0, 1).get() != FORMAT || first.get(0) < 0) {
      throw damaged(path, "damaged");
    }
    long sum = first.get(1) - Bits.mix(from);
    long[] set = new long[into.words()];
    int filled = 0;
    for (long position = first.get(0); position < last.get(0); ) {
      run.poll();
      LongBuffer chunk =
          words(start(sections) + position, (int) Math.min(CHUNK, last.get(0) - position));
      while (chunk.hasRemaining()) {
        set[filled] = chunk.get();
        sum += check(set[filled], position++);
        if (++filled == set.length) {
          into.add(set);
          filled = 0;
        }
      }
    }
    if (sum + Bits.mix(to) != last.get(1)) {
      throw damaged(path, "damaged");
    }
    run.moved(Long.BYTES * (last.get(0) - first.get(0)));
  }

  private LongBuffer words(long from, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * count);
    try {
      while (bytes.hasRemaining()) {
        if (from < 0
            || from > Long.MAX_VALUE / 16
            || channel.read(bytes, Long.BYTES * from + bytes.position()) < 0) {
          throw damaged(path, "damaged");
        }
      }
    } catch (IOException e) {
      throw damaged(path, "unreadable");
    }
    return bytes.flip().asLongBuffer();
  }

  private static DamagedStateException damaged(Path path, String fault) {
    return new DamagedStateException(
        path
            + ": this file of facets is "
            + fault
            + "; let every worker see it, or start afresh with an empty folder for the checkpoint");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw damaged(path, "unreadable");
    }
  }
}
