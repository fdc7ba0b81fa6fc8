package io.pickpath.formats;

import io.pickpath.InputProblem;
import io.pickpath.InvalidInputException;
import io.pickpath.PickList;
import io.pickpath.Stop;
import io.pickpath.formats.internal.stock.RowMatch;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * One list of a {@link PickTable}. Its lines are counted from 0 in file order, as {@link
 * Stop#lineIndex} counts them. Immutable and thread-safe.
 */
public final class NamedList {
  private final PickLines lines;
  private final PickLines.Head head;
  private final int[] rows;
  private final int from;
  private final int to;

  NamedList(PickLines lines, PickLines.Head head, int[] rows, int from, int to) {
    this.lines = lines;
    this.head = head;
    this.rows = rows;
    this.from = from;
    this.to = to;
  }

  /** Returns the value of the list column, or "1" if the file has none. */
  public String name() {
    return head.name();
  }

  /** Returns the number of lines. */
  public int size() {
    return to - from;
  }

  /** Returns the location of a line, without padding; empty if the line has none. */
  public String location(int index) {
    return lines.code(row(index));
  }

  /**
   * Returns the item of a line; empty if it has none, or is not from {@link PickFiles#readItems}.
   */
  public String item(int index) {
    return lines.items == null ? "" : lines.items.item(row(index));
  }

  /**
   * Returns the quantity of a line; NaN if it is faulty, or not from {@link PickFiles#readItems}.
   */
  public double quantity(int index) {
    return lines.items == null ? Double.NaN : lines.items.quantity(row(index));
  }

  /** Returns the line of the file, from 1, on which the list first appears. */
  public int firstLineNumber() {
    return head.firstLine();
  }

  /** Returns the line of the file, from 1, that holds a line of the list. */
  public int lineNumber(int index) {
    return lines.lineOfRow.get(row(index));
  }

  /** Returns a line's cells in the order of {@link PickTable#columnNames}, untouched. */
  public List<String> columns(int index) {
    return lines.carried.values(row(index));
  }

  /** Returns what is wrong with the list's first faulty row, which keeps it from being routed. */
  public Optional<InputProblem> problem() {
    return Optional.ofNullable(lines.faultOfList.get(head.index()));
  }

  /** Returns the start that the file gives: a location or "anywhere". */
  public Optional<String> start() {
    return head.start().isEmpty() ? Optional.empty() : Optional.of(head.start());
  }

  /** Returns the end that the file gives: a location or "anywhere". */
  public Optional<String> end() {
    return head.end().isEmpty() ? Optional.empty() : Optional.of(head.end());
  }

  /**
   * Returns a new builder with the list's lines, priorities, matched values, start and end.
   *
   * @throws InvalidInputException if one of the list's rows is faulty, or the list is longer than a
   *     router accepts
   */
  public PickList.Builder toBuilder() {
    InputProblem fault = lines.faultOfList.get(head.index());
    if (fault != null) {
      throw new InvalidInputException(fault, null);
    }
    PickList.Builder builder = PickList.builder();
    for (int i = from; i < to; i++) {
      String code = lines.code(rows[i]);
      String item = item(i - from);
      if (item.isEmpty()) {
        builder.add(code, lines.priority(rows[i]));
      } else if (code.isEmpty()) {
        builder.addItem(item, quantity(i - from), lines.priority(rows[i]));
      } else {
        builder.addItemAt(code, item, quantity(i - from), lines.priority(rows[i]));
      }
      if (lines.items != null && !item.isEmpty()) {
        RowMatch.of(lines.items.matched(rows[i])).ifPresent(builder::onlyFrom);
      }
    }
    if (head.start().equals(PickLines.ANYWHERE)) {
      builder.startAnywhere();
    } else if (!head.start().isEmpty()) {
      builder.start(head.start());
    }
    if (head.end().equals(PickLines.ANYWHERE)) {
      builder.endAnywhere();
    } else if (!head.end().isEmpty()) {
      builder.end(head.end());
    }
    return builder;
  }

  private int row(int index) {
    return rows[from + Objects.checkIndex(index, size())];
  }
}
