package org.lacuna.model.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.engine.tables.margins.Rivals;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.engine.tables.suppression.Suppression;
import org.lacuna.engine.tables.suppression.SuppressionSearch;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Margin;
import org.lacuna.model.ProtectionResult;
import org.lacuna.model.TableModel;
import org.lacuna.model.analysis.Analysis;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.protection.ProtectedTable;
import org.lacuna.model.protection.ProtectionRule;
import org.lacuna.model.protection.TrueCounts;
import org.lacuna.model.terms.MarginFormula;
import org.lacuna.model.terms.Names;
import org.lacuna.model.terms.Publication;
import org.lacuna.model.terms.TableMatrix;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;
import org.lacuna.model.text.Words;

/**
 * Primary and secondary cell suppression for a table of true counts, and the audit of the outcome.
 */
public final class ProtectAnalysis implements Analysis.OfModel {
  public static final Option<Long> THRESHOLD =
      new Option<>(
          "threshold",
          Long.class,
          "Threshold",
          "N",
          "Hide each figure from 1 up to just below this. Default: 5.");
  public static final Option<Option.Texts> KEEP =
      new Option<>(
          "keep",
          Option.Texts.class,
          "Tables to publish",
          "MARGINS",
          "The linked tables to publish, as in '[A B] [B C]', each with its totals. Default: all sums.");
  public static final Option<ProtectionRule.Reader> READER =
      new Option<>(
          "readerKnows",
          ProtectionRule.Reader.class,
          "A reader knows",
          "nothing|nonzero|small",
          "What a reader knows of a hidden figure: nothing, that it is not 0, or also whether it is below the threshold. Default: nonzero.");
  public static final Option<Long> WIDTH =
      new Option<>(
          "width",
          Long.class,
          "Least width",
          "W",
          "How far apart the least and the greatest value of each small figure must be. Default: 1.");
  public static final Option<Boolean> HIDE_ZEROS =
      new Option<>("hideZeros", Boolean.class, "Hide zeros", "", "Treat each 0 as a small figure.");
  public static final Option<Option.Texts> HIDE =
      new Option<>(
          "hide",
          Option.Texts.class,
          "Figures to hide",
          "FIGURE",
          "A figure that must be hidden, by its labels, as in 'North, Total'.");
  public static final Option<Option.Texts> SHOW =
      new Option<>(
          "show",
          Option.Texts.class,
          "Figures to show",
          "FIGURE",
          "A figure that must be published, by its labels.");
  public static final Option<Boolean> NO_SECONDARY =
      new Option<>(
          "noSecondary",
          Boolean.class,
          "No secondary suppression",
          "",
          "Hide only the small figures and those that are named, and audit that.");

  public static final Option<Boolean> UNSHARP =
      new Option<>(
          "unsharp",
          Boolean.class,
          "Accept unsharp bounds",
          "",
          "Do not seek the ends of each interval, if other tables prove that it is wide enough.");

  private static final long USUAL_THRESHOLD = 5;
  private static final long MOST = 1_000_000;

  @Override
  public String summary() {
    return "Which figures must be hidden so that a table gives none of its small counts away?";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(THRESHOLD, KEEP, READER, WIDTH, HIDE_ZEROS, HIDE, SHOW, NO_SECONDARY, UNSHARP);
  }

  @Override
  public void check(Choices choices) {
    for (Option<Long> option : List.of(THRESHOLD, WIDTH)) {
      if (choices.get(option).filter(value -> value < 1 || value > MOST).isPresent()) {
        throw new InputException(
            Phrase.of(option, " is out of range; give a number from 1 to " + Words.count(MOST)));
      }
    }
  }

  @Override
  public boolean takesAllFormulas() {
    return true;
  }

  @Override
  public Optional<String> objection(Terms terms) {
    if (terms instanceof TableTerms table && table.data().publication().isPresent()) {
      Publication known = table.data().publication().get();
      return Optional.of(
              "has hidden or rounded figures, or a cumulative series; protect a table of true counts")
          .filter(
              any ->
                  known.base() > 1
                      || !known.cumulative().isEmpty()
                      || known.figures().stream().anyMatch(figure -> figure.printed().isEmpty()));
    }
    return Optional.of("has no true counts; write a table with 'counts', or give a CSV file")
        .filter(any -> !(terms instanceof TableTerms && terms.hasCounts()));
  }

