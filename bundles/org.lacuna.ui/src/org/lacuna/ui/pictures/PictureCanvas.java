package org.lacuna.ui.pictures;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.lacuna.reports.drawing.Box;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.Spot;
import org.lacuna.reports.pictures.MatrixPicture;

/**
 * Shows a picture, whose text can be selected. Arrows and the wheel scroll it; +, - and 0 zoom it.
 */
public final class PictureCanvas extends Canvas {
  private static final int MARGIN = 12;
  private static final int STEP = 40;
  private static final int MAX_PIXELS = 8000;

  private static final int MOST_WIDTHS = 50_000;

  private final Map<String, Integer> widths = new HashMap<>();
  private final TextSelection selection;
  private Optional<SwtPen> painted = Optional.empty();
  private Picture picture;
  private Point size = new Point(0, 0);
  private float zoom = 1;

  public PictureCanvas(Composite parent, Picture first) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    this.picture = first;
    setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    setData("org.eclipse.e4.ui.css.CssClassName", "LacunaPaper");
    this.selection = new TextSelection(this);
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
    changed();
  }

  /** The picture has changed within, as when a table is sorted. */
  public void changed() {
    selection.forget();
    redraw();
  }

  public TextSelection selection() {
    return selection;
  }

  /** What stands at a place in the canvas, of one kind. Of several, the one that was drawn last. */
  public <S extends Spot> Optional<S> spotAt(int x, int y, Class<S> kind) {
    return painted.stream()
        .flatMap(pen -> pen.spotsAt(new Point(widthAt(x), heightAt(y))).stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .reduce((under, over) -> over);
  }

  /** The part of the picture that is seen. */
  Box view() {
    Rectangle area = getClientArea();
    return new Box(
        widthAt(0),
        heightAt(0),
        (int) (area.width / scale()) + 1,
        (int) (area.height / scale()) + 1);
  }

  /** A picture that scales itself gets more room when zoomed; any other is magnified. */
  private float scale() {
    return picture instanceof MatrixPicture ? 1 : zoom;
  }

  Point space() {
    float room = picture instanceof MatrixPicture ? zoom : 1 / zoom;
    return new Point(
        (int) ((getSize().x - 2 * MARGIN) * room), (int) ((getSize().y - 2 * MARGIN) * room));
  }

  private SwtPen pen(GC gc) {
    if (widths.size() > MOST_WIDTHS) {
      widths.clear();
    }
    gc.setFont(getFont());
    return new SwtPen(gc, getBackground(), Optional.of(view()), widths);
  }

  /** With a pen that measures as the screen does, and draws nowhere. */
  <T> T measured(Function<Pen, T> measuring) {
    return measure(gc -> measuring.apply(pen(gc)));
  }

  /** Scrolls until a box of the picture is well within the view. */
  void reveal(Box box) {
    Box view = view();
    if (box.y() < view.y() + 2 * box.height()
        || box.y() + box.height() > view.y() + view.height()) {
      scrollTo(() -> box.y() - view.height() / 3);
    }
    if (box.x() < view.x() || box.x() + box.width() > view.x() + view.width()) {
      getHorizontalBar().setSelection((int) ((box.x() - view.width() / 3) * zoom));
    }
  }

  /** Scrolls to a height in the picture, which is asked for once the picture has been measured. */
  public void scrollTo(IntSupplier height) {
    size = outer(measured(pen -> picture.draw(pen, space())));
    fit(getVerticalBar(), size.y(), getClientArea().height);
    getVerticalBar().setSelection((int) (height.getAsInt() * zoom));
    redraw();
  }

  /** The zoom, and the positions of the scroll bars. */
  public record Viewpoint(float zoom, int across, int down) {}

  public Viewpoint viewpoint() {
    return new Viewpoint(zoom, getHorizontalBar().getSelection(), getVerticalBar().getSelection());
  }

  /** Takes over the viewpoint of a canvas that this one replaces. */
  public void lookFrom(Viewpoint earlier) {
    zoom = earlier.zoom();
    scrollTo(() -> 0);
    fit(getHorizontalBar(), size.x(), getClientArea().width);
    getHorizontalBar().setSelection(earlier.across());
    getVerticalBar().setSelection(earlier.down());
  }

  private <T> T measure(Function<GC, T> drawing) {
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
                    page,
                    SWT.HOME,
                    -size.y(),
                    SWT.END,
                    size.y())
                .getOrDefault(event.keyCode, 0));
    zoomBy(
        Map.of('+', 1.25f, '=', 1.25f, '-', 0.8f, '0', 1 / zoom).getOrDefault(event.character, 1f));
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    transformed(
        gc,
        scale(),
        MARGIN - getHorizontalBar().getSelection(),
        MARGIN - getVerticalBar().getSelection(),
        () -> {
          SwtPen pen = pen(gc);
          size = outer(picture.draw(pen, space()));
          selection.paint(pen);
          painted = Optional.of(pen);
        });
    fit(getHorizontalBar(), size.x(), area.width);
    fit(getVerticalBar(), size.y(), area.height);
  }

  /** The pixels that a size in the picture takes, with the margins. */
  private Point outer(Point taken) {
    return new Point(
        (int) (taken.x() * scale()) + 2 * MARGIN, (int) (taken.y() * scale()) + 2 * MARGIN);
  }

  private static void transformed(GC gc, float scale, int left, int top, Runnable drawing) {
    Transform transform = new Transform(gc.getDevice(), scale, 0, 0, scale, left, top);
    try {
      gc.setTransform(transform);
      drawing.run();
    } finally {
      gc.setTransform(null);
      transform.dispose();
    }
  }

  /** The height in the picture of a height in the canvas. */
  public int heightAt(int y) {
    return (int) ((y - MARGIN + getVerticalBar().getSelection()) / scale());
  }

  /** The same across. */
  public int widthAt(int x) {
    return (int) ((x - MARGIN + getHorizontalBar().getSelection()) / scale());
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
    Function<GC, SwtPen> pen = gc -> new SwtPen(gc, white, Optional.empty(), new HashMap<>());
    Point taken = measure(gc -> saved.draw(pen.apply(gc), Picture.SHEET));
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
      transformed(gc, scale, MARGIN, MARGIN, () -> saved.draw(pen.apply(gc), Picture.SHEET));
      ImageLoader loader = new ImageLoader();
      loader.data = new ImageData[] {image.getImageData()};
      AtomicFile.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
