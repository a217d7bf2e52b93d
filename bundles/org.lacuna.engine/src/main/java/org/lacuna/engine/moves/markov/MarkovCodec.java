package org.lacuna.engine.moves.markov;

import static org.lacuna.engine.foundations.run.StateFields.digest;
import static org.lacuna.engine.foundations.run.StateFields.list;
import static org.lacuna.engine.foundations.run.StateFields.put;
import static org.lacuna.engine.foundations.run.StateFields.putAll;
import static org.lacuna.engine.foundations.run.StateFields.text;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.StateCodec;
import org.lacuna.engine.moves.groebner.GroebnerState;
import org.lacuna.engine.moves.groebner.PairGroup;

/**
 * The stored form of a search: the stage and its numbers, the moves, and the stage's other vectors.
 * Format 2 adds the Gröbner basis with its pairs.
 */
public record MarkovCodec(MoveLattice lattice) implements StateCodec<MarkovState> {
  private static final int SATURATING = 0;
  private static final int LIFTING = 1;
  private static final int CHOOSING = 2;

  @Override
  public String fingerprint(int format) {
    return digest(
        Stream.of(
            List.of("markov", lattice.length()), lattice.lattice().basis(), lattice.symmetries()));
  }

  @Override
  public int format() {
    return 2;
  }

  @Override
  public void write(MarkovState state, DataOutputStream out) throws IOException {
    List<Long> numbers = new ArrayList<>();
    List<IntVector> vectors = new ArrayList<>();
    if (state instanceof MarkovState.Saturating saturating) {
      numbers.addAll(List.of((long) SATURATING, saturating.degree()));
      vectors.addAll(saturating.elements());
    } else if (state instanceof MarkovState.Lifting lifting) {
      numbers.add((long) LIFTING);
      lifting.required().forEach(entry -> numbers.add((long) entry));
      vectors.add(lifting.grading());
    } else {
      numbers.add((long) CHOOSING);
      for (MarkovBasis.Part part : ((MarkovState.Choosing) state).parts()) {
        numbers.addAll(List.of((long) part.moves().size(), (long) part.orbitSize()));
        vectors.addAll(part.moves());
      }
    }
    put(out, IntVector.of(numbers.stream().mapToLong(Long::longValue).toArray()));
    putAll(out, state.moves());
    putAll(out, vectors);
    out.writeBoolean(state.groebner().isPresent());
    if (state.groebner().isPresent()) {
      putGroebner(out, state.groebner().get());
    }
  }

  @Override
  public MarkovState read(DataInputStream in, int format) throws IOException {
    long[] numbers = IntVector.valueOf(text(in)).words();
    List<IntVector> moves = list(in, IntVector::valueOf);
    List<IntVector> vectors = list(in, IntVector::valueOf);
    Optional<GroebnerState> basis =
        format == 1 || !in.readBoolean() ? Optional.empty() : Optional.of(groebner(in));
    if (numbers[0] == SATURATING) {
      return new MarkovState.Saturating(numbers[1], moves, vectors, basis);
    }
    if (numbers[0] == LIFTING) {
      List<Integer> required = Arrays.stream(numbers).skip(1).mapToObj(Math::toIntExact).toList();
      return new MarkovState.Lifting(required, moves, vectors.get(0), basis);
    }
    List<MarkovBasis.Part> parts = new ArrayList<>();
    int from = 0;
    for (int i = 1; i < numbers.length; i += 2) {
      int to = from + Math.toIntExact(numbers[i]);
      parts.add(
          new MarkovBasis.Part(vectors.subList(from, to), Math.toIntExact(numbers[i + 1]), false));
      from = to;
    }
    return new MarkovState.Choosing(moves, parts, basis);
  }

  @Override
  public String describe(MarkovState state) {
    int unpaired =
        state instanceof MarkovState.Saturating saturating ? saturating.elements().size() : 0;
    int others = state.groebner().map(basis -> basis.elements().size()).orElse(unpaired);
    return Math.max(state.moves().size(), others) + " moves";
  }

  /** There may be billions of partners, so they are not written as text. */
  private static void putGroebner(DataOutputStream out, GroebnerState state) throws IOException {
    put(out, state.weights());
    out.writeLong(state.degree());
    putAll(out, state.elements());
    out.writeInt(state.pairs().size());
    for (PairGroup group : state.pairs()) {
      ByteBuffer partners = ByteBuffer.allocate(Integer.BYTES * group.partners().length);
      partners.asIntBuffer().put(group.partners());
      out.writeInt(group.partners().length);
      out.writeInt(group.element());
      out.writeLong(group.degree());
      out.write(partners.array());
    }
    out.writeInt(state.paired());
    out.writeInt(state.reduced());
    out.writeInt(state.thinAt());
  }

  private static GroebnerState groebner(DataInputStream in) throws IOException {
    IntVector weights = IntVector.valueOf(text(in));
    long degree = in.readLong();
    List<IntVector> elements = list(in, IntVector::valueOf);
    List<PairGroup> pairs = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      int[] partners = new int[in.readInt()];
      pairs.add(new PairGroup(in.readInt(), in.readLong(), partners));
      byte[] bytes = new byte[Integer.BYTES * partners.length];
      in.readFully(bytes);
      ByteBuffer.wrap(bytes).asIntBuffer().get(partners);
    }
    return new GroebnerState(
        weights, degree, elements, pairs, in.readInt(), in.readInt(), in.readInt());
  }
}
