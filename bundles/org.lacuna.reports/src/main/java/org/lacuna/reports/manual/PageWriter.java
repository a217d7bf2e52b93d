package org.lacuna.reports.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns Markdown into a {@link Page}. A table becomes one paragraph a row, so that it wraps. */
final class PageWriter extends AbstractVisitor {
  private final StringBuilder text = new StringBuilder();
  private final List<Page.Mark> marks = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();

  private PageWriter() {}

  static Page of(String name, String markdown) {
    PageWriter writer = new PageWriter();
    Parser.builder()
        .extensions(List.of(TablesExtension.create()))
        .build()
        .parse(markdown)
        .accept(writer);
    return new Page(name, writer.text.toString(), List.copyOf(writer.marks));
  }

  private void mark(Page.Style style, String target, Runnable content) {
    int start = text.length();
    int place = marks.size();
    content.run();
    marks.add(place, new Page.Mark(start, text.length(), style, target));
  }

  private static String plain(Node node) {
    PageWriter inner = new PageWriter();
    inner.visitChildren(node);
    return inner.text.toString();
  }

  @Override
  public void visit(Heading heading) {
    String anchor =
        plain(heading)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\p{N} -]", "")
            .replace(' ', '-');
    mark(
        heading.getLevel() == 1 ? Page.Style.TITLE : Page.Style.HEADING,
        anchor,
        () -> visitChildren(heading));
    text.append("\n\n");
  }

  @Override
  public void visit(Paragraph paragraph) {
    text.append(paragraph.getParent() instanceof ListItem ? "•  " : "");
    visitChildren(paragraph);
    text.append("\n\n");
  }

  @Override
  public void visit(Text words) {
    text.append(words.getLiteral());
  }

  @Override
  public void visit(SoftLineBreak lineBreak) {
    text.append(' ');
  }

  @Override
  public void visit(Code code) {
    mark(Page.Style.CODE, "", () -> text.append(code.getLiteral()));
  }

  @Override
  public void visit(FencedCodeBlock block) {
    mark(Page.Style.BLOCK, "", () -> text.append(block.getLiteral()));
    text.append('\n');
  }

  @Override
  public void visit(StrongEmphasis strong) {
    mark(Page.Style.STRONG, "", () -> visitChildren(strong));
  }

  @Override
  public void visit(Emphasis emphasis) {
    mark(Page.Style.EMPHASIS, "", () -> visitChildren(emphasis));
  }

  @Override
  public void visit(Link link) {
    mark(Page.Style.LINK, link.getDestination(), () -> visitChildren(link));
  }

  @Override
  public void visit(Image image) {
    mark(Page.Style.IMAGE, image.getDestination(), () -> text.append('\uFFFC'));
  }

  @Override
  public void visit(CustomNode node) {
    if (node instanceof TableHead) {
      columns.clear();
      for (Node cell = node.getFirstChild().getFirstChild(); cell != null; cell = cell.getNext()) {
        columns.add(plain(cell));
      }
    } else if (node instanceof TableRow) {
      row(node);
    } else {
      visitChildren(node);
    }
  }

  private void row(Node row) {
    mark(Page.Style.STRONG, "", () -> visitChildren(row.getFirstChild()));
    int column = 1;
    for (Node cell = row.getFirstChild().getNext(); cell != null; cell = cell.getNext()) {
      String label = columns.get(column++);
      text.append(column == 2 ? ":  " : ";  ");
      if (columns.size() > 2) {
        mark(Page.Style.EMPHASIS, "", () -> text.append(label + " "));
      }
      visitChildren(cell);
    }
    text.append("\n\n");
  }
}
