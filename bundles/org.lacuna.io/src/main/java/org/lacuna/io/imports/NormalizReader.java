package org.lacuna.io.imports;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.engine.arith.Lattice;
import org.lacuna.engine.arith.RationalVector;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Congruence;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.Words;

/** Reads Normaliz's input, in the present syntax and in the old one of size, matrix and type. */
final class NormalizReader {
  /** The types that are read, each with the length of its rows less the dimension. */
  private static final Map<String, Integer> TYPES =
      Map.ofEntries(
          Map.entry("cone", 0),
          Map.entry("integral_closure", 0),
          Map.entry("cone_and_lattice", 0),
          Map.entry("normalization", 0),
          Map.entry("monoid", 0),
          Map.entry("polytope", -1),
          Map.entry("subspace", 0),
          Map.entry("inequalities", 0),
          Map.entry("hyperplanes", 0),
          Map.entry("equations", 0),
          Map.entry("congruences", 1),
          Map.entry("signs", 0),
          Map.entry("lattice", 0),
          Map.entry("saturation", 0),
          Map.entry("grading", 0));

  private static final Set<String> GENERATORS =
      Set.of("cone", "integral_closure", "cone_and_lattice", "normalization", "monoid", "polytope");
  private static final Set<String> MET_GOALS =
      Set.of("HilbertBasis", "IsIntegrallyClosed", "WitnessNotIntegrallyClosed", "DefaultMode");

  /** Written like goals, but they change which cone is meant. */
  private static final Set<String> MEANINGFUL_GOALS = Set.of("Projection", "ProjectCone");

  private final Tokens tokens;
  private final NormalizMatrices matrices;
  private final ConeModel model;
  private final List<String> notes = new ArrayList<>();
  private int dimension = -1;
  private boolean bounded;
  private boolean hasGenerators;
  private boolean hasLattice;

  private NormalizReader(SourceText source) {
    this.tokens = new Tokens(source);
    this.matrices = new NormalizMatrices(tokens);
    this.model = Imported.named(source);
  }

  static Imported read(SourceText source) {
    NormalizReader reader = new NormalizReader(source);
    if (reader.tokens.atNumber()) {
      reader.readOld();
    } else {
      reader.readPresent();
    }
    return reader.finish();
  }

  private void readOld() {
    while (!tokens.atEnd()) {
      int count = tokens.count("the number of rows");
      int width = tokens.count("the number of columns");
      tokens.checkSize(count, width);
      List<RationalVector> rows = matrices.rows(count, width);
      int at = tokens.offset();
      if (tokens.atEnd() || tokens.atNumber()) {
        throw tokens.unexpected("the matrix's type, such as integral_closure,");
      }
      String type = tokens.take();
      if (dimension < 0) {
        dimension = width - extra(type, at);
      }
      if (width != dimension + extra(type, at) || dimension < 1) {
        throw tokens
            .source()
            .error(
                at,
                "this matrix has "
                    + width
                    + " columns, which does not fit the dimension; correct its size");
      }
      add(type, rows, at);
    }
  }

  private void readPresent() {
    tokens.expect("amb_space", "as the first word of a Normaliz file");
    dimension = tokens.skip("auto") ? -1 : tokens.count("the dimension");
    if (dimension == 0) {
      throw tokens.error("the dimension before this is 0; give it at least 1");
    }
    tokens.checkSize(dimension, dimension);
    while (!tokens.atEnd()) {
      int at = tokens.offset();
      if (!Character.isLetter(tokens.peek().charAt(0))) {
        throw tokens.unexpected("an input type or a goal");
      }
      String word = tokens.take();
      if (Character.isUpperCase(word.charAt(0))
          && !MEANINGFUL_GOALS.contains(word)
          && !tokens.atNumber()) {
        if (!MET_GOALS.contains(word)) {
          notes.add(
              tokens
                  .source()
                  .note(at, "Lacuna has no goal or option '" + word + "', and goes on without it"));
        }
      } else if (dimension > 0 && (word.equals("nonnegative") || word.equals("total_degree"))) {
        add(
            word.equals("nonnegative") ? "signs" : "grading",
            List.of(
                new RationalVector(IntVector.of(dimension, i -> BigInteger.ONE), BigInteger.ONE)),
            at);
      } else {
        int width = extra(word, at) + dimension;
        int wanted = dimension < 0 ? -1 : width;
        List<RationalVector> rows =
            word.equals("signs") || word.equals("grading")
                ? List.of(matrices.vector(wanted))
                : matrices.matrix(wanted);
        if (dimension < 0) {
          dimension = rows.get(0).size() - extra(word, at);
        }
        if (dimension < 1) {
          throw tokens.source().error(at, "these rows are empty; give them entries");
        }
        add(word, rows, at);
      }
    }
  }

