package org.lacuna.engine.tables.margins;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.run.Run;

/**
 * Finds short {@link Explanation}s. A linear program proposes multipliers, on the sums near the
 * variable first. They are confirmed exactly, and then every sum that is not needed is dropped.
 */
public final class Explanations {
  private static final int TRIES = 3;

  /** Among more, totals of totals are left out: they make few reasons shorter, and all slower. */
  private static final int FEW_SUMS = 150;

  private static final long WORK_FOR_A_TRY = 30_000_000;
  private static final int MOST_SUMS_TO_THIN = 60;

  private final SumSystem system;
  private final List<SumSystem.Sum> columns;
  private final long[] solution;
  private final Run run;
  private final List<SumSystem.Part> parts;
  private final int[] partOf;
  private final BitSet implied;
  private final Map<Integer, Map<Integer, BigInteger>> peeled;

  /** A bound that is to be explained, in units of direction·x. */
  private record Claim(int variable, int direction, long limit) {}

  /** The system has the ranges that are given, and none that are derived. */
  public Explanations(SumSystem system, long[] solution, Run run) {
    this.system = system;
    this.columns = system.byCell();
    this.solution = solution;
    this.run = run;
    this.implied = system.sums().size() > FEW_SUMS ? system.implied() : new BitSet();
    this.peeled = Peeling.of(system, columns, implied);
    this.parts = system.parts(implied);
    this.partOf = new int[system.size()];
    Arrays.fill(partOf, -1);
    for (int p = 0; p < parts.size(); p++) {
      for (int variable : parts.get(p).variables()) {
        partOf[variable] = p;
      }
    }
  }

  /**
   * One identity, or a reason for each end that is not given as it stands. An end is left out if it
   * rests on the counts being whole numbers, or if no reason is found.
   *
   * @param isThorough whether more than single sums are tried
   */
  public List<Explanation> of(int variable, Range range, boolean isThorough) {
    List<Explanation> found = new ArrayList<>();
    for (int direction : new int[] {1, -1}) {
      long end = (direction > 0 ? range.upper() : range.lower()).value();
      if (end != (direction > 0 ? system.upper() : system.lower())[variable]) {
        Optional<Explanation> reason =
            explain(new Claim(variable, direction, direction * end), isThorough);
        if (reason.filter(any -> any.direction() == 0).isPresent()) {
          return List.of(reason.get());
        }
        reason.ifPresent(found::add);
      }
    }
    return found;
  }

  private static Optional<Explanation> shortest(List<Explanation> reasons) {
    return reasons.stream()
        .min(
            Comparator.<Explanation, Boolean>comparing(reason -> reason.direction() != 0)
                .thenComparingInt(reason -> reason.terms().size()));
  }

  private Optional<Explanation> explain(Claim claim, boolean isThorough) {
    List<Explanation> found = new ArrayList<>();
    boolean isSum = claim.variable >= system.cells();
    int[] own =
        isSum ? new int[] {claim.variable - system.cells()} : columns.get(claim.variable).cells();
    if (peeled.containsKey(claim.variable)) {
      confirmed(claim, BigInteger.ONE, peeled.get(claim.variable)).ifPresent(found::add);
    }
    for (int k = 0; k < own.length; k++) {
      if (implied.get(own[k])) {
        continue;
      }
      long weight = isSum ? -1 : columns.get(claim.variable).weights()[k];
      confirmed(
              claim,
              BigInteger.valueOf(Math.abs(weight)),
              Map.of(own[k], BigInteger.valueOf(Long.signum(weight))))
          .ifPresent(found::add);
    }
    if (!found.isEmpty() || !isThorough || partOf[claim.variable] < 0) {
      return shortest(found);
    }
    SumSystem.Part part = parts.get(partOf[claim.variable]);
    List<Integer> all =
        Arrays.stream(part.variables())
            .filter(v -> v >= system.cells())
            .mapToObj(v -> v - system.cells())
            .toList();
    for (int s : Arrays.stream(own).filter(sum -> !implied.get(sum)).toArray()) {
      List<Integer> near = crossing(s);
      if (near.size() < all.size()) {
        thinned(claim, near, 0).ifPresent(found::add);
      }
    }
    for (int seed = 0; seed < TRIES && (seed > 0 || found.isEmpty()); seed++) {
      thinned(claim, all, seed).ifPresent(found::add);
    }
    return shortest(found);
  }

