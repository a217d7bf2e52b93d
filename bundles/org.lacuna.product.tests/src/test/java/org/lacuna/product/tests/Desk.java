package org.lacuna.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * The Linux archive, unpacked away from the checkout, under a window manager. It sees what a person
 * can: titles, pixels, the clipboard and files. Every wait is for one of those.
 */
final class Desk implements AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("lacuna.root"));
  private static final Rectangle MENU = new Rectangle(0, 46, 250, 60);

  private final Path home;
  private final List<Process> started = new ArrayList<>();

  Desk(Path home) throws Exception {
    this.home = home;
    assertEquals(
        0,
        start(
                "tar",
                "xzf",
                ROOT.resolve(
                        "releng/org.lacuna.repository/target/products/lacuna-linux.gtk.x86_64.tar.gz")
                    .toString())
            .waitFor());
    start("openbox");
  }

  Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectError(ProcessBuilder.Redirect.appendTo(home.resolve("errors").toFile()));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().keySet().removeAll(List.of("XDG_CACHE_HOME", "LACUNA_WORKSPACE"));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  String run(String... command) throws IOException {
    return new String(start(command).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  Path example(String name) {
    return home.resolve("Lacuna/Examples").resolve(name);
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        Path screen = ROOT.resolve("bundles/org.lacuna.product.tests/target/failure.png");
        run("import", "-window", "root", screen.toString());
        throw new AssertionError("never saw " + what + "; the screen is in " + screen);
      }
      Thread.sleep(100);
    }
  }

  boolean isActive(String title) throws IOException {
    return Pattern.compile(title)
        .matcher(run("xdotool", "getactivewindow", "getwindowname"))
        .find();
  }

  void awaitWindow(String title) throws Exception {
    await(title, () -> isActive(title));
  }

  void keys(String... keys) throws IOException {
    for (String key : keys) {
      run("xdotool", "key", key);
    }
  }

  /**
   * Line breaks are typed as Enter. The text goes by a file, since this Java cannot pass on every
   * letter in every locale.
   */
  void type(String text, int millis) throws IOException {
    run(
        "xdotool",
        "type",
        "--delay",
        Integer.toString(millis),
        "--file",
        Files.writeString(home.resolve("keys"), text.replace('\n', '\r')).toString());
  }

  void click(int x, int y, int times) throws IOException {
    run(
        "xdotool",
        "mousemove",
        Integer.toString(x),
        Integer.toString(y),
        "click",
        "--repeat",
        Integer.toString(times),
        "1");
  }

  private BufferedImage screen() throws IOException {
    return ImageIO.read(start("import", "-window", "root", "bmp3:-").getInputStream());
  }

  /** A blended colour is rounded in more than one way. */
  private static boolean isAlike(int one, int other) {
    return IntStream.of(0, 8, 16)
        .allMatch(shift -> Math.abs((one >> shift & 0xFF) - (other >> shift & 0xFF)) <= 1);
  }

  /** The topmost pixel of a colour in a part of the screen. */
  Optional<Point> pixel(int rgb, Rectangle area) throws IOException {
    BufferedImage screen = screen();
    for (int y = area.y; y < area.y + area.height; y++) {
      for (int x = area.x; x < area.x + area.width; x++) {
        if (isAlike(screen.getRGB(x, y), rgb)) {
          return Optional.of(new Point(x, y));
        }
      }
    }
    return Optional.empty();
  }

  int look(Rectangle area) throws IOException {
    return Arrays.hashCode(
        screen().getRGB(area.x, area.y, area.width, area.height, null, 0, area.width));
  }

  /** Does something, and waits until a part of the screen has changed. */
  void changing(Rectangle area, Callable<?> action) throws Exception {
    int before = look(area);
    action.call();
    await("a change in " + area, () -> look(area) != before);
  }

  /** Presses Ctrl+C until the clipboard has some text, and returns all of it. */
  String copied(String part) throws Exception {
    await(
        "'" + part + "' in the clipboard",
        () -> {
          keys("ctrl+c");
          return clipboard().contains(part);
        });
    return clipboard();
  }

  /**
   * Opens a menu of the bar, and chooses its entry with some keys. Keys that come before the menu's
   * own window are lost, and the toolbar under it also changes by itself.
   */
  void menu(int x, String... keys) throws Exception {
    List<String> before = windows();
    changing(
        MENU,
        () -> {
          click(x, 32, 1);
          await("the menu's window", () -> !before.containsAll(windows()));
          return null;
        });
    keys(keys);
  }

  private List<String> windows() throws IOException {
    return run("xdotool", "search", "--onlyvisible", "--class", "lacuna").lines().toList();
  }

  /** Clicks, and does so again only if nothing has come of it for some seconds. */
  void clickUntil(String what, Callable<Optional<Point>> place, Callable<Boolean> effect)
      throws Exception {
    await(
        what,
        () -> {
          Optional<Point> found = place.call();
          if (found.isEmpty()) {
            return false;
          }
          click(found.get().x, found.get().y, 1);
          long patience = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
          while (!effect.call() && System.nanoTime() < patience) {
            Thread.sleep(100);
          }
          return effect.call();
        });
  }

  /**
   * Clicks on a link until its question is asked for the first time, and no longer. A click just
   * after the run has ended would ask again, and replace the result while it is being looked at.
   */
  void ask(Callable<Optional<Point>> link) throws Exception {
    int before = launches();
    clickUntil("the question", link, () -> launches() > before);
  }

  private int launches() {
    String[] stored =
        home.resolve("Lacuna/.metadata/.plugins/org.eclipse.debug.core/.launches").toFile().list();
    return stored == null ? 0 : stored.length;
  }

  /** Opens a file of the workspace by its name. */
  void open(String name) throws Exception {
    keys("ctrl+shift+r");
    awaitWindow("^Open Resource");
    type(name, 8);
    await(
        name,
        () -> {
          Thread.sleep(700);
          if (isActive("^Open Resource")) {
            keys("Return");
            Thread.sleep(300);
          }
          return isActive(Pattern.quote(name) + " - Lacuna");
        });
  }

  String clipboard() throws IOException {
    return run("xclip", "-o", "-selection", "clipboard");
  }

  void assertQuiet() throws IOException {
    Path log = home.resolve("Lacuna/.metadata/.log");
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(logged).find(), logged);
    String printed = Files.readString(home.resolve("errors"));
    assertFalse(printed.contains("Gtk-CRITICAL"), printed);
  }

  @Override
  public void close() {
    for (Process process : started) {
      List<ProcessHandle> all =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      all.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
