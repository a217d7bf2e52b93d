package org.lacuna.language.ide;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Language;
import org.lacuna.language.Parsed;
import org.lacuna.model.Cell;
import org.lacuna.model.TableModel;
import org.lacuna.model.text.Words;

/** Completes a level in a table's structural zero. */
final class LevelProposals {
  private static final Pattern IN_CELL =
      Pattern.compile("\\((?:[^()\"]|\"[^\"]*+\")*?([\\p{L}\\p{N}_]*+)\\z");

  private LevelProposals() {}

  /**
   * Until a cell is closed, the parser cannot tell it from the start of a comprehension. So it gets
   * a text in which it is.
   */
  static List<Proposal> at(Language language, String text, int offset) {
    Matcher open = IN_CELL.matcher(text).region(Math.max(0, offset - 500), offset);
    if (!open.find()) {
      return List.of();
    }
    String prefix = open.group(1);
    Parsed parsed =
        language.parse(text.substring(0, offset) + (Words.isNumber(prefix) ? "0" : "q") + ") }");
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(
            parsed.resource().getParseResult().getRootNode(), offset);
    if (leaf != null
        && leaf.getSemanticElement() instanceof Cell cell
        && cell.eContainer() instanceof TableModel table
        && !cell.getLevels().isEmpty()
        && cell.getLevels().size() <= table.getAxes().size()) {
      return table.getAxes().get(cell.getLevels().size() - 1).getLevels().stream()
          .map(Words::label)
          .filter(level -> level.regionMatches(true, 0, prefix, 0, prefix.length()))
          .map(
              level ->
                  new Proposal(
                      level,
                      new Edit(new Span(offset - prefix.length(), prefix.length()), level),
                      new Span(level.length(), 0)))
          .toList();
    }
    return List.of();
  }
}
