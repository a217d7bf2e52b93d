package org.lacuna.engine.moves.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.OverflowException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.foundations.run.StateKeeper;
import org.lacuna.engine.moves.groebner.Buchberger;
import org.lacuna.engine.moves.groebner.Effort;
import org.lacuna.engine.moves.groebner.Groebner;
import org.lacuna.engine.moves.groebner.MoveOrder;
import org.lacuna.engine.moves.groebner.PlainBuchberger;

/**
 * A Markov basis in two phases: moves that generate the lattice ideal, and a minimal basis among
 * them.
 */
public record MarkovSearch(MoveLattice lattice, StateKeeper<MarkovState> keeper, Run run) {

  private static final double FEW_TABLES = 100_000;
  private static final int STEPS_BEFORE_FIBRES = 30_000_000;
  private static final int MOST_FIBRE_COLUMNS = 1024;

  public MarkovSearch(MoveLattice lattice, Run run) {
    this(lattice, StateKeeper.none(), run);
  }

  /**
   * A minimal basis, or nothing if the fibres are infinite and no basis was found that is plainly
   * minimal.
   */
  public Optional<MarkovBasis> basis() {
    return within(Effort.unlimited());
  }

  /** The same, or nothing once the effort is spent. */
  public Optional<MarkovBasis> within(Effort effort) {
    try {
      return search(effort, false);
    } catch (OverflowException overflow) {
      return search(effort, true);
    }
  }

  /** By project-and-lift on plain big integers, as after an overflow. */
  Optional<MarkovBasis> plainly() {
    return search(Effort.unlimited(), true);
  }

  private Optional<MarkovBasis> search(Effort effort, boolean wide) {
    Optional<IntVector> grading = lattice.grading(run);
    if (grading.isEmpty() && lattice.lattice().rank() < lattice.length()) {
      return Optional.empty();
    }
    Optional<MarkovState> saved = keeper.load();
    Optional<MarkovState.Lifting> lifting = at(MarkovState.Lifting.class, saved);
    if (grading.isEmpty()) {
      List<IntVector> triangular =
          new ProjectAndLift(
                  lattice, order -> new PlainBuchberger(order, effort, run), keeper, effort, run)
              .generators(lifting);
      return Optional.of(
          sorted(
              triangular.stream()
                  .map(move -> new MarkovBasis.Part(List.of(move), 1, false))
                  .toList(),
              true,
              "project-and-lift"));
    }
    // Saturation costs a Gröbner basis for each orbit of variables, and project-and-lift about as
    // much as one and a half.
    boolean saturates =
        !wide && !lattice.symmetries().isEmpty() && lattice.variableOrbits().length == 1;
    MarkovState.Choosing choosing;
    if (saved.orElse(null) instanceof MarkovState.Choosing resumed) {
      choosing = resumed;
    } else {
      List<IntVector> generators =
          saturates
              ? new Saturation(lattice, grading.get(), keeper, effort, run)
                  .generators(at(MarkovState.Saturating.class, saved))
              : new ProjectAndLift(
                      lattice,
                      order -> groebner(order, BigInteger.valueOf(Long.MAX_VALUE), wide, effort),
                      keeper,
                      effort,
                      run)
                  .generators(lifting);
      choosing = MarkovState.Choosing.among(generators);
    }
    return effort.isSpent()
        ? Optional.empty()
        : Optional.of(
            sorted(
                minimal(choosing, grading.get(), wide, keeper),
                true,
                saturates ? "saturation" : "project-and-lift"));
  }

  private static <S> Optional<S> at(Class<S> stage, Optional<MarkovState> saved) {
    return saved.filter(stage::isInstance).map(stage::cast);
  }

  private List<MarkovBasis.Part> minimal(
      MarkovState.Choosing start,
      IntVector grading,
      boolean wide,
      StateKeeper<MarkovState> states) {
    return MinimalMoves.of(
        start,
        lattice,
        grading,
        (order, top) -> groebner(order, top, wide, Effort.unlimited()),
        states,
        run);
  }

  private Groebner groebner(MoveOrder order, BigInteger top, boolean wide, Effort effort) {
    return wide
        ? new PlainBuchberger(order, effort, run)
        : new Buchberger(order, Checked.word(top), effort, run);
  }

  /**
   * The moves of a minimal basis up to a degree. Few fibres are examined at once, and many if the
   * whole basis is out of reach.
   */
  public Optional<MarkovBasis> upTo(int degree) {
    boolean hasFibres =
        lattice.keepsTotal()
            && lattice.length() <= MOST_FIBRE_COLUMNS
            && lattice.lattice().rank() > 0
            && lattice
                .columns()
                .filter(columns -> columns.stream().allMatch(column -> column.bitLength() < 31))
                .isPresent();
    Optional<MarkovBasis> whole =
        !hasFibres
            ? basis()
            : tableOrbits(degree) <= FEW_TABLES
                ? Optional.empty()
                : within(new Effort(run.budget(STEPS_BEFORE_FIBRES)));
    if (whole.isEmpty() && hasFibres) {
      return Optional.of(
          sorted(
              minimal(
                  MarkovState.Choosing.among(LowFibres.generators(lattice, degree, run)),
                  lattice.grading(run).orElseThrow(),
                  false,
                  StateKeeper.none()),
              false,
              "fibres"));
    }
    return whole.map(
        basis -> {
          List<MarkovBasis.Part> low =
              basis.orbits().stream()
                  .filter(part -> part.degree().compareTo(BigInteger.valueOf(degree)) <= 0)
                  .toList();
          return new MarkovBasis(low, low.size() == basis.orbits().size(), basis.method());
        });
  }

  /** About how many orbits the tables with so many counts fall into. */
  private double tableOrbits(int degree) {
    double tables = 1;
    for (int i = 1; i < lattice.length(); i++) {
      tables *= (degree + (double) i) / i;
    }
    return degree > 2 * lattice.length()
        ? Double.POSITIVE_INFINITY
        : tables / Math.min(1e6, lattice.group(run).order().doubleValue());
  }

  private static MarkovBasis sorted(List<MarkovBasis.Part> parts, boolean complete, String method) {
    NavigableMap<BigInteger, List<MarkovBasis.Part>> byDegree = new TreeMap<>();
    parts.forEach(
        part -> byDegree.computeIfAbsent(part.degree(), degree -> new ArrayList<>()).add(part));
    Comparator<MarkovBasis.Part> order =
        Comparator.<MarkovBasis.Part>comparingInt(part -> part.moves().size())
            .thenComparing(MarkovBasis.Part::representative);
    return new MarkovBasis(
        byDegree.values().stream().flatMap(same -> same.stream().sorted(order)).toList(),
        complete,
        method);
  }
}
