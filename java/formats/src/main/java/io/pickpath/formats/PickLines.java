package io.pickpath.formats;

import static io.pickpath.formats.internal.table.PickRoles.END;
import static io.pickpath.formats.internal.table.PickRoles.LIST;
import static io.pickpath.formats.internal.table.PickRoles.PRIORITY;
import static io.pickpath.formats.internal.table.PickRoles.START;
import static io.pickpath.formats.internal.table.Role.LOCATION;
import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.table.StockRoles.QUANTITY;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.formats.internal.cells.Damage;
import io.pickpath.formats.internal.cells.MomentParser;
import io.pickpath.formats.internal.table.BadRowException;
import io.pickpath.formats.internal.table.CarriedColumns;
import io.pickpath.formats.internal.table.CodeList;
import io.pickpath.formats.internal.table.IntList;
import io.pickpath.formats.internal.table.ItemCells;
import io.pickpath.formats.internal.table.LineDoubts;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableKind;
import io.pickpath.formats.internal.table.TableReader;
import io.pickpath.formats.internal.text.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a pick file, stored by column and in file order, at 12 bytes a line and its text.
 */
final class PickLines {
  static final String ANYWHERE = "anywhere";

  /** The name of the one list of a file without a list column. */
  private static final String ONLY_LIST = "1";

  private static final int MAX_LINES = 20_000_000;

  static final TableKind OF_LOCATIONS =
      TableKind.of(LOCATION)
          .optional(LIST, PRIORITY, START, END)
          .watched(ITEM, QUANTITY)
          .doubting(LineDoubts.NO_LIST, LineDoubts.ZERO_QUANTITY, LineDoubts.states(LIST));
  static final TableKind OF_ITEMS =
      TableKind.of(ITEM)
          .optional(LIST)
          .expected(QUANTITY)
          .optional(LOCATION, PRIORITY, START, END)
          .doubting(LineDoubts.NO_QUANTITY, LineDoubts.NO_LIST, LineDoubts.states(LIST));

  /** For slotting, where it does not matter how much is picked. */
  static final TableKind OF_HISTORY =
      TableKind.of(ITEM)
          .optional(LIST, START, END, HistoryOrder.DATE)
          .watched(QUANTITY)
          .doubting(LineDoubts.NO_LIST, LineDoubts.ZERO_QUANTITY, LineDoubts.states(LIST));

  /** What the lines of one list share. An empty start or end is the depot. */
  record Head(int index, String name, int firstRow, int firstLine, String start, String end) {}

  final List<Head> heads = new ArrayList<>();
  final IntList listOfRow = new IntList();
  final IntList lineOfRow = new IntList();
  final CarriedColumns carried;

  /** Null unless the file is read for a stock. */
  final @Nullable ItemCells items;

  /** The lists whose only row says that they have no lines. */
  final BitSet emptyLists = new BitSet();

  final Map<Integer, InputProblem> faultOfList = new HashMap<>();

  /** Set once a list has two different priorities. */
  @Nullable String priorityHeader;

  /** The indexes of the lists in their order; null for that of the file. */
  int @Nullable [] order;

  private final CodeList codes = new CodeList();
  private double[] priorities = new double[0];

  private PickLines(TableReader table, boolean ofItems) {

    carried =
        new CarriedColumns(
            table, ofItems ? List.of(LIST, LOCATION, ITEM, QUANTITY) : List.of(LIST, LOCATION));
    items = ofItems ? new ItemCells(table, carried) : null;
  }

  static PickLines read(Source file, TableOptions options, TableKind kind) {
    try (TableReader table = TableReader.open(file, options, kind)) {
      PickLines lines = new PickLines(table, !kind.equals(OF_LOCATIONS));
      HistoryOrder history = kind.equals(OF_HISTORY) ? new HistoryOrder(table) : null;
      Filler filler = lines.new Filler(table, history);
      while (table.advance()) {
        filler.addRow();
      }
      if (lines.items != null) {
        lines.items.complete(table);
      }
      lines.order = history == null || lines.heads.isEmpty() ? null : history.lists();
      lines.warn(file, options.problems());
      if (lines.heads.isEmpty() && !table.has(LIST)) {
        lines.heads.add(new Head(0, ONLY_LIST, 0, table.line(), "", ""));
      }
      return lines;
    }
  }

