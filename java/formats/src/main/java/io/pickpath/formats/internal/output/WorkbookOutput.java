package io.pickpath.formats.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a table as an .xlsx workbook. Unlike CSV, that opens the same in every country, and a
 * spreadsheet leaves its text alone: 007 keeps its zeros, 1-2-3 is no date and =1+1 no formula.
 */
public final class WorkbookOutput implements RowOutput {
  private static final Pattern ESCAPE =
      Pattern.compile("_x\\p{XDigit}{4}(?:_|[\\x00-\\x1f\\ufffe\\uffff])");
  private static final int ROWS_OF_A_SHEET = 1 << 20;
  private static final int LEAST_WIDTH = 12;
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,12}(\\.\\d+)?");
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
  private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Style 1 is text, which stays text when it is edited; style 2 is the same in bold. */
  private static final String STYLES =
      """
      <fonts><font><sz val='11'/><name val='Calibri'/></font>
      <font><b/><sz val='11'/><name val='Calibri'/></font></fonts>
      <fills><fill><patternFill patternType='none'/></fill>
      <fill><patternFill patternType='gray125'/></fill></fills>
      <borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
      <cellXfs><xf xfId='0'/><xf numFmtId='49' xfId='0' applyNumberFormat='1'/>
      <xf numFmtId='49' fontId='1' xfId='0' applyNumberFormat='1' applyFont='1'/></cellXfs>
      <cellStyles><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles>
      """;

  private final ZipOutputStream zip;
  private final Writer xml;
  private final Set<String> numeric;
  private List<String> header = List.of();
  private int sheets;
  private int rows;

  /** Leaves {@code out} open. The columns with the {@code numeric} headers hold numbers. */
  public WorkbookOutput(OutputStream out, Set<String> numeric) {
    this.numeric = numeric;
    zip = new ZipOutputStream(out);
    xml = new BufferedWriter(new OutputStreamWriter(zip, UTF_8));
  }

  @Override
  public WorkbookOutput row(List<String> values) {
    try {
      if (sheets == 0) {
        header = values;
        beginSheet();
        return this;
      }
      if (rows == ROWS_OF_A_SHEET) {
        endSheet();
        beginSheet();
      }
      write(values);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void beginSheet() throws IOException {
    begin("xl/worksheets/sheet" + ++sheets + ".xml");
    xml.write("<worksheet" + MAIN + "><sheetViews><sheetView workbookViewId='0'>");
    xml.write("<pane ySplit='1' topLeftCell='A2' activePane='bottomLeft' state='frozen'/>");
    xml.write("</sheetView></sheetViews><cols>");
    for (int i = 1; i <= header.size(); i++) {
      int width = Math.min(4 * LEAST_WIDTH, Math.max(LEAST_WIDTH, header.get(i - 1).length() + 2));
      xml.write("<col min='" + i + "' max='" + i + "' width='" + width + "' customWidth='1'/>");
    }
    xml.write("</cols><sheetData>");
    rows = 0;
    write(header);
  }

  private void endSheet() throws IOException {
    xml.write("</sheetData></worksheet>");
  }

  private void write(List<String> values) throws IOException {
    xml.write("<row r='" + ++rows + "'>");
    for (int i = 0; i < values.size(); i++) {
      String value = values.get(i);
      if (value.isEmpty()) {
        continue;
      }
      xml.write("<c r='" + letters(i) + rows);
      if (rows > 1 && numeric.contains(header.get(i)) && NUMBER.matcher(value).matches()) {
        xml.write("'><v>" + value + "</v></c>");
      } else {
        xml.write("' s='" + (rows > 1 ? 1 : 2) + "' t='inlineStr'><is><t xml:space='preserve'>");
        writeText(value);
        xml.write("</t></is></c>");
      }
    }
    xml.write("</row>");
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private void writeText(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&' || c == '<' || c == '>') {
        xml.write(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
      } else if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xfffe || looksEscaped(text, i)) {
        xml.write(String.format(Locale.ROOT, "_x%04X_", (int) c));
      } else {
        xml.write(c);
      }
    }
  }

  private static boolean looksEscaped(String text, int at) {
    return text.startsWith("_x", at) && ESCAPE.matcher(text).region(at, text.length()).lookingAt();
  }

  @Override
  public void finish() {
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder(link("styles", "styles", "styles.xml"));
    StringBuilder types =
        new StringBuilder(type("workbook", "sheet.main") + type("styles", "styles"));
    for (int i = 1; i <= sheets; i++) {
      names.append("<sheet name='Sheet" + i + "' sheetId='" + i + "' r:id='sheet" + i + "'/>");
      links.append(link("sheet" + i, "worksheet", "worksheets/sheet" + i + ".xml"));
      types.append(type("worksheets/sheet" + i, "worksheet"));
    }
    String ofLinks = " xmlns='" + SCHEMAS + "package/2006/relationships'";
    try {
      endSheet();
      part("xl/styles.xml", "styleSheet", MAIN, STYLES);
      part(
          "xl/workbook.xml",
          "workbook",
          MAIN + " xmlns:r='" + LINKS + "'",
          "<bookViews><workbookView/></bookViews><sheets>" + names + "</sheets>");
      part("xl/_rels/workbook.xml.rels", "Relationships", ofLinks, links.toString());
      part(
          "_rels/.rels",
          "Relationships",
          ofLinks,
          link("book", "officeDocument", "xl/workbook.xml"));
      part(
          "[Content_Types].xml",
          "Types",
          " xmlns='" + SCHEMAS + "package/2006/content-types'",
          "<Default Extension='rels'"
              + " ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
              + types);
      xml.flush();
      zip.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='"
        + id
        + "' Type='"
        + LINKS
        + "/"
        + type
        + "' Target='"
        + target
        + "'/>";
  }

  private static String type(String part, String type) {
    return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPES + type + "+xml'/>";
  }

  private void part(String name, String root, String attributes, String content)
      throws IOException {
    begin(name);
    xml.write("<" + root + attributes + ">" + content + "</" + root + ">");
  }

  private void begin(String name) throws IOException {
    xml.flush();
    ZipEntry entry = new ZipEntry(name);
    // Equal input gives equal bytes, whatever the time and the time zone.
    entry.setTime(
        LocalDateTime.of(2000, 1, 1, 0, 0)
            .atZone(ZoneId.systemDefault())
            .toInstant()
            .toEpochMilli());
    zip.putNextEntry(entry);
    xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }
}
