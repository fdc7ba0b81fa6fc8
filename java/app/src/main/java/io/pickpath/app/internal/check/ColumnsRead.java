package io.pickpath.app.internal.check;

import static io.pickpath.formats.internal.text.Messages.quote;

import io.pickpath.app.internal.job.Arguments;
import io.pickpath.app.internal.job.Audience;
import io.pickpath.app.internal.job.TableReading;
import io.pickpath.formats.ColumnRole;
import io.pickpath.formats.internal.output.CsvOutput;
import io.pickpath.formats.internal.output.JsonOutput;
import io.pickpath.formats.internal.output.TextTable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What was made of each column of the tables that were read. */
final class ColumnsRead {
  private static final String NOT_USED = "not used";

  /** A table, with the flag that maps its columns. */
  private record Table(String name, String flag, List<ColumnRole> columns) {
    List<ColumnRole> present() {
      return columns.stream().filter(column -> !column.header().isEmpty()).toList();
    }

    List<String> absentRoles() {
      return columns.stream().filter(c -> c.header().isEmpty()).map(ColumnRole::role).toList();
    }
  }

  private final List<Table> tables = new ArrayList<>();
  private final Map<String, String> filterFlags = new HashMap<>();
  private final String matchFlag;

  /** Collects from every table that is read with these arguments from now on. */
  ColumnsRead(Arguments arguments) {
    Audience audience = arguments.audience();
    matchFlag = audience.spell(TableReading.MATCH);
    arguments.onColumnsRead(
        (reading, columns) -> {
          tables.add(new Table(reading.table(), audience.spell(reading.column()), columns));
          filterFlags.put(reading.table(), audience.spell(reading.where()));
        });
  }

  private static String role(ColumnRole column) {
    return column.role().isEmpty() ? NOT_USED : column.role();
  }

  private String change(Table table, ColumnRole column) {
    if (column.role().equals("match")) {
      return matchFlag + " HEADER";
    }
    if (column.role().equals("filter")) {
      return filterFlags.get(table.name) + " " + quote(column.header() + "=VALUE");
    }
    return column.role().isEmpty()
        ? table.flag + " ROLE=" + quote(column.header())
        : table.flag + " " + column.role().replaceFirst(",.*", "") + "=HEADER";
  }

  void print(PrintWriter out) {
    for (Table table : tables) {
      TextTable text = new TextTable(List.of(table.name, "role", "sample", "to change"));
      for (ColumnRole column : table.present()) {
        text.row(column.header(), role(column), column.sample(), change(table, column));
      }
      out.print("\n" + text.render(""));
      if (!table.absentRoles().isEmpty()) {
        out.print("No column for: " + String.join(", ", table.absentRoles()) + ".\n");
      }
    }
    out.print(tables.isEmpty() ? "" : "\n");
  }

  void write(CsvOutput csv) {
    for (Table table : tables) {
      table.present().forEach(column -> csv.row(table.name + ": " + column.header(), role(column)));
    }
  }

  void write(JsonOutput json) {
    json.beginArray("tables");
    for (Table table : tables) {
      json.beginObject().field("table", table.name).beginArray("columns");
      for (ColumnRole column : table.present()) {
        json.beginObject()
            .field("header", column.header())
            .field("role", role(column))
            .field("sample", column.sample())
            .field("change", change(table, column))
            .end();
      }
      json.end().field("absent", table.absentRoles()).end();
    }
    json.end();
  }
}
