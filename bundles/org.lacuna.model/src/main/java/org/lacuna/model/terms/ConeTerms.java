package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.cones.cone.LinearSymmetry;
import org.lacuna.engine.cones.cone.Membership;
import org.lacuna.engine.cones.constraints.Intersection;
import org.lacuna.engine.cones.slices.Polytope;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Congruence;
import org.lacuna.model.CycleProduct;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.Tuple;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;

/**
 * A cone or monoid as it is written: by generators, by constraints, or by both.
 *
 * @param symmetries permutations of the coordinates
 * @param findsSymmetry whether all linear symmetries are to be sought
 * @param relations what the generators satisfy, if the monoid is given so
 * @param level for a polyhedron, the form that is 1 on it
 * @param variables the names of the first coordinates, if they have any
 * @param strict the forms that are written as positive. The cone has each as at least the level,
 *     which keeps the lattice points at level 1
 */
public record ConeTerms(
    Intersection cone,
    LatticeKind lattice,
    List<Permutation> symmetries,
    boolean findsSymmetry,
    Optional<IntVector> grading,
    List<IntVector> relations,
    Optional<IntVector> level,
    List<String> variables,
    Optional<MonoidData> data,
    List<IntVector> strict,
    ConeNames names)
    implements Terms {
  static ConeTerms of(
      ConeModel model, List<String> variables, List<IntVector> strict, ConeNames names) {
    if (!model.getRelations().isEmpty()) {
      return ofRelations(model);
    }
    int ambient = ambient(model);
    List<IntVector> generators =
        Stream.concat(
                vectors(model.getGenerators()).stream(),
                vectors(model.getSubspace()).stream()
                    .flatMap(line -> Stream.of(line, line.negate())))
            .toList();
    List<IntVector> congruences =
        model.getCongruences().stream()
            .map(
                c ->
                    IntVector.of(c.getForm().getEntries())
                        .concat(IntVector.of(List.of(c.getModulus()))))
            .toList();
    Optional<IntVector> level =
        Optional.ofNullable(model.getLevel()).map(form -> IntVector.of(form.getEntries()));
    Intersection cone =
        new Intersection(
            ambient,
            Optional.of(generators).filter(given -> !given.isEmpty()),
            model.isMonoid()
                ? generators
                : model.getLattice().isEmpty()
                    ? IntVector.units(ambient)
                    : vectors(model.getLattice()),
            Stream.of(
                    vectors(model.getInequalities()).stream(),
                    strict.stream().map(form -> form.minus(level.orElseThrow())),
                    level.stream())
                .flatMap(forms -> forms)
                .toList(),
            vectors(model.getEquations()),
            congruences);
    boolean cut = !cone.inequalities().isEmpty() || !cone.equations().isEmpty();
    LatticeKind kind =
        !congruences.isEmpty() || !model.getLattice().isEmpty() || (model.isMonoid() && cut)
            ? LatticeKind.GIVEN
            : model.isMonoid() ? LatticeKind.GENERATED : LatticeKind.INTEGERS;
    return new ConeTerms(
        cone,
        kind,
        model.getSymmetries().stream().map(symmetry -> permutation(symmetry, ambient)).toList(),
        model.isFindsSymmetry(),
        Optional.ofNullable(model.getGrading()).map(form -> IntVector.of(form.getEntries())),
        List.of(),
        level,
        variables.isEmpty()
            ? names.coordinates().stream().map(ConeNames.Coordinate::label).toList()
            : variables,
        Optional.of(model.getCounts())
            .filter(counts -> !counts.isEmpty())
            .map(
                counts ->
                    new MonoidData(
                        generators,
                        IntVector.of(counts),
                        DataChecks.values(model.getWeights()),
                        names)),
        strict,
        names);
  }

  @Override
  public boolean hasCounts() {
    return data.isPresent();
  }

  @Override
  public TableTerms table() {
    return data.orElseThrow().table();
  }

  /**
   * The generators are the columns of a matrix whose kernel the relations span over the rationals.
   * A grading lists their degrees.
   */
  private static ConeTerms ofRelations(ConeModel model) {
    List<IntVector> relations = vectors(model.getRelations());
    int count = relations.get(0).size();
    Lattice forms = Lattice.kernel(relations, count);
    List<IntVector> kernel = forms.basis();
    List<IntVector> rows = kernel.isEmpty() ? List.of(IntVector.zero(count)) : kernel;
    List<IntVector> generators = IntVector.transpose(rows, count);
    return new ConeTerms(
        new Intersection(
            rows.size(), Optional.of(generators), generators, List.of(), List.of(), List.of()),
        LatticeKind.GENERATED,
        List.of(),
        model.isFindsSymmetry(),
        Optional.ofNullable(model.getGrading())
            .filter(degrees -> !kernel.isEmpty())
            .map(degrees -> forms.coordinates(IntVector.of(degrees.getEntries()))),
        relations,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of(),
        ConeNames.NONE);
  }

  /** All vectors and forms of a model, in the order of the grammar. */
  static List<Tuple> tuples(ConeModel model) {
    return Stream.of(
            model.getGenerators(),
            model.getSubspace(),
            model.getInequalities(),
            model.getEquations(),
            model.getCongruences().stream().map(Congruence::getForm).toList(),
            model.getLattice(),
            model.getRelations(),
            Stream.ofNullable(model.getGrading()).toList(),
            Stream.ofNullable(model.getLevel()).toList())
        .flatMap(List::stream)
        .toList();
  }

  static int ambient(ConeModel model) {
    return tuples(model).get(0).getEntries().size();
  }

  public static Tuple tuple(IntVector vector) {
    Tuple tuple = LacunaFactory.eINSTANCE.createTuple();
    tuple.getEntries().addAll(vector.entries());
    return tuple;
  }

  static List<IntVector> vectors(List<Tuple> tuples) {
    return tuples.stream().map(tuple -> IntVector.of(tuple.getEntries())).toList();
  }

  static Permutation permutation(CycleProduct product, int ambient) {
    int[] images = IntStream.range(0, ambient).toArray();
    for (Tuple cycle : product.getCycles()) {
      List<BigInteger> points = cycle.getEntries();
      for (int i = 0; i < points.size(); i++) {
        images[points.get(i).intValueExact() - 1] =
            points.get((i + 1) % points.size()).intValueExact() - 1;
      }
    }
    return Permutation.of(images);
  }

  /** Whether the generators have to be computed. */
  public boolean isConstrained() {
    return lattice == LatticeKind.GIVEN
        || cone.generators().isEmpty()
        || !cone.inequalities().isEmpty()
        || !cone.equations().isEmpty();
  }

  @Override
  public String description() {
    if (level.isPresent()) {
      return "the polyhedron in "
          + (variables.isEmpty() ? "dimension " + (cone.ambient() - 1) : Words.some(variables));
    }
    int constraints =
        cone.inequalities().size() + cone.equations().size() + cone.congruences().size();
    return (lattice == LatticeKind.GENERATED ? "the monoid" : "the cone")
        + cone.generators()
            .map(
                given ->
                    " generated by "
                        + Words.count(given.size(), "vector")
                        + " in Z"
                        + Words.superscript(cone.ambient()))
            .orElse(" in dimension " + cone.ambient())
        + (constraints == 0 ? "" : " with " + Words.count(constraints, "constraint"));
  }

  /**
   * A polytope whose points are best listed without its vertices. Up to three dimensions those are
   * few, and make the picture.
   */
  public Optional<Polytope> polytope(Run run) {
    return level.filter(form -> cone.ambient() > 4).flatMap(form -> cone.polytope(form, run));
  }

  /** The matrix without any column, for a {@link #polytope}. */
  public DefiningMatrix rowsOnly() {
    DefiningMatrix matrix = rows().build();
    level.ifPresent(matrix::setLevel);
    return matrix;
  }

  private MatrixBuilder rows() {
    MatrixBuilder builder = new MatrixBuilder(lattice);
    for (int r = 0; r < cone.ambient(); r++) {
      builder.row(
          variables.isEmpty() ? "x" + (r + 1) : r < variables.size() ? variables.get(r) : "level",
          0);
    }
    return builder;
  }

  @Override
  public DefiningMatrix matrix(Run run) {
    Cone solved =
        isConstrained()
            ? cone.toCone(run)
            : new Cone(cone.ambient(), cone.generators().orElseThrow(), cone.lattice(), List.of());
    List<IntVector> generators = solved.generators();
    MatrixBuilder builder = rows();
    List<String> labels = names.columns(generators, cone.generators().orElse(List.of()));
    for (int c = 0; c < generators.size(); c++) {
      builder.column(labels.get(c), 0, generators.get(c));
    }
    checkAgainst(solved, run);
    builder.symmetries(
        generators,
        symmetries.stream().<UnaryOperator<IntVector>>map(symmetry -> symmetry::pull).toList());
    DefiningMatrix matrix = builder.build();
    if (lattice == LatticeKind.GIVEN) {
      matrix.getLatticeBasis().addAll(solved.lattice());
    }
    matrix.getInequalities().addAll(solved.inequalities());
    grading.ifPresent(matrix::setGrading);
    level.ifPresent(matrix::setLevel);
    if (findsSymmetry && level.isEmpty()) {
      matrix
          .getSymmetries()
          .addAll(
              LinearSymmetry.of(
                  new Cone(
                      cone.ambient(),
                      generators,
                      solved.lattice(),
                      List.of(),
                      List.of(),
                      matrix.getGrading()),
                  run));
    }
    return matrix;
  }

  /**
   * The matrix of the closure of a polyhedron with strict inequalities. If those leave no point,
   * that is empty too.
   */
  public DefiningMatrix closure(Run run) {
    List<IntVector> weak = new ArrayList<>(cone.inequalities());
    strict.forEach(form -> weak.set(weak.indexOf(form.minus(level.orElseThrow())), form));
    DefiningMatrix closed = matrixWith(weak, cone.equations(), run);
    boolean isEmpty =
        Stream.concat(strict.stream(), level.stream())
            .anyMatch(
                form ->
                    closed.getColumns().stream()
                        .allMatch(ray -> form.dot(ray.getEntries()).signum() == 0));
    return isEmpty ? matrixWith(weak, IntVector.units(cone.ambient()), run) : closed;
  }

  private DefiningMatrix matrixWith(
      List<IntVector> inequalities, List<IntVector> equations, Run run) {
    Intersection other =
        new Intersection(
            cone.ambient(),
            cone.generators(),
            cone.lattice(),
            inequalities,
            equations,
            cone.congruences());
    return new ConeTerms(
            other,
            lattice,
            symmetries,
            findsSymmetry,
            grading,
            relations,
            level,
            variables,
            data,
            List.of(),
            names)
        .matrix(run);
  }

  /** What the quick checks cannot see, because it takes the extreme rays. */
  private void checkAgainst(Cone solved, Run run) {
    Set<IntVector> generators = Set.copyOf(solved.generators());
    for (IntVector generator : solved.generators()) {
      String name = "(" + generator.join(", ") + ")";
      if (grading.isPresent()
          && level.filter(form -> form.dot(generator).signum() > 0).isEmpty()
          && !isGradedOrOnALine(generator, grading.get(), solved, run)) {
        throw new InputException(
            "the grading is not positive on the generator "
                + name
                + "; change the grading, or remove it");
      }
      if (symmetries.stream()
          .map(p -> p.pull(generator))
          .anyMatch(
              image ->
                  !generators.contains(image)
                      || grading
                          .filter(form -> !form.dot(image).equals(form.dot(generator)))
                          .isPresent())) {
        throw new InputException(
            "a declared symmetry maps the generator "
                + name
                + " to no generator of the same degree; remove it, or write 'symmetry auto'");
      }
    }
    if (lattice == LatticeKind.GIVEN && !symmetries.isEmpty()) {
      Lattice points = Lattice.spannedBy(solved.lattice(), solved.ambient());
      if (symmetries.stream()
          .anyMatch(p -> !solved.lattice().stream().map(p::pull).allMatch(points::contains))) {
        throw new InputException(
            "a declared symmetry does not keep the lattice; remove it, or write 'symmetry auto'");
      }
    }
  }

  /** A grading is positive on the cone, except that it vanishes on the lines. */
  private static boolean isGradedOrOnALine(
      IntVector generator, IntVector grading, Cone cone, Run run) {
    int sign = grading.dot(generator).signum();
    return sign > 0
        || (sign == 0
            && Membership.of(cone.generators(), cone.ambient(), run).contains(generator.negate()));
  }
}
