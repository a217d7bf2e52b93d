package org.lacuna.language.ide;

import static org.lacuna.model.LacunaPackage.Literals.AXIS__NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.language.Finding;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Wording;
import org.lacuna.model.text.Words;

/**
 * What an editor needs to know of one state of a text. It is immutable, so threads may share it.
 */
public record Snapshot(
    String text,
    List<Finding> findings,
    List<Symbol> models,
    List<AxisUses> axes,
    List<Span> folds,
    List<CellLabels> counts,
    List<String> dataFiles,
    Optional<String> formatted) {
  /** An axis's name, and every place in its table where the name stands. */
  public record AxisUses(String name, Set<String> otherAxes, List<Span> spans) {
    /** Why the axis cannot have the name, if it cannot. */
    public Optional<String> objection(String newName) {
      if (newName.isBlank() || newName.chars().anyMatch(Character::isISOControl)) {
        return Optional.of("Enter a name on one line.");
      }
      if (Words.isNumber(newName)) {
        return Optional.of(
            "A number would be taken for an axis's position. Enter a name with a letter.");
      }
      return otherAxes.contains(newName)
          ? Optional.of("The table has an axis of this name. Enter another.")
          : Optional.empty();
    }

    public List<Edit> renamed(String newName) {
      return spans.stream().map(span -> new Edit(span, Words.quoted(newName))).toList();
    }
  }

  /**
   * The reader gives a table that names a data file its counts. What it throws becomes a finding.
   */
  static Snapshot of(Parsed parsed, DataReader reader) {
    List<Finding> findings = new ArrayList<>(parsed.findings());
    List<Symbol> models = new ArrayList<>();
    List<String> dataFiles = new ArrayList<>();
    for (Model model : parsed.models()) {
      Optional<Model> whole = Optional.of(model).filter(parsed::isSound);
      if (whole.isPresent() && model instanceof TableModel table && table.getData() != null) {
        dataFiles.add(table.getData().getPath());
        try {
          whole = Optional.of(reader.completed(table));
        } catch (InputException | LimitException e) {
          findings.addAll(unread(table, Failure.of(e), reader));
          whole = Optional.empty();
        }
      }
      models.add(Symbol.of(model, whole));
    }
    List<AxisUses> axes =
        parsed.models().stream()
            .flatMap(
                model ->
                    model instanceof TableModel table
                        ? table.getAxes().stream()
                            .filter(axis -> axis.getName() != null)
                            .map(axis -> uses(table, axis))
                        : Stream.empty())
            .toList();
    List<ILeafNode> leaves =
        StreamSupport.stream(
                parsed.resource().getParseResult().getRootNode().getLeafNodes().spliterator(),
                false)
            .toList();
    List<Span> folds =
        Stream.concat(
                models.stream().map(Symbol::span),
                leaves.stream().filter(leaf -> leaf.getText().startsWith("/*")).map(Span::of))
            .filter(span -> parsed.text().substring(span.offset(), span.end()).contains("\n"))
            .toList();
    return new Snapshot(
        parsed.text(),
        findings,
        models,
        axes,
        folds,
        parsed.models().stream()
            .filter(parsed::isSound)
            .flatMap(model -> CellLabels.of(model).stream())
            .toList(),
        dataFiles,
        parsed.resource().getErrors().isEmpty()
            ? Optional.of(new Layout(parsed.text()).format(leaves))
            : Optional.empty());
  }

  /**
   * A name that is no column is marked where it stands, if it is close to one or the file can be
   * read without it. Any other failure is marked at the data clause.
   */
  private static List<Finding> unread(TableModel table, Failure failure, DataReader reader) {
    Span span = Span.of(NodeModelUtils.getNode(table.getData()));
    Finding whole =
        new Finding(
            true, span.offset(), span.length(), failure.worded(Wording.SETTINGS), Optional.empty());
    List<String> columns = reader.columns(table);
    List<Finding> findings = new ArrayList<>();
    NameUse.in(table).forEach(use -> use.missingAmong(columns).ifPresent(findings::add));
    if (findings.isEmpty()) {
      return List.of(whole);
    }
    // In a wide file, one name that is no heading runs across the columns, and is not to blame.
    if (findings.stream().anyMatch(finding -> finding.replacement().isPresent())) {
      findings.removeIf(finding -> finding.replacement().isEmpty());
      return findings;
    }
    TableModel bare = LacunaFactory.eINSTANCE.createTableModel();
    bare.setData(EcoreUtil.copy(table.getData()));
    try {
      reader.completed(bare);
      return findings;
    } catch (InputException | LimitException stillUnread) {
      return List.of(whole);
    }
  }

  private static AxisUses uses(TableModel table, Axis axis) {
    List<Span> spans =
        new ArrayList<>(
            NodeModelUtils.findNodesForFeature(axis, AXIS__NAME).stream().map(Span::of).toList());
    NameUse.in(table).stream()
        .filter(use -> use.name().equals(axis.getName()))
        .forEach(use -> spans.add(use.span()));
    return new AxisUses(
        axis.getName(),
        table.getAxes().stream()
            .filter(other -> other != axis)
            .map(Axis::getName)
            .collect(Collectors.toSet()),
        spans);
  }

  /** The models, each followed by those of its formulas. */
  public List<Symbol> askable() {
    return models.stream()
        .flatMap(model -> Stream.concat(Stream.of(model), model.formulas().stream()))
        .toList();
  }

  /** The formula or model that a cursor is in, or the model that it is above, or else the last. */
  public Optional<Symbol> modelAt(int offset) {
    return wholeModelAt(offset)
        .map(
            model ->
                model.formulas().stream()
                    .filter(formula -> formula.span().touches(offset))
                    .findFirst()
                    .orElse(model));
  }

  private Optional<Symbol> wholeModelAt(int offset) {
    return models.stream()
        .filter(
            model ->
                offset <= model.span().end()
                    || text.lastIndexOf('\n', offset - 1) < model.span().end())
        .findFirst()
        .or(() -> models.stream().reduce((a, b) -> b));
  }

  public Optional<AxisUses> axisAt(int offset) {
    return axes.stream()
        .filter(axis -> axis.spans().stream().anyMatch(span -> span.touches(offset)))
        .findFirst();
  }
}
