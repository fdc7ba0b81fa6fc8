package io.pickpath.formats;

import static io.pickpath.formats.internal.table.StockRoles.ITEM;
import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.InputProblem;
import io.pickpath.InputProblem.Kind;
import io.pickpath.InvalidInputException;
import io.pickpath.formats.internal.cells.MomentParser;
import io.pickpath.formats.internal.table.Role;
import io.pickpath.formats.internal.table.TableReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts a history's lists in the order of their dates. Slotting measures its saving on the last
 * lists, and exports often come the newest first, or sorted by item.
 */
final class HistoryOrder {
  static final Role DATE =
      Role.moment("date", "datetime", "timestamp")
          .alsoBy("datum fecha picked created released release")
          .with("pick picking picked list order invoice created creation confirmed release");

  /** Lines of one list that lie further apart are of two lists with one name. */
  private static final double LONGEST_LIST_SECONDS = 3 * 86_400;

  private final TableReader table;
  private final List<Double> dateOfList = new ArrayList<>();
  private boolean readsDates;
  private boolean hasLongList;

  // While each item's lines stand together: the items so far, and whether that has torn a list.
  private final Set<String> items = new HashSet<>();
  private boolean isByItem = true;
  private int tornLines;
  private String lastItem = "";
  private int lastList;

  HistoryOrder(TableReader table) {
    this.table = table;
    readsDates = table.has(DATE);
  }

  /** Reads the current row, which belongs to the list of this index and name. */
  void addRow(int list, String name) {
    String item = table.label(ITEM);
    isByItem = isByItem && (item.equals(lastItem) || items.add(item));
    tornLines += list != lastList && list < dateOfList.size() ? 1 : 0;
    lastItem = item;
    lastList = list;
    double date = date();
    if (list == dateOfList.size()) {
      dateOfList.add(date);
    } else if (Double.isNaN(dateOfList.get(list))) {
      dateOfList.set(list, date);
    } else if (!hasLongList && Math.abs(date - dateOfList.get(list)) > LONGEST_LIST_SECONDS) {
      hasLongList = true;
      warn(
          ("list " + quote(name) + " has lines that are days apart, and is taken as one walk.")
              + " If names are used again, give each list a name of its own.",
          table.line());
    }
  }

  /** After the last row: the lists' indexes, the oldest first, and those without a date before. */
  int[] lists() {
    IntStream asGiven = IntStream.range(0, dateOfList.size());
    MomentParser.Sort sort = readsDates ? table.momentSort(DATE) : null;
    if (sort != null && sort != MomentParser.Sort.TIME) {
      dateOfList.replaceAll(date -> date.isNaN() ? Double.NEGATIVE_INFINITY : date);
      return asGiven
          .boxed()
          .sorted(Comparator.comparing(dateOfList::get))
          .mapToInt(i -> i)
          .toArray();
    }
    if (isByItem && tornLines > dateOfList.size() / 2) {
      warn(
          "the lines are sorted by item, so the last lists are not the newest, and the saving on"
              + " them misleads. Add a column 'date', or sort the lines by time.",
          0);
    }
    return asGiven.toArray();
  }

  private double date() {
    try {
      return readsDates ? table.moment(DATE, Double.NaN) : Double.NaN;
    } catch (InvalidInputException e) {
      readsDates = false;
      InputProblem problem = e.problem();
      table.warn(
          problem.describedAs("the lists stay in the file's order: " + problem.description()));
      return Double.NaN;
    }
  }

  private void warn(String message, int line) {
    table.warn(InputProblem.of(Kind.VALUE, message).at("", line));
  }
}
