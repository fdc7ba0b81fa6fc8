package io.pickpath.http;

import io.pickpath.formats.Source;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Rows as a table that the readers take. */
final class Rows {
  private Rows() {}

  static Source of(String name, List<String> header, List<List<String>> rows) {
    StringBuilder csv = new StringBuilder();
    append(csv, header, header.size());
    rows.forEach(row -> append(csv, row, header.size()));
    return Source.of(
        new ByteArrayInputStream(csv.toString().getBytes(StandardCharsets.UTF_8)), name);
  }

  private static void append(StringBuilder csv, List<String> cells, int width) {
    for (int i = 0; i < width; i++) {
      csv.append('"')
          .append(i < cells.size() ? cells.get(i).replace("\"", "\"\"") : "")
          .append(i + 1 < width ? "\"," : "\"\n");
    }
  }
}