  /** A sum and those that share a free cell with it. */
  private List<Integer> crossing(int sum) {
    return Arrays.stream(system.sums().get(sum).cells())
        .filter(cell -> !system.isFixed(cell))
        .flatMap(cell -> Arrays.stream(columns.get(cell).cells()))
        .filter(s -> !implied.get(s))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  private Optional<Explanation> thinned(Claim claim, List<Integer> sums, int seed) {
    Optional<Explanation> first = proposed(claim, sums, seed);
    if (first.isEmpty()) {
      return first;
    }
    List<Integer> used =
        Stream.concat(first.get().terms().keySet().stream(), Stream.of(claim.variable))
            .filter(v -> v >= system.cells())
            .map(v -> v - system.cells())
            .distinct()
            .toList();
    List<Explanation> found = new ArrayList<>(List.of(first.get()));
    if (used.size() <= MOST_SUMS_TO_THIN) {
      Conflict.irreducible(
          used, fewer -> proposed(claim, fewer, seed).map(found::add).orElse(false));
    }
    return shortest(found);
  }

  private Optional<Explanation> proposed(Claim claim, List<Integer> sums, int seed) {
    SumSystem.Part part = system.part(sums.stream().mapToInt(s -> s).toArray());
    int variable =
        IntStream.range(0, part.variables().length)
            .filter(v -> part.variables()[v] == claim.variable)
            .findFirst()
            .orElse(-1);
    if (variable < 0 || sums.size() > FloatSimplex.MOST_SUMS) {
      return Optional.empty();
    }
    FloatSimplex start = new FloatSimplex(part.system(), part.own(solution));
    FloatSimplex simplex = new FloatSimplex(start);
    simplex.reset(start, seed, WORK_FOR_A_TRY);
    if (simplex.push(
        variable,
        claim.direction,
        claim.direction * (claim.limit + 1) - part.shifts()[variable],
        run)) {
      return Optional.empty();
    }
    return Confirmation.fractions(simplex.multipliers(variable))
        .flatMap(
            y ->
                confirmed(
                    claim,
                    y.denominator(),
                    Arrays.stream(y.support())
                        .boxed()
                        .collect(Collectors.toMap(sums::get, s -> y.numerators().get(s)))));
  }

  private Optional<Explanation> confirmed(
      Claim claim, BigInteger scale, Map<Integer, BigInteger> multipliers) {
    Map<Integer, Long> terms =
        new TreeMap<>(
            Comparator.<Integer, Boolean>comparing(v -> v < system.cells()).thenComparing(v -> v));
    BigInteger sum = BigInteger.ZERO;
    boolean isIdentity = true;
    for (Map.Entry<Integer, BigInteger> term :
        Confirmation.identity(system, claim.variable, scale, multipliers).entrySet()) {
      int variable = term.getKey();
      boolean isUpper = claim.direction * term.getValue().signum() > 0;
      long bound = (isUpper ? system.upper() : system.lower())[variable];
      if (bound == SumSystem.UNBOUNDED || term.getValue().bitLength() >= Long.SIZE) {
        return Optional.empty();
      }
      sum = sum.add(term.getValue().multiply(BigInteger.valueOf(claim.direction * bound)));
      isIdentity &= system.isFixed(variable);
      if (bound != 0 || variable >= system.cells() || system.isFixed(variable)) {
        terms.put(variable, term.getValue().longValue());
      }
    }
    return sum.compareTo(scale.multiply(BigInteger.valueOf(claim.limit + 1))) < 0
        ? Optional.of(
            new Explanation(
                claim.variable, isIdentity ? 0 : claim.direction, terms, scale.longValueExact()))
        : Optional.empty();
  }
}
