package io.pickpath.formats.internal.table;

import io.pickpath.InputProblem;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table's header and its rows of data, without the titles, rules and totals around them. */
final class DataRows implements Closeable {
  /** The rows from which a file's conventions are learnt, such as its decimal mark. */
  static final int LOOK_AHEAD = 1000;

  final TableRow header;
  final ColumnMapping mapping;
  final IdentityHashMap<Role, Integer> positions;
  final RowSource source;

  /** The first rows of data. */
  final List<TableRow> sample;

  /** Whether the table is a drawn report, whose cells are padded to the width of their column. */
  final boolean ruled;

  private final Source file;
  private final Consumer<InputProblem> warnings;
  private final Deque<TableRow> ahead = new ArrayDeque<>();
  private @Nullable ReportRows reportRows;
  private @Nullable Headings headings;
  private @Nullable Continuation continuation;

  /** For rows that a program gave: the first is the header, and all others are data. */
  private DataRows(Source file, List<List<String>> given, RoleFinder wanted, TableOptions options) {
    this.file = file;
    warnings = options.problems();
    List<TableRow> rows = new ArrayList<>();
    for (List<String> cells : given) {
      if (cells.stream().anyMatch(cell -> cell.indexOf(0) >= 0)) {
        throw Messages.error(
            file, rows.size() + 1, "a zero character, which no text holds. Remove it.");
      }
      rows.add(new TableRow(rows.size() + 1, cells.toArray(new String[0])));
    }
    // An empty array of JSON objects names no column, and lacks none.
    header = given.equals(List.of(List.of())) ? wanted.fullHeader() : rows.get(0);
    rows.remove(0);
    source = RowSource.of(rows);
    mapping = new ColumnMapping(file, options, wanted, header);
    positions = mapping.positions;
    sample = rows.subList(0, Math.min(LOOK_AHEAD, rows.size()));
    mapping.settle(header, sample);
    ruled = false;
  }

  private DataRows(Source file, RowSource source, RoleFinder wanted, TableOptions options)
      throws IOException {
    this.file = file;
    this.source = source;
    warnings = options.problems();
    List<TableRow> first = source.take(LOOK_AHEAD);
    HeaderFinder finder = new HeaderFinder(wanted);
    Header found = finder.find(first);
    if (found == null) {
      throw finder.notFound(first);
    }
    TableRow own = found.row();
    List<TableRow> above = first.subList(0, found.index());
    List<TableRow> below = first.subList(found.index() + 1, first.size());
    ruled = isRule(above, above.size() - 1) || isRule(below, 0);
    finder.doubt(above, own, below).ifPresent(doubt -> warn(own, doubt));
    mapping = new ColumnMapping(file, options, wanted, own);
    positions = mapping.positions;
    int keyAt = positions.getOrDefault(wanted.key(), 0);
    Role group = wanted.group();
    int labels = new LabelRows(own, wanted.key(), positions).count(below);
    List<TableRow> body = below.subList(labels, below.size());
    Remarks remarks = new Remarks(own, keyAt, positionsOfCodes(wanted.kind.watched), body);
    ReportRows around =
        new ReportRows(file, warnings, above, own, keyAt, positions.values(), ruled, remarks);
    reportRows = around;
    if (group != null && !positions.containsKey(group)) {
      headings = Headings.of(group, label -> wanted.names(label, group), above, own, body, keyAt);
      if (headings == null && !wanted.isMapped(group)) {
        Headings.likely(group, above, own, body, keyAt).ifPresent(mapping::warn);
      }
    }
    if (group != null && headings != null) {
      header = headings.extend(own);
      positions.put(group, own.size());
      warn(own, "each " + group.name() + " is named in a heading, and has the rows below that.");
    } else {
      header = own;
    }
    for (TableRow row : below.subList(0, labels)) {
      if (!ReportRows.isRule(row) && !row.text().equals(own.text())) {
        around.report(row);
      }
    }
    for (TableRow row : body) {
      TableRow data = asData(row);
      if (data != null) {
        ahead.add(data);
      }
    }
    sample = List.copyOf(ahead);
    mapping.settle(header, sample);
    if (group != null) {
      continueIfNamedOnce(group, wanted.key());
    }
  }

  static DataRows open(Source file, TableOptions options, RoleFinder wanted) throws IOException {
    List<List<String>> given = file.rows().orElse(null);
    if (given != null) {
      return new DataRows(file, given, wanted, options);
    }
    RowSource source = new TableFormats(file, options, new HeaderFinder(wanted)).open();
    try {
      return new DataRows(file, source, wanted, options);
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  private static boolean isRule(List<TableRow> rows, int index) {
    return index >= 0 && index < rows.size() && ReportRows.isRule(rows.get(index));
  }

  private void warn(TableRow row, String message) {
    warnings.accept(Messages.problem(file, row.line(), message));
  }

  private int[] positionsOfCodes(List<Role> watched) {
    return positions.entrySet().stream()
        .filter(role -> role.getKey().holdsCodes() && !watched.contains(role.getKey()))
        .mapToInt(Map.Entry::getValue)
        .toArray();
  }

  /** Hands a value down to the rows below it that have a {@code key}, if the table is so made. */
  void continueIfNamedOnce(Role role, Role key) {
    if (reportRows != null && positions.containsKey(role) && positions.containsKey(key)) {
      continuation = Continuation.of(sample, mapping, positions.get(role), positions.get(key));
      if (continuation != null) {
        String name = role.name();
        warn(
            header,
            ("each " + name + " is named once, so a row that names none belongs to the ")
                + (name + " above it."));
      }
    }
  }

  /** Returns the next row of data, or null at the end. */
  @Nullable TableRow next() throws IOException {
    for (TableRow row; (row = ahead.isEmpty() ? read() : ahead.remove()) != null; ) {
      Continuation above = continuation;
      if (above == null) {
        return row;
      }
      TableRow next = ahead.isEmpty() ? read() : ahead.remove();
      if (next != null) {
        ahead.addFirst(next);
      }
      TableRow complete = above.complete(row, next);
      if (complete != null) {
        return complete;
      }
    }
    if (reportRows != null) {
      reportRows.warn();
    }
    return null;
  }

  private @Nullable TableRow read() throws IOException {
    for (TableRow row; (row = source.next()) != null; ) {
      TableRow data = asData(row);
      if (data != null) {
        return data;
      }
    }
    return null;
  }

  private @Nullable TableRow asData(TableRow row) {
    if ((headings != null && headings.reads(row))
        || (reportRows != null && reportRows.skips(row))) {
      return null;
    }
    return headings == null ? row : headings.complete(row);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
