package io.pickpath.formats.internal.table;

import io.pickpath.formats.internal.text.Names;
import java.util.List;
import java.util.Map;

/**
 * One row of a file.
 *
 * @param line the line or worksheet row on which it begins, from 1
 * @param cells the text of its cells, untouched
 * @param numbers by position, the cells that a workbook stores as numbers
 */
record TableRow(int line, List<String> cells, Map<Integer, Double> numbers) {
  String cell(int position) {
    return position >= 0 && position < cells.size() ? cells.get(position) : "";
  }

  /** Returns the number of cells up to the last one that is not blank. */
  int width() {
    int width = cells.size();
    while (width > 0 && Names.isBlank(cells.get(width - 1))) {
      width--;
    }
    return width;
  }
}
