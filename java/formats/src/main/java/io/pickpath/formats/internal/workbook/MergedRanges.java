package io.pickpath.formats.internal.workbook;

import static io.pickpath.formats.internal.text.InputFile.readUpTo;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A worksheet's merged cells. They are listed below its rows, so they take a pass of their own. */
final class MergedRanges {
  private static final String ELEMENT = "mergeCell";
  private static final int BUFFER = 1 << 16;
  private static final Pattern RANGE =
      Pattern.compile("(?i)([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

  private record Range(int position, int lastLine, int lastPosition) {}

  private final Map<Integer, List<Range>> byFirstLine = new HashMap<>();

  private MergedRanges() {}

  static MergedRanges read(WorkbookPackage parts, String sheet) throws IOException {
    MergedRanges ranges = new MergedRanges();
    if (mayHaveAny(parts, sheet)) {
      try (XmlPart xml = parts.xml(sheet)) {
        while (xml.nextWithin(0)) {
          if (xml.is(ELEMENT)) {
            ranges.add(xml.attribute("ref").replace("$", ""));
          }
        }
      }
    }
    return ranges;
  }

  /** Most sheets have none, and searching the bytes is far quicker than parsing them. */
  private static boolean mayHaveAny(WorkbookPackage parts, String sheet) throws IOException {
    try (InputStream in = parts.bytes(sheet)) {
      String tail = "";
      for (byte[] bytes = readUpTo(in, BUFFER); bytes.length > 0; bytes = readUpTo(in, BUFFER)) {
        String text = tail + new String(bytes, ISO_8859_1);
        // Zero bytes mean UTF-16, in which the search would find nothing.
        if (text.contains(ELEMENT) || text.indexOf(0) >= 0) {
          return true;
        }
        tail = text.substring(Math.max(0, text.length() - ELEMENT.length()));
      }
      return false;
    }
  }

  private void add(String reference) {
    Matcher range = RANGE.matcher(reference);
    if (range.matches()) {
      int position = column(range.group(1)) - 1;
      byFirstLine
          .computeIfAbsent(Integer.valueOf(range.group(2)), line -> new ArrayList<>())
          .add(
              new Range(
                  position,
                  Integer.parseInt(range.group(4)),
                  Math.max(position, column(range.group(3)) - 1)));
    }
  }

  /** Returns the column of a reference such as "AB12", counted from 1; 0 if it names none. */
  static int column(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()); i++) {
      char letter = Character.toUpperCase(reference.charAt(i));
      if (letter < 'A' || letter > 'Z') {
        break;
      }
      column = column * 26 + letter - 'A' + 1;
    }
    return column;
  }

  /** Merges the cells of the ranges that begin on this line. */
  void applyTo(RowAssembler row, int line) {
    for (Range range : byFirstLine.getOrDefault(line, List.of())) {
      if (range.position < RowAssembler.MAX_COLUMNS) {
        row.merge(range.position, range.lastLine, range.lastPosition);
      }
    }
  }
}
