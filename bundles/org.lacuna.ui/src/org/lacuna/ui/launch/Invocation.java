package org.lacuna.ui.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.lacuna.model.analysis.Question;
import org.lacuna.ui.ModelFiles;

/** The program and the arguments of the process that answers a request. */
final class Invocation {
  private static final int DEFAULT_PERCENT = 50;

  private Invocation() {}

  static ProcessBuilder of(Request request, String source, IFile result) throws IOException {
    // Spark is no part of the product. A checkout's launcher fetches it when it is first asked for.
    String launcher = request.usesSpark() ? System.getenv("LACUNA_LAUNCHER") : null;
    List<String> command = new ArrayList<>(launcher != null ? List.of(launcher) : java(request));
    command.addAll(request.arguments());
    if (request.megabytes() > 0) {
      command.add("--memory=" + request.megabytes());
    }
    request
        .checkpointFolder(source)
        .map(folder -> "--checkpoint=" + folder)
        .ifPresent(command::add);
    request.savedBasis(source).ifPresent(basis -> command.add("--basis=" + ModelFiles.path(basis)));
    if (request.question() == Question.CHECK) {
      command.add(
          "--proof="
              + ModelFiles.path(result).toString().replaceFirst("\\.check\\.lacr$", ".proof.gz"));
    }
    command.addAll(List.of("--events", "--output=" + ModelFiles.path(result)));
    ProcessBuilder process = new ProcessBuilder(command);
    process
        .environment()
        .merge("LACUNA_JAVA_OPTIONS", heap(request), (given, heap) -> given + " " + heap);
    return process.redirectOutput(ProcessBuilder.Redirect.DISCARD);
  }

  private static String heap(Request request) {
    return request.megabytes() > 0
        ? "-Xmx" + request.megabytes() + "m"
        : "-XX:MaxRAMPercentage=" + DEFAULT_PERCENT;
  }

  private static List<String> java(Request request) throws IOException {
    File jar =
        FileLocator.getBundleFileLocation(Platform.getBundle("org.lacuna.cli"))
            .orElseThrow(() -> new IOException("the command's bundle is missing"));
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:+UseParallelGC",
        heap(request),
        "-jar",
        jar.getPath());
  }
}
