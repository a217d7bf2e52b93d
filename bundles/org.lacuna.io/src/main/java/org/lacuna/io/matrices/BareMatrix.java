package org.lacuna.io.matrices;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.text.Typography;

/**
 * Reads a matrix that is only numbers. It does not say whether its rows or its columns are meant.
 */
public final class BareMatrix {
  /** A text with none of these is no program's, and may be a spreadsheet's with labels. */
  private static final Pattern CODE =
      Pattern.compile("[\\[{=|]|\\w\\(\\s*+[-\\dc]|^\\s*+\\(|<-|(?i:transpose)");

  private static final Pattern LABELS =
      Pattern.compile("(?m)^\\s*+[,;]\\s*+\\S*[^,;\\s]|\"|(?<![\\d.])\\p{L}");
  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^\\s*+(#|%|//|-- ).*+|^sep=.$");

  private BareMatrix() {}

  public static List<IntVector> read(SourceText source, Consumer<Assumption> notes) {
    String text = COMMENT_LINE.matcher(Typography.plain(source.text())).replaceAll("");
    boolean spreadsheet =
        source.text().startsWith("sep=")
            || (LABELS.matcher(text).find()
                && !CODE.matcher(text.replaceAll("\"[^\"\\n]*+\"", "")).find());
    return spreadsheet
        ? LabelledMatrix.read(source, notes)
        : new MatrixParser(new MatrixTokens(source)).text();
  }

  static String ragged(IntVector row, IntVector first) {
    return "this row has "
        + row.size()
        + " entries, and the first has "
        + first.size()
        + "; give all rows the same length";
  }

  /** Whether some program makes a matrix with a function of this name. */
  public static boolean isFunction(String word) {
    return MatrixFunctions.isFunction(word);
  }
}
