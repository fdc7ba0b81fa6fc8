package io.pickpath.formats.internal.workbook;

import static io.pickpath.formats.internal.text.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip file of a workbook, whose parts name each other by relationships (ECMA-376 part 2). */
final class WorkbookPackage implements Closeable {
  /** Worksheets shrink 10 to 30 times; a zip bomb about 1,000 times. */
  private static final int MAX_INFLATION = 200;

  private static final int ALWAYS_ALLOWED_BYTES = 1 << 20;
  private static final long MAX_PART_BYTES = 1L << 30;

  /** A link to a part; {@code type} is the last word of its URI, such as "worksheet". */
  record Relationship(String id, String type, String part) {}

  private final Source file;
  private final ZipFile zip;
  private final long fileSize;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  WorkbookPackage(Source file, ZipFile zip, long fileSize) {
    this.file = file;
    this.zip = zip;
    this.fileSize = fileSize;
    zip.stream().forEach(entry -> entries.putIfAbsent(resolve("", entry.getName()), entry));
  }

  /** Returns a part's one name, whatever separators, letter case and escapes its writer used. */
  private static String resolve(String folder, String name) {
    String path = name.replace('\\', '/');
    if (path.matches("([^%]|%\\p{XDigit}{2})*+")) {
      path = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    }
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).toLowerCase(Locale.ROOT);
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Returns the links of a part or, for the empty name, of the package. */
  List<Relationship> relationships(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relationship> links = new ArrayList<>();
    if (has(list)) {
      try (XmlPart xml = xml(list)) {
        while (xml.nextWithin(0)) {
          String type = xml.attribute("Type");
          String target = resolve(folder, xml.attribute("Target"));
          String fromRoot = resolve("", xml.attribute("Target"));
          links.add(
              new Relationship(
                  xml.attribute("Id"),
                  type.substring(type.lastIndexOf('/') + 1),
                  !has(target) && has(fromRoot) ? fromRoot : target));
        }
      }
    }
    return links;
  }

  XmlPart xml(String part) throws IOException {
    return XmlPart.of(file, bytes(part));
  }

  InputStream bytes(String part) throws IOException {
    ZipEntry entry = entries.get(part);
    if (entry == null) {
      throw XmlPart.damaged(file, quote(part) + " is missing");
    }
    long packed = Math.min(entry.getCompressedSize(), fileSize);
    long limit = Math.min(MAX_PART_BYTES, ALWAYS_ALLOWED_BYTES + packed * MAX_INFLATION);
    if (entry.getSize() > limit) {
      throw inflatesTooFar();
    }
    return new Bounded(zip.getInputStream(entry), limit, entry.getCrc());
  }

  private InvalidInputException inflatesTooFar() {
    return Messages.error(
        file, "the workbook unpacks to far more than a table of its size would. Save it as CSV.");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Counts what is really unpacked, as stated sizes may be false; ZipFile checks no checksum. */
  private final class Bounded extends InputStream {
    private final InputStream in;
    private final long checksum;
    private final CRC32 crc = new CRC32();
    private long left;

    Bounded(InputStream in, long limit, long checksum) {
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
        throw XmlPart.damaged(file, "wrong checksum");
      }
      crc.update(target, offset, Math.max(count, 0));
      left -= Math.max(count, 0);
      if (left < 0) {
        throw inflatesTooFar();
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
