package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements RowSource {
  private static final int MAX_COLUMNS = 16_384;

  private final Workbook book;
  private final XmlPart xml;
  private final Closeable owner;
  private int line;

  SheetRows(Workbook book, XmlPart xml, Closeable owner) {
    this.book = book;
    this.xml = xml;
    this.owner = owner;
  }

  List<TableRow> first(int count) {
    List<TableRow> rows = new ArrayList<>();
    for (TableRow row; rows.size() < count && (row = next()) != null; ) {
      rows.add(row);
    }
    return rows;
  }

  @Override
  public @Nullable TableRow next() {
    while (xml.nextWithin(0)) {
      if (xml.is("row")) {
        line = xml.index("r", line + 1);
        TableRow row = readRow();
        if (row.width() > 0) {
          return row;
        }
      }
    }
    return null;
  }

  private TableRow readRow() {
    List<String> cells = new ArrayList<>();
    Map<Integer, Double> numbers = new HashMap<>();
    int position = -1;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("c")) {
        position = position(xml.attribute("r"), position);
        String text = readCell(position, numbers);
        if (!text.isEmpty()) {
          while (cells.size() < position) {
            cells.add("");
          }
          cells.add(text);
        }
      }
    }
    return new TableRow(line, cells, numbers);
  }

  /** Returns the column of a reference such as "AB12", counted from 0. */
  private int position(String reference, int previous) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()); i++) {
      char letter = reference.charAt(i);
      if (letter < 'A' || letter > 'Z') {
        break;
      }
      column = column * 26 + letter - 'A' + 1;
    }
    int position = column == 0 ? previous + 1 : column - 1;
    if (position <= previous || position >= MAX_COLUMNS) {
      throw XmlPart.damaged(book.file, "a cell out of place in row " + line);
    }
    return position;
  }

  private String readCell(int position, Map<Integer, Double> numbers) {
    String type = xml.attribute("t");
    int style = xml.index("s", 0);
    StringBuilder stored = new StringBuilder();
    boolean formula = false;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("v")) {
        xml.appendText(stored);
      } else if (xml.is("is")) {
        stored.append(xml.richText());
      } else {
        formula |= xml.is("f");
      }
    }
    String value = stored.toString();
    if (value.isEmpty()) {
      if (formula && !type.equals("str")) {
        throw Messages.error(
            book.file,
            line,
            "the formula in column "
                + (position + 1)
                + " has no saved value. Open the workbook in a spreadsheet and save it again.");
      }
      return "";
    }
    return switch (type) {
      case "s" -> sharedString(xml.parseIndex(value));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "", "n" -> number(value, style, position, numbers);
      default -> value;
    };
  }

  private String sharedString(int index) {
    if (index >= book.sharedStrings.size()) {
      throw XmlPart.damaged(book.file, "a text of row " + line + " is missing");
    }
    return book.sharedStrings.get(index);
  }

  private String number(String stored, int style, int position, Map<Integer, Double> numbers) {
    double value;
    try {
      value = Double.parseDouble(stored);
    } catch (NumberFormatException e) {
      return stored;
    }
    if (!Double.isFinite(value)) {
      return stored;
    }
    CellText.Format format =
        style < book.formats.size() ? book.formats.get(style) : CellText.Format.GENERAL;
    // A number that the spreadsheet turned into a date must not pass for its day count.
    if (!format.date()) {
      numbers.put(position, value);
    }
    return CellText.number(value, format, book.datesFrom1904);
  }

  @Override
  public boolean impliesDecimalPoint() {
    return false;
  }

  @Override
  public void close() throws IOException {
    owner.close();
  }
}
