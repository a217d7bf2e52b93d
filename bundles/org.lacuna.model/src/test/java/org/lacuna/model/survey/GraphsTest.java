package org.lacuna.model.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.Run;

class GraphsTest {

  private static Graph<Integer, DefaultEdge> twin(SmallGraph graph) {
    Graph<Integer, DefaultEdge> twin = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.order()).forEach(twin::addVertex);
    graph.edges().forEach(edge -> twin.addEdge(edge.from(), edge.to()));
    return twin;
  }

  @ParameterizedTest
  @CsvSource({
    "4, 6, 6, 1",
    "5, 21, 20, 1",
    "6, 112, 103, 3",
    "7, 853, 689, 7",
    "8, 11117, 6708, 24"
  })
  void countsOfGraphs(int order, int connected, int free, int maximal) {
    K5Minors minors = new K5Minors();
    List<SmallGraph> graphs = SmallGraph.connected(order, Run.quiet());
    List<SmallGraph> without = graphs.stream().filter(graph -> !minors.has(graph)).toList();
    assertEquals(
        List.of(connected, free, maximal),
        List.of(
            graphs.size(),
            without.size(),
            (int) without.stream().map(minors::maximalAbove).distinct().count()));
  }

  @Test
  void canonicalFormsAndMinorsAgreeWithJgrapht() {
    Random random = new Random(1);
    K5Minors minors = new K5Minors();
    for (int i = 0; i < 3000; i++) {
      SmallGraph a = new SmallGraph(5, random.nextInt(1 << 10));
      SmallGraph b = new SmallGraph(5, random.nextInt(1 << 10));
      assertEquals(
          new VF2GraphIsomorphismInspector<>(twin(a), twin(b)).isomorphismExists(),
          a.canonical().equals(b.canonical()));
      SmallGraph large = new SmallGraph(7, random.nextInt(1 << 21));
      assertFalse(
          minors.has(large) && new BoyerMyrvoldPlanarityInspector<>(twin(large)).isPlanar());
    }
  }

  /**
   * Wagner: the pieces of edge-maximal graphs are K4, 4-connected triangulations, and one cubic
   * graph.
   */
  @Test
  void thePiecesOfMaximalGraphsAreWagners() {
    K5Minors minors = new K5Minors();
    Set<SmallGraph> pieces = new HashSet<>();
    for (SmallGraph graph : SmallGraph.connected(8, Run.quiet())) {
      if (!minors.has(graph)) {
        pieces.addAll(minors.maximalAbove(graph).pieces());
      }
    }
    assertEquals(
        List.of("4 6 true", "6 12 true", "7 15 true", "8 12 false", "8 18 true", "8 18 true"),
        pieces.stream()
            .map(
                piece ->
                    piece.order()
                        + " "
                        + piece.edges().size()
                        + " "
                        + new BoyerMyrvoldPlanarityInspector<>(twin(piece)).isPlanar())
            .sorted()
            .toList());
  }
}
