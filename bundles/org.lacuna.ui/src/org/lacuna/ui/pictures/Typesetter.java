package org.lacuna.ui.pictures;

import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Typeset;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Sets LaTeX with JLaTeXMath, which is not safe for several threads. */
public final class Typesetter {
  private static final int MOST_KEPT = 20_000;
  private static final Map<List<Object>, Optional<TeXIcon>> SET = new HashMap<>();

  private Typesetter() {}

  /** Loads the fonts, which takes a moment, and so is for a job. */
  public static void prepare() {
    extent("\\frac{x_{1}^{2}}{(1 - t)}", 10);
  }

  /** Nothing for a letter that has no font here, or on a machine without fonts. */
  private static Optional<TeXIcon> icon(String latex, int size) {
    if (SET.size() > MOST_KEPT) {
      SET.clear();
    }
    return SET.computeIfAbsent(
        List.of(latex, size),
        key -> {
          try {
            // The library lacks the fonts that it would load for these, and takes Java's if it does
            // not try.
            for (Character.UnicodeBlock block :
                List.of(Character.UnicodeBlock.CYRILLIC, Character.UnicodeBlock.GREEK)) {
              if (!DefaultTeXFont.loadedAlphabets.contains(block)) {
                DefaultTeXFont.loadedAlphabets.add(block);
              }
            }
            TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, size);
            icon.setInsets(new Insets(1, 0, 1, 0), true);
            return Optional.of(icon);
          } catch (RuntimeException | LinkageError | InternalError unset) {
            return Optional.empty();
          }
        });
  }

  static synchronized Optional<Typeset.Extent> extent(String latex, int size) {
    return icon(latex, size)
        .map(
            icon ->
                new Typeset.Extent(
                    icon.getIconWidth(),
                    icon.getIconHeight() - icon.getIconDepth(),
                    icon.getIconDepth()));
  }

  /**
   * A piece that has an extent, in one colour on a clear ground, with so many pixels to a point.
   */
  static synchronized ImageData pixels(String latex, int size, Colour colour, int scale) {
    TeXIcon icon = icon(latex, size).orElseThrow();
    BufferedImage image =
        new BufferedImage(
            Math.max(1, scale * icon.getIconWidth()),
            Math.max(1, scale * icon.getIconHeight()),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    icon.paintIcon(null, graphics, 0, 0);
    graphics.dispose();
    ImageData data =
        new ImageData(
            image.getWidth(), image.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < data.width; x++) {
        data.setPixel(x, y, colour.red() << 16 | colour.green() << 8 | colour.blue());
        data.setAlpha(x, y, image.getRGB(x, y) >>> 24);
      }
    }
    return data;
  }
}
