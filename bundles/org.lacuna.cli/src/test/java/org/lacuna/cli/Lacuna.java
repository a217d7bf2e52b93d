package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.language.Language;

/** One run of the command, in this process. */
record Lacuna(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("lacuna.root"));
  static final Language LANGUAGE = new Language();

  static Lacuna run(String... arguments) {
    return piped(new byte[0], arguments);
  }

  static Lacuna piped(byte[] input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        LacunaCommand.execute(
            new Terminal(
                new ByteArrayInputStream(input),
                new PrintWriter(out),
                new PrintWriter(err),
                false,
                false,
                () -> LANGUAGE),
            arguments);
    return new Lacuna(status, out.toString(), err.toString());
  }

  /** The command in a process of its own. */
  static ProcessBuilder process(String... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:+UseParallelGC",
                    "-Xmx2g",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                Arrays.stream(arguments))
            .toArray(String[]::new));
  }

  static JsonObject json(String... arguments) {
    return run(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray(String[]::new))
        .object();
  }

  static JsonObject hilbert(String model, String... options) {
    return json(
        Stream.concat(Stream.of("hilbert", "-e", model), Arrays.stream(options))
            .toArray(String[]::new));
  }

  JsonObject object() {
    assertEquals(0, status, err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  static IntVector vector(JsonElement array) {
    return IntVector.of(
        array.getAsJsonArray().asList().stream().map(JsonElement::getAsBigInteger).toList());
  }

  static List<IntVector> vectors(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(Lacuna::vector).toList();
  }

  static List<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** The orbits of holes as "degree:size". */
  static String holes(JsonObject result) {
    return objects(result, "orbits").stream()
        .filter(o -> o.get("hole").getAsBoolean())
        .map(o -> o.get("degree") + ":" + o.get("size"))
        .collect(Collectors.joining(" "));
  }

  /** A file of other people's reference data, which lies outside the project. */
  static Path reference(String name) {
    Path file = ROOT.resolve("../shared/reference").resolve(name);
    assumeTrue(Files.exists(file), "the reference data is not beside the project: " + name);
    return file;
  }

  /** The rows of a matrix in 4ti2's layout. */
  static List<IntVector> matrix(Path file) throws IOException {
    IntVector all = IntVector.valueOf(Files.readString(file));
    int width = (int) all.word(1);
    return IntStream.range(0, (int) all.word(0))
        .mapToObj(r -> all.slice(2 + r * width, 2 + (r + 1) * width))
        .toList();
  }

  /** Runs another program in a folder, and returns what it prints. */
  static String peer(Path folder, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  /** The generators of a model, as the clause of a cone or monoid. */
  static String generators(String model) {
    List<IntVector> rows = vectors(json("matrix", "-e", model).get("rows"));
    return IntVector.transpose(rows, rows.get(0).size()).stream()
        .map(column -> "(" + column.join(", ") + ")")
        .collect(Collectors.joining(", ", "generators ", " "));
  }
}
