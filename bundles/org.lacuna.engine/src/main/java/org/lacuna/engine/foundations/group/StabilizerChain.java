package org.lacuna.engine.foundations.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Run;

/**
 * A permutation group as a chain of point stabilisers, by the Schreier-Sims method.
 *
 * <p>Level i is the subgroup that fixes the first i base points. It knows the orbit of the next
 * base point, and for each point of that orbit one element that brings it back. The caller's base
 * must be one that only the identity fixes: for linear symmetries, any list with a basis in it.
 * Sifting then has to follow the base points alone.
 *
 * <p>Seeded random elements go in first, because two or three of them generate what would take
 * dozens of Schreier generators. Every Schreier generator is still sifted, so the chain is proven.
 */
public final class StabilizerChain {
  private static final int RANDOM_SEEDS = 2;

  private final int degree;
  private final int[] base;
  private final List<Level> levels = new ArrayList<>();

  private static final class Level {
    final List<Permutation> generators = new ArrayList<>();
    final List<Integer> orbit = new ArrayList<>();
    @Nullable Permutation[] back = new Permutation[0];
  }

  public StabilizerChain(List<Permutation> generators, int degree, int[] base, Run run) {
    this.degree = degree;
    this.base = base.clone();
    for (int point : base) {
      Level level = new Level();
      level.orbit.add(point);
      levels.add(level);
    }
    if (generators.isEmpty() || base.length == 0) {
      return;
    }
    seed(generators, run);
    for (int i = base.length - 1; i >= 0; i--) {
      close(i, run);
    }
    for (Permutation generator : generators) {
      extend(0, generator, run);
    }
  }

  /** Gives each level a few random elements of the stabiliser in the level above. */
  private void seed(List<Permutation> generators, Run run) {
    Random random = new Random(1);
    List<Permutation> pool = new ArrayList<>();
    while (pool.size() < Math.max(6, generators.size())) {
      pool.addAll(generators);
    }
    for (int i = 0; i < base.length; i++) {
      run.poll();
      int point = base[i];
      boolean moved = pool.stream().anyMatch(p -> p.apply(point) != point);
      if (moved) {
        shuffle(pool, random, (i == 0 ? 8 : 1) * pool.size());
      }
      List<Permutation> chosen =
          pool.stream().filter(p -> !p.isIdentity()).distinct().limit(RANDOM_SEEDS).toList();
      levels.get(i).generators.addAll(chosen);
      growOrbit(i);
      if (chosen.isEmpty()) {
        return;
      }
      // The next level must lie in this level's group, so it draws on the chosen elements only.
      if (levels.get(i).orbit.size() == 1) {
        pool = new ArrayList<>(chosen);
      } else {
        pool = new ArrayList<>(chosen);
        pool.addAll(chosen);
        pool.addAll(chosen);
        shuffle(pool, random, 4 * pool.size());
        int level = i;
        pool.replaceAll(p -> toBase(level, p.apply(point)).after(p));
      }
    }
  }

  private static void shuffle(List<Permutation> pool, Random random, int rounds) {
    for (int round = 0; round < rounds && pool.size() > 1; round++) {
      int i = random.nextInt(pool.size());
      int j = (i + 1 + random.nextInt(pool.size() - 1)) % pool.size();
      pool.set(i, pool.get(i).after(pool.get(j)));
    }
  }

  private void growOrbit(int index) {
    Level level = levels.get(index);
    if (level.back.length == 0) {
      if (level.generators.stream().allMatch(p -> p.apply(base[index]) == base[index])) {
        return;
      }
      level.back = new Permutation[degree];
      level.back[base[index]] = Permutation.identity(degree);
    }
    List<Permutation> inverses = level.generators.stream().map(Permutation::inverse).toList();
    for (int i = 0; i < level.orbit.size(); i++) {
      int point = level.orbit.get(i);
      for (int g = 0; g < inverses.size(); g++) {
        int image = level.generators.get(g).apply(point);
        if (level.back[image] == null) {
          level.back[image] = toBase(index, point).after(inverses.get(g));
          level.orbit.add(image);
        }
      }
    }
  }

  /** Adds an element to a level whose chain is complete, and completes it again. */
  private void extend(int index, Permutation element, Run run) {
    if (!sifts(index, element::apply)) {
      levels.get(index).generators.add(element);
      growOrbit(index);
      close(index, run);
    }
  }

  /** Puts every Schreier generator of a level into the next, whose chain is complete. */
  private void close(int index, Run run) {
    Level level = levels.get(index);
    if (level.orbit.size() == 1) {
      for (Permutation generator : level.generators) {
        extend(index + 1, generator, run);
      }
      return;
    }
    for (int point : level.orbit) {
      run.poll();
      Permutation there = toBase(index, point).inverse();
      for (Permutation generator : level.generators) {
        Permutation back = toBase(index, generator.apply(point));
        if (!sifts(index + 1, p -> back.apply(generator.apply(there.apply(p))))) {
          extend(index + 1, back.after(generator).after(there), run);
        }
      }
    }
  }

  private boolean sifts(int from, IntUnaryOperator element) {
    int[] images = new int[base.length];
    for (int i = from; i < base.length; i++) {
      images[i] = element.applyAsInt(base[i]);
    }
    for (int i = from; i < base.length; i++) {
      if (images[i] == base[i]) {
        continue;
      }
      @Nullable Permutation[] back = levels.get(i).back;
      Permutation step = back.length == 0 ? null : back[images[i]];
      if (step == null) {
        return false;
      }
      for (int j = i + 1; j < base.length; j++) {
        images[j] = step.apply(images[j]);
      }
    }
    return true;
  }

  public int degree() {
    return degree;
  }

  public int length() {
    return base.length;
  }

  public int basePoint(int level) {
    return base[level];
  }

  /** The orbit of the level's base point, which comes first. */
  public List<Integer> orbit(int level) {
    return Collections.unmodifiableList(levels.get(level).orbit);
  }

  /** An element of the level that maps a point of its orbit to the base point. */
  public Permutation toBase(int level, int point) {
    @Nullable Permutation[] back = levels.get(level).back;
    return back.length == 0 ? Permutation.identity(degree) : Objects.requireNonNull(back[point]);
  }

  /** A few generators of the subgroup that fixes the first {@code level} base points. */
  public List<Permutation> generators(int level) {
    return level < base.length ? List.copyOf(levels.get(level).generators) : List.of();
  }

  /** The order of the subgroup that fixes the first {@code level} base points. */
  public BigInteger order(int level) {
    BigInteger order = BigInteger.ONE;
    for (Level below : levels.subList(level, base.length)) {
      order = order.multiply(BigInteger.valueOf(below.orbit.size()));
    }
    return order;
  }

  public BigInteger order() {
    return order(0);
  }
}
