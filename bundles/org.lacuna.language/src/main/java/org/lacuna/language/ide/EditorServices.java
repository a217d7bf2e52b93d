package org.lacuna.language.ide;

import com.google.inject.Key;
import com.google.inject.name.Names;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.Keyword;
import org.lacuna.language.Language;
import org.lacuna.model.Model;
import org.lacuna.model.analysis.Profile;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.text.Words;

/** Everything an editor asks of the language. Only {@link #hover} does any mathematics. */
public final class EditorServices {
  private static final Duration HOVER_BUDGET = Duration.ofMillis(1500);
  private static final Pattern SHAPE_REST = Pattern.compile("(?:[xX][0-9]*+)++|×");

  private final Language language = new Language(new LacunaIdeSetup());
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "Lacuna content assist");
            thread.setDaemon(true);
            return thread;
          });
  private volatile @Nullable Snapshot latest;

  public Language language() {
    return language;
  }

  public Snapshot snapshot(String text) {
    Snapshot known = latest;
    if (known == null || !known.text().equals(text)) {
      known = Snapshot.of(language.parse(text), DataReader.NONE);
      latest = known;
    }
    return known;
  }

  /** The same, with the tables that name a data file as a reader completes them. */
  public Snapshot snapshot(String text, DataReader reader) {
    return Snapshot.of(language.parse(text, reader.folder()), reader);
  }

  /** The colours, from the lexer alone, so that they are quick and survive errors. */
  public List<Highlight> highlights(String text) {
    Lexer lexer =
        language.injector().getInstance(Key.get(Lexer.class, Names.named(LexerBindings.RUNTIME)));
    lexer.setCharStream(new ANTLRStringStream(text));
    List<Highlight> highlights = new ArrayList<>();
    String before = "";
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      String word = token.getText();
      Span span = new Span(((CommonToken) token).getStartIndex(), word.length());
      kind(word, before).ifPresent(kind -> highlights.add(new Highlight(span, kind)));
      before = word.isBlank() ? before : word;
    }
    return highlights;
  }

  private static Optional<Highlight.Kind> kind(String word, String before) {
    if (word.startsWith("//") || word.startsWith("/*")) {
      return Optional.of(Highlight.Kind.COMMENT);
    }
    if (word.startsWith("\"") || word.startsWith("“")) {
      return Optional.of(Highlight.Kind.STRING);
    }
    if (Words.isNumber(word) || (Words.isNumber(before) && SHAPE_REST.matcher(word).matches())) {
      return Optional.of(Highlight.Kind.NUMBER);
    }
    return Keyword.of(word)
        .filter(keyword -> !List.of(",", ":", "(", "[").contains(before))
        .map(keyword -> Highlight.Kind.KEYWORD);
  }

  public List<Proposal> proposals(String text, int offset) {
    return proposals(text, offset, DataReader.NONE);
  }

  /**
   * In a formula, the names of the table's axes or of its file's columns. Elsewhere, the names that
   * a rule can use, and what the grammar allows.
   */
  public List<Proposal> proposals(String text, int offset, DataReader reader) {
    List<Proposal> names = new ArrayList<>(AxisProposals.at(language.parse(text), offset, reader));
    names.addAll(LevelProposals.at(language, text, offset));
    return names.isEmpty()
        ? Stream.concat(
                RuleProposals.at(language, text, offset, reader.folder()).stream(),
                ofGrammar(text, offset).stream())
            .distinct()
            .toList()
        : names;
  }

  private List<Proposal> ofGrammar(String text, int offset) {
    ContentAssistContextFactory contexts =
        language.injector().getInstance(ContentAssistContextFactory.class);
    contexts.setPool(pool);
    IdeContentProposalAcceptor acceptor =
        language.injector().getInstance(IdeContentProposalAcceptor.class);
    language
        .injector()
        .getInstance(IdeContentProposalProvider.class)
        .createProposals(
            List.of(
                contexts.create(
                    text, new TextRegion(offset, 0), offset, language.parse(text).resource())),
            acceptor);
    List<Proposal> proposals = new ArrayList<>();
    for (ContentAssistEntry entry : acceptor.getEntries()) {
      String inserted = entry.getProposal();
      int typed = entry.getPrefix().length();
      boolean template = ContentAssistEntry.KIND_SNIPPET.equals(entry.getKind());
      boolean splitsWord =
          typed == 0 && offset > 0 && Character.isLetterOrDigit(text.charAt(offset - 1));
      if (!splitsWord && inserted.regionMatches(true, 0, entry.getPrefix(), 0, typed)) {
        proposals.add(
            new Proposal(
                template ? entry.getLabel() : inserted,
                new Edit(new Span(offset - typed, typed), inserted),
                template
                    ? new Span(
                        inserted.indexOf(Template.PLACEHOLDER), Template.PLACEHOLDER.length())
                    : new Span(inserted.length(), 0)));
      }
    }
    return proposals.stream().distinct().toList();
  }

  /** The model of a symbol's source. */
  public Model model(String source) {
    return language
        .printed(source)
        .orElseGet(() -> language.models(new SourceText("model", source)).get(0));
  }

  /**
   * The cell of the count at a place in a text, or the size, dimension and group of the sound model
   * there. Not for the thread that handles typing.
   */
  public Optional<String> hover(String text, int offset) {
    return hover(
        snapshot(text).hasRules() ? snapshot(text, DataReader.in(Path.of(""))) : snapshot(text),
        offset);
  }

  /** The same in a snapshot whose models are expanded. A name in a rule has its meaning too. */
  public Optional<String> hover(Snapshot snapshot, int offset) {
    for (CellLabels counts : snapshot.counts()) {
      Optional<String> cell = counts.at(offset);
      if (cell.isPresent()) {
        return cell;
      }
    }
    Optional<Symbol> model =
        snapshot.models().stream()
            .filter(any -> any.role() == Symbol.Role.MODEL && any.span().touches(offset))
            .findFirst();
    List<String> lines = new ArrayList<>();
    snapshot
        .referenceAt(offset)
        .map(Reference::help)
        .filter(help -> !model.flatMap(Symbol::name).equals(Optional.of(help)))
        .ifPresent(lines::add);
    model
        .flatMap(Symbol::source)
        .flatMap(language::printed)
        .ifPresent(whole -> lines.addAll(Profile.of(whole, HOVER_BUDGET)));
    return Optional.of(String.join("\n", lines)).filter(any -> !lines.isEmpty());
  }
}