  private int extra(String type, int at) {
    Integer extra = TYPES.get(type);
    if (extra == null) {
      throw tokens
          .source()
          .error(
              at,
              "Lacuna does not read the Normaliz type '"
                  + type
                  + "', and the cone would be another without it; "
                  + Words.closest(type, new TreeSet<>(TYPES.keySet()))
                      .map(meant -> "did you mean '" + meant + "'? Otherwise ")
                      .orElse("")
                  + "write the cone with "
                  + String.join(", ", new TreeSet<>(TYPES.keySet())));
    }
    return extra;
  }

  private void add(String type, List<RationalVector> rows, int at) {
    List<IntVector> vectors =
        rows.stream()
            .map(
                row ->
                    type.equals("polytope")
                        ? row.numerators().concat(IntVector.of(List.of(row.denominator())))
                        : row.numerators())
            .toList();
    boolean spans =
        Set.of("cone_and_lattice", "normalization", "monoid", "lattice", "saturation")
            .contains(type);
    if ((spans || type.equals("congruences") || type.equals("grading"))
        && !rows.stream().allMatch(RationalVector::isIntegral)) {
      throw tokens
          .source()
          .error(at, "'" + type + "' takes whole numbers only; clear the denominators");
    }
    if ((spans && hasLattice) || (GENERATORS.contains(type) && hasGenerators)) {
      throw tokens
          .source()
          .error(at, "this is a second matrix of generators for the cone or the lattice; keep one");
    }
    if ((type.equals("signs") || type.equals("grading")) && rows.size() != 1) {
      throw tokens.source().error(at, "'" + type + "' is one vector; give it one row");
    }
    hasLattice |= spans;
    hasGenerators |= GENERATORS.contains(type);
    bounded |=
        GENERATORS.contains(type)
            || Set.of("subspace", "inequalities", "hyperplanes", "signs").contains(type);
    switch (type) {
      case "subspace" -> Imported.add(model.getSubspace(), vectors, dimension);
      case "inequalities", "hyperplanes" ->
          Imported.add(model.getInequalities(), vectors, dimension);
      case "equations" -> Imported.add(model.getEquations(), vectors, dimension);
      case "lattice" -> Imported.add(model.getLattice(), vectors, dimension);
      case "saturation" ->
          Imported.add(
              model.getLattice(),
              Lattice.spannedBy(vectors, dimension).saturation().basis(),
              dimension);
      case "grading" -> model.setGrading(Imported.tuple(vectors.get(0)));
      case "congruences" -> vectors.forEach(row -> addCongruence(row, at));
      case "signs" -> {
        if (!rows.get(0).isIntegral()
            || vectors.get(0).entries().stream()
                .anyMatch(sign -> sign.abs().compareTo(BigInteger.ONE) > 0)) {
          throw tokens.source().error(at, "a sign is 1, -1 or 0; correct the others");
        }
        Imported.add(model.getInequalities(), Imported.signs(vectors.get(0)), dimension);
      }
      default -> {
        Imported.add(model.getGenerators(), vectors, dimension);
        model.setMonoid(spans);
        if (type.equals("polytope") && model.getGrading() == null) {
          model.setGrading(Imported.tuple(IntVector.unit(dimension, dimension - 1)));
        }
        if (type.equals("monoid")) {
          notes.add(
              tokens
                  .source()
                  .note(at, "for a monoid, Lacuna gives the Hilbert basis of its normalisation"));
        }
      }
    }
  }

  private void addCongruence(IntVector row, int at) {
    if (row.signum(dimension) == 0) {
      throw tokens.source().error(at, "a congruence has the modulus 0; write it as an equation");
    }
    Congruence congruence = LacunaFactory.eINSTANCE.createCongruence();
    congruence.setForm(Imported.tuple(row.slice(0, dimension)));
    congruence.setModulus(row.get(dimension).abs());
    model.getCongruences().add(congruence);
  }

  private Imported finish() {
    if (!bounded && model.eContents().isEmpty()) {
      throw tokens.unexpected("a matrix, such as 'cone 2' with its rows,");
    }
    // Where nothing bounds the cone, Normaliz takes the nonnegative orthant.
    if (!bounded) {
      Imported.add(model.getInequalities(), IntVector.units(dimension), dimension);
    }
    return new Imported(model, notes);
  }
}
