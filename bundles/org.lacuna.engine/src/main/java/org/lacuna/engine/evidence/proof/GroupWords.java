package org.lacuna.engine.evidence.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.lacuna.engine.cones.cone.PointedCone;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.group.StabilizerChain;
import org.lacuna.engine.foundations.run.Run;

/**
 * Writes symmetries as short words. Letter 2i is the i-th listed element, and 2i + 1 its inverse.
 * The group's generators are listed first, and each later element is a word in earlier ones.
 *
 * <p>Random products are sifted down a base until the listed coset representatives account for the
 * group's known order. Any element is then a product of one from each level.
 */
final class GroupWords {
  private final List<Permutation> letters = new ArrayList<>();
  private final List<String> products = new ArrayList<>();
  private final StabilizerChain chain;

  /** By level: for each point of the orbit, a letter that takes the base point there. */
  private final List<Map<Integer, Integer>> cosets = new ArrayList<>();

  private final List<List<Integer>> generators = new ArrayList<>();

  GroupWords(PointedCone cone, Run run) {
    this.chain = cone.group(run);
    List<Integer> pool = new ArrayList<>();
    for (Permutation symmetry : cone.symmetries()) {
      pool.add(list(symmetry));
    }
    for (int level = 0; level < chain.length(); level++) {
      cosets.add(new LinkedHashMap<>());
      generators.add(new ArrayList<>());
    }
    Random random = new Random(1);
    List<Integer> word = new ArrayList<>();
    while (!isComplete()) {
      run.poll();
      for (int steps = 2 + random.nextInt(2); steps > 0; steps--) {
        word.add(pool.get(random.nextInt(pool.size())));
      }
      int product = define(word);
      pool.add(product);
      absorb(product);
      word.clear();
      word.add(product);
    }
  }

  private boolean isComplete() {
    return IntStream.range(0, chain.length())
        .allMatch(level -> cosets.get(level).size() == chain.orbit(level).size() - 1);
  }

  private int list(Permutation element) {
    letters.add(element);
    letters.add(element.inverse());
    return letters.size() - 2;
  }

  private int define(List<Integer> word) {
    Permutation product = Permutation.identity(chain.degree());
    for (int letter : word) {
      product = letters.get(letter).after(product);
    }
    products.add(text(word));
    return list(product);
  }

  /**
   * Sifts an element, and makes what is left of it a generator of the levels that it has passed.
   */
  private void absorb(int letter) {
    List<Integer> word = new ArrayList<>(List.of(letter));
    int stop = sift(letters.get(letter), word);
    if (stop < chain.length()) {
      int rest = define(word);
      for (int level = 0; level <= stop; level++) {
        generators.get(level).add(rest);
        growOrbit(level);
      }
    }
  }

  /** Appends letters that undo an element level by level, and returns the level that lacks one. */
  private int sift(Permutation element, List<Integer> word) {
    Permutation rest = element;
    for (int level = 0; level < chain.length(); level++) {
      int point = rest.apply(chain.basePoint(level));
      if (point != chain.basePoint(level)) {
        Integer coset = cosets.get(level).get(point);
        if (coset == null) {
          return level;
        }
        word.add(coset + 1);
        rest = letters.get(coset + 1).after(rest);
      }
    }
    return chain.length();
  }

  private void growOrbit(int level) {
    Map<Integer, Integer> known = cosets.get(level);
    List<Integer> orbit = new ArrayList<>(List.of(chain.basePoint(level)));
    orbit.addAll(known.keySet());
    for (int i = 0; i < orbit.size() && orbit.size() < chain.orbit(level).size(); i++) {
      for (int generator : generators.get(level)) {
        int image = letters.get(generator).apply(orbit.get(i));
        if (image != orbit.get(0) && !known.containsKey(image)) {
          known.put(
              image,
              i == 0
                  ? generator
                  : define(List.of(Objects.requireNonNull(known.get(orbit.get(i))), generator)));
          orbit.add(image);
        }
      }
    }
  }

  /** The words that define the listed elements after the generators. */
  List<String> products() {
    return products;
  }

  String wordFor(Permutation element) {
    List<Integer> word = new ArrayList<>();
    sift(element.inverse(), word);
    return text(word);
  }

  private static String text(List<Integer> word) {
    StringBuilder text = new StringBuilder().append(word.size());
    word.forEach(letter -> text.append(' ').append(letter));
    return text.toString();
  }
}
