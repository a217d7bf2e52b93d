package org.lacuna.ui.help;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lacuna.io.manual.Manual;
import org.lacuna.io.manual.Page;
import org.lacuna.ui.Plugin;

/** A page of the manual in a text widget, with its pictures. A click or Enter follows a link. */
final class PageText {
  private static final int WIDEST_PICTURE = 560;

  private final StyledText text;
  private final Map<String, Image> images = new HashMap<>();
  private final Consumer<String> follow;
  private List<Page.Mark> marks = List.of();

  PageText(Composite parent, Consumer<String> follow) {
    this.follow = follow;
    this.text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(14, 10, 14, 10);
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
    text.addDisposeListener(event -> images.values().forEach(Image::dispose));
  }

  Control control() {
    return text;
  }

  private static boolean leadsToPage(Page.Mark mark) {
    return mark.style() == Page.Style.LINK && mark.target().matches("([\\w-]+\\.md)?(#.*)?");
  }

  private void followAt(int offset) {
    marks.stream()
        .filter(mark -> leadsToPage(mark) && mark.start() <= offset && offset < mark.end())
        .findFirst()
        .ifPresent(link -> follow.accept(link.target()));
  }

  void show(Page page, int offset) {
    marks = page.marks();
    text.setText(page.text());
    for (Page.Mark mark : marks) {
      text.setStyleRange(styleOf(mark));
    }
    text.setCaretOffset(offset);
    Plugin.later(
        () -> {
          if (!text.isDisposed()) {
            text.setTopIndex(text.getLineAtOffset(text.getCaretOffset()));
          }
        });
  }

  private StyleRange styleOf(Page.Mark mark) {
    StyleRange range = new StyleRange(mark.start(), mark.end() - mark.start(), null, null);
    switch (mark.style()) {
      case TITLE -> range.font = JFaceResources.getHeaderFont();
      case HEADING -> range.font = JFaceResources.getBannerFont();
      case STRONG -> range.fontStyle = SWT.BOLD;
      case EMPHASIS -> range.fontStyle = SWT.ITALIC;
      case CODE -> range.font = JFaceResources.getTextFont();
      case LINK -> {
        range.underline = leadsToPage(mark);
        range.underlineStyle = SWT.UNDERLINE_LINK;
      }
      case IMAGE -> {
        Image image =
            images.computeIfAbsent(
                mark.target(),
                path ->
                    new Image(
                        text.getDisplay(),
                        new ByteArrayInputStream(Manual.file(path).orElseThrow())));
        int width = Math.min(WIDEST_PICTURE, image.getBounds().width);
        range.data = image;
        range.metrics =
            new GlyphMetrics(image.getBounds().height * width / image.getBounds().width, 0, width);
      }
    }
    return range;
  }
}
