package io.pickpath.formats.internal.table;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook, streamed, with no DTD and with bounds on its size and depth. */
final class XmlPart implements Closeable {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_TEXT_CHARS = 1 << 20;

  /** Worksheets shrink 10 to 30 times; a zip bomb about 1,000 times. */
  private static final int MAX_INFLATION = 200;

  private static final int ALWAYS_ALLOWED_BYTES = 1 << 20;

  private final Source file;
  private final InputStream in;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(Source file, long fileSize, ZipFile zip, ZipEntry entry) throws IOException {
    this.file = file;
    long packed = Math.min(entry.getCompressedSize(), fileSize);
    long limit = Math.min(TableReader.MAX_BYTES, ALWAYS_ALLOWED_BYTES + packed * MAX_INFLATION);
    if (entry.getSize() > limit) {
      throw inflatesTooFar(file);
    }
    in = new Bounded(file, zip.getInputStream(entry), limit, entry.getCrc());
    // Decoded here, since the JDK's parser prints to stderr when it meets a bad byte itself.
    PushbackReader text =
        new PushbackReader(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()));
    int first = text.read();
    if (first >= 0 && first != 0xfeff) {
      text.unread(first);
    }
    XMLInputFactory factory = JdkXml.inputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw damaged(file, "malformed XML");
    }
  }

  static InvalidInputException damaged(Source file, String what) {
    return Messages.error(
        file, "the workbook is damaged (" + what + "). Save it again as .xlsx or CSV.");
  }

  private static InvalidInputException inflatesTooFar(Source file) {
    return Messages.error(
        file, "the workbook unpacks to far more than a table of its size would. Save it as CSV.");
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

  /** Reads to the end of the current element and appends its text. */
  void appendText(StringBuilder text) {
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
        appendText(new StringBuilder());
      }
    }
    return CellText.unescape(text.toString());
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
    in.close();
  }

  /** Counts what is really unpacked, as stated sizes may be false; ZipFile checks no checksum. */
  private static final class Bounded extends InputStream {
    private final Source file;
    private final InputStream in;
    private final long checksum;
    private final CRC32 crc = new CRC32();
    private long left;

    Bounded(Source file, InputStream in, long limit, long checksum) {
      this.file = file;
      this.checksum = checksum;
      this.in = in;
      this.left = limit;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      if (count < 0 && crc.getValue() != checksum) {
        throw damaged(file, "wrong checksum");
      }
      crc.update(target, offset, Math.max(count, 0));
      left -= Math.max(count, 0);
      if (left < 0) {
        throw inflatesTooFar(file);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
