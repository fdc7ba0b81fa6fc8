package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * The rows of all tables of a web page, which is what many systems export under the name .xls. They
 * are numbered as a spreadsheet would show them. End tags may be missing, as HTML allows.
 */
public final class HtmlRows implements RowSource {
  private final Source file;
  private final Reader text;
  private final HtmlScanner html;
  private RowAssembler assembler = new RowAssembler();
  private int line;
  private int position;
  private int openTables;
  private boolean inRow;
  private boolean inCell;
  private int rowSpan;
  private int columnSpan;

  public HtmlRows(Source file, Reader text) {
    this.file = file;
    this.text = text;
    html = new HtmlScanner(file, text);
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    for (String tag; (tag = html.nextTag(inCell)) != null; ) {
      TableRow row = take(tag);
      if (row != null) {
        return row;
      }
    }
    if (line == 0) {
      throw Messages.error(
          file,
          "this is a web page without a table. Open it in a spreadsheet and save it as .xlsx or"
              + " CSV, or check that the export worked.");
    }
    if (openTables > 0) {
      throw Messages.error(
          file, "this is a web page that ends within its table. Export the file again.");
    }
    return endRow();
  }

  /** Returns the row that this tag ends, if any. */
  private @Nullable TableRow take(String tag) {
    switch (tag) {
      case "td", "th" -> beginCell();
      case "/td", "/th" -> endCell();
      case "br", "p", "div" -> html.breakLine();
      case "tr", "/tr" -> {
        return endRow();
      }
      case "table", "/table", "tbody", "tfoot", "/body" -> {
        openTables += tag.equals("table") ? 1 : tag.equals("/table") ? -1 : 0;
        openTables = tag.equals("/body") ? 0 : openTables;
        TableRow row = endRow();
        assembler = new RowAssembler();
        return row;
      }
      default -> {}
    }
    return null;
  }

  private void beginCell() {
    endCell();
    if (!inRow) {
      inRow = true;
      position = -1;
      assembler.begin(++line);
    }
    position = assembler.nextFree(position + 1);
    if (position >= RowAssembler.MAX_COLUMNS) {
      throw Messages.error(
          file, line, "the row is too long to be part of a table. Check the file.");
    }
    rowSpan = html.count("rowspan");
    columnSpan = html.count("colspan");
    inCell = true;
    html.takeText();
  }

  private void endCell() {
    if (inCell) {
      inCell = false;
      assembler.put(position, SheetCell.of(html.takeText()));
      assembler.merge(position, line + rowSpan - 1, position + columnSpan - 1);
    }
  }

  private @Nullable TableRow endRow() {
    endCell();
    TableRow row = inRow ? assembler.finish() : null;
    inRow = false;
    return row;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
