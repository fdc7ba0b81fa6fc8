package io.pickpath.formats.internal.workbook;

import static io.pickpath.formats.internal.text.Messages.quote;
import static io.pickpath.formats.internal.text.Messages.quoteAll;

import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.Source;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which sheet of a workbook to read: the named one, else the only visible one that fits best.
 *
 * @param wanted the sheet's name, if the user gave one
 */
public record SheetChoice(Source file, @Nullable String wanted, Fit fit) {
  private static final int MOST_SHEETS_SEARCHED = 256;

  /** Judges a sheet by its first rows. */
  public interface Fit {
    /** Returns how surely the rows have the wanted header; 0 if not at all. */
    int of(RowSource rows) throws IOException;
  }

  interface Sheets {
    RowSource open(String name) throws IOException;
  }

  String among(Collection<String> all, List<String> visible, Sheets sheets) throws IOException {
    if (wanted != null) {
      return named(wanted, all);
    }
    if (visible.isEmpty()) {
      throw XmlPart.damaged(file, "no visible worksheet");
    }
    List<String> fitting =
        visible.size() == 1 || visible.size() > MOST_SHEETS_SEARCHED
            ? visible
            : fitting(visible, sheets);
    if (fitting.size() > 1) {
      throw Messages.error(
          Kind.SHEET,
          file,
          0,
          "the sheets " + quoteAll(fitting) + " could each be meant. Name one.");
    }
    return (fitting.isEmpty() ? visible : fitting).get(0);
  }

  private List<String> fitting(List<String> visible, Sheets sheets) throws IOException {
    List<String> fitting = new ArrayList<>();
    int best = 1;
    for (String name : visible) {
      try (RowSource rows = sheets.open(name)) {
        int score = fit.of(rows);
        if (score > best) {
          fitting.clear();
          best = score;
        }
        if (score == best) {
          fitting.add(name);
        }
      }
    }
    return fitting;
  }

  private String named(String name, Collection<String> all) {
    for (String sheet : all) {
      if (Names.clean(sheet).equalsIgnoreCase(Names.clean(name))) {
        return sheet;
      }
    }
    throw Messages.error(
        Kind.SHEET, file, 0, "no sheet " + quote(name) + ". Name one of " + quoteAll(all) + ".");
  }
}
