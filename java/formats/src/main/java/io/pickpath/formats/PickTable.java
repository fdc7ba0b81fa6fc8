package io.pickpath.formats;

import io.pickpath.formats.internal.table.ItemLines;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;

/** The pick lists of a file. Immutable and thread-safe. */
@SuppressWarnings("exports")
public final class PickTable extends ItemLines {
  private final PickLines lines;
  private final List<String> columnNames;

  /** The rows of list i are rowsByList[listStarts[i]] up to rowsByList[listStarts[i + 1]]. */
  private final int[] listStarts;

  private final int[] rowsByList;

  PickTable(PickLines lines) {
    super(lines.items);
    this.lines = lines;
    columnNames = lines.carried.names();
    listStarts = new int[lines.heads.size() + 1];
    rowsByList = new int[lines.listOfRow.size()];
    for (int row = 0; row < rowsByList.length; row++) {
      listStarts[lines.listOfRow.get(row)]++;
    }
    for (int list = 1; list < listStarts.length; list++) {
      listStarts[list] += listStarts[list - 1];
    }
    for (int row = rowsByList.length - 1; row >= 0; row--) {
      rowsByList[--listStarts[lines.listOfRow.get(row)]] = row;
    }
  }

  /** Returns the lists in the order in which they first appear, or a history's by date. */
  public List<NamedList> lists() {
    return new AbstractList<>() {
      @Override
      public NamedList get(int position) {
        int index = lines.order == null ? position : lines.order[position];
        PickLines.Head head = lines.heads.get(index);
        int end = listStarts[lines.emptyLists.get(index) ? index : index + 1];
        return new NamedList(lines, head, rowsByList, listStarts[index], end);
      }

      @Override
      public int size() {
        return lines.heads.size();
      }
    };
  }

  /** Returns the header of the priorities, if they order the lines of any list. */
  public Optional<String> priorityHeader() {
    return Optional.ofNullable(lines.priorityHeader);
  }

  /**
   * Returns the headers of all columns but the list and the location, and for a stock the item and
   * the quantity. Each stands once: a repeat gets a number, and a column without a header is named
   * by its position.
   */
  public List<String> columnNames() {
    return columnNames;
  }
}
