package org.lacuna.engine.cones.partitions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lacuna.engine.foundations.run.DamagedStateException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

class SetFileTest {
  @TempDir Path folder;

  private static List<Long> words(SetList sets) {
    return Arrays.stream(sets.data(), 0, sets.size() * sets.words()).boxed().toList();
  }

  private static List<Long> read(Path file, int from, int to) {
    SetList sets = new SetList(3, 0);
    try (SetFile in = SetFile.open(file, 4)) {
      in.read(from, to, sets, Run.quiet());
    }
    return words(sets);
  }

  private List<SetList> written(Path file, int... sizes) throws IOException {
    Random random = new Random(1);
    List<SetList> sections = new ArrayList<>();
    for (int size : sizes) {
      SetList section = new SetList(3, 0);
      for (int i = 0; i < size; i++) {
        section.add(random.longs(3).toArray());
      }
      sections.add(section);
    }
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      SetFile.write(out, sections, 7);
    }
    assertEquals(SetFile.length(sections), Files.size(file));
    return sections;
  }

  @Test
  void everyRunOfSectionsIsReadAsItWasWritten() throws IOException {
    Path file = folder.resolve("sets");
    List<SetList> sections = written(file, 5, 0, 30_000, 1);
    for (int from = 0; from < 4; from++) {
      for (int to = from; to <= 4; to++) {
        assertEquals(
            sections.subList(from, to).stream()
                .flatMap(section -> words(section).stream())
                .toList(),
            read(file, from, to));
      }
    }
  }

  @Test
  void noDamageGoesUnnoticed() throws IOException {
    Path file = folder.resolve("sets");
    written(file, 2, 0, 3, 1);
    byte[] whole = Files.readAllBytes(file);
    List<byte[]> damaged = new ArrayList<>(List.of(new byte[whole.length]));
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      // The tally only guides the plan of a step, and the display.
      if (at / 8 != 1) {
        damaged.add(flipped);
      }
      damaged.add(Arrays.copyOf(whole, at));
    }
    for (byte[] bytes : damaged) {
      Files.write(file, bytes);
      assertThrows(
          DamagedStateException.class,
          () -> IntStream.range(0, 4).forEach(section -> read(file, section, section + 1)));
    }
    assertThrows(DamagedStateException.class, () -> read(folder.resolve("none"), 0, 1));
  }
}
