package io.pickpath.formats.internal.table;

import io.pickpath.InvalidInputException;
import io.pickpath.formats.Source;
import io.pickpath.formats.TableOptions;
import io.pickpath.formats.internal.cells.RowSource;
import io.pickpath.formats.internal.cells.TableRow;
import io.pickpath.formats.internal.text.InputFile;
import io.pickpath.formats.internal.text.Messages;
import io.pickpath.formats.internal.workbook.HtmlRows;
import io.pickpath.formats.internal.workbook.SheetChoice;
import io.pickpath.formats.internal.workbook.Workbook;
import io.pickpath.formats.internal.workbook.XmlSpreadsheet;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from its content what kind of table a file holds, and opens its rows. */
final class TableFormats {
  private static final long MAX_BYTES = 1L << 30;
  private static final String DELIMITERS = ",;\t|│¦┃║";

  /** These also occur within headers and codes, so the rows below must bear them out. */
  private static final String RARE_DELIMITERS = "\1\37，；^~!:";

  private static final int SAMPLE_CHARS = 1 << 16;
  private static final Pattern SEP_LINE =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;]*(?=[\\r\\n])");
  private static final Pattern HTML = Pattern.compile("(?i)<(!doctype html|html|table)[\\s>]");

  /** By its root element, since a web page from Excel may hold a workbook's settings. */
  private static final Pattern XML_WORKBOOK =
      Pattern.compile("(?s)(?:<\\?.*?\\?>\\s*+|<!--.*?-->\\s*+){0,20}+<(?:\\w+:)?Workbook[\\s>]");

  private final Source file;
  private final TableOptions options;
  private final HeaderFinder headers;

  TableFormats(Source file, TableOptions options, HeaderFinder headers) {
    this.file = file;
    this.options = options;
    this.headers = headers;
  }

  RowSource open() throws IOException {
    InputFile input = InputFile.open(file, MAX_BYTES);
    boolean handedOn = false;
    try {
      if (input.isZip()) {
        return Workbook.openSheet(input, sheetChoice(), options.problems());
      }
      RowSource rows = text(input.text(options.encoding().orElse(null), options.problems()));
      handedOn = true;
      return rows;
    } finally {
      if (!handedOn) {
        input.close();
      }
    }
  }

  private SheetChoice sheetChoice() {
    return new SheetChoice(
        file,
        options.sheet().orElse(null),
        rows -> fit(headers.find(rows.take(HeaderFinder.ROWS))));
  }

  private static int fit(@Nullable Header header) {
    return header == null ? 0 : header.match().certainty;
  }

  private RowSource text(Reader rest) throws IOException {
    StringBuilder start = new StringBuilder();
    char[] buffer = new char[1 << 11];
    for (int count; start.length() < SAMPLE_CHARS && (count = rest.read(buffer)) >= 0; ) {
      start.append(buffer, 0, count);
    }
    String sample = start.toString();
    String stripped = sample.stripLeading();
    if (stripped.startsWith("MIME-Version:")) {
      throw Messages.error(
          file,
          "this is a web page archive (MHTML). Open it in Excel and save it as .xlsx or CSV.");
    }
    RowSource markup = stripped.startsWith("<") ? markup(stripped, rest) : null;
    return markup != null ? markup : plain(sample, rest);
  }

  private @Nullable RowSource markup(String sample, Reader rest) throws IOException {
    PushbackReader whole = new PushbackReader(rest, sample.length());
    whole.unread(sample.toCharArray());
    if (XML_WORKBOOK.matcher(sample).lookingAt()) {
      return XmlSpreadsheet.openSheet(whole, sheetChoice());
    }
    if (HTML.matcher(sample).find()) {
      return new HtmlRows(file, whole);
    }
    if (sample.startsWith("<?xml") || sample.matches("(?s)<([\\w:]+)[^>]*>\\s*<.*")) {
      throw Messages.error(
          file, "this is an XML file, but no spreadsheet. Export the table as .xlsx or CSV.");
    }
    return null;
  }

  /** The delimiter is the one under which the first rows show the surest and widest header. */
  private RowSource plain(String start, Reader rest) throws IOException {
    Matcher sep = SEP_LINE.matcher(start);
    boolean declared = sep.lookingAt();
    // The line's end stays, so that the line numbers do.
    String sample = declared ? start.substring(sep.end()) : start;
    String named =
        options.delimiter().map(String::valueOf).orElse("") + (declared ? sep.group(1) : "");
    String candidates = named + DELIMITERS + RARE_DELIMITERS;
    char best = candidates.charAt(0);
    long bestScore = -1;
    int bestFit = 0;
    for (int i = 0; i < candidates.length(); i++) {
      char candidate = candidates.charAt(i);
      boolean isRare = i >= named.length() + DELIMITERS.length();
      if (isRare && bestFit > HeaderMatch.LOOSE.certainty) {
        break;
      }
      if (i > 0 && sample.indexOf(candidate) < 0) {
        continue;
      }
      List<TableRow> rows =
          first(new CsvRows(new TextLines(file, sample), candidate, unheard -> {}));
      Header header = headers.find(rows);
      if (isRare && (header == null || !isEven(rows, header))) {
        continue;
      }
      // Without a header, the widest row makes for the most helpful message.
      int width = header != null ? header.row().size() : rows.isEmpty() ? 0 : rows.get(0).width();
      long score = ((long) fit(header) << Integer.SIZE) + width;
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
        bestFit = fit(header);
      }
      if (i < named.length() && header != null) {
        break;
      }
    }
    TextLines lines = new TextLines(file, sample, rest);
    if (bestFit <= HeaderMatch.LOOSE.certainty) {
      AlignedRows.Columns aligned = aligned(sample);
      if (aligned != null) {
        return new AlignedRows(lines, aligned);
      }
      best = isSpaced(sample) ? ' ' : best;
    }
    return new CsvRows(lines, best, options.problems());
  }

  private boolean isSpaced(String sample) throws IOException {
    List<TableRow> rows = first(new CsvRows(new TextLines(file, sample), ' ', unheard -> {}));
    Header header = headers.find(rows);
    return header != null && headers.namesSeveral(header.row()) && isEven(rows, header);
  }

  /** Whether most rows below the header have as many cells as it has. */
  private static boolean isEven(List<TableRow> rows, Header header) {
    List<TableRow> below = rows.subList(header.index() + 1, rows.size());
    int size = header.row().size();
    return size > 1 && 2 * below.stream().filter(row -> row.size() == size).count() > below.size();
  }

  private AlignedRows.@Nullable Columns aligned(String sample) throws IOException {
    List<String> lines = sample.replace("\f", "").lines().limit(2L * HeaderFinder.ROWS).toList();
    for (int i = 0; i < lines.size(); i++) {
      AlignedRows.Columns columns =
          AlignedRows.Columns.of(lines.get(i), i + 1 < lines.size() ? lines.get(i + 1) : "");
      if (columns.spans().size() > 1) {
        Header header = headers.find(first(new AlignedRows(new TextLines(file, sample), columns)));
        if (header != null && header.row().line() == i + 1) {
          return columns;
        }
      }
    }
    return null;
  }

  private static List<TableRow> first(RowSource source) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    try {
      for (TableRow row; rows.size() < HeaderFinder.ROWS && (row = source.next()) != null; ) {
        rows.add(row);
      }
    } catch (InvalidInputException wrongDelimiterOrCutSample) {
      return rows;
    }
    return rows;
  }
}