  @Override
  public ProtectionResult run(CompiledModel compiled, RunContext context) {
    Choices choices = context.choices();
    ProtectionResult result = LacunaFactory.eINSTANCE.createProtectionResult();
    result.setThreshold(choices.get(THRESHOLD).orElse(USUAL_THRESHOLD));
    result.setWidth(choices.get(WIDTH).orElse(1L));
    result.setReader(choices.get(READER).orElse(ProtectionRule.Reader.NONZERO).name());
    result.setZerosHidden(choices.get(HIDE_ZEROS).orElse(false));
    List<List<Integer>> tables = tables(compiled, choices);
    for (List<Integer> table : tables) {
      Margin margin = LacunaFactory.eINSTANCE.createMargin();
      table.forEach(axis -> margin.getAxes().add(Integer.toString(axis + 1)));
      result.getTables().add(margin);
    }
    return compiled.compute(
        context.settings(),
        context.progress(),
        result,
        run -> {
          TrueCounts counts = new TrueCounts(compiled, tables, run);
          BitSet shown = named(SHOW, choices, counts);
          choosePrimary(result, counts, named(HIDE, choices, counts), shown);
          List<Map<Integer, Long>> rivals =
              choices.get(NO_SECONDARY).orElse(false)
                  ? List.of()
                  : chooseSecondary(result, counts, shown, run);
          TableTerms published = Terms.of(ProtectedTable.of(result, counts).published()).table();
          Publication.Knowledge known =
              published.data().publication().orElseThrow().knowledge(published);
          long[] truth = known.system().completed(counts.cells());
          result.setWitnessed(
              choices.get(UNSHARP).orElse(false) && prove(rivals, result, known, truth));
          DisclosureAudit.ofKnown(
              result, known, truth, result.getWidth(), !result.isWitnessed(), run);
          result.getStatistics().setCutShort(run.progress().isCancelled());
        });
  }

  /** Whether some rival tables leave each hidden count as much room as it needs. */
  private static boolean prove(
      List<Map<Integer, Long>> rivals,
      ProtectionResult result,
      Publication.Knowledge known,
      long[] truth) {
    SumSystem system = known.system();
    long[] spread = Rivals.spread(system, truth, rivals);
    List<Integer> variables = known.variables();
    return result.getPrimary().stream().allMatch(f -> spread[variables.get(f)] >= result.getWidth())
        && ProtectedTable.hidden(result).stream().allMatch(f -> spread[variables.get(f)] > 0)
        && IntStream.range(0, system.cells())
            .allMatch(c -> system.isFixed(c) || truth[c] == 0 || spread[c] > 0);
  }

  private static List<List<Integer>> tables(CompiledModel compiled, Choices choices) {
    TableTerms terms = compiled.terms().table();
    List<String> names = terms.shape().names();
    List<List<Integer>> tables = new ArrayList<>();
    for (String text : choices.all(KEEP)) {
      for (List<String> margin : MarginFormula.margins(text, names)) {
        for (String name : margin) {
          if (Names.position(name, names) < 0) {
            throw new InputException(
                Phrase.of(
                    KEEP,
                    " names '"
                        + Words.shortened(name)
                        + "', which is no axis; use "
                        + Words.some(names)));
          }
        }
        tables.add(margin.stream().map(name -> Names.position(name, names)).distinct().toList());
      }
    }
    if (!choices.has(KEEP)) {
      tables.addAll(TrueCounts.tablesOf((TableModel) compiled.model(), terms));
    }
    if (tables.stream().allMatch(List::isEmpty)) {
      throw new InputException(Phrase.of("no table has an axis; name some with ", KEEP));
    }
    return tables;
  }

  /** As {@link #HIDE} and {@link #SHOW} name a figure. */
  public static String nameOf(List<String> labels) {
    return labels.stream().map(Assignment::typed).collect(Collectors.joining(", "));
  }

  private static BitSet named(Option<Option.Texts> option, Choices choices, TrueCounts counts) {
    BitSet figures = new BitSet();
    List<List<String>> labels = counts.labels();
    for (String text : choices.all(option)) {
      int figure = labels.indexOf(Assignment.split(text, ','));
      if (figure < 0) {
        throw new InputException(
            Phrase.of(
                option,
                " '"
                    + Words.shortened(text)
                    + "' is no figure of the table; give a label for each of "
                    + Words.some(counts.names())
                    + ", as in '"
                    + nameOf(labels.get(0))
                    + "'"));
      }
      figures.set(figure);
    }
    return figures;
  }

