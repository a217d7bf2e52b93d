package org.lacuna.language;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.Import;
import org.lacuna.model.ModelFile;
import org.lacuna.model.families.Resolution;
import org.lacuna.model.families.SourceUnit;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.Problem;

/**
 * Joins a file to the files that it imports and to the library, and resolves its names. It serves
 * one file.
 */
final class Linker {
  private final Language language;
  private final Map<Path, Parsed> read = new HashMap<>();
  private final Deque<Path> reading = new ArrayDeque<>();

  Linker(Language language) {
    this.language = language;
  }

  /** Without a folder, no file is read. */
  Parsed link(Parsed plain, Optional<Path> folder, Optional<Parsed> library) {
    ModelFile file = plain.file();
    List<Finding> findings = new ArrayList<>();
    List<SourceUnit> units = new ArrayList<>();
    Map<ModelFile, Rules.Origin> origins = new HashMap<>();
    for (Import wanted : file.getImports()) {
      if (folder.isPresent() && wanted.getPath() != null) {
        try {
          Path path = folder.get().resolve(wanted.getPath()).normalize();
          Parsed other = imported(path, library);
          units.add(other.rules().orElseThrow().unit());
          origins.put(other.file(), new Rules.Origin(other.text(), Optional.of(path)));
        } catch (InputException | LimitException | InvalidPathException e) {
          findings.add(
              Parsed.finding(
                  new Problem(
                      Problem.Kind.ERROR,
                      wanted,
                      null,
                      -1,
                      String.valueOf(e.getMessage()),
                      Optional.empty())));
        }
      }
    }
    boolean lacksImports = units.size() < file.getImports().size();
    library.ifPresent(
        own -> {
          units.add(own.rules().orElseThrow().unit());
          origins.put(own.file(), new Rules.Origin(own.text(), Optional.empty()));
        });
    SourceUnit unit = new SourceUnit(file, units);
    Resolution resolution = Resolution.of(unit, lacksImports);
    boolean isParsed = plain.resource().getErrors().isEmpty();
    if (isParsed) {
      resolution.problems().forEach(problem -> findings.add(Parsed.finding(problem)));
    }
    Rules rules =
        new Rules(
            unit,
            resolution,
            origins,
            List.copyOf(read.keySet()),
            isParsed && findings.isEmpty() && !lacksImports);
    findings.addAll(plain.findings());
    findings.sort(Comparator.comparingInt(Finding::offset));
    return new Parsed(plain.text(), plain.resource(), findings, Optional.of(rules));
  }

  private Parsed imported(Path path, Optional<Parsed> library) {
    if (reading.contains(path.toAbsolutePath().normalize())) {
      throw new InputException(
          path
              + " imports itself, perhaps through other files; move what they share into a file of its own");
    }
    SourceText source = SourceText.read(path);
    Parsed parsed = read.get(path);
    if (parsed == null) {
      reading.push(path.toAbsolutePath().normalize());
      try {
        parsed =
            link(language.unlinked(source.text()), Optional.of(path.resolveSibling("")), library);
      } finally {
        reading.pop();
      }
      read.put(path, parsed);
    }
    for (Finding finding : parsed.findings()) {
      if (finding.isError()) {
        throw new InputException(source.place(finding.offset()) + ": " + finding.message());
      }
    }
    return parsed;
  }
}
