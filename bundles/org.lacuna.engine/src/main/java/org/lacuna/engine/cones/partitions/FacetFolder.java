package org.lacuna.engine.cones.partitions;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.cones.hull.FacetSorter;
import org.lacuna.engine.cones.hull.Stage;
import org.lacuna.engine.foundations.group.SetInvariant;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.sets.SetList;

/**
 * The folder of a hull's files. Before step k they are <em>seeds</em>, which meet every orbit and
 * are in sections by an invariant of the orbit, and then <em>partitions</em> of whole orbits.
 *
 * @param isKept whether a checkpoint refers to the files, so that they must outlast the run
 */
public record FacetFolder(String path, boolean isKept) implements Serializable {
  /** The sections of a file of seeds, and so the most partitions that there can be. */
  static final int BUCKETS = 1024;

  /** The sections of a partition. */
  static final int REPRESENTATIVES = 0;

  static final int NEGATIVE = 1;
  static final int POSITIVE = 2;
  private static final int SECTIONS = 3;

  private static final String ENDING = ".lacf";

  /** The bytes that are left free for others, and that a temporary folder needs to be of use. */
  private static final long RESERVE = 200L << 20;

  private static final long WORTH_USING = 2L << 30;

  /**
   * The given folder, or else a temporary one. Nothing if it cannot be made, or has little room.
   */
  public static Optional<FacetFolder> make(Optional<Path> kept) {
    try {
      if (kept.isPresent()) {
        return Optional.of(at(Files.createDirectories(kept.get())));
      }
      return new File(System.getProperty("java.io.tmpdir")).getUsableSpace() < WORTH_USING
          ? Optional.empty()
          : Optional.of(
              new FacetFolder(
                  Files.createTempDirectory("lacuna-facets").toAbsolutePath().toString(), false));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The folder of a checkpoint. */
  public static FacetFolder at(Path kept) {
    return new FacetFolder(kept.toAbsolutePath().toString(), true);
  }

  /** Whether the machines that do a run's work see the files that a state starts from. */
  public boolean isSeen(int step, PartitionState state, Run run) {
    return run.distributor().sees(file(step, state.sorted(), 0, state.inputs()), run);
  }

  private static String prefix(int step, boolean sorted) {
    return step + (sorted ? "-partition-" : "-seeds-");
  }

  private Path file(int step, boolean sorted, int index, int count) {
    return Path.of(path, prefix(step, sorted) + index + "-of-" + count + ENDING);
  }

  SetFile seeds(int step, int index, int count) {
    return SetFile.open(file(step, false, index, count), BUCKETS);
  }

  SetFile partition(int step, int index, int count) {
    return SetFile.open(file(step, true, index, count), SECTIONS);
  }

  /** Writes one of so many files of seeds for a stage. */
  public void writeSeeds(
      Stage stage, int index, int count, SetList seeds, PointedCone cone, Run run) {
    SetInvariant invariant =
        run.onMachine(
            List.of(stage.group(), cone.size()),
            SetInvariant.class,
            own -> new SetInvariant(stage.group(), cone.size()));
    List<SetList> buckets = new ArrayList<>();
    while (buckets.size() < BUCKETS) {
      buckets.add(new SetList(seeds.words(), 0));
    }
    for (int i = 0; i < seeds.size(); i++) {
      long[] seed = seeds.get(i);
      buckets.get(Math.floorMod(invariant.of(seed), BUCKETS)).add(seed);
    }
    write(file(stage.step(), false, index, count), buckets, seeds.size(), run);
  }

  void writePartition(int step, int index, int count, FacetSorter.Sorted facets, Run run) {
    write(
        file(step, true, index, count),
        List.of(facets.representatives(), facets.negative(), facets.positive()),
        facets.count(),
        run);
  }

  /** A unit may run twice at once, so each writes a file of its own, which then takes the name. */
  private void write(Path file, List<SetList> sections, long tally, Run run) {
    long length = SetFile.length(sections);
    long free = new File(path).getUsableSpace();
    if (free > 0 && free < length + RESERVE) {
      throw noRoom("the disk is nearly full");
    }
    Path scratch = Path.of(path, Long.toHexString(ThreadLocalRandom.current().nextLong()) + ENDING);
    try {
      try (FileChannel out =
          FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        SetFile.write(out, sections, tally);
        if (isKept) {
          out.force(false);
        }
      }
      Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw noRoom(String.valueOf(e.getMessage()));
    }
    run.moved(length);
  }

  private LimitException noRoom(String cause) {
    return new LimitException(
        path + ": facets cannot be written there (" + cause + ")",
        isKept ? LimitException.Relief.MORE_ROOM : LimitException.Relief.OTHER_FOLDER);
  }

  /** Removes the files that a state does not start from. */
  public void keepOnly(int step, PartitionState state) {
    remove(name -> !name.startsWith(prefix(step, state.sorted())));
  }

  /** Removes the hull's files, and the folder unless it has others. */
  public void discard() {
    remove(name -> true);
    new File(path).delete();
  }

  /** A file that cannot be removed only takes room. */
  private void remove(Predicate<String> test) {
    File[] files =
        new File(path).listFiles((folder, name) -> name.endsWith(ENDING) && test.test(name));
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
  }
}
