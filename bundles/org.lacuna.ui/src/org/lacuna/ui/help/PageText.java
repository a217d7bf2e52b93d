package org.lacuna.ui.help;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lacuna.reports.manual.Manual;
import org.lacuna.reports.manual.Page;
import org.lacuna.ui.Plugin;

/**
 * A page of the manual in a text widget, with its pictures. A click or Enter follows a link. Prose
 * is wrapped here and not by the widget, so that blocks of code stay whole and scroll sideways.
 */
final class PageText {

  private final StyledText text;
  private final Map<String, Image> images = new HashMap<>();
  private final Consumer<String> follow;
  private Page page = new Page("", "", List.of());
  private int wrappedAt;

  /** Where to scroll to once the widget has its size, or -1. */
  private int wanted = -1;

  PageText(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    this.text = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setMargins(14, 10, 14, 10);
    text.setData("org.eclipse.e4.ui.css.CssClassName", "LacunaPaper");
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (text.getSelectionCount() == 0) {
            followAt(text.getOffsetAtPoint(new Point(event.x, event.y)));
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            followAt(text.getCaretOffset());
          }
        });
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image image) {
            GlyphMetrics box = event.style.metrics;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                image,
                0,
                0,
                image.getBounds().width,
                image.getBounds().height,
                event.x,
                event.y + event.ascent - box.ascent,
                box.width,
                box.ascent);
          }
        });
    text.addListener(
        SWT.Resize,
        event -> {
          if (width() != wrappedAt) {
            show(page, wanted >= 0 ? wanted : text.getOffsetAtLine(text.getTopIndex()));
          }
        });
    text.addDisposeListener(event -> images.values().forEach(Image::dispose));
  }

  Control control() {
    return text;
  }

  private static boolean leadsToPage(Page.Mark mark) {
    return mark.style() == Page.Style.LINK && mark.target().matches("([\\w-]+\\.md)?(#.*)?");
  }

  private void followAt(int offset) {
    page.marks().stream()
        .filter(mark -> leadsToPage(mark) && mark.start() <= offset && offset < mark.end())
        .findFirst()
        .ifPresent(link -> follow.accept(link.target()));
  }

  private int width() {
    return Math.max(200, text.getSize().x - 46);
  }

  void show(Page shown, int offset) {
    page = shown;
    wrappedAt = width();
    text.setText(wrapped());
    for (Page.Mark mark : page.marks()) {
      text.setStyleRange(styleOf(mark));
    }
    text.setCaretOffset(Math.min(offset, text.getCharCount()));
    wanted = text.getCaretOffset();
    Plugin.later(
        () -> {
          if (!text.isDisposed() && wanted >= 0) {
            text.setTopPixel(0);
            text.setTopPixel(text.getLinePixel(text.getLineAtOffset(wanted)) - text.getTopMargin());
            text.setHorizontalPixel(0);
            wanted = -1;
          }
        });
  }

  /** The page's text with some spaces turned into line breaks, so that every offset stays. */
  private String wrapped() {
    char[] letters = page.text().toCharArray();
    Page.Mark[] marks = new Page.Mark[letters.length];
    page.marks().stream()
        .filter(mark -> mark.style() != Page.Style.LINK && mark.style() != Page.Style.EMPHASIS)
        .forEach(mark -> Arrays.fill(marks, mark.start(), mark.end(), mark));
    GC measuring = new GC(text);
    int used = 0;
    for (MatchResult word :
        Pattern.compile("[^ \\n]++ *+|\\n").matcher(page.text()).results().toList()) {
      Page.Mark mark = marks[(word.start() + word.end() - 1) / 2];
      measuring.setFont(mark == null ? text.getFont() : font(mark.style()));
      int width = measuring.stringExtent(word.group()).x;
      if (word.group().equals("\n")) {
        used = 0;
      } else if (used > 0
          && used + width > wrappedAt
          && (mark == null || mark.style() != Page.Style.BLOCK)) {
        letters[word.start() - 1] = '\n';
        used = width;
      } else {
        used += width;
      }
    }
    measuring.dispose();
    return new String(letters);
  }

  private Font font(Page.Style style) {
    return switch (style) {
      case TITLE -> JFaceResources.getHeaderFont();
      case HEADING -> JFaceResources.getBannerFont();
      case CODE, BLOCK -> JFaceResources.getTextFont();
      case STRONG -> JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
      default -> text.getFont();
    };
  }

  private StyleRange styleOf(Page.Mark mark) {
    StyleRange range = new StyleRange(mark.start(), mark.end() - mark.start(), null, null);
    switch (mark.style()) {
      case TITLE, HEADING, CODE, BLOCK -> range.font = font(mark.style());
      case STRONG -> range.fontStyle = SWT.BOLD;
      case EMPHASIS -> range.fontStyle = SWT.ITALIC;

      case LINK -> {
        range.underline = leadsToPage(mark);
        range.underlineStyle = SWT.UNDERLINE_LINK;
        range.foreground =
            range.underline ? JFaceResources.getColorRegistry().get(Plugin.ID + ".number") : null;
      }
      case IMAGE -> {
        Image image =
            images.computeIfAbsent(
                mark.target(),
                path ->
                    new Image(
                        text.getDisplay(),
                        new ByteArrayInputStream(Manual.file(path).orElseThrow())));
        int width = Math.min(wrappedAt, image.getBounds().width);
        range.data = image;
        range.metrics =
            new GlyphMetrics(image.getBounds().height * width / image.getBounds().width, 0, width);
      }
    }
    return range;
  }
}
