package org.lacuna.io.workbook;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.FilenameUtils;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.text.Words;

/**
 * An .xlsx file: a zip archive of XML files, as ECMA-376 describes it.
 *
 * <p>No library is used above zip and XML. The streaming ones show neither merged ranges nor hidden
 * columns, and Apache POI's formatter shows different values alike under formats such as {@code
 * "Dose "0}, which would merge levels.
 */
public final class Workbook {
  private static final int MOST_OFFERED = 3;

  private final String name;
  private final ZipFile zip;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean awaitsCalculation;

  private record Tab(String name, String part, boolean isVisible) {}

  private record Relation(String type, String part) {}

  private interface Use<T> {
    T of(Workbook book) throws IOException, XMLStreamException;
  }

  private Workbook(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
  }

  /** The names of a workbook's sheets. */
  public static List<String> sheets(String name, byte[] bytes) {
    return open(name, bytes, book -> book.tabs.stream().map(Tab::name).toList());
  }

  /** The sheet of a name, or else the first that is visible and not empty. */
  public static Sheet sheet(
      String name,
      byte[] bytes,
      Optional<String> wanted,
      Consumer<Assumption> notes,
      Progress progress) {
    return open(
        name,
        bytes,
        book -> {
          try (Part part = book.part(book.choose(wanted, notes).part())) {
            return new SheetReader(
                    name,
                    book.strings,
                    book.formats,
                    book.countsFrom1904,
                    book.awaitsCalculation,
                    notes)
                .read(part, progress);
          }
        });
  }

  private static <T> T open(String name, byte[] bytes, Use<T> use) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      Workbook book = new Workbook(name, zip);
      book.readContents();
      return use.of(book);
    } catch (InputException | LimitException | CancelledException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException(
          name, 1, 1, "this is no .xlsx file, or a damaged one; save it again as .xlsx or as CSV");
    }
  }

  private Optional<ZipArchiveEntry> entry(String path) {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> entry.getName().equalsIgnoreCase(path))
        .findFirst();
  }

  private Part part(String path) throws IOException, XMLStreamException {
    return new Part(
        zip.getInputStream(entry(path).orElseThrow(() -> new NoSuchFileException(path))));
  }

  /** The parts that one part refers to, by the names that it has for them. */
  private Map<String, Relation> relations(String path) throws IOException, XMLStreamException {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    Map<String, Relation> relations = new LinkedHashMap<>();
    try (Part part = part(folder + "_rels/" + path.substring(folder.length()) + ".rels")) {
      while (part.next()) {
        String target = part.get("TargetMode").equals("External") ? "" : part.get("Target");
        relations.put(
            part.get("Id"),
            new Relation(
                part.get("Type").replaceFirst(".*/", ""),
                Objects.requireNonNull(
                    FilenameUtils.normalize(
                        target.startsWith("/") ? target.substring(1) : folder + target, true))));
      }
    }
    return relations;
  }

  private void readContents() throws IOException, XMLStreamException {
    String main =
        relations("").values().stream()
            .filter(relation -> relation.type().equals("officeDocument"))
            .findFirst()
            .orElseThrow()
            .part();
    Map<String, Relation> relations = relations(main);
    try (Part part = part(main)) {
      while (part.next()) {
        countsFrom1904 |= part.is("workbookPr") && part.isSet("date1904");
        awaitsCalculation |= part.is("calcPr") && part.isSet("fullCalcOnLoad");
        if (part.is("sheet")) {
          Relation sheet = Objects.requireNonNull(relations.get(part.get("id")));
          tabs.add(new Tab(part.get("name"), sheet.part(), !part.get("state").endsWith("idden")));
        }
      }
    }
    for (Relation relation : relations.values()) {
      if (relation.type().equals("styles")) {
        readFormats(relation.part());
      } else if (relation.type().equals("sharedStrings") && entry(relation.part()).isPresent()) {
        readStrings(relation.part());
      }
    }
  }

  private void readStrings(String path) throws IOException, XMLStreamException {
    try (Part part = part(path)) {
      while (part.next()) {
        if (part.is("si")) {
          strings.add(part.richText());
        }
      }
    }
  }

  private void readFormats(String path) throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    try (Part part = part(path)) {
      while (part.next()) {
        if (part.is("numFmt")) {
          codes.putIfAbsent(part.get("numFmtId"), part.get("formatCode"));
        } else if (part.is("cellXfs")) {
          while (part.nextIn("cellXfs")) {
            if (part.is("xf")) {
              String id = part.get("numFmtId");
              formats.add(new CellFormat(codes.getOrDefault(id, CellFormat.builtIn(id))));
            }
          }
        }
      }
    }
  }

  private boolean isFilled(Tab tab) throws IOException, XMLStreamException {
    try (Part part = part(tab.part())) {
      while (part.next()) {
        if (part.is("f") || ((part.is("v") || part.is("t")) && !part.text().isEmpty())) {
          return true;
        }
      }
    }
    return false;
  }

  private Tab choose(Optional<String> wanted, Consumer<Assumption> notes)
      throws IOException, XMLStreamException {
    List<Tab> filled = new ArrayList<>();
    for (Tab tab : tabs) {
      if (wanted.filter(tab.name()::equalsIgnoreCase).isPresent()) {
        return tab;
      }
      if (isFilled(tab)) {
        filled.add(tab);
      }
    }
    Origin origin = new Origin(name, 0);
    String names = Words.some(filled.stream().map(Tab::name).toList());
    if (filled.isEmpty()) {
      throw origin.error(1, "every sheet is empty; check that it is the right file");
    }
    if (wanted.isPresent()) {
      throw origin.error(1, "there is no sheet '" + wanted.get() + "'; name one of " + names);
    }
    Tab first = filled.stream().filter(Tab::isVisible).findFirst().orElse(filled.get(0));
    if (filled.size() > 1) {
      Assumption choice =
          Assumption.Kind.SHEET
              .at(origin.place(1), "of the sheets " + names + ", '" + first.name() + "' is read")
              .doubtful(DataOptions.SHEET.set(first.name()));
      for (Tab other :
          filled.stream().filter(tab -> !tab.equals(first)).limit(MOST_OFFERED).toList()) {
        choice = choice.or("'" + other.name() + "' is meant", DataOptions.SHEET.set(other.name()));
      }
      notes.accept(choice);
    }
    return first;
  }
}