  private void warn(Source file, Consumer<InputProblem> warnings) {
    for (int list : emptyLists.stream().toArray()) {
      String message = "no location, so list " + quote(heads.get(list).name()) + " is empty.";
      warnings.accept(Messages.problem(file, heads.get(list).firstLine(), message));
    }
    if (heads.isEmpty()) {
      warnings.accept(
          Messages.problem(file, 0, "no rows below the header, so there is nothing to pick."));
    }
    Map<String, Head> byUpperCase = new HashMap<>();
    for (Head head : heads) {
      Head other = byUpperCase.putIfAbsent(head.name().toUpperCase(Locale.ROOT), head);
      if (other != null) {
        String message =
            (quote(head.name()) + " and " + quote(other.name()) + " are taken as two lists.")
                + " If they are one, write its name in one letter case.";
        warnings.accept(Messages.problem(file, head.firstLine(), message));
        return;
      }
    }
  }

  String code(int row) {
    return codes.get(row);
  }

  double priority(int row) {
    return row < priorities.length ? priorities[row] : 0;
  }

  /** Holds what is needed only while reading. */
  private final class Filler {
    private final TableReader table;
    private final @Nullable HistoryOrder history;
    private final boolean hasLists;
    private final boolean hasPriorities;
    private final boolean hasTerminals;

    /** Where pickpath's own output says that a list is empty, or -1. */
    private final int statusAt;

    private final Map<String, Head> byName = new HashMap<>();
    private @Nullable Head last;

    Filler(TableReader table, @Nullable HistoryOrder history) {
      this.history = history;
      this.table = table;
      hasLists = table.has(LIST);
      hasPriorities = table.has(PRIORITY);
      hasTerminals = table.has(START) || table.has(END);
      statusAt = table.headers().indexOf("routeStatus");
    }

    void addRow() {
      int row = lineOfRow.size();
      if (row == MAX_LINES) {
        throw table.error("over 20,000,000 lines. Split the file.");
      }
      Head head = head(hasLists ? table.label(LIST) : ONLY_LIST, row);
      String code = "";
      if (items != null) {
        items.addRow(table);
      }
      if (history != null) {
        history.addRow(head.index(), head.name());
      }
      try {
        table.checkRow();
        code = table.text(LOCATION);
        readDetails(head, row);
        if (items != null && !(head.firstRow() == row && declaresEmptyList())) {
          if (history == null) {
            items.check(table, !code.isEmpty());
          } else {
            items.checkItem(table);
          }
        }
      } catch (BadRowException e) {
        faultOfList.putIfAbsent(head.index(), e.problem());
      }
      // A NULL or a spoilt code comes out as it stood.
      code = code.isEmpty() && items == null ? table.label(LOCATION) : code;
      if (head.firstRow() != row) {
        emptyLists.clear(head.index());
      } else if (code.isEmpty() && declaresEmptyList() && !faultOfList.containsKey(head.index())) {
        emptyLists.set(head.index());
      }
      codes.add(code);
      listOfRow.add(head.index());
      lineOfRow.add(table.line());
      carried.add(table);
    }

    private Head head(String name, int row) {
      Head head = last != null && last.name().equals(name) ? last : byName.get(name);
      if (head == null) {
        head = new Head(heads.size(), name, row, table.line(), terminal(START), terminal(END));
        byName.put(name, head);
        heads.add(head);
      }
      last = head;
      return head;
    }

    private boolean declaresEmptyList() {
      return hasLists
          && (table.carriedCell(statusAt).equals("empty")
              || table.isBlankBut(List.of(LIST, START, END)));
    }

    private void readDetails(Head head, int row) {
      if (hasTerminals) {
        requireSame(head, START, head.start());
        requireSame(head, END, head.end());
      }
      if (hasPriorities) {
        if (row >= priorities.length) {
          priorities = Arrays.copyOf(priorities, 16 + row + row / 2);
        }
        priorities[row] = table.number(PRIORITY, 0);
        if (priorityHeader == null && priorities[row] != priorities[head.firstRow()]) {
          priorityHeader = table.header(PRIORITY);
        }
      }
    }

    private String terminal(Role role) {
      String text = table.label(role);
      // In a history, "start" and "end" often say when a line was picked.
      boolean isTime = text.length() > 10 && text.contains(":") && MomentParser.isMoment(text);
      return text.equalsIgnoreCase(ANYWHERE) ? ANYWHERE : isTime || Damage.isNull(text) ? "" : text;
    }

    private void requireSame(Head head, Role role, String first) {
      String here = table.text(role);
      if (!here.equals(first) && !terminal(role).equals(first)) {
        throw table.error(
            Kind.VALUE,
            role,
            ("the " + role.name() + " is " + describe(here) + " here, but " + describe(first))
                + (" on line " + head.firstLine() + ". Give the same on all lines of a list."));
      }
    }
  }

  private static String describe(String terminal) {
    return terminal.isEmpty() ? "empty (the depot)" : quote(terminal);
  }
}
