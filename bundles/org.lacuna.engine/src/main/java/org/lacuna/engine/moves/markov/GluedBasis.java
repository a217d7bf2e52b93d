package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;

/**
 * A minimal Markov basis of a reducible table without structural zeros, counted and not listed.
 *
 * <p>A fibre with n classes needs n - 1 moves. By Dobra and Sullivant, it has several only in
 * degree 2, or over a fibre that a piece's basis serves. One fibre of each shape is connected, and
 * stands for all that renaming levels gives.
 */
public final class GluedBasis {
  private static final int MOST_SHAPES = 500_000;
  private static final long MOST_ENTRIES = 100_000_000;

  private GluedBasis() {}

  /**
   * One of the pieces, with its ascending axes in the whole.
   *
   * @param moves one from each orbit of a Markov basis
   * @param columns its matrix, or none if one margin holds all of it
   */
  public record Piece(
      List<Integer> axes, CellLists lists, List<IntVector> moves, List<IntVector> columns) {}

  /**
   * What the basis takes from one orbit.
   *
   * @param seeds moves as lists of cells, each of which stands for its {@link CellLists#spread}
   */
  public record Part(
      List<int[]> seeds, BigInteger size, BigInteger orbitSize, boolean indispensable) {
    public int degree() {
      return seeds.get(0).length / 2;
    }
  }

  /** A move in a fibre, with the number of fibres of that shape. */
  private record Seed(int[] move, LevelShape shape, BigInteger fibres, boolean indispensable) {}

  static void requireFew(int shapes) {
    if (shapes > MOST_SHAPES) {
      throw new LimitException(
          "the moves of this table's pieces extend to it in over 500,000 essentially different ways",
          LimitException.Relief.PIECES,
          LimitException.Relief.LOWER_DEGREE);
    }
  }

  /** The parts by degree and then by size. Those of degree 2 are always among them. */
  public static List<Part> of(CellLists whole, List<Piece> pieces, Run run) {
    run.progress().phase("Gluing the pieces' moves");
    GluedFibres glued = new GluedFibres(whole, pieces, run);
    Map<LevelShape, int[]> fibres = new LinkedHashMap<>(glued.pairs());
    for (Piece piece : pieces) {
      Map<LevelShape, int[]> served = new LinkedHashMap<>();
      for (IntVector move : piece.moves()) {
        int[] side =
            IntStream.range(0, move.size())
                .flatMap(c -> IntStream.generate(() -> c).limit(Math.max(0, move.word(c))))
                .toArray();
        served.putAll(piece.lists().turned(side, piece.lists()::fibreShape, run));
      }
      glued.over(piece, List.copyOf(served.values())).forEach(fibres::putIfAbsent);
    }
    List<Map.Entry<LevelShape, int[]>> all = List.copyOf(fibres.entrySet());
    AtomicInteger count = new AtomicInteger();
    List<Seed> seeds =
        run.flatMap(
            all.size(),
            f -> {
              GluedFibres.Classes classes = glued.classes(all.get(f).getValue());
              requireFew(count.addAndGet(classes.tables().size() - 1));
              return connect(whole, classes, all.get(f).getKey().images());
            });
    return inOrbits(whole, seeds, run);
  }

  /** Each class is joined to the nearest before it, which keeps the orbits few. */
  private static List<Seed> connect(
      CellLists whole, GluedFibres.Classes classes, BigInteger fibres) {
    List<int[][]> levels =
        classes.tables().stream()
            .map(table -> Arrays.stream(table).mapToObj(whole::levels).toArray(int[][]::new))
            .toList();
    List<Seed> seeds = new ArrayList<>();
    for (int t = 1; t < levels.size(); t++) {
      int[][] own = levels.get(t);
      int nearest =
          Collections.min(
              IntStream.range(0, t).boxed().toList(),
              Comparator.comparingInt(other -> distance(own, levels.get(other))));
      int[] move =
          IntStream.concat(
                  Arrays.stream(classes.tables().get(t)),
                  Arrays.stream(classes.tables().get(nearest)))
              .toArray();
      seeds.add(
          new Seed(move, whole.moveShape(move), fibres, classes.isBare() && levels.size() == 2));
    }
    return seeds;
  }

  private static int distance(int[][] table, int[][] other) {
    int sum = 0;
    for (int[] cell : table) {
      int least = cell.length;
      for (int[] near : other) {
        int differing = 0;
        for (int a = 0; a < cell.length; a++) {
          differing += cell[a] == near[a] ? 0 : 1;
        }
        least = Math.min(least, differing);
      }
      sum += least;
    }
    return sum;
  }

  private static List<Part> inOrbits(CellLists whole, List<Seed> seeds, Run run) {
    Map<LevelShape, List<Seed>> byShape = new LinkedHashMap<>();
    seeds.forEach(
        seed -> byShape.computeIfAbsent(seed.shape(), shape -> new ArrayList<>()).add(seed));
    List<Part> parts = new ArrayList<>();
    for (Seed first : seeds) {
      if (!byShape.containsKey(first.shape())) {
        continue;
      }
      List<int[]> moves = new ArrayList<>();
      BigInteger size = BigInteger.ZERO;
      BigInteger orbitSize = BigInteger.ZERO;
      for (LevelShape shape : whole.turned(first.move(), whole::moveShape, run).keySet()) {
        orbitSize = orbitSize.add(shape.images());
        for (Seed seed : byShape.getOrDefault(shape, List.of())) {
          moves.add(seed.move());
          size = size.add(seed.fibres());
        }
        byShape.remove(shape);
      }
      parts.add(new Part(moves, size, orbitSize, first.indispensable()));
      if ((long) parts.size() * whole.cells() > MOST_ENTRIES) {
        throw new LimitException(
            "this table's Markov basis has over "
                + (parts.size() - 1)
                + " orbits, too many to hold with an entry for each cell",
            LimitException.Relief.PIECES,
            LimitException.Relief.LOWER_DEGREE);
      }
    }
    parts.sort(Comparator.comparingInt(Part::degree).thenComparing(Part::size));
    return parts;
  }
}
