package org.lacuna.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lacuna.model.Cell;
import org.lacuna.model.ConeModel;
import org.lacuna.model.CutsModel;
import org.lacuna.model.Edge;
import org.lacuna.model.IndexedName;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Margin;
import org.lacuna.model.Model;
import org.lacuna.model.ModelFile;
import org.lacuna.model.SemigraphoidModel;
import org.lacuna.model.TableModel;
import org.lacuna.model.Tuple;
import org.lacuna.model.terms.ModelChecks;

/**
 * Reads the everyday part of the language without Xtext, whose set-up takes longer than most
 * computations. It reports nothing: at anything unusual or wrong it gives up, and {@link Language}
 * reads the text instead.
 */
public final class PlainModels {
  private static final Pattern TOKEN =
      Pattern.compile("[ \t\r\n]++|//[^\r\n]*+|(\\w++|\"[ !#-\\[\\]-~]*+\"|.)", Pattern.DOTALL);
  private static final Pattern SHAPE = Pattern.compile("[0-9]++(x[0-9]++)*+");

  private final LacunaFactory factory = LacunaFactory.eINSTANCE;
  private final List<String> tokens = new ArrayList<>();
  private final List<Integer> offsets = new ArrayList<>();
  private int next;
  private boolean unusual;

  /** A model, and the offset of its first word. */
  public record Placed(Model model, int offset) {}

  private PlainModels(String text) {
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(1) != null) {
        tokens.add(token.group(1));
        offsets.add(token.start());
      }
    }
  }

  /** The models of a text, or none if it is not plain and sound. */
  public static List<Placed> of(String text) {
    PlainModels reader = new PlainModels(text);
    ModelFile file = reader.factory.createModelFile();
    List<Placed> models = new ArrayList<>();
    while (!reader.unusual && reader.next < reader.tokens.size()) {
      int offset = reader.offsets.get(reader.next);
      Model model = reader.model();
      file.getModels().add(model);
      models.add(new Placed(model, offset));
    }
    return reader.unusual || !ModelChecks.of(file).isEmpty() ? List.of() : models;
  }

  private Model model() {
    String keyword = take();
    String name = isName(peek()) ? take() : isQuoted(peek()) ? quoted() : null;
    Model model =
        switch (keyword) {
          case "table" -> table();
          case "semigraphoid" -> semigraphoid();
          case "cuts" -> cuts();
          default -> cone(keyword);
        };
    model.setName(name);
    return model;
  }

  private TableModel table() {
    TableModel table = factory.createTableModel();
    unusual |= !SHAPE.matcher(peek()).matches();
    table.setShape(take());
    for (boolean body = skips("{"); body && !unusual && !skips("}"); ) {
      if (skips("zeros")) {
        list(
            () -> {
              Cell cell = factory.createCell();
              bracketed(() -> cell.getLevels().add(digits()));
              table.getZeros().add(cell);
            });
      } else {
        expect("margins");
        do {
          table.getMargins().add(margin());
        } while (!unusual && (skips(",") || peek().equals("[")));
      }
    }
    return table;
  }

  private Margin margin() {
    Margin margin = factory.createMargin();
    expect("[");
    while (!unusual && !skips("]")) {
      margin.getAxes().add(digits());
    }
    return margin;
  }

  private SemigraphoidModel semigraphoid() {
    SemigraphoidModel model = factory.createSemigraphoidModel();
    model.setSize(new BigInteger(digits()));
    return model;
  }

  private CutsModel cuts() {
    CutsModel cuts = factory.createCutsModel();
    if (skips("complete")) {
      cuts.setComplete(new BigInteger(digits()));
      return cuts;
    }
    expect("{");
    expect("edges");
    list(
        () -> {
          Edge edge = factory.createEdge();
          edge.setFrom(digits());
          expect("-");
          edge.setTo(digits());
          cuts.getEdges().add(edge);
        });
    expect("}");
    return cuts;
  }

  private ConeModel cone(String keyword) {
    ConeModel cone = factory.createConeModel();
    cone.setMonoid(keyword.equals("monoid"));
    unusual |= !cone.isMonoid() && !keyword.equals("cone");
    expect("{");
    Map<String, List<Tuple>> clauses =
        Map.of(
            "generators",
            cone.getGenerators(),
            "inequalities",
            cone.getInequalities(),
            "equations",
            cone.getEquations());
    while (!unusual && !skips("}")) {
      if (skips("symmetry")) {
        expect("auto");
        cone.setFindsSymmetry(true);
        continue;
      }
      if (cone.eContents().isEmpty() && skips("coordinates")) {
        coordinates(cone);
        continue;
      }
      boolean areGenerators = peek().equals("generators");
      List<Tuple> tuples = clauses.get(take());
      unusual |= tuples == null;
      if (tuples != null) {
        List<Tuple> read = new ArrayList<>();
        list(
            () -> {
              Tuple tuple = tuple();
              tuple.setLabel(areGenerators && skips("as") ? quoted() : null);
              read.add(tuple);
            });
        tuples.addAll(read);
      }
    }
    return cone;
  }

  /** Only as a printed model has them: each once, and with all its indices. */
  private void coordinates(ConeModel cone) {
    Set<String> seen = new HashSet<>();
    List<IndexedName> read = new ArrayList<>();
    list(
        () -> {
          IndexedName coordinate = factory.createIndexedName();
          unusual |= !isName(peek());
          coordinate.setName(take());
          expect("[");
          list(
              () ->
                  coordinate
                      .getIndices()
                      .add(isQuoted(peek()) ? quoted() : new BigInteger(digits()).toString()));
          expect("]");
          unusual |=
              !seen.add(coordinate.getName() + " " + String.join(",", coordinate.getIndices()));
          read.add(coordinate);
        });
    cone.getCoordinates().addAll(read);
  }

  private static boolean isQuoted(String token) {
    return token.length() > 1 && token.charAt(0) == '"';
  }

  private String quoted() {
    String token = take();
    unusual |= !isQuoted(token);
    return isQuoted(token) ? token.substring(1, token.length() - 1) : "";
  }

  private Tuple tuple() {
    Tuple tuple = factory.createTuple();
    bracketed(
        () -> {
          boolean negative = skips("-");
          unusual |=
              negative && next < tokens.size() && offsets.get(next) != offsets.get(next - 1) + 1;
          tuple.getEntries().add(new BigInteger(negative ? "-" + digits() : digits()));
        });
    return tuple;
  }

  private void bracketed(Runnable item) {
    expect("(");
    list(item);
    expect(")");
  }

  private void list(Runnable item) {
    do {
      item.run();
    } while (!unusual && skips(","));
  }

  private static boolean isName(String token) {
    return !token.isEmpty()
        && token.charAt(0) < 128
        && Character.isLetter(token.charAt(0))
        && Keyword.of(token).isEmpty();
  }

  private String digits() {
    String token = take();
    boolean number = !token.isEmpty();
    for (int i = 0; i < token.length(); i++) {
      number &= token.charAt(i) >= '0' && token.charAt(i) <= '9';
    }
    unusual |= !number;
    return number ? token : "0";
  }

  private String peek() {
    return next < tokens.size() ? tokens.get(next) : "";
  }

  private String take() {
    String token = peek();
    next++;
    return token;
  }

  private boolean skips(String token) {
    boolean found = peek().equals(token);
    next += found ? 1 : 0;
    return found;
  }

  private void expect(String token) {
    unusual |= !skips(token);
  }
}
