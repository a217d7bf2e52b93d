package org.lacuna.ui.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.options.Option;
import org.lacuna.model.questions.CheckAnalysis;
import org.lacuna.ui.ModelFiles;

/**
 * The program and the arguments of the process that answers a request. It reads the model from
 * standard input.
 */
final class Invocation {
  private static final int DEFAULT_PERCENT = 50;

  private Invocation() {}

  /**
   * The launcher of a checkout, if the request needs it. Spark is no part of the product, and the
   * launcher fetches it when it is first asked for.
   */
  static Optional<String> launcher(Request request) {
    return Optional.ofNullable(System.getenv("LACUNA_LAUNCHER"))
        .filter(any -> request.choices().has(Option.SPARK));
  }

  static ProcessBuilder of(
      Request request, String source, Optional<Path> assumed, IFile result, Path output)
      throws IOException {
    int megabytes = request.megabytes() > 0 ? request.megabytes() : Preferences.megabytes();
    int threads = request.threads() > 0 ? request.threads() : Preferences.threads();
    String heap =
        megabytes > 0 ? "-Xmx" + megabytes + "m" : "-XX:MaxRAMPercentage=" + DEFAULT_PERCENT;
    Optional<String> launcher = launcher(request);
    List<String> command =
        new ArrayList<>(launcher.isPresent() ? List.of(launcher.get()) : java(heap));
    command.add(request.question().command());
    boolean isOfModels = request.question() == Question.SURVEY_MODELS;
    if (request.question().isSurvey() && !isOfModels) {
      command.add(request.family());
    }
    command.add(
        request.surveysFamily()
            ? (request.question() == Question.SURVEY_TABLES ? "--max-cells=" : "--vertices=")
                + request.model()
            : "-");
    if (isOfModels && !request.model().isEmpty()) {
      command.add("--model=" + request.model());
    }
    if (request.question().isSurvey()) {
      command.add("--draft=" + Computation.draftOf(result));
    }
    request.choices().values().forEach((option, value) -> command.add(option.flag() + "=" + value));
    if (threads > 0) {
      command.add("--threads=" + threads);
    }
    if (request.megabytes() > 0) {
      command.add("--memory=" + megabytes);
    }
    if (!request.symmetry()) {
      command.add("--no-symmetry");
    }
    request.checkpointFolder(source).ifPresent(folder -> command.add("--checkpoint=" + folder));
    request.savedBasis(source).ifPresent(basis -> command.add("--basis=" + ModelFiles.path(basis)));
    if (request.takes(CheckAnalysis.KEPT_PROOF)) {
      command.add(
          "--proof="
              + ModelFiles.path(result).toString().replaceFirst("\\.check\\.lacr$", ".proof.gz"));
    }
    assumed.ifPresent(file -> command.add("--assumed=" + file));
    command.addAll(List.of("--workbench", "--output=" + output));
    ProcessBuilder process = new ProcessBuilder(command);
    if (request
        .question()
        .isSurvey()) { // Its imports, its data and the folder for its proofs are sought from there.
      process.directory(ModelFiles.path(result.getParent()).toFile());
    }
    process.environment().merge("LACUNA_JAVA_OPTIONS", heap, (given, more) -> given + " " + more);
    return process.redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  /** The thin client, which finds or starts this workbench's resident process. */
  private static List<String> java(String heap) throws IOException {
    File jar =
        FileLocator.getBundleFileLocation(Platform.getBundle("org.lacuna.cli"))
            .orElseThrow(() -> new IOException("the command's bundle is missing"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> client =
        List.of(
            java,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            jar.getAbsolutePath(),
            "org.lacuna.cli.resident.Client");
    List<String> engine =
        List.of(
            java,
            "-XX:+UseParallelGC",
            heap,
            "-Dlacuna.owner=" + ProcessHandle.current().pid(),
            "-cp",
            jar.getAbsolutePath(),
            "--");
    return Stream.concat(client.stream(), engine.stream()).toList();
  }
}
