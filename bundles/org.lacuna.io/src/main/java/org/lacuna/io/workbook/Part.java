package org.lacuna.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, read element by element. Names count without their namespaces. */
final class Part implements AutoCloseable {
  /** How a spreadsheet writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final InputStream in;
  private final XMLStreamReader xml;

  Part(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD no entity can expand, and newer Javas would count each &lt; against these
    // limits.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    this.in = in;
    this.xml = factory.createXMLStreamReader(in);
  }

  /**
   * Moves to the next element, unless the file ends first, or an element of the given name does.
   */
  boolean nextIn(String outer) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(outer)) {
        return false;
      }
    }
    return false;
  }

  boolean next() throws XMLStreamException {
    return nextIn("");
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** An attribute of this element, or the empty text. */
  String get(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean isSet(String name) {
    return get(name).equals("1") || get(name).equals("true");
  }

  String text() throws XMLStreamException {
    String text = xml.getElementText();
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** The runs of this element's text, without the readings that are set above them. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (String outer = xml.getLocalName(); nextIn(outer); ) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        richText();
      }
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
