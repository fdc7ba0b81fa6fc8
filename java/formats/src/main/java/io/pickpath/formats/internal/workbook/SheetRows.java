package io.pickpath.formats.internal.workbook;

import io.pickpath.InputProblem;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements RowSource {
  private final Workbook book;
  private final XmlPart xml;
  private final MergedRanges merged;
  private final Closeable owned;
  private final Consumer<InputProblem> warnings;
  private final RowAssembler assembler = new RowAssembler();
  private int line;
  private boolean warnedOfHiddenRow;
  private boolean sawComputedFormula;

  SheetRows(
      Workbook book,
      XmlPart xml,
      MergedRanges merged,
      Closeable owned,
      Consumer<InputProblem> warnings) {
    this.book = book;
    this.xml = xml;
    this.merged = merged;
    this.owned = owned;
    this.warnings = warnings;
  }

  @Override
  public @Nullable TableRow next() {
    while (xml.nextWithin(0)) {
      if (xml.is("row")) {
        line = xml.index("r", line + 1);
        boolean hidden = xml.isSet("hidden");
        TableRow row = readRow();
        if (row != null) {
          if (hidden && !warnedOfHiddenRow) {
            warnedOfHiddenRow = true;
            String note = "hidden and filtered rows, such as this one, are read like any other.";
            warnings.accept(Messages.problem(book.file, line, note));
          }
          return row;
        }
      }
    }
    return null;
  }

  private @Nullable TableRow readRow() {
    assembler.begin(line);
    int position = -1;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("c")) {
        position = position(xml.attribute("r"), position);
        assembler.put(position, readCell());
      }
    }
    merged.applyTo(assembler, line);
    return assembler.finish();
  }

  private int position(String reference, int previous) {
    int column = MergedRanges.column(reference);
    int position = column == 0 ? previous + 1 : column - 1;
    if (position <= previous || position >= RowAssembler.MAX_COLUMNS) {
      throw XmlPart.damaged(book.file, "a cell out of place in row " + line);
    }
    return position;
  }

  private SheetCell readCell() {
    String type = xml.attribute("t");
    int style = xml.index("s", 0);
    NumberFormat format =
        style < book.formats.size() ? book.formats.get(style) : NumberFormat.GENERAL;
    String value = null;
    String inline = "";
    boolean formula = false;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        inline = xml.richText();
      } else {
        formula |= xml.is("f");
      }
    }
    // Some writers store a value twice; the type says which copy counts.
    if (!inline.isEmpty() && (type.equals("inlineStr") || value == null || value.isEmpty())) {
      return SheetCell.of(format.text(inline));
    }
    if (formula && !isComputed(type, value)) {
      return SheetCell.UNCOMPUTED;
    }
    if (value == null || value.isEmpty()) {
      return SheetCell.EMPTY;
    }
    return switch (type) {
      case "s" -> SheetCell.of(format.text(sharedString(xml.parseIndex(value))));
      case "b" -> SheetCell.ofBoolean(value);
      case "d" -> SheetCell.ofIsoDate(value, format);
      case "e" -> SheetCell.of(value);
      case "", "n" -> format.number(value.strip(), book.datesFrom1904);
      default -> SheetCell.of(format.text(XmlPart.unescape(value)));
    };
  }

  /** Some writers save 0 with every formula and leave it to the spreadsheet to compute them. */
  private boolean isComputed(String type, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      return value != null && type.equals("str");
    }
    sawComputedFormula |= !book.asksForRecalculation || !value.equals("0");
    return sawComputedFormula;
  }

  private String sharedString(int index) {
    if (index >= book.sharedStrings.size()) {
      throw XmlPart.damaged(book.file, "a text of row " + line + " is missing");
    }
    return book.sharedStrings.get(index);
  }

  @Override
  public void close() throws IOException {
    try (owned) {
      xml.close();
    }
  }
}
