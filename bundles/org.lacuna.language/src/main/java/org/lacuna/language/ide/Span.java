package org.lacuna.language.ide;

import org.eclipse.xtext.nodemodel.INode;

/** A stretch of a text. */
public record Span(int offset, int length) {
  static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  public int end() {
    return offset + length;
  }

  /** Whether a cursor there is in the stretch or at its edge. */
  public boolean touches(int position) {
    return offset <= position && position <= end();
  }
}
