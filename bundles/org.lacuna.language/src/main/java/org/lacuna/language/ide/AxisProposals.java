package org.lacuna.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.text.Words;

/**
 * Completes the name of an axis in a formula or as the response. It goes by the text, since an
 * unfinished formula has no parse tree.
 */
final class AxisProposals {
  /** After a ~, an operator, an opening bracket or the keyword, and before the start of a name. */
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?:~(?:[^~{}\\[\\]]*(?:[-+*:/(,]|%in%))?\\s*|\\bresponse\\s+)([\\p{L}\\p{M}\\p{N}_.]*)\\z");

  private static final int LOOK_BACK = 4000;

  private AxisProposals() {}

  static List<Proposal> at(Parsed parsed, int offset, DataReader reader) {
    Optional<Model> around =
        parsed.models().stream()
            .filter(model -> NodeModelUtils.getNode(model).getOffset() <= offset)
            .reduce((earlier, later) -> later);
    Matcher operand =
        OPERAND.matcher(parsed.text()).region(Math.max(0, offset - LOOK_BACK), offset);
    if (!(around.orElse(null) instanceof TableModel table) || !operand.find()) {
      return List.of();
    }
    boolean isInFormula = operand.group().startsWith("~");
    String typed = operand.group(1);
    List<Proposal> proposals = new ArrayList<>();
    for (String name : names(table, reader)) {
      if (name.regionMatches(true, 0, typed, 0, typed.length())
          && !(isInFormula && name.equals(table.getResponse()))) {
        String written = isInFormula ? Words.inFormula(name) : Words.quoted(name);
        proposals.add(
            new Proposal(
                written,
                new Edit(new Span(operand.start(1), typed.length()), written),
                new Span(written.length(), 0)));
      }
    }
    return proposals;
  }

  private static List<String> names(TableModel table, DataReader reader) {
    return table.getData() == null || table.getData().getPath() == null
        ? table.getAxes().stream().map(Axis::getName).filter(Objects::nonNull).toList()
        : reader.columns(table);
  }
}
