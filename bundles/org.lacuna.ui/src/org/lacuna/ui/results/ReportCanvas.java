package org.lacuna.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.PictureStack;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.reports.layout.Spotlight;
import org.lacuna.reports.manual.Manual;
import org.lacuna.ui.pictures.PictureCanvas;

/**
 * A report's figures and sections, one below the other. The selected orbit is marked, and a click
 * selects one.
 */
final class ReportCanvas {
  private final OpenResult shown;
  private final List<Report.Section> sections = new ArrayList<>();
  private final PictureStack stack;
  private final PictureCanvas canvas;
  private final Spotlight spotlight = new Spotlight();
  private int marked;

  /** The part that the pointer was on last. The figures are part 0. */
  private int pointed;

  /** Named figures in two columns. It knows where each was drawn. */
  private record Facts(List<Report.Fact> facts, NavigableMap<Integer, String> names)
      implements Picture {
    @Override
    public Point draw(Pen pen, Point space) {
      int left = pen.widest(facts.stream().map(Report.Fact::name).toList()) + 16;
      int y = 0;
      names.clear();
      for (Report.Fact fact : facts) {
        names.put(y, fact.name());
        pen.text(fact.name(), 0, y, pen.muted());
        y +=
            pen.shifted(
                left,
                y,
                () -> pen.paragraph(fact.value(), 0, space.x() - left, Pen.Face.PLAIN, pen.ink()));
      }
      names.put(y, "");
      return new Point(Math.min(space.x(), left), y);
    }

    @Override
    public String spoken() {
      return facts.stream()
          .map(fact -> fact.name() + ": " + fact.value())
          .collect(Collectors.joining(". "));
    }
  }

  ReportCanvas(
      Composite parent, OpenResult shown, List<Report.Fact> facts, List<Report.Section> all) {
    this.shown = shown;
    Facts figures = new Facts(facts, new TreeMap<>());
    List<Picture> parts = new ArrayList<>(List.of(figures));
    sections.add(
        Report.Section.of(
            "Figures",
            List.of(
                Grid.listing(
                    List.of("figure", "value"),
                    facts.stream().map(fact -> List.of(fact.name(), fact.value())).toList()))));
    for (Report.Section section : all) {
      sections.add(section);
      parts.add(part(section));
    }
    this.stack = new PictureStack(parts);
    this.canvas = new PictureCanvas(parent, withClue());
    this.marked = selectedOrbit();
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          Map.Entry<Integer, String> name = figures.names().floorEntry(canvas.heightAt(event.y));
          if (name != null && !name.getValue().equals(canvas.getData("term"))) {
            canvas.setData("term", name.getValue());
            canvas.setToolTipText(
                name.getValue().isEmpty() ? null : Manual.definition(name.getValue()).orElse(null));
          }
        });
    canvas.addListener(SWT.MouseDown, event -> point(event.y));
    IntStream.range(0, sections.size())
        .filter(s -> hasClues(sections.get(s)))
        .findFirst()
        .ifPresent(this::followClues);
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_MOUSE) {
            point(canvas.toControl(event.x, event.y).y);
          } else if (stack.top(pointed + 1) < canvas.heightAt(0)
              || stack.top(pointed) > canvas.heightAt(canvas.getSize().y)) {
            point(canvas.getSize().y / 3);
          }
        });
    PictureMenu.install(
        canvas,
        menu -> {
          Report.Section section = sections.get(pointed);
          Exportable.tables(section).ifPresent(tables -> tables.contribute(menu, canvas));
          PictureMenu.addFigure(
              menu,
              canvas,
              section
                  .figure()
                  .filter(figure -> section.orbit() == 0)
                  .orElse(new SectionPicture(section)),
              section.heading());
          shown.exportable().contribute(menu, canvas);
        });
    ActiveResult.follow(canvas, front -> followSelection());
  }

  private static boolean hasClues(Report.Section section) {
    return section.grids().stream().anyMatch(grid -> grid.clues().isPresent());
  }

  /**
   * A click on a cell lights up what betrays it. N and P go to the next such cell, and the one
   * before.
   */
  private void followClues(int part) {
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          spotlight.pointAt(canvas.widthAt(event.x), canvas.heightAt(event.y) - stack.top(part));
          canvas.redraw();
        });
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == 'n' || event.character == 'p') {
            spotlight.step(event.character == 'n' ? 1 : -1);
            canvas.scrollTo(() -> stack.top(part) + spotlight.top() - canvas.getSize().y / 3);
          }
        });
  }

  /** The chosen cell's clue lies over the foot of the view, wherever that is scrolled to. */
  private Picture withClue() {
    return new Picture() {
      @Override
      public Point draw(Pen pen, Point space) {
        Point size = stack.draw(pen, space);
        if (spotlight.clue().isEmpty()) {
          return size;
        }
        String text = spotlight.clue().get().text();
        int left = canvas.widthAt(0);
        int width = canvas.widthAt(canvas.getClientArea().width) - left;
        // Above the top it is measured, and not seen.
        int height = 12 + pen.paragraph(text, -100_000, width - 24, Pen.Face.PLAIN, pen.ink());
        int top = canvas.heightAt(canvas.getClientArea().height) - height;
        pen.fill(left, top, width + 1, height + 1, pen.blend(pen.cool(), 0.14));
        pen.shifted(
            left + 12,
            top + 6,
            () -> pen.paragraph(text, 0, width - 24, Pen.Face.PLAIN, pen.ink()));
        return new Point(size.x(), size.y() + height);
      }

      @Override
      public String spoken() {
        return spotlight.clue().map(Grid.Clue::text).orElseGet(stack::spoken);
      }
    };
  }

  /** An orbit's figure is left to the Element view. */
  private Picture part(Report.Section section) {
    Picture plain =
        new SectionPicture(
            section.orbit() == 0 ? section : section.with(Optional.empty()), spotlight);
    return new Picture() {
      @Override
      public Point draw(Pen pen, Point space) {
        Point size = plain.draw(pen, space);
        if (section.orbit() > 0 && section.orbit() == marked) {
          pen.fill(-9, 0, 3, size.y(), pen.cool());
        }
        return size;
      }

      @Override
      public String spoken() {
        return plain.spoken();
      }
    };
  }

  PictureCanvas control() {
    return canvas;
  }

  private int selectedOrbit() {
    return shown.selected().map(element -> element.orbit().number()).orElse(0);
  }

  private void point(int y) {
    pointed = stack.partAt(canvas.heightAt(y)).orElse(0);
    select(sections.get(pointed));
  }

  private void select(Report.Section section) {
    if (section.orbit() > 0 && section.orbit() != marked) {
      marked = section.orbit();
      shown.select(shown.representative(shown.listing().orElseThrow().entries().get(marked - 1)));
      canvas.redraw();
    }
  }

  private void followSelection() {
    if (selectedOrbit() != marked) {
      marked = selectedOrbit();
      sections.stream()
          .filter(section -> section.orbit() == marked)
          .findFirst()
          .ifPresent(this::reveal);
      canvas.redraw();
    }
  }

  /** Those that start something: of the sections about one orbit, only the first. */
  List<Report.Section> outline() {
    return IntStream.range(1, sections.size())
        .filter(
            s ->
                sections.get(s).orbit() == 0
                    || sections.get(s).orbit() != sections.get(s - 1).orbit())
        .mapToObj(sections::get)
        .toList();
  }

  void reveal(Report.Section section) {
    pointed = sections.indexOf(section);
    canvas.scrollTo(() -> stack.top(pointed));
    select(section);
  }
}
