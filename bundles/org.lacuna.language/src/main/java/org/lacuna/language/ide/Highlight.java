package org.lacuna.language.ide;

/** A stretch of text with a colour of its own. */
public record Highlight(Span span, Kind kind) {
  /** The names are the language server protocol's token types. */
  public enum Kind {
    KEYWORD,
    NUMBER,
    STRING,
    COMMENT
  }
}
