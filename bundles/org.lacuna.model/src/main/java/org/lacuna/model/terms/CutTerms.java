package org.lacuna.model.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.group.GraphAutomorphisms;
import org.lacuna.engine.foundations.group.Permutation;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.CutsModel;
import org.lacuna.model.DefiningMatrix;
import org.lacuna.model.LatticeKind;
import org.lacuna.model.text.Words;

/** The cuts of a graph: rows are its edges and a final 1, and columns are its cuts. */
public record CutTerms(List<String> vertices, List<Link> edges) implements Terms {
  /** An edge by the positions of its ends. */
  public record Link(int from, int to) {}

  static CutTerms of(CutsModel model) {
    if (model.getComplete() != null) {
      int n = model.getComplete().intValueExact();
      return new CutTerms(
          Words.numbered(n),
          IntStream.range(0, n)
              .boxed()
              .flatMap(a -> IntStream.range(a + 1, n).mapToObj(b -> new Link(a, b)))
              .toList());
    }
    List<String> vertices = vertices(model);
    return new CutTerms(
        vertices,
        model.getEdges().stream()
            .map(edge -> new Link(vertices.indexOf(edge.getFrom()), vertices.indexOf(edge.getTo())))
            .toList());
  }

  /** Numbers in ascending order; names in the order in which they are first written. */
  static List<String> vertices(CutsModel model) {
    List<String> written =
        model.getEdges().stream()
            .flatMap(edge -> Stream.of(edge.getFrom(), edge.getTo()))
            .distinct()
            .toList();
    return written.stream().allMatch(Words::isNumber)
        ? written.stream().sorted(Comparator.comparing(BigInteger::new)).toList()
        : written;
  }

  public String label(Link edge) {
    return vertices.get(edge.from()) + "-" + vertices.get(edge.to());
  }

  @Override
  public String description() {
    int n = vertices.size();
    return 2 * edges.size() == n * (n - 1)
        ? "the cut monoid of the complete graph on " + n + " vertices"
        : "the cut monoid of a graph with "
            + n
            + " vertices and "
            + Words.count(edges.size(), "edge");
  }

  @Override
  public DefiningMatrix matrix(Run run) {
    int n = vertices.size();
    MatrixBuilder matrix = new MatrixBuilder(LatticeKind.GENERATED);
    edges.forEach(edge -> matrix.row(label(edge), 0));
    matrix.row("cuts", 1);
    // A cut is the side without the first vertex, as a bit mask whose lowest bit is the last
    // vertex.
    List<Integer> cuts = IntStream.range(0, 1 << (n - 1)).boxed().toList();
    for (int cut : cuts) {
      run.poll();
      long[] entries =
          LongStream.concat(
                  edges.stream().mapToLong(edge -> side(cut, edge.from()) ^ side(cut, edge.to())),
                  LongStream.of(1))
              .toArray();
      matrix.column(
          IntStream.range(0, n)
              .filter(v -> side(cut, v) == 1)
              .mapToObj(vertices::get)
              .collect(Collectors.joining(" ", "cut {", "}")),
          0,
          IntVector.of(entries));
    }
    List<UnaryOperator<Integer>> maps = new ArrayList<>();
    for (int v = 0; v < n - 1; v++) {
      int bit = 1 << v;
      maps.add(cut -> cut ^ bit);
    }
    GraphAutomorphisms graph = new GraphAutomorphisms(new int[n]);
    edges.forEach(edge -> graph.connect(edge.from(), edge.to(), 0));
    for (Permutation map : graph.generators(run)) {
      maps.add(
          cut ->
              IntStream.range(0, n)
                  .map(v -> (side(cut, map.apply(v)) ^ side(cut, map.apply(0))) << (n - 1 - v))
                  .sum());
    }
    matrix.symmetries(cuts, maps);
    return matrix.build();
  }

  private int side(int cut, int vertex) {
    return cut >> (vertices.size() - 1 - vertex) & 1;
  }
}
