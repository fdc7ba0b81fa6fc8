package io.pickpath.formats.internal.workbook;

import io.pickpath.formats.internal.cells.StoredValue;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** A cell of a worksheet: the text that it shows and, unless it holds text, what is stored. */
record SheetCell(String text, @Nullable StoredValue stored) {
  static final SheetCell EMPTY = of("");
  static final SheetCell UNCOMPUTED = new SheetCell("", StoredValue.UNCOMPUTED);

  static SheetCell of(String text) {
    return new SheetCell(text, null);
  }

  static SheetCell ofBoolean(String stored) {
    return of(stored.equals("0") || stored.equalsIgnoreCase("false") ? "FALSE" : "TRUE");
  }

  /** A date that is stored as 2024-03-01T10:30:00 and not as a count of days. */
  static SheetCell ofIsoDate(String stored, NumberFormat format) {
    String local =
        stored.replaceFirst("Z$", "").replaceFirst("^1899-12-31T|^T?(?=\\d\\d:)", "1899-12-30T");
    try {
      LocalDateTime moment = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
      if (moment.getYear() < 1899) {
        // No count of days stands for it.
        return of(moment.toLocalDate().toString());
      }
      NumberFormat shown = format == NumberFormat.GENERAL ? NumberFormat.LOCAL_DATE : format;
      return shown.number(Double.toString(MomentMask.days(moment, false)), false);
    } catch (DateTimeParseException e) {
      return of(stored);
    }
  }

  boolean isEmpty() {
    return text.isEmpty() && stored == null;
  }
}
