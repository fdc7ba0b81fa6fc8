package io.pickpath.formats;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.Column;
import io.pickpath.formats.internal.table.IntList;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The lines of a pick file, stored by column and in file order, at about 12 bytes a line. */
final class PickLines {
  static final String ANYWHERE = "anywhere";

  /** The name of the one list of a file without a list column. */
  private static final String ONLY_LIST = "1";

  private static final int MAX_LINES = 20_000_000;

  private static final Column LIST =
      Column.text(
          "list",
          "listid",
          "listno",
          "listnumber",
          "listname",
          "picklist",
          "picklistid",
          "picklistno",
          "picklistnumber",
          "pickinglist",
          "pickliste",
          "pickticket");
  private static final Column PRIORITY = Column.number("priority", "prio", "pickpriority");
  private static final Column START = Column.text("start", "startlocation");
  private static final Column END = Column.text("end", "endlocation");

  /** What the lines of one list share. An empty start or end is the depot. */
  record Head(int index, String name, int firstLine, String start, String end) {}

  final List<Head> heads = new ArrayList<>();
  final IntList listOfRow = new IntList();
  final IntList lineOfRow = new IntList();
  final CarriedColumns carried;

  private final List<String> codes = new ArrayList<>();
  private final IntList codeOfRow = new IntList();
  private double[] priorities = new double[0];

  private PickLines(TableReader table) {
    carried = new CarriedColumns(table, List.of(LIST, Column.LOCATION));
  }

  static PickLines read(Source file, TableOptions options) {
    try (TableReader table =
        TableReader.open(
            file, options, List.of(Column.LOCATION), List.of(LIST, PRIORITY, START, END))) {
      PickLines lines = new PickLines(table);
      if (!table.has(LIST) && !options.columns().containsKey(LIST.name())) {
        warnOfLikelyListColumn(file, table, options.problems());
      }
      lines.readRows(file, table, options.problems());
      return lines;
    }
  }

  private static void warnOfLikelyListColumn(
      Source file, TableReader table, Consumer<InputProblem> warnings) {
    for (String header : table.headers()) {
      if (Names.key(header)
          .matches("(pick(ing)?)?(wave|order|batch|cart|tour|route)(id|no|nr|number)?")) {
        warnings.accept(
            Messages.problem(
                    Kind.COLUMN,
                    file,
                    0,
                    "no column 'list', so all lines form one list. For a list per "
                        + quote(header)
                        + ", name that header.")
                .about(LIST.name(), header));
        return;
      }
    }
  }

  private void readRows(Source file, TableReader table, Consumer<InputProblem> warnings) {
    Map<String, Head> byName = new HashMap<>();
    BitSet empty = new BitSet();
    Map<String, Integer> codeIndexes = new HashMap<>();
    while (table.next()) {
      if (lineOfRow.size() == MAX_LINES || heads.size() == MAX_LINES) {
        throw table.error("over 20,000,000 lines. Split the file.");
      }
      boolean declaresEmptyList = table.has(LIST) && table.isBlankBut(List.of(LIST, START, END));
      String code = declaresEmptyList ? "" : table.requiredText(Column.LOCATION);
      int listsBefore = heads.size();
      Head head = headOfRow(table, byName);
      if (head.index() < listsBefore && (declaresEmptyList || empty.get(head.index()))) {
        throw Messages.error(
            file,
            declaresEmptyList ? table.line() : head.firstLine(),
            "no location in this row of list "
                + quote(head.name())
                + ". Fill it in, or delete the row.");
      }
      if (declaresEmptyList) {
        empty.set(head.index());
        warnings.accept(
            Messages.problem(
                file, table.line(), "no location, so list " + quote(head.name()) + " is empty."));
        continue;
      }
      Integer known = codeIndexes.putIfAbsent(code, codes.size());
      codeOfRow.add(known == null ? codes.size() : known);
      if (known == null) {
        codes.add(code);
      }
      if (table.has(PRIORITY)) {
        setPriority(lineOfRow.size(), table.number(PRIORITY, 0));
      }
      listOfRow.add(head.index());
      lineOfRow.add(table.line());
      carried.add(table);
    }
    warnOfNamesInTwoCases(file, warnings);
    if (heads.isEmpty()) {
      warnings.accept(
          Messages.problem(file, 0, "no rows below the header, so there is nothing to pick."));
      if (!table.has(LIST)) {
        heads.add(new Head(0, ONLY_LIST, table.line(), "", ""));
      }
    }
  }

  private void warnOfNamesInTwoCases(Source file, Consumer<InputProblem> warnings) {
    Map<String, Head> byUpperCase = new HashMap<>();
    for (Head head : heads) {
      Head other = byUpperCase.putIfAbsent(head.name().toUpperCase(Locale.ROOT), head);
      if (other != null) {
        warnings.accept(
            Messages.problem(
                file,
                head.firstLine(),
                quote(head.name())
                    + " and "
                    + quote(other.name())
                    + " are taken as two lists. If they are one, write its name in one letter"
                    + " case."));
        return;
      }
    }
  }

  private Head headOfRow(TableReader table, Map<String, Head> byName) {
    String name = table.has(LIST) ? table.requiredText(LIST) : ONLY_LIST;
    Head head = byName.get(name);
    if (head == null) {
      head =
          new Head(heads.size(), name, table.line(), terminal(table, START), terminal(table, END));
      byName.put(name, head);
      heads.add(head);
    } else {
      requireSame(table, head, START, head.start());
      requireSame(table, head, END, head.end());
    }
    return head;
  }

  private static String terminal(TableReader table, Column column) {
    String text = table.text(column);
    return text.equalsIgnoreCase(ANYWHERE) ? ANYWHERE : text;
  }

  private static void requireSame(TableReader table, Head head, Column column, String first) {
    String here = terminal(table, column);
    if (!here.equals(first)) {
      throw table.error(
          "list "
              + quote(head.name())
              + " has the "
              + column.name()
              + " "
              + describe(here)
              + " here, but "
              + describe(first)
              + " on line "
              + head.firstLine()
              + ". Give the same on all of its lines.");
    }
  }

  private static String describe(String terminal) {
    return terminal.isEmpty() ? "empty (the depot)" : quote(terminal);
  }

  private void setPriority(int row, double priority) {
    if (row == priorities.length) {
      priorities = Arrays.copyOf(priorities, 16 + row + row / 2);
    }
    priorities[row] = priority;
  }

  String code(int row) {
    return codes.get(codeOfRow.get(row));
  }

  double priority(int row) {
    return row < priorities.length ? priorities[row] : 0;
  }
}
