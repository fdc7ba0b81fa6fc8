package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Excel 2003's XML spreadsheet, which many systems export under the name .xls. Held in memory. */
public final class XmlSpreadsheet {
  private static final Map<String, Integer> NAMED_FORMATS =
      Map.of(
          "General Number", 0,
          "Fixed", 2,
          "Standard", 4,
          "Percent", 10,
          "Scientific", 11,
          "Short Time", 20,
          "Medium Time", 18,
          "Long Time", 19);

  private final XmlPart xml;
  private final SheetChoice choice;
  private final Map<String, NumberFormat> styles = new HashMap<>();
  private final Map<String, List<TableRow>> sheets = new LinkedHashMap<>();
  private final List<String> visible = new ArrayList<>();

  private XmlSpreadsheet(XmlPart xml, SheetChoice choice) {
    this.xml = xml;
    this.choice = choice;
  }

  public static RowSource openSheet(Reader text, SheetChoice choice) throws IOException {
    try (XmlPart xml = new XmlPart(choice.file(), text)) {
      XmlSpreadsheet book = new XmlSpreadsheet(xml, choice);
      book.read();
      return book.rows(choice.among(book.sheets.keySet(), book.visible, book::rows));
    }
  }

  private RowSource rows(String sheet) {
    return RowSource.of(sheets.getOrDefault(sheet, List.of()));
  }

  private void read() {
    String style = "";
    while (xml.nextWithin(0)) {
      if (xml.is("Style")) {
        style = xml.attribute("ID");
      } else if (xml.is("NumberFormat")) {
        styles.put(style, format(xml.attribute("Format")));
      } else if (xml.is("Worksheet")) {
        String name = xml.attribute("Name");
        readSheet(name.isEmpty() ? "Sheet" + (sheets.size() + 1) : name);
      }
    }
  }

  private static NumberFormat format(String code) {
    Integer builtIn = NAMED_FORMATS.get(code);
    if (builtIn != null) {
      return NumberFormat.builtIn(builtIn);
    }
    if (code.endsWith(" Date")) {
      return NumberFormat.LOCAL_DATE;
    }
    return code.matches("(Euro )?Currency|Yes/No|True/False|On/Off")
        ? NumberFormat.GENERAL
        : NumberFormat.of(code);
  }

  private void readSheet(String name) {
    List<TableRow> rows = new ArrayList<>();
    Map<Integer, String> styleOfColumn = new HashMap<>();
    RowAssembler assembler = new RowAssembler();
    boolean hidden = false;
    int line = 0;
    int column = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("Column")) {
        int first = xml.index("Index", column + 1);
        column = (int) Math.min((long) first + xml.index("Span", 0), RowAssembler.MAX_COLUMNS);
        for (int spanned = first; spanned <= column; spanned++) {
          styleOfColumn.put(spanned - 1, xml.attribute("StyleID"));
        }
      } else if (xml.is("Row")) {
        line = xml.index("Index", line + 1);
        readRow(assembler, line, styleOfColumn);
        TableRow row = assembler.finish();
        if (row != null) {
          rows.add(row);
        }
      } else if (xml.is("Visible")) {
        hidden = xml.text().contains("Hidden");
      }
    }
    sheets.put(name, rows);
    if (!hidden) {
      visible.add(name);
    }
  }

  private void readRow(RowAssembler row, int line, Map<Integer, String> styleOfColumn) {
    row.begin(line);
    int position = -1;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("Cell")) {
        position = xml.index("Index", row.nextFree(position + 1) + 1) - 1;
        if (position < 0 || position >= RowAssembler.MAX_COLUMNS) {
          throw XmlPart.damaged(choice.file(), "a cell out of place in row " + line);
        }
        int lastLine = line + xml.index("MergeDown", 0);
        int lastPosition =
            position + Math.min(xml.index("MergeAcross", 0), RowAssembler.MAX_COLUMNS);
        String style = xml.attribute("StyleID");
        style = style.isEmpty() ? styleOfColumn.getOrDefault(position, "") : style;
        row.put(position, readCell(styles.getOrDefault(style, NumberFormat.GENERAL)));
        row.merge(position, lastLine, lastPosition);
      }
    }
  }

  private SheetCell readCell(NumberFormat format) {
    SheetCell cell = xml.attribute("Formula").isEmpty() ? SheetCell.EMPTY : SheetCell.UNCOMPUTED;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      // A comment has a Data element of its own, one level down.
      if (xml.is("Data") && xml.depth() == own + 1) {
        cell =
            switch (xml.attribute("Type")) {
              case "Number" -> format.number(xml.text().strip(), false);
              case "DateTime" -> SheetCell.ofIsoDate(xml.text().strip(), format);
              case "Boolean" -> SheetCell.ofBoolean(xml.text().strip());
              default -> SheetCell.of(format.text(xml.text()));
            };
      }
    }
    return cell;
  }
}
