package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules on the sources of all bundles above the engine, whose own test has its layers. */
class SourceRulesTest {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(org\\.lacuna[a-z.]*)\\.[A-Z]");
  private static final Pattern FLAG = Pattern.compile("\"(?:[^\"\\n]* )?--[a-z]");

  private static List<Path> sources(String... bundles) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String bundle : bundles) {
      try (Stream<Path> files =
          Files.walk(
              Lacuna.ROOT.resolve(
                  "bundles/org.lacuna."
                      + bundle
                      + (bundle.equals("ui") ? "/src" : "/src/main/java")))) {
        files
            .filter(
                file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  @Test
  void noTextBelowTheFrontEndsNamesAFlag() throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : sources("engine", "model", "language", "io", "reports")) {
      for (String line : Files.readAllLines(file)) {
        if (!line.strip().matches("(/\\*|\\*|//).*") && FLAG.matcher(line).find()) {
          found.add(file.getFileName() + ": " + line.strip());
        }
      }
    }
    assertEquals(List.of(), found);
  }

  @Test
  void noPackagesImportEachOtherInACircle() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Path file : sources("model", "language", "io", "reports", "cli", "ui")) {
      String text = Files.readString(file);
      String own = text.substring(text.indexOf("org.lacuna"), text.indexOf(';'));
      IMPORT
          .matcher(text)
          .results()
          .map(found -> found.group(1))
          .filter(other -> !other.equals(own))
          .forEach(imports.computeIfAbsent(own, any -> new TreeSet<>())::add);
    }
    for (int round = imports.size(); round > 0; round--) {
      Set<String> left = Set.copyOf(imports.keySet());
      imports.values().removeIf(used -> Collections.disjoint(used, left));
    }
    assertEquals(Map.of(), imports);
  }

  @Test
  void noTwoClassesHaveOneName() throws IOException {
    Set<Path> names = new HashSet<>();
    assertEquals(
        List.of(),
        sources("checker", "engine", "model", "language", "io", "reports", "cli", "ui").stream()
            .filter(file -> !names.add(file.getFileName()))
            .toList());
  }

  @Test
  void aCommandAdvisesOnlyItsOwnOptions(@TempDir Path folder) throws IOException {
    String file =
        Files.writeString(folder.resolve("t.csv"), "A,B,size,mass\na,x,1,2\nb,y,3,4\n").toString();
    for (List<String> command :
        List.of(
            List.of(
                "count",
                Files.writeString(folder.resolve("m.latte"), "[[1,2],[3,4],[5,7]]").toString()),
            List.of("fit", file, "--keep=."))) {
      String said = Lacuna.run(command.toArray(String[]::new)).err();
      String help = Lacuna.run(command.get(0), "--help").out();
      assertFalse(said.isEmpty());
      Pattern.compile("add (--[a-z-]+)")
          .matcher(said)
          .results()
          .forEach(flag -> assertTrue(help.contains(flag.group(1)), said));
    }
  }
}
