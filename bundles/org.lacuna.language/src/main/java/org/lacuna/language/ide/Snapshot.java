package org.lacuna.language.ide;

import static org.lacuna.model.LacunaPackage.Literals.AXIS__NAME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.lacuna.language.Keyword;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.Import;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.TableModel;
import org.lacuna.model.families.Expansion;
import org.lacuna.model.families.Mention;
import org.lacuna.model.families.RuleException;
import org.lacuna.model.families.SourceUnit;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Wording;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Problem;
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
    Optional<String> formatted,
    List<Reference> references,
    boolean hasRules) {
  /**
   * The name of an axis or of anything in a rule, and every place where it stands, the first of
   * which declares it.
   */
  public record AxisUses(String name, Set<String> otherAxes, List<Span> spans, boolean isInRules) {
    /** Why the axis cannot have the name, if it cannot. */
    public Optional<String> objection(String newName) {
      if (newName.isBlank() || newName.chars().anyMatch(Character::isISOControl)) {
        return Optional.of("Enter a name on one line.");
      }
      if (isInRules) {
        return !Words.quoted(newName).equals(newName) || Keyword.of(newName).isPresent()
            ? Optional.of("Enter one word that starts with a letter and is no keyword.")
            : otherAxes.contains(newName) && !newName.equals(name)
                ? Optional.of("This name is in use. Enter another.")
                : Optional.empty();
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
      if (!SourceUnit.isComplete(model)) {
        models.add(Symbol.family(model));
        continue;
      }
      if (model instanceof TableModel table && table.getData() != null && parsed.isSound(model)) {
        dataFiles.add(table.getData().getPath());
      }
      models.add(
          ModelChecks.hasRules(model)
                  && reader.folder().isEmpty()
                  && parsed.resource().getErrors().isEmpty()
              ? Symbol.unexpanded(model)
              : Symbol.of(model, whole(parsed, model, reader, findings)));
    }
    for (SurveyPlan survey : parsed.file().getSurveys()) {
      models.add(Symbol.survey(survey, isSound(parsed, survey, reader, findings)));
    }
    models.sort(Comparator.comparingInt(symbol -> symbol.span().offset()));
    parsed
        .rules()
        .ifPresent(
            rules ->
                rules.files().forEach(file -> dataFiles.add(file.toAbsolutePath().toString())));
    parsed.file().getImports().stream()
        .map(Import::getPath)
        .filter(Objects::nonNull)
        .forEach(dataFiles::add);
    Map<Mention.Site, AxisUses> named = Reference.uses(parsed);
    List<AxisUses> axes = new ArrayList<>();
    for (Model model : parsed.models()) {
      if (model instanceof TableModel table) {
        table.getAxes().stream()
            .filter(axis -> axis.getName() != null)
            .forEach(
                axis ->
                    axes.add(
                        uses(
                            table,
                            axis,
                            Optional.ofNullable(named.remove(new Mention.Site(axis, "name", 0))))));
      }
    }
    // A level or a variable of a literal clause also stands where no rule sees it.
    named
        .keySet()
        .removeIf(site -> site.object() instanceof Axis || site.feature().equals("variables"));
    axes.addAll(named.values());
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
        findings.stream().distinct().toList(),
        models,
        axes,
        folds,
        parsed.models().stream()
            .filter(model -> parsed.isSound(model) && !ModelChecks.hasRules(model))
            .flatMap(model -> CellLabels.of(model).stream())
            .toList(),
        dataFiles,
        parsed.resource().getErrors().isEmpty()
            ? Optional.of(new Layout(parsed.text()).format(leaves))
            : Optional.empty(),
        Reference.of(parsed),
        parsed.rules().isPresent());
  }

  /** A sound model, expanded and with its data. What goes wrong on the way becomes a finding. */
  private static Optional<Model> whole(
      Parsed parsed, Model model, DataReader reader, List<Finding> findings) {
    if (!parsed.isSound(model)) {
      return Optional.empty();
    }
    try {
      Model expanded = parsed.expanded(model);
      if (expanded != model) {
        ModelChecks.of(expanded)
            .forEach(
                limit ->
                    findings.add(
                        Parsed.finding(
                            new Problem(
                                limit.kind(),
                                model,
                                null,
                                -1,
                                limit.message(),
                                Optional.empty()))));
      }
      return Optional.of(
          expanded instanceof TableModel table && table.getData() != null
              ? reader.completed(table)
              : expanded);
    } catch (RuleException e) {
      findings.add(Parsed.finding(e.problemIn(parsed.file())));
    } catch (InputException | LimitException e) {
      findings.addAll(
          model instanceof TableModel table
              ? unread(table, Failure.of(e), reader)
              : List.of(
                  Parsed.finding(
                      new Problem(
                          Problem.Kind.ERROR,
                          model,
                          null,
                          -1,
                          Failure.of(e).worded(Wording.SETTINGS),
                          Optional.empty()))));
    }
    return Optional.empty();
  }

  /** Its members are listed, and the first of them is expanded. */
  private static boolean isSound(
      Parsed parsed, SurveyPlan survey, DataReader reader, List<Finding> findings) {
    if (reader.folder().isEmpty() || parsed.hasErrors()) {
      return !parsed.hasErrors();
    }
    try {
      return Expansion.members(survey, parsed.rules().orElseThrow().unit()).get(0).model().get()
          != null;
    } catch (RuleException e) {
      findings.add(Parsed.finding(e.problemIn(parsed.file())));
      return e.isLimit();
    }
  }

  public Optional<Reference> referenceAt(int offset) {
    return references.stream().filter(reference -> reference.span().touches(offset)).findFirst();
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

  private static AxisUses uses(TableModel table, Axis axis, Optional<AxisUses> inRules) {
    List<Span> spans =
        new ArrayList<>(
            NodeModelUtils.findNodesForFeature(axis, AXIS__NAME).stream().map(Span::of).toList());
    NameUse.in(table).stream()
        .filter(use -> use.name().equals(axis.getName()))
        .forEach(use -> spans.add(use.span()));
    List<Span> mentions = inRules.stream().flatMap(uses -> uses.spans().stream().skip(1)).toList();
    spans.addAll(mentions);
    return new AxisUses(
        axis.getName(),
        table.getAxes().stream()
            .filter(other -> other != axis)
            .map(Axis::getName)
            .collect(Collectors.toSet()),
        spans,
        !mentions.isEmpty());
  }

  /** The models, each followed by those of its formulas. */
  public List<Symbol> askable() {
    return models.stream()
        .filter(model -> model.role() == Symbol.Role.MODEL)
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

  /** Where the name at a place is declared. */
  public Optional<Reference.Target> definitionAt(int offset) {
    return referenceAt(offset)
        .flatMap(Reference::target)
        .or(() -> axisAt(offset).map(axis -> new Reference.Here(axis.spans().get(0))));
  }
}
