package io.pickpath.study.internal.report;

import io.pickpath.formats.internal.output.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of cells under a header, in groups that a rule separates. */
final class Table {
  private final List<String> header;
  private final List<List<List<Cell>>> groups = new ArrayList<>();

  Table(List<String> header) {
    this.header = header;
  }

  Table(String... header) {
    this(List.of(header));
  }

  void startGroup() {
    groups.add(new ArrayList<>());
  }

  void add(Cell... row) {
    add(List.of(row));
  }

  void add(List<Cell> row) {
    if (groups.isEmpty()) {
      startGroup();
    }
    groups.get(groups.size() - 1).add(row);
  }

  List<String> header() {
    return header;
  }

  List<List<List<Cell>>> groups() {
    return groups;
  }

  /** Whether the column holds words, which go to the left. */
  boolean isLabels(int column) {
    return rows().stream().anyMatch(row -> row.get(column).style().contains("label"));
  }

  /** The table for a terminal. */
  String toText() {
    TextTable text = new TextTable(header);
    text.alignRight(IntStream.range(0, header.size()).filter(i -> !isLabels(i)).toArray());
    rows().forEach(row -> text.row(row.stream().map(Cell::text).toList()));
    return text.render("");
  }

  private List<List<Cell>> rows() {
    return groups.stream().flatMap(List::stream).toList();
  }
}
