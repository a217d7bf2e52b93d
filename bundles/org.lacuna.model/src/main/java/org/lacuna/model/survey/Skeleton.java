package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.model.terms.CutTerms;

/** A model without its names. Two members whose canonical skeletons are equal are computed once. */
sealed interface Skeleton permits Complex, Skeleton.Graph, Skeleton.Other {
  Skeleton canonical();

  /**
   * The models one step smaller, each of which is normal if this one is. Nothing, if no such rule
   * is known.
   */
  Optional<List<Skeleton>> minors();

  /** Every minor's is smaller. */
  double size();

  /** The skeleton as a case of its own, for one that is no member. */
  SurveyCase asCase();

  /**
   * The cut monoid of a graph. By Ohsugi, normality passes to deletions and contractions of edges.
   */
  record Graph(SmallGraph graph) implements Skeleton {
    @Override
    public Skeleton canonical() {
      return new Graph(graph.withoutIsolated().canonical());
    }

    @Override
    public Optional<List<Skeleton>> minors() {
      List<Skeleton> minors = new ArrayList<>();
      for (CutTerms.Link edge : graph.edges()) {
        Stream.of(graph.without(edge), graph.contracted(edge))
            .filter(minor -> minor.pairs() != 0)
            .map(Graph::new)
            .forEach(minors::add);
      }
      return Optional.of(minors);
    }

    @Override
    public double size() {
      return Long.SIZE * graph.order() + Long.bitCount(graph.pairs());
    }

    @Override
    public SurveyCase asCase() {
      return new SurveyCase(
          graph.graph6(), () -> graph.source("Graph " + graph.graph6()), this, "");
    }
  }

  /** Any other model, by the number of the first member that it is a renaming of. */
  record Other(int first) implements Skeleton {
    @Override
    public Skeleton canonical() {
      return this;
    }

    @Override
    public Optional<List<Skeleton>> minors() {
      return Optional.empty();
    }

    @Override
    public double size() {
      return 0;
    }

    @Override
    public SurveyCase asCase() {
      throw new IllegalStateException("this skeleton is no minor");
    }
  }
}
