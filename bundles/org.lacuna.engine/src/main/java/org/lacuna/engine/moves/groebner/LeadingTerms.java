package org.lacuna.engine.moves.groebner;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.arith.Checked;
import org.lacuna.engine.foundations.sets.Bits;

/**
 * The elements of a basis, in a trie over the variables of their leading terms. It finds a divisor
 * of a monomial.
 */
final class LeadingTerms implements Serializable {
  private static final long serialVersionUID = 1L;

  final MoveOrder order;
  final int words;
  private final long[] weights;
  private final List<Move> moves = new ArrayList<>();
  private final Node root;

  /**
   * An element, with the places of its entries other than zero.
   *
   * @param lead the exponents of its leading term, at the places {@code leadPlaces}
   */
  record Move(
      long[] entries,
      int[] places,
      long[] values,
      int[] leadPlaces,
      long[] lead,
      long[] leadSet,
      long[] tailSet,
      long degree)
      implements Serializable {}

  private static final class Node implements Serializable {
    private static final long serialVersionUID = 1L;

    final long[] variables;
    Node[] children = {};
    Move[] moves = {};

    Node(int words) {
      this.variables = new long[words];
    }

    Node child(int variable) {
      int at = Long.bitCount(variables[variable >>> 6] & ~(-1L << variable));
      for (int w = 0; w < variable >>> 6; w++) {
        at += Long.bitCount(variables[w]);
      }
      if (!Bits.has(variables, variable)) {
        Bits.add(variables, variable);
        children = Arrays.copyOf(children, children.length + 1);
        System.arraycopy(children, at, children, at + 1, children.length - 1 - at);
        children[at] = new Node(variables.length);
      }
      return children[at];
    }
  }

  LeadingTerms(MoveOrder order) {
    this.order = order;
    this.words = (order.exponents() + 63) >>> 6;
    this.weights = order.weights().words();
    this.root = new Node(words);
  }

  int size() {
    return moves.size();
  }

  Move get(int index) {
    return moves.get(index);
  }

  long weight(int variable) {
    return weights[variable];
  }

  /** The weight of a vector's positive part. */
  long degree(long[] entries) {
    long degree = 0;
    for (int i = 0; i < weights.length; i++) {
      degree = Checked.plusProduct(degree, weights[i], Math.max(0, entries[i]));
    }
    return degree;
  }

  /** Adds a move whose leading term is positive. */
  void add(long[] entries) {
    long[] support = Bits.empty(entries.length);
    long[] leadSet = new long[words];
    long[] tailSet = new long[words];
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] != 0) {
        Bits.add(support, i);
        if (i < weights.length) {
          Bits.add(entries[i] > 0 ? leadSet : tailSet, i);
        }
      }
    }
    int[] places = Bits.elements(support);
    int[] leadPlaces = Bits.elements(leadSet);
    Move move =
        new Move(
            entries,
            places,
            at(entries, places),
            leadPlaces,
            at(entries, leadPlaces),
            leadSet,
            tailSet,
            degree(entries));
    Node node = root;
    for (int variable : leadPlaces) {
      node = node.child(variable);
    }
    node.moves = Arrays.copyOf(node.moves, node.moves.length + 1);
    node.moves[node.moves.length - 1] = move;
    moves.add(move);
  }

  private static long[] at(long[] entries, int[] places) {
    long[] values = new long[places.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = entries[places[i]];
    }
    return values;
  }

  /**
   * An element, other than the given vector itself, whose leading term divides the side that has
   * the given sign and variables.
   */
  @Nullable Move divisor(long[] entries, int sign, long[] variables) {
    return divisor(root, entries, sign, variables);
  }

  private static @Nullable Move divisor(Node node, long[] entries, int sign, long[] variables) {
    for (Move move : node.moves) {
      long lacking = 0;
      for (int i = 0; i < move.lead.length; i++) {
        lacking |= sign * entries[move.leadPlaces[i]] - move.lead[i];
      }
      if (lacking >= 0 && move.entries != entries) {
        return move;
      }
    }
    int before = 0;
    for (int w = 0; w < variables.length; w++) {
      long own = node.variables[w];
      for (long rest = own & variables[w]; rest != 0; rest &= rest - 1) {
        Move found =
            divisor(
                node.children[before + Long.bitCount(own & (rest - 1) & ~rest)],
                entries,
                sign,
                variables);
        if (found != null) {
          return found;
        }
      }
      before += Long.bitCount(own);
    }
    return null;
  }
}
