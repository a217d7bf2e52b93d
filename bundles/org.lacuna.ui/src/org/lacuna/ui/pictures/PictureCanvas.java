package org.lacuna.ui.pictures;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.lacuna.model.files.AtomicFile;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.pictures.MatrixPicture;

/** Shows a picture. Arrows and the wheel scroll it; +, - and 0 zoom it. */
public final class PictureCanvas extends Canvas {
  private static final int MARGIN = 12;
  private static final int STEP = 40;
  private static final int MAX_PIXELS = 8000;

  private Picture picture;
  private Point size = new Point(0, 0);
  private float zoom = 1;

  public PictureCanvas(Composite parent, Picture first) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.picture = first;
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    setData("org.eclipse.e4.ui.css.CssClassName", "LacunaPaper");
    addPaintListener(event -> paint(event.gc));
    for (ScrollBar bar : List.of(getHorizontalBar(), getVerticalBar())) {
      bar.addListener(SWT.Selection, event -> redraw());
    }
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.MouseDown, event -> setFocus());
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = (event.stateMask & SWT.MOD1) == 0;
          if (!event.doit) {
            zoomBy(event.count > 0 ? 1.25f : 0.8f);
          }
        });
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = picture.spoken()));
  }

  public Picture picture() {
    return picture;
  }

  public void show(Picture next) {
    picture = next;
    redraw();
  }

  /** Scrolls to a height in the picture, which is asked for once the picture has been measured. */
  public void scrollTo(IntSupplier height) {
    size = measure(gc -> draw(gc, 0, 0));
    fit(getVerticalBar(), size.y(), getClientArea().height);
    getVerticalBar().setSelection((int) (height.getAsInt() * zoom));
    redraw();
  }

  private Point measure(Function<GC, Point> drawing) {
    Image probe = new Image(getDisplay(), 1, 1);
    GC measuring = new GC(probe);
    try {
      return drawing.apply(measuring);
    } finally {
      measuring.dispose();
      probe.dispose();
    }
  }

  public void zoomBy(float factor) {
    zoom = Math.max(0.25f, Math.min(16, zoom * factor));
    redraw();
  }

  private void key(Event event) {
    ScrollBar bar =
        event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT
            ? getHorizontalBar()
            : getVerticalBar();
    int page = getClientArea().height;
    bar.setSelection(
        bar.getSelection()
            + Map.of(
                    SWT.ARROW_LEFT,
                    -STEP,
                    SWT.ARROW_UP,
                    -STEP,
                    SWT.ARROW_RIGHT,
                    STEP,
                    SWT.ARROW_DOWN,
                    STEP,
                    SWT.PAGE_UP,
                    -page,
                    SWT.PAGE_DOWN,
                    page)
                .getOrDefault(event.keyCode, 0));
    zoomBy(
        Map.of('+', 1.25f, '=', 1.25f, '-', 0.8f, '0', 1 / zoom).getOrDefault(event.character, 1f));
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    size = draw(gc, getHorizontalBar().getSelection(), getVerticalBar().getSelection());
    fit(getHorizontalBar(), size.x(), area.width);
    fit(getVerticalBar(), size.y(), area.height);
  }

  private Point draw(GC gc, int left, int top) {
    gc.setFont(getFont());
    // A picture that scales itself gets more room when zoomed; any other is magnified.
    float scale = picture instanceof MatrixPicture ? 1 : zoom;
    float room = picture instanceof MatrixPicture ? zoom : 1 / zoom;
    Point space =
        new Point(
            (int) ((getSize().x - 2 * MARGIN) * room), (int) ((getSize().y - 2 * MARGIN) * room));
    Point taken = draw(picture, space, gc, getBackground(), scale, MARGIN - left, MARGIN - top);
    return new Point(
        (int) (taken.x() * scale) + 2 * MARGIN, (int) (taken.y() * scale) + 2 * MARGIN);
  }

  private static Point draw(
      Picture picture, Point space, GC gc, Color paper, float scale, int left, int top) {
    Transform transform = new Transform(gc.getDevice(), scale, 0, 0, scale, left, top);
    try {
      gc.setTransform(transform);
      return picture.draw(new SwtPen(gc, paper), space);
    } finally {
      gc.setTransform(null);
      transform.dispose();
    }
  }

  /** The height in the picture of a height in the canvas. */
  public int heightAt(int y) {
    return (int) ((y - MARGIN + getVerticalBar().getSelection()) / zoom);
  }

  /** The same across. */
  public int widthAt(int x) {
    return (int) ((x - MARGIN + getHorizontalBar().getSelection()) / zoom);
  }

  private void fit(ScrollBar bar, int length, int visible) {
    int before = bar.getSelection();
    bar.setValues(
        Math.max(0, Math.min(before, length - visible)),
        0,
        Math.max(length, visible),
        visible,
        STEP,
        visible);
    if (bar.getSelection() != before) {
      getDisplay()
          .asyncExec(
              () -> {
                if (!isDisposed()) {
                  redraw();
                }
              });
    }
  }

  /** Saves a picture on white, with three pixels to a point where it is small enough. */
  public void savePng(Picture saved, Path file) {
    Color white = getDisplay().getSystemColor(SWT.COLOR_WHITE);
    Point taken = measure(gc -> draw(saved, Picture.SHEET, gc, white, 1, 0, 0));
    float scale = Math.min(3, (float) MAX_PIXELS / Math.max(taken.x(), taken.y()));
    Image image =
        new Image(
            getDisplay(),
            (int) (taken.x() * scale) + 2 * MARGIN,
            (int) (taken.y() * scale) + 2 * MARGIN);
    GC gc = new GC(image);
    try {
      gc.setBackground(white);
      gc.fillRectangle(image.getBounds());
      draw(saved, Picture.SHEET, gc, white, scale, MARGIN, MARGIN);
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      AtomicFile.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