  private static void choosePrimary(
      ProtectionResult result, TrueCounts counts, BitSet hidden, BitSet shown) {
    ProtectionRule rule = ProtectionRule.of(result);
    long[] values = counts.values();
    for (int f = 0; f < values.length; f++) {
      if (hidden.get(f) && shown.get(f)) {
        throw new InputException(
            "(" + nameOf(counts.labels().get(f)) + ") is to be both hidden and shown; choose one");
      } else if (rule.isSensitive(values[f]) && !shown.get(f)) {
        result.getPrimary().add(f);
      } else if (hidden.get(f) && !rule.mayHide(values[f])) {
        throw new InputException(
                "("
                    + nameOf(counts.labels().get(f))
                    + ") is 0, and readers are taken to know that no hidden figure is")
            .remedy("show it")
            .remedy(Phrase.add(HIDE_ZEROS.set()))
            .remedy(Phrase.add(READER.set("nothing")));
      } else if (hidden.get(f)) {
        result.getRequested().add(f);
      }
    }
  }

  /** Returns the rival tables that the choice rests on. */
  private static List<Map<Integer, Long>> chooseSecondary(
      ProtectionResult result, TrueCounts counts, BitSet shown, Run run) {
    ProtectionRule rule = ProtectionRule.of(result);
    TableTerms terms = Terms.of(counts.published(f -> Optional.empty())).table();
    Publication.Knowledge known = terms.data().publication().orElseThrow().knowledge(terms);
    List<Integer> variables = known.variables();
    SumSystem open = known.system();
    long[] truth = open.completed(counts.cells());
    boolean showsZeros =
        !rule.hidesZeros()
            && result.getRequested().stream().noneMatch(f -> truth[variables.get(f)] == 0);
    for (int s = 0; s < open.sums().size(); s++) {
      if (showsZeros && truth[open.cells() + s] == 0) {
        Arrays.stream(open.sums().get(s).cells()).forEach(cell -> open.upper()[cell] = 0);
      }
    }
    SortedMap<Integer, Long> widths = new TreeMap<>();
    // A count that no table shows must not be worked out either.
    for (int c = 0; c < open.cells(); c++) {
      if (!open.isFixed(c) && truth[c] > 0) {
        widths.put(c, 1L);
      }
    }
    result.getPrimary().forEach(f -> widths.put(variables.get(f), rule.width()));
    result.getRequested().forEach(f -> widths.put(variables.get(f), 1L));
    Map<Integer, Integer> candidates = new LinkedHashMap<>();
    for (int f = 0; f < variables.size(); f++) {
      int v = variables.get(f);
      if (!widths.containsKey(v) && !shown.get(f) && truth[v] > 0) {
        candidates.put(v, f);
      }
      if (widths.containsKey(v) || candidates.containsKey(v)) {
        open.lower()[v] = rule.least(truth[v]);
        open.upper()[v] = rule.most(truth[v]);
      }
    }
    List<Integer> order = new ArrayList<>(candidates.keySet());
    order.sort(
        Comparator.<Integer, Boolean>comparing(v -> v < open.cells())
            .thenComparingLong(v -> -truth[v]));
    List<int[]> lines =
        counts.lines().stream()
            .map(line -> line.stream().mapToInt(variables::get).toArray())
            .toList();
    SortedMap<Integer, Integer> byFigure = new TreeMap<>();
    SuppressionSearch.Outcome outcome =
        SuppressionSearch.of(new Suppression(open, truth, widths, order, lines), run);
    outcome.needs().forEach((v, sensitive) -> byFigure.put(candidates.get(v), sensitive));
    result.getSecondary().addAll(byFigure.keySet());
    result.getProtects().addAll(byFigure.values());
    return outcome.rivals();
  }

  @Override
  public Optional<String> flaw(Answer answer) {
    ProtectionResult result = (ProtectionResult) answer.result();
    try {
      ProtectedTable table = ProtectedTable.of(answer);
      SumSystem system = TableMatrix.system(Terms.of(table.published()).table());
      boolean fits =
          new Disclosures(result, system).fits()
              && ProtectedTable.hidden(result).length() <= table.counts().values().length
              && result.getProtects().size() == result.getSecondary().size()
              && result.getProtects().stream().allMatch(v -> v >= 0 && v < system.size());
      return Optional.of("its figures are not the model's").filter(any -> !fits);
    } catch (InputException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | ClassCastException
        | NoSuchElementException e) {
      return Optional.of("its tables are not the model's");
    }
  }
}
