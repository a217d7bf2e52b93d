package org.lacuna.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.lacuna.model.CallExpr;
import org.lacuna.model.text.Words;

/** Words the parser's complaints as a cause and a remedy. */
public class SyntaxErrors extends SyntaxErrorMessageProvider {
  private static final int LOOK_BACK = 100_000;

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException error = context.getRecognitionException();
    if (error == null || error.token == null || !(error.input instanceof TokenStream tokens)) {
      return new SyntaxErrorMessage(
          "this quotation or comment is never closed; end it with \" on the same line, or with */",
          Diagnostic.SYNTAX_DIAGNOSTIC);
    }
    Token token =
        isAfterLoneWord(context, error) ? before(tokens, error.token).orElseThrow() : error.token;
    boolean ended = token.getType() == Token.EOF;
    String found = ended ? "" : token.getText();
    String expected =
        error instanceof MismatchedTokenException mismatch && mismatch.expecting > 0
            ? context.getTokenNames()[mismatch.expecting]
            : "";
    String closing = Map.of("'}'", "}", "')'", ")", "']'", "]", "':'", ":").get(expected);
    Optional<String> meant = found.length() > 3 ? Keyword.meantBy(found) : Optional.empty();
    String cause =
        ended
            ? "the text ends too early"
            : "'" + found.substring(0, Math.min(found.length(), 40)) + "' is not expected here";
    if (meant.isPresent()) {
      return new SyntaxErrorMessage(
          cause + "; did you mean '" + meant.get() + "'?",
          Diagnostic.SYNTAX_DIAGNOSTIC,
          data(meant.get(), token, tokens));
    }
    String remedy;
    boolean isInRules = isInRules(tokens, ended ? tokens.size() : token.getTokenIndex());
    if (isInRules && found.equals("/")) {
      remedy = "numbers are whole, so divide with 'div'";
    } else if (isInRules && found.equalsIgnoreCase("where")) {
      remedy = "the condition after it has a mistake, or no ':' follows it";
    } else if (isInRules
        && found.matches("\\p{L}.*")
        && before(tokens, token).filter(other -> Words.isNumber(other.getText())).isPresent()) {
      remedy = "a product needs its sign, as in 2*x";
    } else if (found.equals(".") || found.equals("/")) {
      remedy = "numbers are whole (scale the vector), and a name with such a sign needs \"quotes\"";
    } else if (found.startsWith("\"") && (found.length() == 1 || !found.endsWith("\""))) {
      remedy = "close the quotation on the same line";
    } else if (found.equals("#") || found.equals("%")) {
      remedy = "start a comment with //, and put a name with such a sign in \"quotes\"";
    } else if (ended && !unclosed(tokens).isEmpty()) {
      remedy = "add the missing '" + unclosed(tokens) + "'";
    } else {
      remedy =
          (closing == null ? "" : "a '" + closing + "' or a ',' may be missing: ")
              + example(tokens, ended ? tokens.size() : token.getTokenIndex());
    }
    return new SyntaxErrorMessage(
        cause + "; " + remedy, Diagnostic.SYNTAX_DIAGNOSTIC, data("", token, tokens));
  }

  /**
   * A replacement or nothing, and the offset and length of the token that is meant. Xtext would
   * mark the token at which the parser began to look ahead.
   */
  private static String[] data(String replacement, Token token, TokenStream tokens) {
    Token marked = token.getType() == Token.EOF ? before(tokens, token).orElse(token) : token;
    return marked instanceof CommonToken placed && marked.getType() != Token.EOF
        ? new String[] {
          replacement,
          Integer.toString(placed.getStartIndex()),
          Integer.toString(placed.getText().length())
        }
        : new String[] {replacement};
  }

  private static Optional<Token> before(TokenStream tokens, Token token) {
    for (int i = (token.getType() == Token.EOF ? tokens.size() : token.getTokenIndex()) - 1;
        i >= 0;
        i--) {
      if (tokens.get(i).getChannel() != Token.HIDDEN_CHANNEL) {
        return Optional.of(tokens.get(i));
      }
    }
    return Optional.empty();
  }

  /** Any word can start a call. If no bracket follows, it is that word which is out of place. */
  private static boolean isAfterLoneWord(IParserErrorContext context, RecognitionException error) {
    return error instanceof MismatchedTokenException mismatch
        && mismatch.expecting > 0
        && context.getTokenNames()[mismatch.expecting].equals("'('")
        && context.getCurrentContext() instanceof CallExpr;
  }

  private static boolean isInRules(TokenStream tokens, int index) {
    for (int i = index - 1;
        i >= Math.max(0, index - LOOK_BACK) && !tokens.get(i).getText().equals("}");
        i--) {
      String text = tokens.get(i).getText();
      if (List.of("in", "let").contains(text)
          || (text.equals("{")
              && before(tokens, tokens.get(i))
                  .filter(other -> other.getText().equals(")"))
                  .isPresent())) {
        return true;
      }
    }
    return false;
  }

  private static String unclosed(TokenStream tokens) {
    Deque<String> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.get(i).getText();
      String closer = Map.of("(", ")", "[", "]", "{", "}").get(text);
      if (closer != null) {
        open.push(closer);
      } else if (text.equals(open.peek())) {
        open.pop();
      }
    }
    return Objects.requireNonNullElse(open.peek(), "");
  }

  /** Shows how the construct is written that the error is in. */
  private static String example(TokenStream tokens, int index) {
    for (int i = Math.min(index, tokens.size()) - 1;
        i >= Math.max(0, index - LOOK_BACK) && !tokens.get(i).getText().equals("}");
        i--) {
      Optional<Keyword> keyword = Keyword.of(tokens.get(i).getText());
      // 'of' is a natural slip anywhere, so the keyword before it decides.
      if (keyword.isPresent() && keyword.get() != Keyword.OF) {
        return "write it as in '" + keyword.get().example() + "'";
      }
    }
    return "a model starts with table, semigraphoid, cuts, cone or monoid, or is a call such as Birkhoff(4)";
  }
}
