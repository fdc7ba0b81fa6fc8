package io.pickpath.formats.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, streamed, with no DTD and with bounds on its texts and depth. */
final class XmlPart implements Closeable {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_TEXT_CHARS = 1 << 20;
  private static final Pattern ESCAPE = Pattern.compile("_x(?!0000)(\\p{XDigit}{4})_");

  private final Source file;
  private final Reader source;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(Source file, Reader source) {
    this.file = file;
    this.source = source;
    XMLInputFactory factory = JdkXml.inputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(source);
    } catch (XMLStreamException e) {
      throw damaged(file, "malformed XML");
    }
  }

  /** Decodes the bytes here, since the JDK's parser prints to stderr when it meets a bad one. */
  static XmlPart of(Source file, InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes);
    int first = in.read();
    if (first == 0xef) {
      InputFile.readUpTo(in, 2);
    } else if (first >= 0) {
      in.unread(first);
    }
    return new XmlPart(
        file, new InputStreamReader(in, (first >= 0xfe ? UTF_16 : UTF_8).newDecoder()));
  }

  static InvalidInputException damaged(Source file, String what) {
    return Messages.error(
        file, "the workbook is damaged (" + what + "). Save it again as .xlsx or CSV.");
  }

  /** Returns how many elements are open, the one just begun included. */
  int depth() {
    return depth;
  }

  /** Moves to the next element at any level inside the one at {@code parentDepth}. */
  boolean nextWithin(int parentDepth) {
    while (depth >= parentDepth) {
      int event = step();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT) {
        depth = -1;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Returns an attribute in any namespace, or the empty string. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  boolean isSet(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** Returns an attribute that is a whole number from 0, or {@code ifAbsent}. */
  int index(String name, int ifAbsent) {
    String value = attribute(name);
    return value.isEmpty() ? ifAbsent : parseIndex(value);
  }

  int parseIndex(String value) {
    try {
      return Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(value.strip())));
    } catch (NumberFormatException | ArithmeticException e) {
      throw damaged(file, Messages.quote(value) + " where a count belongs");
    }
  }

  /** Reads to the end of the current element and returns its text. */
  String text() {
    StringBuilder text = new StringBuilder();
    appendText(text);
    return text.toString();
  }

  private void appendText(StringBuilder text) {
    for (int own = depth; depth >= own; ) {
      int event = step();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > MAX_TEXT_CHARS) {
          throw damaged(file, "a cell of over a million characters");
        }
      }
    }
  }

  /** Reads to the end of a string element: its runs of text, less any phonetic hints. */
  String richText() {
    StringBuilder text = new StringBuilder();
    for (int own = depth; nextWithin(own); ) {
      if (is("t")) {
        appendText(text);
      } else if (is("rPh")) {
        text();
      }
    }
    return unescape(text.toString());
  }

  /** Undoes the _x000D_ form in which workbooks store control characters. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
  }

  private int step() {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
        throw damaged(file, "XML nested too deeply");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.DTD) {
        throw damaged(file, "XML with a document type");
      }
      return event;
    } catch (XMLStreamException e) {
      throw damaged(file, "malformed XML");
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
