package io.pickpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small .xlsx files, from the XML of their rows. */
final class Workbooks {
  static final String HEADER = "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>";

  private Workbooks() {}

  /** Style 1 pads to three digits, 2 is a date and 3 is the mask 00-00. Sheets are S1, S2, ... */
  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
      links.append(
          "<Relationship Id='r%d' Type='t/worksheet' Target='sheet%<d.xml'/>".formatted(i));
      parts.put(
          "xl/sheet" + i + ".xml",
          "<worksheet xmlns='urn:s'><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "xl/workbook.xml", "<workbook xmlns:r='urn:r'><sheets>" + names + "</sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + links
            + "<Relationship Id='a' Type='t/sharedStrings' Target='/xl/strings.xml'/>"
            + "<Relationship Id='b' Type='t/styles' Target='styles.xml'/></Relationships>");
    parts.put(
        "xl/strings.xml",
        """
        <sst><si><t>location</t></si><si><t>priority</t></si>
        <si><r><t>A&amp;</t></r><r><t>_x0042_</t></r><rPh><t>hint</t></rPh></si></sst>
        """);
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/>
        <numFmt numFmtId='165' formatCode='00\\-00'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/>
        </cellXfs></styleSheet>
        """);
    return parts;
  }

  /** One sheet whose style i + 1 has the i-th format code; {@code after} follows its rows. */
  static Map<String, String> styled(String rows, String after, String... codes) {
    Map<String, String> parts = parts(rows);
    parts.compute(
        "xl/sheet1.xml", (name, xml) -> xml.replace("</sheetData>", "</sheetData>" + after));
    StringBuilder formats = new StringBuilder();
    StringBuilder styles = new StringBuilder("<xf/>");
    for (int i = 0; i < codes.length; i++) {
      String code = codes[i].replace("<", "&lt;");
      formats.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(200 + i, code));
      styles.append("<xf numFmtId='%d'/>".formatted(200 + i));
    }
    parts.put(
        "xl/styles.xml",
        "<s><numFmts>" + formats + "</numFmts><cellXfs>" + styles + "</cellXfs></s>");
    return parts;
  }

  /** Rows of texts, from lines of comma-separated cells. A cell that begins with "<" is XML. */
  static String rows(String... lines) {
    StringBuilder xml = new StringBuilder();
    for (String line : lines) {
      xml.append("<row>");
      for (String cell : line.split(",", -1)) {
        xml.append(
            cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  static byte[] of(String... sheets) {
    return zip(parts(sheets));
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
